import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useJob } from '../../jobs/use-job.ts';
import { isBlank } from '../../lib/content.ts';
import type { Judgement } from '../../lib/judgement.ts';
import { SECRET_ENCODINGS, type SecretEncoding } from '../../lib/secret-encodings.ts';
import { Field } from '../../ui/field.tsx';
import { inputOf } from '../../ui/input.ts';
import { Columns, Section, Stack, ToolBar } from '../../ui/layout.tsx';
import { Messages, Notes, ProblemMessage } from '../../ui/messages.tsx';
import { Options, Select } from '../../ui/options.tsx';
import { Output } from '../../ui/output.tsx';
import { Verdict } from '../../ui/verdict.tsx';
import { Claims, LifetimeVerdict } from './clocked.tsx';
import { EXAMPLE } from './example.ts';
import worker from './worker.ts';

const token = inputOf('jwt', 'Token');
const key = inputOf('jwt', 'Key');
const encoding = signal<SecretEncoding>('Text');

const WAITING: Judgement = { tone: 'neutral', headline: 'Not checked', detail: 'There is no token yet.' };
const UNREAD: Judgement = {
  tone: 'neutral',
  headline: 'Not checked',
  detail: 'The token could not be read.',
};

function showExample(): void {
  token.set(EXAMPLE.token);
  key.set(EXAMPLE.secret);
  encoding.value = 'Text';
}

export default function JwtPage(): JSX.Element {
  const request = { token: token.content, key: key.content, encoding: encoding.value };
  const job = useJob(worker, 'inspect', isBlank(request.token) ? null : request);
  const result = job.value;

  return (
    <>
      <ToolBar onExample={showExample} />
      <Field
        input={token}
        size="short"
        placeholder="Paste a JWT, or the header, cookie, URL or JSON that holds one"
        marks={result?.marks ?? []}
        invalid={!!(job.problem ?? result?.tokenProblem)}
      />
      <Messages job={job} field="Token" />
      {result?.tokenProblem && <ProblemMessage problem={result.tokenProblem} field="Token" />}
      <Columns>
        <Section title="What it says">
          <Notes notes={result?.warnings ?? []} tone="warning" />
          <Output name="Header" size="short" placeholder="How the token was signed" {...result?.header} />
          <Output name="Payload" placeholder="The claims, exactly as they were signed" {...result?.payload} />
          {!!result?.claims.length && <Claims claims={result.claims} />}
        </Section>
        <Stack>
          <Section title="Is it in date?">
            <LifetimeVerdict lifetime={result?.lifetime} />
          </Section>
          <Section title="Is it genuine?">
            <Verdict
              name="Signature"
              judgement={isBlank(request.token) ? WAITING : job.problem ? UNREAD : result?.signature}
              placeholder="Checking"
            />
            <Field
              input={key}
              size="short"
              placeholder="Paste a secret, a PEM public key, a certificate, a JWK or a JWKS"
              invalid={!!result?.keyProblem}
            >
              <Options>
                <Select name="Secret encoding" choices={SECRET_ENCODINGS} bind={encoding} />
              </Options>
            </Field>
            {result?.keyProblem && <ProblemMessage problem={{ ...result.keyProblem, field: 'Key' }} />}
            <Notes notes={result?.keyNotes ?? []} />
          </Section>
        </Stack>
      </Columns>
    </>
  );
}

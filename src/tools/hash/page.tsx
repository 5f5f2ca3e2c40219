import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useJob } from '../../jobs/use-job.ts';
import { isBlank, isEmpty } from '../../lib/content.ts';
import { plural } from '../../lib/format.ts';
import { SECRET_ENCODINGS, type SecretEncoding } from '../../lib/secret-encodings.ts';
import { Field } from '../../ui/field.tsx';
import { inputOf } from '../../ui/input.ts';
import { Columns, Stack, ToolBar } from '../../ui/layout.tsx';
import { Messages } from '../../ui/messages.tsx';
import { type Binding, Options, Select } from '../../ui/options.tsx';
import { Rows, ValueRow } from '../../ui/rows.tsx';
import { Verdict } from '../../ui/verdict.tsx';
import { ALGORITHMS, type Algorithm } from './algorithms.ts';
import compareWorker from './compare.worker.ts';
import { FORMATS, type Format, formatDigest } from './formats.ts';
import type { Hashed } from './hash.ts';
import type { Endings } from './line-endings.ts';
import worker from './worker.ts';
import './page.css';

const input = inputOf('hash', 'Input');
const expected = inputOf('hash', 'Expected');
const key = inputOf('hash', 'HMAC key');
const keyEncoding = signal<SecretEncoding>('Text');
const format = signal<Format>('Hex');
const chosenEndings = signal<Endings | undefined>(undefined);

function keepPastedEndings(): void {
  chosenEndings.value = undefined;
}

function showExample(): void {
  keepPastedEndings();
  input.set('The quick brown fox jumps over the lazy dog');
  expected.set('sha256:d7a8fbb307d7809469ca9abcb0082e4f8d5651e46d3cdb762d02d0bf37c9e592');
  key.set('');
}

function LineEndings({ found = 'LF', disabled }: { found?: Endings; disabled: boolean }): JSX.Element {
  const choices: Endings[] = found === 'As pasted' ? ['LF', 'CRLF', found] : ['LF', 'CRLF'];
  const bind: Binding<Endings> = {
    get value() {
      return chosenEndings.value ?? found;
    },
    set value(endings) {
      chosenEndings.value = endings === 'As pasted' ? undefined : endings;
    },
  };
  return <Select name="Line endings" choices={choices} bind={bind} disabled={disabled} />;
}

function summarise({ size, keyed }: Hashed): string {
  const count = plural(size, 'byte');
  return `${keyed ? 'HMACs' : 'Digests'} of ${size ? count : `the empty input (${count})`}`;
}

function DigestRows({ hashed, match }: { hashed?: Hashed; match?: Algorithm }): JSX.Element {
  return (
    <Rows>
      <p class="digests-summary">{hashed ? summarise(hashed) : 'Digests'}</p>
      {ALGORITHMS.map((algorithm) => {
        const digest = hashed?.digests[algorithm];
        return (
          <ValueRow
            key={algorithm}
            name={algorithm}
            value={digest && formatDigest(algorithm, digest, format.value)}
            placeholder={hashed && `${digest ? 'SRI' : 'HMAC'} is not defined for this algorithm`}
            highlighted={algorithm === match}
          />
        );
      })}
    </Rows>
  );
}

export default function HashPage(): JSX.Element {
  const { content } = input;
  const isFile = typeof content !== 'string' && content.name !== undefined;
  const hasNoText = isFile || isEmpty(content);
  useLayoutEffect(() => {
    if (hasNoText) keepPastedEndings();
  }, [hasNoText]);

  const job = useJob(worker, 'hash', {
    content,
    endings: isFile ? undefined : chosenEndings.value,
    ...(!isEmpty(key.content) && { key: key.content, keyEncoding: keyEncoding.value }),
  });
  const hashed = job.value;
  const comparing = useJob(
    compareWorker,
    'compare',
    isBlank(expected.content) ? null : { expected: expected.content, hashed },
  );
  const comparison = hashed && comparing.value;

  return (
    <>
      <ToolBar onExample={showExample}>
        <Select name="Format" choices={FORMATS} bind={format} />
        <LineEndings found={hashed?.endings} disabled={isFile} />
      </ToolBar>
      <Columns>
        <Stack>
          <Field
            input={input}
            files="bytes"
            placeholder="Type or paste text, or drop a file of any size"
            onPaste={keepPastedEndings}
          />
          <Messages job={job} field={input.name} />
          <Field
            input={expected}
            size="line"
            placeholder="Paste a digest or a checksum line to compare"
            invalid={!!comparing.problem}
          />
          <Verdict name="Comparison" judgement={comparison?.judgement} placeholder="Nothing to compare yet" />
          <Messages job={comparing} field={expected.name} />
          <Field
            input={key}
            size="line"
            placeholder="Optional: a secret turns the digests into HMACs"
            invalid={job.problem?.field === key.name}
          >
            <Options>
              <Select name="Key encoding" choices={SECRET_ENCODINGS} bind={keyEncoding} />
            </Options>
          </Field>
        </Stack>
        <DigestRows hashed={hashed} match={comparison?.match} />
      </Columns>
    </>
  );
}

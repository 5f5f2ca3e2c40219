import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useJob } from '../../jobs/use-job.ts';
import { isEmpty } from '../../lib/content.ts';
import { Field } from '../../ui/field.tsx';
import { ImagePreview } from '../../ui/image-preview.tsx';
import { inputOf } from '../../ui/input.ts';
import { Columns, ToolBar } from '../../ui/layout.tsx';
import { Messages } from '../../ui/messages.tsx';
import { Select, Switch } from '../../ui/options.tsx';
import { ENCODINGS, type Encoding, type Options, WRAPS } from './options.ts';
import worker from './worker.ts';

const decoded = inputOf('base64', 'Decoded');
const encoded = inputOf('base64', 'Encoded');
const encoding = signal<Encoding>('Base64');
const wrap = signal<Options['wrap']>('Off');
// Each encoding has its own custom: base64url is usually written without padding.
const paddings = {
  Base64: signal(true),
  Base64url: signal(false),
  Base32: signal(true),
  Base58: null,
  Hex: null,
};

export default function Base64Page(): JSX.Element {
  const decoding = encoded.isNewerThan(decoded);
  const { content, name } = decoding ? encoded : decoded;
  const padding = paddings[encoding.value];
  const request = isEmpty(content) ? null : { content, encoding: encoding.value };
  const layout = { padding: padding?.value ?? false, wrap: wrap.value };
  const encodeJob = useJob(worker, 'encode', request && !decoding ? { ...request, ...layout } : null);
  const decodeJob = useJob(worker, 'decode', decoding ? request : null);
  const image = decodeJob.value?.image;

  return (
    <>
      <ToolBar onExample={() => decoded.set('Grüße from the shed 👋')}>
        <Select name="Encoding" choices={ENCODINGS} bind={encoding} />
        <Select name="Wrap" choices={WRAPS} bind={wrap} />
        <Switch name="Padding" bind={padding ?? { value: false }} disabled={!padding} />
      </ToolBar>
      <Columns>
        <Field
          input={decoded}
          size="tall"
          files="bytes"
          placeholder="Type text, or drop a file, to encode it"
          result={decoding ? (decodeJob.value?.content ?? '') : undefined}
          extension={decodeJob.value?.extension}
        >
          {image && <ImagePreview image={image} alt="Preview of the image" />}
        </Field>
        <Field
          input={encoded}
          size="tall"
          placeholder={`Paste ${encoding.value.toLowerCase()} to decode it`}
          result={decoding ? undefined : (encodeJob.value ?? '')}
          invalid={!!decodeJob.problem}
        />
      </Columns>
      <Messages job={decoding ? decodeJob : encodeJob} field={name} />
    </>
  );
}

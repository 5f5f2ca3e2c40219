import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { SECRET_ENCODINGS, type SecretEncoding } from '../../lib/secret-encodings.ts';
import { Field, type FieldProps } from '../../ui/field.tsx';
import { Notes, ProblemMessage } from '../../ui/messages.tsx';
import { Options, Select } from '../../ui/options.tsx';
import type { FieldReport } from './inspect.ts';

type Props = FieldProps & { report?: FieldReport };

/** A field whose faults leave the rest of the page standing. */
export function SideField({ report, ...field }: Props): JSX.Element {
  return (
    <>
      <Field size="short" invalid={!!report?.problem} {...field} />
      {report?.problem && <ProblemMessage problem={{ ...report.problem, field: field.input.name }} />}
      <Notes notes={report?.notes ?? []} />
    </>
  );
}

export function KeyField({
  option,
  encoding,
  ...field
}: Props & { option: string; encoding: Signal<SecretEncoding> }): JSX.Element {
  return (
    <SideField {...field}>
      <Options>
        <Select name={option} choices={SECRET_ENCODINGS} bind={encoding} />
      </Options>
    </SideField>
  );
}

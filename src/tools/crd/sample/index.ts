import { type JsonEntry, JsonObject, type JsonValue } from '../../../lib/json/value.ts';
import { checkValue, type Failure, itemsOf, joinPath, objectOf } from '../schema.ts';
import { isObject, Rules } from './rules.ts';
import { ValueSearch } from './values.ts';
import { writeSample } from './write.ts';

export interface SampleSource {
  apiVersion: string;
  kind: string;
  namespaced: boolean;
  schema: JsonValue | undefined;
}

export interface SampleOptions {
  fields: 'All' | 'Required';
  comments: boolean;
}

export interface Sample {
  yaml: string;
  value: JsonValue;
  unsatisfied: Failure[];
  /** CEL rules at the fields of this sample. None is evaluated. */
  celRuleCount: number;
}

const HEAD = ['apiVersion', 'kind', 'metadata'];
const DNS_SUBDOMAIN = '^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$';

/** What the API server asks of every resource, whatever its schema says. */
function resourceSchema({ apiVersion, kind, namespaced }: SampleSource, wantsAll: boolean): JsonObject {
  const name = objectOf({
    type: 'string',
    pattern: DNS_SUBDOMAIN,
    example: `${kind.toLowerCase()}-sample`,
  });
  const namespace = objectOf({ type: 'string', example: 'default' });
  const properties = objectOf(namespaced && wantsAll ? { name, namespace } : { name });
  return objectOf({
    type: 'object',
    required: HEAD,
    properties: objectOf({
      apiVersion: objectOf({ enum: [apiVersion] }),
      kind: objectOf({ enum: [kind] }),
      metadata: objectOf({ type: 'object', required: ['name'], properties }),
    }),
  });
}

function leftOutFields(value: JsonValue, search: ValueSearch, path: string): Failure[] {
  if (!isObject(value))
    return itemsOf(value).flatMap((item, at) => leftOutFields(item, search, joinPath(path, at)));
  return [
    ...(search.leftOut.get(value) ?? []).map((key) => ({
      path: joinPath(path, key),
      message: 'This optional field is left out, because no value was found that passes its schema.',
    })),
    ...value.entries.flatMap(([key, member]) => leftOutFields(member, search, joinPath(path, key))),
  ];
}

export function makeSample(source: SampleSource, { fields, comments }: SampleOptions): Sample {
  const { apiVersion, kind, schema = null } = source;
  const wantsAll = fields === 'All';
  const search = new ValueSearch(wantsAll);
  const found = search.best(new Rules([resourceSchema(source, wantsAll), schema]), '').value;
  const entries: JsonEntry[] = isObject(found) ? found.entries : [];
  const value = new JsonObject([
    ['apiVersion', apiVersion],
    ['kind', kind],
    entries.find(([key]) => key === 'metadata') ?? ['metadata', objectOf({ name: 'example' })],
    ...entries.filter(([key]) => !HEAD.includes(key)),
  ]);
  return {
    ...writeSample(value, new Rules([schema]), comments),
    value,
    unsatisfied: [
      ...(isObject(schema) ? checkValue(schema, value) : []),
      ...leftOutFields(found, search, ''),
    ],
  };
}

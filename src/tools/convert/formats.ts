import { Problem } from '../../lib/problem.ts';
import type { Format } from './format.ts';
import type { FormatName } from './options.ts';

const LOADERS: Record<FormatName, () => Promise<{ default: Format }>> = {
  JSON: () => import('./json/index.ts'),
  'JSON Lines': () => import('./json-lines/index.ts'),
  YAML: () => import('./yaml/index.ts'),
  TOML: () => import('./toml/index.ts'),
  CSV: () => import('./csv/index.ts'),
  XML: () => import('./xml/index.ts'),
};

export async function loadFormat(name: FormatName): Promise<Format> {
  try {
    return (await LOADERS[name]()).default;
  } catch {
    throw new Problem('A part of the tool could not be loaded. Check the connection, then reload the page.');
  }
}

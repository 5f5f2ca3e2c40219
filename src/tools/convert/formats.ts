import { onDemand } from '../../lib/on-demand.ts';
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
  return (await onDemand(LOADERS[name]())).default;
}

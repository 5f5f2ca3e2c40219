import type { Content } from '../lib/content.ts';
import { inputOf } from './input.ts';

let navigate: (id: string) => void;

export function setNavigator(navigator: typeof navigate): void {
  navigate = navigator;
}

/** Opens another tool with the named fields filled. The data moves in memory only. */
export function handOver(tool: string, fields: Record<string, Content>): void {
  for (const [name, content] of Object.entries(fields)) inputOf(tool, name).set(content);
  navigate(tool);
}

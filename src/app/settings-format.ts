export const THEMES = ['system', 'light', 'dark'] as const;
export const FORMAT_VERSION = 1;

export interface Settings {
  theme: (typeof THEMES)[number];
}

/** Settings as stored. What a later release added is carried along untouched. */
export type StoredSettings = Settings & { version: number } & Record<string, unknown>;

function parseObject(text: string | null): Record<string, unknown> {
  try {
    const parsed: unknown = JSON.parse(text ?? '');
    return parsed instanceof Object && !Array.isArray(parsed) ? { ...parsed } : {};
  } catch {
    return {};
  }
}

/** Keeps every valid setting, and puts the default in place of each damaged one. */
export function parseSettings(text: string | null): StoredSettings {
  const stored = parseObject(text);
  return {
    ...stored,
    version: typeof stored.version === 'number' ? stored.version : FORMAT_VERSION,
    theme: THEMES.find((theme) => theme === stored.theme) ?? 'system',
  };
}

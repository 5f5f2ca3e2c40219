export const SYNTAXES = ['HTML', 'JSON', 'JavaScript', 'Unicode', 'Shell'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export interface Style {
  asciiOnly: boolean;
  quotes: boolean;
}

export const FORMATS = ['JSON', 'YAML', 'TOML', 'CSV', 'XML', 'JSON Lines'] as const;
export const SEPARATORS = { Comma: ',', Semicolon: ';', Tab: '\t', Pipe: '|' } as const;

export type FormatName = (typeof FORMATS)[number];

export interface Options {
  /** Whether untyped text, such as a CSV cell, is read as a number or boolean where it is exactly one. */
  guessTypes: boolean;
  /** Whether CSV output disarms text cells that a spreadsheet would run as formulas. */
  guardFormulas: boolean;
  /** Of CSV output. The separator of input is found. */
  separator: (typeof SEPARATORS)[keyof typeof SEPARATORS];
}

export const DEFAULT_OPTIONS: Options = { guessTypes: true, guardFormulas: true, separator: ',' };

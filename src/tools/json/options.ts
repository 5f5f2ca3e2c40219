export const STYLES = ['2 spaces', '4 spaces', 'Tabs', 'Minified'] as const;
export type Style = (typeof STYLES)[number];

export const INDENTS: Record<Style, string> = {
  '2 spaces': '  ',
  '4 spaces': '    ',
  Tabs: '\t',
  Minified: '',
};

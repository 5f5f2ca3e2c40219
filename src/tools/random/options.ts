export const KINDS = [
  'Password',
  'Passphrase',
  'Hex token',
  'Base64url token',
  'Number',
  'Filler text',
] as const;
export type Kind = (typeof KINDS)[number];

export const CLASSES = {
  Lowercase: 'abcdefghijklmnopqrstuvwxyz',
  Uppercase: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  Digits: '0123456789',
  Symbols: '!#$%&*+-.:=?@^_~',
};
export type CharacterClass = keyof typeof CLASSES;

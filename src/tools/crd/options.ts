export const FIELDS = ['All', 'Required'] as const;
export type Fields = (typeof FIELDS)[number];

export const EVERY_VERSION = 'Every version';
export const NO_VERSION = 'Nothing';
export const MAX_INPUT = 64 * 1024 * 1024;

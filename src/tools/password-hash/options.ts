export const ALGORITHMS = ['Argon2id', 'bcrypt', 'scrypt', 'PBKDF2-SHA256', 'PBKDF2-SHA512'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const BCRYPT_PREFIXES = ['$2b$', '$2y$', '$2a$'] as const;
export type BcryptPrefix = (typeof BCRYPT_PREFIXES)[number];

/** Each algorithm's settings by label. The defaults are OWASP's minimums. */
export const DEFAULTS: Record<Algorithm, Record<string, number>> = {
  Argon2id: { 'Memory (KiB)': 19_456, Passes: 2, Lanes: 1 },
  bcrypt: { Cost: 10 },
  scrypt: { 'Cost (N)': 131_072, 'Block size (r)': 8, 'Parallelism (p)': 1 },
  'PBKDF2-SHA256': { Iterations: 600_000 },
  'PBKDF2-SHA512': { Iterations: 220_000 },
};

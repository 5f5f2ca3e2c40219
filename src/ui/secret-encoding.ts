import { signal } from '@preact/signals';
import type { SecretEncoding } from '../lib/secret-encodings.ts';

/** Shared by /jwt and /jwt-sign, so that a secret means the same bytes when it is handed over. */
export const secretEncoding = signal<SecretEncoding>('Text');

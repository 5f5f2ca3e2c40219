import { expect, test } from 'vitest';
import { catalogue } from './catalogue.ts';
import { rank } from './rank.ts';

test.each([
  ['sha256', 'hash'],
  ['SHA-256', 'hash'],
  ['epoch', 'timestamp'],
  ['pem', 'keys'],
  ['guid', 'uuid'],
  ['json', 'json'],
  ['jwt', 'jwt'],
  ['jwt sign', 'jwt-sign'],
  ['bcry', 'password-hash'],
])('%s finds /%s first', (query, id) => {
  expect(rank(catalogue, query)[0].id).toBe(id);
});

test('an empty query keeps the order, and an unknown word finds nothing', () => {
  expect(rank(catalogue, ' ')).toEqual(catalogue);
  expect(rank(catalogue, 'json zebra')).toEqual([]);
});

import { expect, test } from 'vitest';
import { below, countCovering, pick } from './draw.ts';

const feed =
  (...words: number[]) =>
  (): number =>
    words.shift() ?? 0;

test('draws that would bias the result are rejected', () => {
  expect(pick('abc', feed(2 ** 32 - 1, 1))).toBe('b');
  expect(below(2n ** 32n + 1n, feed(1, 1, 1, 0))).toBe(2n ** 32n);
});

test('passwords with one of each class are counted exactly', () => {
  expect(countCovering([26, 26, 10, 16], 4)).toBe(24n * 26n * 26n * 10n * 16n);
  expect(countCovering([1, 1], 10)).toBe(1022n);
});

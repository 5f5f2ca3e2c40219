import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Runner } from './runner.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp({ loaded = true } = {}) {
  const calls = [];
  const call = (_, input, options) =>
    new Promise((resolve) => {
      calls.push({ input, ...options, finish: () => resolve({ value: `result of ${input}`, notes: [] }) });
      options.signal.addEventListener('abort', () => resolve({ problem: { message: 'aborted' }, notes: [] }));
      if (loaded) options.onStart();
    });
  const runner = new Runner(() => ({ call }), 'method');
  const shown = [];
  runner.state.subscribe(({ value, problem }) => (value ?? problem) && shown.push(value ?? problem));
  return { runner, calls, shown };
}

test('only the newest input is run next, and only its result is shown', async () => {
  const { runner, calls, shown } = setUp();
  for (const input of ['a', 'b', 'c']) runner.run(input);
  calls[0].finish();
  await vi.advanceTimersByTimeAsync(1);
  calls[1].finish();
  await vi.advanceTimersByTimeAsync(1);
  expect(calls.map(({ input }) => input)).toEqual(['a', 'c']);
  expect(shown).toEqual(['result of c']);
});

test.each([10, 5000])('work that will not stop is ended when overtaken after %i ms', async (delay) => {
  const { runner, calls, shown } = setUp();
  runner.run('endless');
  await vi.advanceTimersByTimeAsync(delay);
  runner.run('next');
  await vi.advanceTimersByTimeAsync(200);
  expect(calls[0].signal.aborted).toBe(true);
  calls[1].finish();
  await vi.advanceTimersByTimeAsync(1);
  expect(shown).toEqual(['result of next']);
});

test('slow work takes the old result down and can be cancelled', async () => {
  const { runner, calls } = setUp();
  runner.run('a');
  calls[0].finish();
  await vi.advanceTimersByTimeAsync(1);
  runner.run('b');
  calls[1].onProgress({ done: 1, total: 4 });
  await vi.advanceTimersByTimeAsync(201);
  expect(runner.state.value).toMatchObject({ busy: true, value: undefined, progress: { done: 1, total: 4 } });
  runner.cancel();
  await vi.advanceTimersByTimeAsync(1);
  expect(calls[1].signal.aborted).toBe(true);
  expect(runner.state.value).toEqual({ busy: false, cancelled: true, notes: [] });
});

test('a time limit counts from the start of the work, and spares the next input', async () => {
  const { runner, calls, shown } = setUp({ loaded: false });
  runner.timeLimit = { ms: 2000, message: 'Too slow.' };
  runner.run('endless');
  await vi.advanceTimersByTimeAsync(5000);
  calls[0].onStart();
  await vi.advanceTimersByTimeAsync(1999);
  expect(calls[0].signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(calls[0].signal.reason).toBe('Too slow.');
  runner.run('next');
  calls[1].onStart();
  calls[1].finish();
  await vi.advanceTimersByTimeAsync(5000);
  expect(calls[1].signal.aborted).toBe(false);
  expect(shown.at(-1)).toBe('result of next');
});

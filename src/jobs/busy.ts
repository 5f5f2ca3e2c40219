import { signal } from '@preact/signals';

/** How many things the visible page is waiting for. It drives `aria-busy` on `<main>`. */
export const pendingCount = signal(0);

/** Marks the page as busy until the returned function is called. */
export function beginBusy(): () => void {
  pendingCount.value = pendingCount.peek() + 1;
  return () => {
    pendingCount.value = pendingCount.peek() - 1;
  };
}

export function whileBusy<Value>(work: Promise<Value>): Promise<Value> {
  return work.finally(beginBusy());
}

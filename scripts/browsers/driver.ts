import type { Page } from '@playwright/test';

/** The little that the checks need of a browser, whatever protocol it speaks. */
export interface Driver {
  goto: (url: string) => Promise<unknown>;
  /** The value of a JavaScript expression, awaited. */
  evaluate: (expression: string) => Promise<unknown>;
  chooseFile: (selector: string, path: string) => Promise<unknown>;
}

export interface Browser extends Driver {
  /** With its version. */
  name: string;
  /** Errors that the protocol has reported. */
  faults: string[];
  screenshot: () => Promise<Uint8Array>;
  close: () => Promise<void>;
}

export const VIEWPORT = { width: 1280, height: 900 };
export const PATIENCE_MS = 90_000;

export function playwrightDriver(page: Page): Driver {
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    chooseFile: (selector, path) => page.locator(selector).setInputFiles(path),
  };
}

/** Runs a function in the page. It can use nothing from outside itself but its arguments. */
export function inPage<Args extends unknown[], Value>(
  driver: Driver,
  work: (...args: Args) => Value,
  ...args: Args
): Promise<Awaited<Value>> {
  // tsx names functions through `__name`.
  const expression = `((__name) => (${work})(...${JSON.stringify(args)}))((value) => value)`;
  return driver.evaluate(expression) as Promise<Awaited<Value>>;
}

export async function until(what: string, holds: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
}

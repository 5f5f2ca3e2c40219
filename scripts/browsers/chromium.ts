import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, requireChromium } from '../programs.ts';
import { type Browser, playwrightDriver, VIEWPORT } from './driver.ts';

export async function launchChromium(): Promise<Browser> {
  const browser = await chromium.launch({ executablePath: requireChromium(), args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ viewport: VIEWPORT });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  return {
    ...playwrightDriver(page),
    name: `Chromium ${browser.version()}`,
    faults,
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

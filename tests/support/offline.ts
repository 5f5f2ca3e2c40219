import { expect } from './site.ts';

/** Waits until the service worker has saved the site and controls the page. */
export async function offlineReady(page) {
  const state = () => page.evaluate(() => navigator.serviceWorker.controller?.state);
  await expect.poll(state, { timeout: 60_000 }).toBe('activated');
}

/** Goes to a page through the sidebar, with no reload. */
export async function follow(page, id) {
  await page.getByRole('navigation').locator(`a[href="./${id}"]`).first().click();
  await expect(page).toHaveURL(new RegExp(`/${id}$`));
}

// Usage: npm run screenshots -- <route> [Field=text ...]
// Shows a page empty, with its example and with the given fields filled, wide and narrow, light and dark.
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, requireChromium } from './programs.ts';
import { startServer } from './start-server.ts';

const FOLDER = 'dist/screenshots';
const [route = '', ...fields] = process.argv.slice(2);

const server = await startServer();
const browser = await chromium.launch({ executablePath: requireChromium(), args: CHROMIUM_FLAGS });
try {
  const rows: string[] = [];
  for (const [width, colorScheme] of [
    [1280, 'light'],
    [375, 'dark'],
    [1280, 'dark'],
    [375, 'light'],
  ] as const) {
    const page = await browser.newPage({
      viewport: { width, height: 720 },
      colorScheme,
      serviceWorkers: 'block',
    });
    let shots = 0;
    const shoot = async (): Promise<void> => {
      await page.locator('main[aria-busy="false"]').waitFor();
      const image = (await page.screenshot({ fullPage: true })).toString('base64');
      rows[shots] = `${rows[shots] ?? ''}<img src="data:image/png;base64,${image}">`;
      shots++;
    };
    await page.goto(server.url + route);
    await shoot();
    const example = page.getByRole('button', { name: 'Example', exact: true });
    if (await example.count()) await example.click().then(shoot);
    for (const field of fields) {
      const [name = '', ...text] = field.split('=');
      await page.getByLabel(name, { exact: true }).fill(text.join('='));
    }
    if (fields.length) await shoot();
    await page.close();
  }

  const sheet = await browser.newPage({ viewport: { width: 1700, height: 720 } });
  for (const [index, images] of rows.entries()) {
    await sheet.setContent(
      `<body style="display:flex;flex-wrap:wrap;gap:12px;align-items:start;background:#888">${images}`,
    );
    const path = `${FOLDER}/${route || 'home'}-${index + 1}.png`;
    await sheet.screenshot({ path, fullPage: true });
    console.log(path);
  }
} finally {
  await browser.close();
  await server.stop();
}

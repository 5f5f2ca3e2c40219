// Draws the PNG icons in public/ from icon.svg. Run it with `npx tsx scripts/icons.ts` after changing that.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, requireChromium } from './programs.ts';

const rounded = readFileSync('public/icon.svg', 'utf8');
// Launchers cut their own shape out of these, so the colour fills the square and the mark keeps clear.
const fullBleed = rounded.replace('viewBox="0 0 64 64"', 'viewBox="-6 -6 76 76" style="background:#1c71d8"');
const ICONS = [
  ['icon-192', 192, rounded],
  ['icon-512', 512, rounded],
  ['icon-maskable', 512, fullBleed],
  ['apple-touch-icon', 180, fullBleed],
] as const;

const browser = await chromium.launch({ executablePath: requireChromium(), args: CHROMIUM_FLAGS });
for (const [name, size, svg] of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0;display:grid">${svg}`);
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();

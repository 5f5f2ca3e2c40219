// Each check returns what it found wrong, so that one run reports on every page.
import axe from 'axe-core';
import { PUBLIC_NAMES } from './names.ts';
import { named } from './site.ts';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const WIDE = { width: 1280, height: 720 };

async function runAxe(page, scope, runOnly, setting) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const found = await page.evaluate(
    async ([context, options]) =>
      (await window.axe.run(context, options)).violations.map(
        ({ id, nodes }) => `${id} at ${nodes[0].target}: ${nodes[0].failureSummary}`,
      ),
    [scope, { runOnly, preload: false, resultTypes: ['violations'] }],
  );
  return found.map((fault) => `${setting}: ${fault}`);
}

/** Every rule runs in the light theme. Those that the theme or the width can change run again. */
export async function axeFaults(page, scope) {
  const light = await runAxe(page, scope, WCAG_22_AA, 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await runAxe(page, scope, ['color-contrast', 'link-in-text-block'], 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize({ ...WIDE, width: 320 });
  const narrow = await runAxe(page, scope, ['target-size', 'scrollable-region-focusable'], 'narrow');
  await page.setViewportSize(WIDE);
  return [...light, ...dark, ...narrow];
}

/** 640 and 320 px are what a 1280 px window has at 200% and 400% zoom. */
export async function reflowFaults(page) {
  const faults = [];
  for (const width of [640, 320]) {
    await page.setViewportSize({ ...WIDE, width });
    const excess = await page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
    if (excess > 0) faults.push(`scrolls sideways by ${excess} px at ${width} px`);
  }
  await page.setViewportSize(WIDE);
  return faults;
}

export function privateTextFaults(page) {
  return page.locator('textarea, input:read-write, [contenteditable]').evaluateAll((controls) =>
    controls.flatMap((control) =>
      Object.entries({ spellcheck: 'false', autocorrect: 'off', autocapitalize: 'off', autocomplete: 'off' })
        .filter(([name, value]) => control.getAttribute(name) !== value)
        .map(([name, value]) => `#${control.id} lacks ${name}="${value}"`),
    ),
  );
}

export async function nameFaults(page, route) {
  const tree = await page.locator('body').ariaSnapshot();
  const faults = [];
  for (const name of PUBLIC_NAMES[route] ?? []) {
    const labelled = await named(page, name).count();
    // Headings, links and buttons take their name from their text. An option is a value of its select.
    const inTree = tree.match(new RegExp(`^ *- '?(?!option)\\w+ "${name}"`, 'gm')) ?? [];
    if (labelled !== 1 || inTree.length > 1) faults.push(`“${name}” labels ${labelled}: ${inTree}`);
  }
  return faults;
}

/** Focuses each control as the keyboard does, and looks for a ring on it or on the box that it fills. */
export async function focusFaults(page) {
  await page.keyboard.press('Shift');
  return page.locator('a, button, input, select, textarea, summary, [tabindex="0"]').evaluateAll((controls) =>
    controls
      .filter((control) => control.checkVisibility() && !control.disabled)
      .filter((control) => {
        control.focus({ preventScroll: true });
        const ringed = [control, control.closest('.card, .file-button')].some((box) => {
          const style = box && getComputedStyle(box);
          return style && style.outlineStyle !== 'none' && style.opacity !== '0';
        });
        return document.activeElement !== control || !ringed;
      })
      .map((control) => `no visible focus on ${control.outerHTML.slice(0, 100)}`),
  );
}

export function motionFaults(page) {
  return page.locator('html, body *').evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(element);
        return animationName !== 'none' || transitionDuration !== '0s' || scrollBehavior === 'smooth';
      })
      .map((element) => `${element.tagName}.${element.className} moves`),
  );
}

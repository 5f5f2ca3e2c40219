// Formatting JSON files through the page, beside the browser's own parser and writer.
import { writeFile } from 'node:fs/promises';
import { timeAnswer, withSite } from './browser.ts';
import { interleave, judge, median, printTable, ratio } from './report.ts';

const ROUNDS = 3;

/** Minified records like an API's, with numbers, escapes, accents and nesting. */
function records(megabytes: number): string {
  const lines: string[] = [];
  for (let id = 0, size = 0; size < megabytes * 1e6; id++) {
    const line = JSON.stringify({
      id,
      name: `Customer ${id}`,
      email: `user${id}@example.com`,
      active: id % 3 === 0,
      balance: ((id * 7919) % 100_000) / 100,
      address: { street: `${id % 500} Mühlenweg`, city: 'Köln', unit: null },
      tags: ['new', `group-${id % 40}`],
      note: 'Said "call back"\nnext week',
    });
    lines.push(line);
    size += Buffer.byteLength(line) + 1;
  }
  return `[${lines.join()}]`;
}

await withSite(async (site) => {
  // Files beside this one are deleted with it.
  const stem = await site.randomFile(0);
  const file = async (megabytes: number): Promise<string> => {
    const path = `${stem}.${megabytes}.json`;
    await writeFile(path, records(megabytes));
    return path;
  };
  const small = await file(10);
  const large = await file(100);
  const gaps: Record<string, number[]> = { [small]: [], [large]: [] };
  const throughPage = async (path: string): Promise<number> => {
    const page = await site.open('json');
    const timing = await timeAnswer(page, () => page.getByLabel('Input file').setInputFiles(path));
    await page.getByLabel('Output', { exact: true }).getByText('"Customer 0"').waitFor();
    await page.close();
    gaps[path]?.push(timing.longestGapMs);
    return timing.ms;
  };
  const bare = async (): Promise<number> => {
    const page = await site.browser.newPage();
    await page.setContent('<input type="file">');
    await page.locator('input').setInputFiles(small);
    const ms = await page.locator('input').evaluate(async (input: HTMLInputElement) => {
      const text = (await input.files?.[0]?.text()) ?? '';
      const began = performance.now();
      JSON.stringify(JSON.parse(text), null, 2);
      return performance.now() - began;
    });
    await page.close();
    return ms;
  };
  const times = await interleave(ROUNDS, {
    bare,
    small: () => throughPage(small),
    large: () => throughPage(large),
  });
  printTable([
    {
      'Formatting JSON': 'JSON.stringify(JSON.parse(…), null, 2), 10 MB',
      ms: median(times.bare),
      '÷ the row above': '',
      'Longest gap, ms': '',
    },
    {
      'Formatting JSON': 'The page, 10 MB',
      ms: median(times.small),
      '÷ the row above': judge(ratio(times.small, times.bare), { atMost: 3 }),
      'Longest gap, ms': median(gaps[small] ?? []),
    },
    {
      'Formatting JSON': 'The page, 100 MB',
      ms: median(times.large),
      '÷ the row above': judge(ratio(times.large, times.small), { atMost: 12 }),
      'Longest gap, ms': median(gaps[large] ?? []),
    },
  ]);
});

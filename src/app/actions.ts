// What the user can do from any page. The dialogs load on first use.
import { batch, signal } from '@preact/signals';
import { whileBusy } from '../jobs/busy.ts';
import { forgetJobs } from '../jobs/use-job.ts';
import type { Content } from '../lib/content.ts';
import { clearers } from '../ui/input.ts';
import { toast } from '../ui/toast.tsx';
import { settings } from './settings.ts';

type Dialogs = typeof import('./dialogs/index.tsx');

function withDialogs(show: (dialogs: Dialogs) => void): Promise<void> {
  return whileBusy(
    import('./dialogs/index.tsx').then(show, () => toast('That could not be loaded. Check the connection.')),
  );
}

export const clearings = signal(0);

export function clearEverything(): void {
  batch(() => {
    for (const clear of clearers) clear();
    forgetJobs();
    clearings.value++;
  });
  toast('Cleared every tool');
}

export function search(): void {
  // Keys pressed while the dialog loads belong to the search, not to the field that has the focus.
  let typed = '';
  const keep = (event: KeyboardEvent): void => {
    if (event.key.length > 1 || event.ctrlKey || event.metaKey) return;
    typed += event.key;
    event.preventDefault();
  };
  addEventListener('keydown', keep);
  withDialogs(({ showSearch }) => showSearch(typed)).finally(() => removeEventListener('keydown', keep));
}

export function sendTo(name: string, content: Content): void {
  withDialogs(({ showSendTo }) => showSendTo(name, content));
}

export function startShortcuts(): void {
  addEventListener('keydown', (event) => {
    const typing = event.target instanceof Element && event.target.matches('textarea, select, [type="text"]');
    if (/^k$/i.test(event.key) && (event.ctrlKey || event.metaKey) && !event.shiftKey) search();
    else if (event.key === '?' && !typing && settings.value.helpKey)
      withDialogs(({ showShortcuts }) => showShortcuts());
    else return;
    event.preventDefault();
  });
}

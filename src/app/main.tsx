import '../ui/styles/index.css';
import './shell.css';
import { hydrate, type JSX, render } from 'preact';
import { carriesFiles } from '../ui/files.tsx';
import { setShell } from '../ui/navigate.ts';
import { sendTo, startShortcuts } from './actions.ts';
import { offlineStatus } from './offline/state.ts';
import { openRoute, startRouter, visit } from './router.ts';
import { notFound } from './routes.ts';
import { startSettings } from './settings.ts';
import { Shell } from './shell.tsx';

/** Leaves the network to the first tool's worker before the whole site is downloaded. */
const OFFLINE_DELAY_MS = 1000;

function App(): JSX.Element | null {
  return visit.value ? <Shell visit={visit.value} /> : null;
}

/** A file dropped beside a field would replace the page, and with it all input. */
function refuseStrayDrop(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer || !carriesFiles(event)) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'none';
}

function prepareOffline(): void {
  import('./offline/updates.ts').then(
    ({ startOffline }) => startOffline(),
    () => {
      offlineStatus.value = 'unavailable';
    },
  );
}

startSettings();
startShortcuts();
setShell({ open: openRoute, send: sendTo });
addEventListener('dragover', refuseStrayDrop);
addEventListener('drop', refuseStrayDrop);
// Not a top-level await: pages import from this chunk, and would wait for it in turn.
startRouter().then(() => {
  const root = document.getElementById('app');
  if (root) (root.firstChild ? hydrate : render)(<App />, root);
  if (import.meta.env.PROD && visit.value?.route !== notFound) setTimeout(prepareOffline, OFFLINE_DELAY_MS);
});

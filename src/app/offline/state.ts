import { signal } from '@preact/signals';

export const offlineStatus = signal<'preparing' | 'ready' | 'failed' | 'insecure' | 'unavailable'>(
  'preparing',
);

/** Set while a newer release than this tab's is ready. Calling it reloads into that release. */
export const reloadIntoUpdate = signal<(() => Promise<void>) | undefined>(undefined);

export type TemporalApi = typeof Temporal;

/** The platform's Temporal, or else a polyfill that is fetched on first use. */
export async function loadTemporal(): Promise<TemporalApi> {
  if (typeof Temporal !== 'undefined') return Temporal;
  return (await import('temporal-polyfill/implementation')).Temporal;
}

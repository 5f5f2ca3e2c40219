const NAME = /^[A-Za-z_\p{L}][\w\p{L}]*$/u;

/** One step of a JSONPath (RFC 9535), in its shortest form. */
export function pathStep(step: string | number): string {
  if (typeof step === 'number') return `[${step}]`;
  return NAME.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
}

export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

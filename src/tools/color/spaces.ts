import * as culori from 'culori/fn';

// Loading a mode also teaches culori's parser that CSS notation.
const { useMode: load } = culori;
export const toRgb = load(culori.modeRgb);
export const toLinear = load(culori.modeLrgb);
export const toHsl = load(culori.modeHsl);
export const toOklch = load(culori.modeOklch);
export const toP3 = load(culori.modeP3);
for (const mode of [
  culori.modeHwb,
  culori.modeLab,
  culori.modeLch,
  culori.modeOklab,
  culori.modeA98,
  culori.modeProphoto,
  culori.modeRec2020,
  culori.modeXyz50,
  culori.modeXyz65,
]) {
  load(mode);
}

export const parseCss = (text: string): culori.Color | undefined => culori.parse(text);

export const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** Whether clipping moves no channel by as much as half an 8-bit step. */
export function fits({ r, g, b }: culori.Rgb | culori.P3): boolean {
  return [r, g, b].every((channel) => Math.abs(channel - clamp(channel)) < 0.5 / 255);
}

/** The nudge keeps an exact half, which floating point may leave just short, rounding up. */
export const toByte = (channel: number): number => Math.round(clamp(channel) * 255 + 1e-9);

/** What an sRGB screen shows: each channel clipped, and rounded to 8 bits. */
export function onScreen(color: culori.Color): culori.Rgb {
  const { r = 0, g = 0, b = 0, alpha } = toRgb(color);
  return { mode: 'rgb', r: toByte(r) / 255, g: toByte(g) / 255, b: toByte(b) / 255, alpha };
}

export function toHex(color: culori.Color): string {
  const { r, g, b, alpha = 1 } = onScreen(color);
  const channels = alpha < 1 ? [r, g, b, alpha] : [r, g, b];
  return `#${channels.map((channel) => toByte(channel).toString(16).padStart(2, '0')).join('')}`;
}

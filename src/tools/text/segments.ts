const WINDOW = 1024;
/** A boundary this near to a window's end may depend on what follows. */
const MARGIN = 64;

/** Counts graphemes or words. Segmenter's cost per step grows with its string, so it sees windows. */
export function countSegments(text: string, granularity: 'grapheme' | 'word'): number {
  const segmenter = new Intl.Segmenter('en', { granularity });
  let count = 0;
  let size = WINDOW;
  for (let start = 0; start < text.length; ) {
    const part = text.slice(start, start + size);
    const last = start + size >= text.length;
    let taken = 0;
    if (granularity === 'grapheme' && !last && !/[^ -~\n\t]/.test(part)) {
      taken = part.length - 1;
      count += taken;
    } else {
      for (const { index, segment, isWordLike } of segmenter.segment(part)) {
        const end = index + segment.length;
        if (index >= WINDOW || (!last && end > size - MARGIN)) break;
        if (granularity === 'grapheme' || isWordLike) count++;
        taken = end;
      }
    }
    start += taken;
    size = taken ? WINDOW : size * 2;
  }
  return count;
}

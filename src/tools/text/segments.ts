const WINDOW = 1024;
/** A boundary this near to a window's end may depend on what follows. */
const MARGIN = 64;

/** Between two of these there is always a grapheme boundary. */
const PLAIN_RUN = /[\t\n -\u02ff\u0400-\u0482\u4e00-\u9fff]{3,}/g;

export function countSegments(text: string, granularity: 'grapheme' | 'word'): number {
  if (granularity === 'word') return countInWindows(text, granularity);
  // Only the ends of a plain run can join a neighbour, so its inside needs no segmenter.
  const rest = text.replace(PLAIN_RUN, (run) => run.charAt(0) + run.slice(-1));
  return text.length - rest.length + countInWindows(rest, granularity);
}

/** Segmenter's cost per step grows with its string, so it sees one window at a time. */
function countInWindows(text: string, granularity: 'grapheme' | 'word'): number {
  const segmenter = new Intl.Segmenter('en', { granularity });
  let count = 0;
  let size = WINDOW;
  for (let start = 0; start < text.length; ) {
    const part = text.slice(start, start + size);
    const last = start + size >= text.length;
    let taken = 0;
    for (const { index, segment, isWordLike } of segmenter.segment(part)) {
      const end = index + segment.length;
      if (index >= WINDOW || (!last && end > size - MARGIN)) break;
      if (granularity === 'grapheme' || isWordLike) count++;
      taken = end;
    }
    start += taken;
    size = taken ? WINDOW : size * 2;
  }
  return count;
}

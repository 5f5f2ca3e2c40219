export interface Searchable {
  title: string;
  /** Its route. */
  id?: string;
  keywords?: string;
  summary?: string;
}

/** Without case and punctuation, so that `SHA-256` finds `sha256`. */
const wordsOf = (text = ''): string[] =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '')
    .split(/\s+/)
    .filter(Boolean);

function score({ id, title, keywords, summary }: Searchable, term: string): number {
  const best = [id, title, keywords, summary].map((text, place) => {
    const words = wordsOf(text);
    const weight = 4 - place;
    if (words.includes(term)) return 5 + weight;
    if (words.some((word) => word.startsWith(term))) return 2 + weight;
    return term.length > 2 && words.join('').includes(term) ? 1 : 0;
  });
  return Math.max(...best);
}

/** The items that match every word of the query, best first. */
export function rank<Item extends Searchable>(items: readonly Item[], query: string): Item[] {
  const terms = wordsOf(query);
  return items
    .map((item) => ({ item, scores: terms.map((term) => score(item, term)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ item, scores }) => ({ item, total: scores.reduce((sum, each) => sum + each, 0) }))
    .sort((left, right) => right.total - left.total)
    .map(({ item }) => item);
}

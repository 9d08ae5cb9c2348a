/** Bounds the work for one suggestion, so that a file of many faults still takes linear time. */
const MAX_CANDIDATES = 500;

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function suggest(word: string, candidates: Iterable<string>, tolerance?: number): string | undefined {
  if (word.length > 80) return undefined;
  const lower = word.toLowerCase();
  let best: string | undefined;
  let limit = tolerance ?? (word.length < 3 ? 0 : word.length < 6 ? 1 : 2);
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MAX_CANDIDATES || limit < 0) break;
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? Infinity) + 1 : Infinity;
      row.push(Math.min(replace, swap, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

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
    const other = candidate.toLowerCase();
    while (limit >= 0 && isWithin(limit, lower, 0, other, 0)) [best, limit] = [candidate, limit - 1];
  }
  return best;
}

/**
 * Whether so many insertions, deletions, replacements and swaps of neighbours turn the rest of `a` into that of `b`.
 * For the few edits that a misspelling has, trying each is much less work than a table of all distances.
 */
function isWithin(edits: number, a: string, i: number, b: string, j: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  for (; i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j); j++) i++;
  if (i === a.length || j === b.length) return true;
  if (edits === 0) return false;
  return (
    isWithin(edits - 1, a, i + 1, b, j + 1) ||
    isWithin(edits - 1, a, i + 1, b, j) ||
    isWithin(edits - 1, a, i, b, j + 1) ||
    (a.charCodeAt(i) === b.charCodeAt(j + 1) &&
      a.charCodeAt(i + 1) === b.charCodeAt(j) &&
      isWithin(edits - 1, a, i + 2, b, j + 2))
  );
}

import { causes } from '../entry.js';

/** What the value of an attribute must be. */
export const badValue = causes('bad-value', {
  oneOf: (d: { words: readonly string[] }) => `one of ${d.words.join(', ')}`,
  listOf: (d: { words: readonly string[] }) => `a list of ${d.words.join(', ')}, or all`,
});

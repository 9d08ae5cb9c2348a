import { causes } from '../entry.js';

/** What the value of an attribute must be. */
export const badValue = causes('bad-value', {
  oneOf: (d: { words: readonly string[] }) => `one of ${d.words.join(', ')}`,
  listOf: (d: { words: readonly string[] }) => `a list of ${d.words.join(', ')}, or all`,
  node: 'the element of a node that this file defines',
  onlyForBool: 'false without vt="bool"',
  onlyForElement: 'false without from="element"',
  onlyForInteger: 'false without an integer type',
});

/** Why a `range` or a `cardinality` is passed over. */
export const unreadableRange = causes('unreadable-range', {
  bool: 'a bool is only true or false',
  sentence: 'it is a sentence, not a list of words',
  string: 'a string cannot be in an interval',
  entry: (d: { entry: string }) => `"${d.entry}" is neither a number nor an interval`,
  tooLarge: (d: { entry: string }) => `"${d.entry}" is too large`,
  backwards: (d: { entry: string }) => `"${d.entry}" ends before it starts`,
  count: 'it is neither "n", a number nor "A-B"',
  backwardCount: 'it ends before it starts',
  required: 'the node is required',
});

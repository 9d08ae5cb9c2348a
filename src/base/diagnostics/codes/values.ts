import { type Cause, causes, error, quote, warning } from '../entry.js';

export const badPattern = causes('bad-pattern', {
  unopened: (mark: string) => `this ${mark} closes nothing; write \\${mark} for the character`,
  unclosed: (mark: string) => `this ${mark} is never closed`,
  unescaped: (mark: string) => `write \\${mark} for this character`,
  depth: (limit: number) => `groups lie more than ${limit} deep`,
  count: 'a count is {2}, {2,} or {2,5}; write \\{ for the character',
  backwards: (piece: string) => `${piece} runs backwards`,
  repeat: (mark: string) => `this ${mark} has nothing to repeat`,
  backslash: 'nothing follows the backslash',
  escape: (letter: string) => `XML Schema has no escape \\${letter}`,
  braces: (letter: string) => `\\${letter} needs a name in braces, as in \\${letter}{Lu}`,
  property: (name: string) => `Unicode has no category or block ${quote(name)}`,
  subtraction: 'a subtraction comes last in its brackets',
  empty: 'the brackets are empty',
  rangeEnd: 'a range must end with one character',
});

export const badFacet = causes('bad-facet', {
  mode: 'is not preserve, replace or collapse',
  looser: (mode: string) => `cannot undo ${mode}`,
  count: (least: number) => `is not a whole number of at least ${least}`,
  low: (least: number) => `must be at least ${least}`,
  high: (most: number) => `must be at most ${most}`,
  /** It is no value of the base, in the words that a document would get. */
  value: (fault: string) => fault,
});

/** Faults of a simple type: its facets, its pattern, and what it is made of. */
export const valueCodes = {
  'misplaced-facet': error(
    (d: { facet: string; form: string }) =>
      `${d.facet} does not apply to ${d.form === 'list' || d.form === 'union' ? 'a' : 'the type'} ${d.form}`,
    'Lengths are for text, bytes and lists; bounds for numbers, dates and durations; digits for decimals and integers.',
  ),
  'bad-facet': error(
    ({ facet, value, cause }: { facet: string; value: string; cause: Cause<'bad-facet'> }) =>
      `the ${facet}${facet === 'enumeration' ? ' value' : ''} ${quote(value)} ${cause}`,
    'Give a value of the type that the facet restricts. A facet may narrow that type, but not widen it.',
  ),
  'bad-pattern': error(
    (d: { pattern: string; position: number; cause: Cause<'bad-pattern'> }) =>
      `the pattern ${quote(d.pattern)} has a fault at character ${d.position}: ${d.cause}`,
    'Patterns are in the dialect of XML Schema: they match the whole value, and have no anchors or lazy counts.',
  ),
  'large-pattern': warning(
    (d: { pattern: string }) => `the pattern ${quote(d.pattern)} is too large for a table, so it is not checked`,
    'Use smaller counts on groups, or say the length with `maxlength`.',
  ),
  'nested-type': error(
    (d: { limit?: number }) =>
      d.limit === undefined
        ? 'the items of a list cannot be lists'
        : `restricted unions lie within each other more than ${d.limit} deep`,
    'Give the list items of a single value each, or list the members in one union.',
  ),
};

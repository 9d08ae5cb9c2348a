import { error, quote, warning } from '../entry.js';

/** Faults of a simple type: its facets, its pattern, and what it is made of. */
export const valueCodes = {
  'misplaced-facet': error(
    (d: { facet: string; type: string }) => `${d.facet} does not apply to ${d.type}`,
    'Lengths are for text, bytes and lists; bounds for numbers, dates and durations; digits for decimals and integers.',
  ),
  'bad-facet': error(
    (d: { facet: string; value: string; cause: string }) => `the ${d.facet} ${quote(d.value)} ${d.cause}`,
    'Give a value of the type that the facet restricts. A facet may narrow that type, but not widen it.',
  ),
  'bad-pattern': error(
    (d: { pattern: string; position: number; cause: string }) =>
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

import { error, hint, quote, warning, type Suggestion } from '../entry.js';

export interface AtPath {
  readonly path: string;
}

/** Faults of a document, held against a wrapper definition. The generated `validate` finds the same ones. */
export const documentCodes = {
  'unknown-root': error(
    (d: { name: string; suggestion?: Suggestion }) => `the definition has no node <${d.name}>${hint(d.suggestion)}`,
    'The root of a document may be any node of the definition. Check that the two files belong together.',
  ),
  'missing-value': error(
    (d: AtPath & { what: string }) => `${d.path}: the required ${d.what} is missing`,
    'Add it to the document, or drop `required` from the definition.',
  ),
  'child-count': error(
    (d: AtPath & { count: number; bound: string }) => `${d.path}: there are ${d.count}, but there must be ${d.bound}`,
    'Add or remove children, or change the `cardinality`.',
  ),
  'wrong-type': error(
    (d: AtPath & { value: string; type: string }) => `${d.path}: ${quote(d.value)} is not ${d.type}`,
    'Numbers are decimal, with a point, and must fit their C type. A `bool` is `true` or `false`.',
  ),
  'out-of-range': error(
    (d: AtPath & { value: string; range: string }) =>
      `${d.path}: ${quote(d.value)} is outside the range ${quote(d.range)}`,
    'Correct the value, or widen the `range`.',
  ),
  'word-case': warning(
    (d: AtPath & { value: string; word: string }) => `${d.path}: ${quote(d.value)} is listed as ${quote(d.word)}`,
    'Spell the word as the range does: a program that compares with `StrOp.equals` sees two different words.',
  ),
  'undeclared-attribute': warning(
    (d: AtPath & { suggestion?: Suggestion }) => `${d.path}: unknown attribute${hint(d.suggestion)}`,
    'Correct its spelling, add a `var`, or give the node `anyattribute="true"`.',
  ),
  'undeclared-child': warning(
    (d: AtPath & { suggestion?: Suggestion }) => `${d.path}: unknown child${hint(d.suggestion)}`,
    'Correct its spelling, add it to the definition, or give the node `anychild="true"`.',
  ),
};

import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

const EXPECTED = {
  term: 'a name or "("',
  separator: '",", "|", "&" or the end',
  opening: '"("',
  closing: '",", "|", "&" or ")"',
  count: 'a count such as {2}, {2,} or {2,5}',
};

export const badNotation = causes('bad-notation', {
  unexpected: (d: { expected: keyof typeof EXPECTED; found?: string; after?: string }) =>
    `${EXPECTED[d.expected]} must stand ${d.after === undefined ? 'at the start' : `after ${quote(d.after)}`}, ` +
    `not ${d.found === undefined ? 'the end' : quote(d.found)}`,
  signs: (d: { first: string; second: string }) => `"${d.first}" and "${d.second}" need brackets between them`,
  depth: (d: { limit: number }) => `its brackets are nested more than ${d.limit} levels deep`,
  wildcard: (d: { word: string }) =>
    `${quote(d.word)} is none of ##local and ##targetNamespace, and ##any, ##other and ##none must stand alone`,
  entry: (d: { rest: string }) => `${quote(d.rest)} does not start with a value; put an odd one in single quotes`,
  all: '"&" may only join different names, outside all other groups, and may not repeat',
});

export const badRule = causes('bad-rule', {
  noMember: (d: { name: string }) => `content names ${quote(d.name)}, which is no child of this node`,
  notInContent: (d: { name: string }) => `<${d.name}> is not in the content of its node, so no document may have it`,
  noType: (d: { name: string }) => `${quote(d.name)} is neither a built-in type nor a typedef`,
  noBase: (d: { name: string }) => `${quote(d.name)} is neither a node nor a simple type`,
  circular: (d: { name: string }) => `${quote(d.name)} is defined in terms of itself`,
  twice: (d: { name: string; first: string }) => `${quote(d.name)} is already declared at ${d.first}`,
  twoKinds: 'a var may have only one of type, itemtype and membertypes',
  onlyAtTop: (d: { name: string }) => `only a var at the top of the definition can have ${d.name}="true"`,
  globalText: 'a global var is an attribute or an element',
  formerKind: 'only an attribute or an element of a node can have a former name',
  formerPrefix: (d: { name: string }) =>
    `the former name ${quote(d.name)} must have just the prefix of the present one`,
  formerTaken: (d: { name: string; other: string }) =>
    `the former name ${quote(d.name)} is already a name in this node` +
    (d.name === d.other ? '' : `, since documents cannot tell it from ${quote(d.other)}`),
  derivation: (d: { word: string }) => `${quote(d.word)} is neither extension nor restriction`,
});

/** Faults in what a wrapper definition says about names, content and types. */
export const ruleCodes = {
  'bad-notation': error(
    (d: { name: string; cause: Cause<'bad-notation'> }) => `${d.name} cannot be read: ${d.cause}`,
    'Write it as the [page on schemas](schemas.md) shows.',
  ),
  'bad-rule': error(
    (d: { cause: Cause<'bad-rule'>; suggestion?: Suggestion }) => `${d.cause}${hint(d.suggestion)}`,
    'The rules of the definition do not fit together. Mend it at the place given.',
  ),
  'bad-fixed': error(
    (d: { value: string; fault: string }) => `the fixed value ${quote(d.value)} ${d.fault}`,
    'No document could have this value. Correct `fixed`, or the type and its facets.',
  ),
  'undeclared-prefix': error(
    (d: { name: string; prefix: string }) => `the prefix of ${quote(d.name)} is not declared; add xmlns:${d.prefix}`,
    'Declare the prefix: in a definition on its root, and in a document on the element or around it.',
  ),
  'type-for-vt': warning(
    (d: { type: string }) =>
      `type=${quote(d.type)} is the spelling in documents, and C gets a string; did you mean "vt"?`,
    'Give the type in C as `vt`. `type` names a type of XML Schema.',
  ),
  'count-overruled': warning(
    (d: { name: string }) => `the content of its node says how often <${d.name}> may stand, and this differs`,
    'Leave out `cardinality` and `required`, or make them agree with `content`.',
  ),
  'loose-content': warning(
    (d: { name: string; isUnordered: boolean }) =>
      `the content of <${d.name}> is too large or too ambiguous for a table, so its ` +
      `${d.isUnordered ? 'order is' : 'counts are'} not checked`,
    'Simplify it: make a child match in only one way, or do not nest large counts.',
  ),
};

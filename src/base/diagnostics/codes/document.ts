import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

export interface AtPath {
  readonly path: string;
}

/** The names of some children, and the wildcards among them. */
export type Expected = readonly (string | { readonly namespaces: readonly string[]; readonly isNegated: boolean })[];

const MOST_EXPECTED = 8;

function describeNamespace(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace ${namespace}`;
}

function describeChild(child: Expected[number]): string {
  if (typeof child === 'string') return `<${child}>`;
  if (child.isNegated) return child.namespaces.length === 0 ? 'any element' : 'an element of another namespace';
  return `an element in ${child.namespaces.map(describeNamespace).join(' or ')}`;
}

function listOf(items: readonly string[]): string {
  const rest = items.length > MOST_EXPECTED ? ` and ${items.length - MOST_EXPECTED} more` : '';
  return `${items.length > 1 ? 'one of ' : ''}${items.slice(0, MOST_EXPECTED).join(', ')}${rest}`;
}

function expecting(expected: Expected | undefined): string {
  return expected ? `; expected ${listOf(expected.map(describeChild)) || 'no further child'}` : '';
}

export const unexpectedChild = causes('unexpected-child', {
  unknown: (d: { expected?: Expected; suggestion: Suggestion }) =>
    `unknown child${hint(d.suggestion) || expecting(d.expected)}`,
  namespace: (d: { namespace: string }) => `this child must be in ${describeNamespace(d.namespace)}`,
  misplaced: (d: { expected: Expected }) => `this child cannot stand here${expecting(d.expected)}`,
  repeated: (d: { name: string; expected: Expected }) => `another <${d.name}> cannot follow${expecting(d.expected)}`,
  late: (d: { name: string; before: string }) => `<${d.name}> cannot follow <${d.before}>; it belongs before it`,
  rival: (d: { name: string; before: string; expected: Expected }) =>
    `<${d.name}> cannot stand together with <${d.before}>${expecting(d.expected)}`,
  nil: 'an element with xsi:nil="true" cannot have children',
  fixed: 'an element with a fixed value cannot have children',
  abstract: 'this element is abstract; use one that stands for it',
  undeclared: 'any element that stands here must be declared, and this one is not',
});

export const unexpectedText = causes('unexpected-text', {
  words: (d: { text: string }) => `the text ${quote(d.text)} cannot stand here`,
  space: 'this element must be empty, without even white space',
  nil: 'an element with xsi:nil="true" cannot have text',
});

export const badXsi = causes('bad-xsi', {
  noType: (d: { name: string }) => `xsi:type names ${quote(d.name)}, which is no known type`,
  notDerived: (d: { name: string }) => `the type ${quote(d.name)} is not derived from that of this element`,
  blocked: (d: { name: string }) => `the type ${quote(d.name)} is blocked for this element`,
  abstract: (d: { names: readonly string[] }) =>
    `its type is abstract, so xsi:type must name ${listOf(d.names.map(quote)) || 'a derived type'}`,
  notNillable: 'this element cannot have xsi:nil',
  nilValue: (d: { value: string }) => `xsi:nil must be true, false, 1 or 0, not ${quote(d.value)}`,
  nilFixed: 'an element with a fixed value cannot be nil',
});

/** A value that breaks a rule. `fault` is what the rules of its simple type say of it. */
type BadValue<Else> = AtPath & { value: string } & ({ fault: string } | Else);

/** Faults of a document, held against a wrapper definition. The generated `validate` finds the same ones. */
export const documentCodes = {
  'unknown-root': error((d: { name: string; namespace?: string; expected?: Expected; suggestion?: Suggestion }) => {
    if (d.namespace !== undefined) return `the root <${d.name}> must be in ${describeNamespace(d.namespace)}`;
    if (!d.expected) return `the definition has no node <${d.name}>${hint(d.suggestion)}`;
    return `<${d.name}> cannot be the root${hint(d.suggestion) || expecting(d.expected)}`;
  }, 'The root may be any node of the definition, or under `rules="xsd"` one at its top. Check that the two files belong together.'),
  'missing-value': error(
    (d: AtPath & { what: 'attribute' | 'text' | 'child'; expected?: Expected }) =>
      `${d.path}: ${d.expected ? 'a' : 'the'} required ${d.what} is missing${expecting(d.expected)}`,
    'Add it to the document, or drop `required` from the definition.',
  ),
  'two-names': error(
    (d: AtPath) => `${d.path}: it is given under more than one of its names`,
    'The attribute has a [former name](../how-to/changing-a-format.md#renaming-a-value). Keep the present one, and remove the others.',
  ),
  'child-count': error(
    (d: AtPath & { count: number } & ({ least: number } | { most: number })) =>
      `${d.path}: there are ${d.count}, but there must be ${'least' in d ? `at least ${d.least}` : `at most ${d.most}`}`,
    'Add or remove children, or change the `cardinality`.',
  ),
  'wrong-type': error(
    (d: BadValue<{ type: string }>) => `${d.path}: ${quote(d.value)} ${'fault' in d ? d.fault : `is not ${d.type}`}`,
    'Spell the value as its `type` asks. Without one, numbers are decimal and must fit their C type, and a `bool` is `true` or `false`.',
  ),
  'out-of-range': error(
    (d: BadValue<{ range: string } | { fixed: string }>) =>
      `${d.path}: ${quote(d.value)} ` +
      ('fault' in d ? d.fault : 'fixed' in d ? `must be ${quote(d.fixed)}` : `is outside the range ${quote(d.range)}`),
    'Correct the value, or widen the `range` or the facet that it breaks.',
  ),
  'too-wide': warning(
    (d: AtPath & { value: string; type: string }) =>
      `${d.path}: ${quote(d.value)} is not ${d.type}, so its getter cannot give it`,
    'The value is valid. Give the var a wider `vt`, or `vt="string"` to read its digits.',
  ),
  'unexpected-child': error(
    (d: AtPath & { cause: Cause<'unexpected-child'> }) => `${d.path}: ${d.cause}`,
    'Put the children in the [order](schemas.md#the-order-of-children) that the message names, and in the right namespace.',
  ),
  'unexpected-attribute': error(
    (d: AtPath & { namespace?: string; suggestion?: Suggestion }) =>
      d.namespace === undefined
        ? `${d.path}: unknown attribute${hint(d.suggestion)}`
        : `${d.path}: this attribute must be in ${describeNamespace(d.namespace)}`,
    'Under `rules="xsd"` an element may have only the attributes that the definition names. Correct or remove it.',
  ),
  'unexpected-text': error(
    (d: AtPath & { cause: Cause<'unexpected-text'> }) => `${d.path}: ${d.cause}`,
    'Remove the text, or give the node a var with `from="text"` or `mixed="true"`.',
  ),
  'bad-xsi': error(
    (d: AtPath & { cause: Cause<'bad-xsi'> }) => `${d.path}: ${d.cause}`,
    '`xsi:type` must name a [derived type](schemas.md#derived-types), and `xsi:nil` needs a `nillable` element.',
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

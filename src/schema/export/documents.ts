// A schema for the documents of a wrapper definition. Where XSD 1.0 cannot say a rule, it accepts more.
import type { Documented } from '../../model/definition/model.js';
import type { Describe } from '../../model/definition/model.js';
import { boundsOf, rulesOf, type Child, type Var, type Wrapper, type WrapperSet } from '../../model/wrappers/model.js';
import { isNamespaceAttribute } from '../../xml/tree.js';
import { annotation, declare, named, occurs, schemaText, typesUsedBy, xs, type SimpleType, type Tag } from './tags.js';
import { elementType, statedDefault, textType, VALUE_TYPES, valueType } from './values.js';

/** A child element: a node, or a var with `from="element"`. */
interface Particle {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly type: SimpleType;
  readonly note?: Tag;
}

const ANY_NUMBER = occurs(0, Infinity);
const SKIP = { processContents: 'skip' };
/** Where a name has a prefix, which the definition ties to no namespace. */
const SKIP_PREFIXED = { namespace: '##other', ...SKIP };
const ANY_CHILDREN = xs('sequence', {}, xs('any', { ...SKIP, ...ANY_NUMBER }));
/** xs:anyType would check whatever inside it has the name of a root. */
const UNCHECKED = xs('complexType', { name: 'unchecked', mixed: 'true' }, ANY_CHILDREN, xs('anyAttribute', SKIP));

export function documentSchema(set: WrapperSet, describe: Describe): string {
  const { namespace } = set;
  const own = [
    ...rootElements(set, describe),
    ...set.nodes.filter(({ generated }) => generated).flatMap((node) => nodeTypes(node, describe)),
  ];
  const used = typesUsedBy(own);
  return schemaText(
    { xmlns: namespace, targetNamespace: namespace, elementFormDefault: namespace && 'qualified' },
    annotation(set.title, `Written by owgen for the documents of the module ${set.module}.`),
    own,
    [UNCHECKED, ...VALUE_TYPES].filter(({ attributes }) => used.has(attributes.name)),
  );
}

/** Any node may be the root. Of several with one name, that at the top of the definition counts, or else none. */
function rootElements({ roots, nodes }: WrapperSet, describe: Describe): Tag[] {
  const byName = new Map<string, Map<Wrapper, Child>>();
  for (const occurrences of [roots, nodes.flatMap(({ children }) => children)]) {
    const settled = new Set(byName.keys());
    for (const child of occurrences) {
      const { xmlName, node } = child;
      if (!node || !isPlainName(xmlName) || settled.has(xmlName)) continue;
      byName.set(xmlName, (byName.get(xmlName) ?? new Map<Wrapper, Child>()).set(node, child));
    }
  }
  return [...byName].map(([name, candidates]) => {
    const [node] = candidates.size === 1 ? candidates.keys() : [];
    return declare('element', { name }, typeName(node), node && annotation(describe(node), ...history(node)));
  });
}

function typeName(node: Wrapper | undefined): string {
  return node?.generated ? `w${node.wrapperName}` : 'unchecked';
}

/** Whether a schema can declare a name. */
function isPlainName(name: string): boolean {
  return /^(?![\xaa\xb5\xba])[\p{L}_][^:]*$/u.test(name);
}

function nodeTypes(node: Wrapper, describe: Describe): Tag[] {
  const name = typeName(node);
  const attributes = attributesOf(node, describe);
  const children = contentOf(node, describe);
  const text = node.vars.find(({ from }) => from === 'text');
  // No check minds text that no var reads.
  if (children || !text) return [xs('complexType', { name, mixed: 'true' }, children, attributes)];
  const type = textType(text);
  const base = typeof type === 'string' ? type : `${name}.text`;
  const content = xs('simpleContent', {}, varNote(text, describe), xs('extension', { base }, attributes));
  return [xs('complexType', { name }, content), ...(typeof type === 'string' ? [] : [named(base, type)])];
}

function attributesOf({ vars, anyAttribute }: Wrapper, describe: Describe): Tag[] {
  const all = vars.filter(({ from, name }) => from === 'attribute' && !isNamespaceAttribute(name));
  const declared = all
    .filter(({ name }) => isPlainName(name))
    .map((variable) => {
      const { name, required } = variable;
      const attributes = { name, use: required ? 'required' : undefined, default: statedDefault(variable) };
      return declare('attribute', attributes, valueType(variable), varNote(variable, describe));
    });
  const isOpen = anyAttribute || all.some(({ name }) => name.includes(':'));
  return isOpen ? [...declared, xs('anyAttribute', anyAttribute ? SKIP : SKIP_PREFIXED)] : declared;
}

/** Undefined where the node can have no children. */
function contentOf(node: Wrapper, describe: Describe): Tag | undefined {
  // XSD 1.0 forbids a wildcard beside an element that it would match too.
  if (node.anyChild) return ANY_CHILDREN;
  const all = particlesOf(node, describe).filter(({ max }) => max > 0);
  const plain = all.filter(({ name }) => isPlainName(name));
  const hasPrefixed = all.some(({ name }) => name.includes(':'));
  const element = ({ name, type, note }: Particle, count = {}): Tag =>
    declare('element', { name, ...count }, type, note);

  if (hasPrefixed || (plain.length > 1 && plain.some(({ max }) => max > 1))) {
    // Nor can it count children one by one where they repeat in any order.
    const least = all.some(({ min }) => min > 0) ? 1 : 0;
    const choices = plain.map((particle) => element(particle));
    return xs('choice', occurs(least, Infinity), choices, hasPrefixed && xs('any', SKIP_PREFIXED));
  }
  const counted = plain.map((particle) => element(particle, occurs(particle.min, particle.max)));
  return counted.length > 0 ? xs(counted.length > 1 ? 'all' : 'sequence', {}, counted) : undefined;
}

function particlesOf({ vars, children }: Wrapper, describe: Describe): Particle[] {
  const simple = vars
    .filter(({ from }) => from === 'element')
    .map((variable) => {
      const { min, max } = boundsOf(variable);
      return { name: variable.name, min, max, type: elementType(variable), note: varNote(variable, describe) };
    });
  const nodes = children.map((child) => {
    const { xmlName, min, max, node } = child;
    const note = annotation(describe(child) || (node && describe(node)), ...history(child));
    return { name: xmlName, min, max, type: typeName(rulesOf(child)), note };
  });
  return [...simple, ...nodes];
}

function varNote(variable: Var, describe: Describe): Tag | undefined {
  const { unit, rangeText } = variable;
  const facts = [rangeText && `Range: ${rangeText}.`, unit && `Unit: ${unit}.`];
  return annotation(describe(variable), ...facts, ...history(variable));
}

function history({ since, deprecated }: Documented): (string | undefined)[] {
  return [since && `Since ${since}.`, deprecated === '' ? 'Deprecated.' : deprecated && `Deprecated: ${deprecated}`];
}

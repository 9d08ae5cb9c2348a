import {
  group,
  NO_CHILDREN,
  repeat,
  type Count,
  type GroupKind,
  type Particle,
  type Wildcard,
} from '../../model/wrappers/content.js';
import type { QName } from '../../xml/namespaces.js';
import type { TypeRef } from './components.js';
import { STRING, valueTypeOf, type Scalar } from './scalar.js';
import type { Xsd } from './syntax.js';

/** An element or an attribute, as a type has it. */
interface Use {
  /** With the prefix that its accessors are named by. */
  readonly name: string;
  readonly qname: QName;
  /** The `xs:element` or `xs:attribute` in the type; it is the declaration, or refers to it. */
  readonly use: Xsd;
  readonly declaration: Xsd;
}

/** All children of one name that a type allows, and how many there may be. */
export interface ElementUse extends Use, Count {
  readonly type: TypeRef;
  /** It stands for several declarations that differ. `type` is then wide enough for accessors that serve them all. */
  readonly others?: readonly ElementUse[];
}

export interface AttributeUse extends Use {
  readonly scalar: Scalar;
  /** The declaration that gives its default, if one does. */
  readonly origin?: Xsd;
  readonly required: boolean;
}

/** What a complex type, a group or a part of one allows. Its maps are by `{namespace}local`. */
export interface Content {
  readonly elements: ReadonlyMap<string, ElementUse>;
  readonly attributes: ReadonlyMap<string, AttributeUse>;
  readonly text?: Scalar;
  readonly isMixed?: boolean;
  /** The order of the children, by their keys in `elements`. Groups are shared, so it may be far larger written out. */
  readonly model: Particle<string>;
  /** How many names and wildcards `model` has when it is written out, and how deep it is. */
  readonly leaves: number;
  readonly depth: number;
  /** It has a group of some kind, so that white space may stand in it though no child may. */
  readonly hasModel?: boolean;
  readonly otherAttributes?: Wildcard;
}

export const NOTHING: Content = { elements: new Map(), attributes: new Map(), model: NO_CHILDREN, leaves: 0, depth: 0 };

export function leaf(model: Particle<string>, elements = NOTHING.elements): Content {
  return { ...NOTHING, elements, model, leaves: 1, hasModel: true };
}

/** How much is copied where it becomes part of other content. */
export function sizeOf({ elements, attributes, model }: Content): number {
  return Math.max(elements.size, 'particles' in model ? model.particles.length : 0) + attributes.size;
}

function shapeOf(kind: GroupKind, parts: readonly Content[]): Pick<Content, 'model' | 'leaves' | 'depth' | 'hasModel'> {
  const model = group(
    kind,
    parts.map((part) => part.model).filter((one) => kind === 'choice' || one !== NO_CHILDREN),
  );
  const depthOf = (part: Content): number =>
    part.depth +
    (part.model === model || (part.model.kind === kind && part.model.max === 1 && part.model.min === 1) ? 0 : 1);
  return {
    model,
    leaves: parts.reduce((sum, part) => sum + part.leaves, 0),
    depth: parts.reduce((most, part) => Math.max(most, depthOf(part)), 0),
    hasModel: parts.some(({ hasModel }) => hasModel),
  };
}

/** All parts, one after the other or in any order. A later attribute replaces an earlier one. */
export function allOf(kind: 'sequence' | 'all', parts: readonly Content[]): Content {
  const elements = new Map<string, ElementUse>();
  for (const [key, next] of parts.flatMap((part) => [...part.elements])) {
    const known = elements.get(key);
    elements.set(
      key,
      known ? { ...reconcile(known, next), min: known.min + next.min, max: known.max + next.max } : next,
    );
  }
  const attributes = new Map(parts.flatMap((part) => [...part.attributes]));
  const { text, isMixed } = parts.findLast((part) => part.text) ?? NOTHING;
  return { elements, attributes, text, isMixed, ...shapeOf(kind, parts) };
}

/** Any one of the parts: what one of them lacks is optional. */
export function oneOf(parts: readonly Content[]): Content {
  const elements = unite(
    parts.map((part) => part.elements),
    (a, b) => ({ ...reconcile(a, b), min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }),
    (element) => ({ ...element, min: 0 }),
  );
  const attributes = unite(
    parts.map((part) => part.attributes),
    (a, b) => ({
      ...(isAlike(a, b) ? a : { ...a, scalar: STRING, origin: undefined }),
      required: a.required && b.required,
    }),
    (attribute) => ({ ...attribute, required: false }),
  );
  const [text, ...otherTexts] = new Set(parts.map((part) => part.text));
  return { elements, attributes, text: otherTexts.length > 0 ? STRING : text, ...shapeOf('choice', parts) };
}

export function repeated(content: Content, { min, max }: Count): Content {
  if (min === 1 && max === 1) return content;
  const elements = [...content.elements].map(
    ([key, one]) => [key, { ...one, min: min === 0 ? 0 : one.min * min, max: one.max * max }] as const,
  );
  return {
    ...content,
    elements: new Map(elements),
    model: repeat(content.model, { min, max }),
    depth: content.depth + 1,
  };
}

function unite<T>(
  maps: readonly ReadonlyMap<string, T>[],
  both: (a: T, b: T) => T,
  optional: (one: T) => T,
): Map<string, T> {
  const united = new Map<string, { item: T; count: number }>();
  for (const [name, item] of maps.flatMap((map) => [...map])) {
    const known = united.get(name);
    united.set(name, known ? { item: both(known.item, item), count: known.count + 1 } : { item, count: 1 });
  }
  return new Map([...united].map(([name, { item, count }]) => [name, count < maps.length ? optional(item) : item]));
}

export function isSimple(type: TypeRef): boolean {
  return typeof type === 'string' ? type !== 'anyType' : type.kind === 'simpleType';
}

/** The declaration that covers two of the same name. */
function reconcile(first: ElementUse, second: ElementUse): ElementUse {
  const terms = ({ declaration }: ElementUse): string =>
    JSON.stringify([declaration.raw('fixed'), declaration.raw('default'), declaration.flag('nillable')]);
  if (!second.others && first.type === second.type && terms(first) === terms(second)) return first;
  const type = isSimple(first.type) && isSimple(second.type) ? 'string' : 'anyType';
  const all = [...(first.others ?? [first]), ...(second.others ?? [second])];
  return { ...first, type, others: [...new Map(all.map((one) => [one.declaration, one])).values()] };
}

/** Whether one accessor, with one default and one set of constants, serves two attributes. */
function isAlike(a: AttributeUse, b: AttributeUse): boolean {
  const sketch = ({ scalar, origin }: AttributeUse): string => {
    const type = valueTypeOf(scalar);
    const values = scalar.listed?.map(({ value }) => value) ?? [scalar.min, scalar.max];
    return [
      type.kind === 'integer' ? type.integer.name : type.kind,
      origin?.raw('fixed'),
      origin?.raw('default'),
      ...values,
    ].join();
  };
  return a === b || sketch(a) === sketch(b);
}

import type { DraftVar } from '../../infer/draft.js';
import { STRING, type SimpleType } from './builtins.js';
import type { TypeRef } from './components.js';
import type { Xsd } from './syntax.js';

/** The children of one name that a type allows. */
export interface Particle {
  /** The `xs:element` in the type; it is the declaration, or refers to it. */
  readonly use: Xsd;
  readonly declaration: Xsd;
  readonly type: TypeRef;
  /** It stands for several declarations that differ, so the default of this one does not hold. */
  readonly isBlend?: boolean;
  readonly min: number;
  readonly max: number;
}

/** What a complex type, a group or a part of one allows. Order and choice are gone, and only the counts are left. */
export interface Content {
  readonly elements: ReadonlyMap<string, Particle>;
  readonly attributes: ReadonlyMap<string, DraftVar>;
  readonly text?: SimpleType;
  readonly anyChild?: boolean;
  readonly anyAttribute?: boolean;
}

export const NOTHING: Content = { elements: new Map(), attributes: new Map() };

export function sizeOf({ elements, attributes }: Content): number {
  return elements.size + attributes.size;
}

/** Gives the declaration that covers two of the same name. */
export type Reconcile = (first: Particle, second: Particle) => Particle;

/** All parts, one after the other. A later attribute replaces an earlier one. */
export function allOf(parts: readonly Content[], reconcile: Reconcile): Content {
  const elements = new Map<string, Particle>();
  for (const [name, next] of parts.flatMap((part) => [...part.elements])) {
    const known = elements.get(name);
    elements.set(
      name,
      known ? { ...reconcile(known, next), min: known.min + next.min, max: known.max + next.max } : next,
    );
  }
  const attributes = new Map(parts.flatMap((part) => [...part.attributes]));
  return { elements, attributes, text: parts.findLast(({ text }) => text)?.text, ...wildcardsOf(parts) };
}

/** Any one of the parts: what one of them lacks is optional. */
export function oneOf(parts: readonly Content[], reconcile: Reconcile): Content {
  const elements = unite(
    parts.map((part) => part.elements),
    (a, b) => ({ ...reconcile(a, b), min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }),
    (particle) => ({ ...particle, min: 0 }),
  );
  const attributes = unite(
    parts.map((part) => part.attributes),
    (a, b) => ({
      ...(isSameValue(a, b) ? a : { name: a.name, from: a.from, vt: 'string', remark: a.remark }),
      required: a.required && b.required,
    }),
    (attribute) => ({ ...attribute, required: false }),
  );
  const [text, ...otherTexts] = new Set(parts.map((part) => part.text));
  return { elements, attributes, text: otherTexts.length > 0 ? STRING : text, ...wildcardsOf(parts) };
}

export function repeated(content: Content, min: number, max: number): Content {
  if (max === 0) return NOTHING;
  if (min === 1 && max === 1) return content;
  const elements = [...content.elements].map(
    ([name, one]) => [name, { ...one, min: min === 0 ? 0 : one.min * min, max: one.max * max }] as const,
  );
  return { ...content, elements: new Map(elements) };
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

function isSameValue(a: DraftVar, b: DraftVar): boolean {
  return a.vt === b.vt && a.range === b.range && a.default === b.default;
}

function wildcardsOf(parts: readonly Content[]): Pick<Content, 'anyChild' | 'anyAttribute'> {
  return { anyChild: parts.some((part) => part.anyChild), anyAttribute: parts.some((part) => part.anyAttribute) };
}

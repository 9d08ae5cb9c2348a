// XSD's rule of unique particle attribution: each child must fit one place of a content model, without a look ahead.
import { allowsNamespace, wildcardsOverlap, type Particle } from '../../model/wrappers/content.js';
import type { Member } from '../../model/wrappers/model.js';

type Part = Particle<Member>;
export type Leaf = Extract<Part, { kind: 'element' | 'any' }>;

export function isOptional(part: Part): boolean {
  if (part.min === 0) return true;
  if (!('particles' in part)) return false;
  return part.kind === 'choice' ? part.particles.some(isOptional) : part.particles.every(isOptional);
}

function overlap(a: Leaf, b: Leaf): boolean {
  if (a.kind === 'element') {
    return b.kind === 'element' ? a.member === b.member : allowsNamespace(b.wildcard, a.member.qname.namespace);
  }
  if (b.kind === 'element') return overlap(b, a);
  return wildcardsOverlap(a.wildcard, b.wildcard);
}

/** A place that competes with another for some child, if there is one. No leaf may stand twice in the tree. */
export function ambiguousLeaf(model: Part): Leaf | undefined {
  let found: Leaf | undefined;
  const contest = (some: readonly Leaf[], others: readonly Leaf[]): void => {
    found ??= some.find((a) => others.some((b) => a !== b && overlap(a, b)));
  };
  /** The leaves that may start a part, and those that may go on within it where it could also end. */
  const visit = (part: Part): { first: Leaf[]; more: Leaf[] } => {
    const first: Leaf[] = 'particles' in part ? [] : [part];
    let more: Leaf[] = [];
    let isAtStart = true;
    for (const inner of 'particles' in part ? part.particles : []) {
      const next = visit(inner);
      if (isAtStart) contest(next.first, first);
      if (isAtStart) first.push(...next.first);
      if (part.kind === 'sequence') {
        contest(next.first, more);
        more = isOptional(inner) ? [...more, ...next.first] : [];
        isAtStart &&= isOptional(inner);
      }
      more.push(...next.more);
    }
    if (part.max > 1) contest(first, more);
    // After an exact count there is no choice between another turn and the end.
    return { first, more: part.max > Math.max(part.min, 1) ? [...more, ...first] : more };
  };
  visit(model);
  return found;
}

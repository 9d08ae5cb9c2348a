// The children of a node, as a content model that XSD allows.
import { looseSchema } from '../../base/diagnostics/codes/convert.js';
import {
  allowsNamespace,
  combineWildcards,
  group,
  ONCE,
  partsOf,
  type Particle,
  type Wildcard,
} from '../../model/wrappers/content.js';
import { formersOf } from '../../model/wrappers/formers.js';
import { boundsOf, isElement, xmlNameOf, type Member, type Wrapper } from '../../model/wrappers/model.js';
import { ambiguousLeaf, isOptional } from './attribution.js';
import type { Target } from './target.js';

export type Part = Particle<Member>;

const NO_NAME: Wildcard = { process: 'skip', namespaces: [], isNegated: false };
export const ANY_UNCHECKED: Wildcard = { ...NO_NAME, isNegated: true };

/** Lets a name pass that the schema cannot declare. A prefix that the definition ties to nothing may be any other. */
export function standIn(member: Member, target: Target): Wildcard | undefined {
  const { namespace, local } = member.qname;
  if (!xmlNameOf(member).includes(':') && ['', target.namespace].includes(namespace)) return undefined;
  return target.isPlain || local.includes(':')
    ? { ...ANY_UNCHECKED, namespaces: [...new Set([target.namespace, ''])] }
    : { ...NO_NAME, namespaces: [namespace] };
}

/** What any of some wildcards allows, checked as little as any of them does. */
export function joined(wildcards: readonly Wildcard[]): Wildcard | undefined {
  const process = (['skip', 'lax', 'strict'] as const).find((word) => wildcards.some((one) => one.process === word));
  return process && { ...wildcards.reduce((a, b) => combineWildcards(a, b, true)), process };
}

/** Undefined where the node can have no children. `canSubstitute` says whether a choice may stand in an `all`. */
export function contentOf(node: Wrapper, target: Target, canSubstitute: (choice: Part) => boolean): Part | undefined {
  const { xmlName: name, place } = node;
  const members = [...node.vars, ...node.children].filter(
    (member) => isElement(member) && !member.isDerived && boundsOf(member).max > 0,
  );
  if (node.anyChild) {
    // XSD 1.0 forbids a wildcard beside an element that it would match too.
    if (members.length > 0) target.warn(place, looseSchema.anyChild({ name }));
    return { kind: 'any', wildcard: ANY_UNCHECKED, min: 0, max: Infinity };
  }
  const particles = members.map((member): Part => {
    const { min, max } = boundsOf(member);
    return { kind: 'element', member, min, max };
  });
  const model = declarable(withFormers(node.content ?? { kind: 'all', particles, ...ONCE }, target), node, target);
  if (!model || (model.kind === 'sequence' && model.particles.length === 0)) return undefined;
  if (model.kind !== 'all') {
    const leaf = ambiguousLeaf(model);
    if (!leaf) return model;
    const child = leaf.kind === 'element' ? `<${xmlNameOf(leaf.member)}>` : '#any';
    // Where the stand-ins for other namespaces are to blame, that has been told.
    if (members.every((one) => target.canDeclare(one))) target.warn(place, looseSchema.ambiguous({ name, child }));
    return uncounted(model, node, target);
  }
  const [only, other] = model.particles;
  if (!only || (!other && model.min > 0 && only.kind === 'element')) return only;
  const fits = (part: Part): boolean =>
    part.max === 1 && (part.kind === 'element' || (part.kind === 'choice' && canSubstitute(part)));
  if (model.particles.every(fits)) return model;
  // Nor can it count children one by one where they repeat in any order.
  if (model.particles.some(({ min, max }) => min > 0 || max < Infinity))
    target.warn(place, looseSchema.counts({ name }));
  return uncounted(model, node, target);
}

/** A copy in which an element may have its former names too. An `all` can hold no choice, so there each is optional. */
function withFormers(part: Part, target: Target): Part {
  if (part.kind === 'any') return part;
  if (part.kind === 'element') {
    const members = [part.member, ...formersOf(part.member)];
    const particles = members.map((member): Part => ({ kind: 'element', member, ...ONCE }));
    return members.length > 1 ? { kind: 'choice', particles, min: part.min, max: part.max } : part;
  }
  const particles = part.particles.flatMap((one) => {
    const spelt = withFormers(one, target);
    if (part.kind !== 'all' || one.kind !== 'element' || spelt.kind !== 'choice') return spelt;
    target.warn(one.member.place, looseSchema.formerNames({ name: xmlNameOf(one.member) }));
    return spelt.particles.map((each) => ({ ...each, min: 0, max: one.max }));
  });
  return { ...part, particles };
}

/** A copy, with a wildcard for each name that the schema cannot declare. */
function declarable(part: Part, node: Wrapper, target: Target): Part | undefined {
  const { min, max } = part;
  if (part.kind === 'any') return { ...part, wildcard: target.sayable(part.wildcard, node.place) };
  if (part.kind === 'element') {
    if (target.canDeclare(part.member)) return { ...part };
    const wildcard = standIn(part.member, target);
    return wildcard && { kind: 'any', wildcard, min, max };
  }
  const particles = part.particles.flatMap((one) => declarable(one, node, target) ?? []);
  // Several names of another namespace have become the same wildcard.
  const distinct = new Map(particles.map((one) => [one.kind === 'any' ? JSON.stringify(one) : one, one]));
  return { ...part, particles: part.kind === 'choice' ? [...distinct.values()] : particles };
}

/** The same children in any order and number. */
function uncounted(model: Part, node: Wrapper, target: Target): Part {
  const parts = partsOf(model);
  const members = [...new Set(parts.flatMap((part) => (part.kind === 'element' ? [part.member] : [])))];
  const any = joined(parts.flatMap((part) => (part.kind === 'any' ? [part.wildcard] : [])));
  const wildcard = any && target.sayable(any, node.place);
  const own = members.filter(({ qname }) => !wildcard || !allowsNamespace(wildcard, qname.namespace));
  const particles = own.map((member): Part => ({ kind: 'element', member, ...ONCE }));
  if (wildcard) {
    const process = own.length < members.length ? 'skip' : wildcard.process;
    particles.push({ kind: 'any', wildcard: { ...wildcard, process }, ...ONCE });
  }
  return { kind: 'choice', particles, min: isOptional(model) ? 0 : 1, max: Infinity };
}

/** The parts that follow each other in some content. */
export function stepsOf(model: Part | undefined): readonly Part[] {
  const flat = group('sequence', model ? [model] : []);
  return flat.kind === 'sequence' && flat.min === 1 && flat.max === 1 ? flat.particles : [flat];
}

import { ONCE, type Particle } from '../../../model/wrappers/content.js';
import {
  boundsOf,
  isElement,
  isVar,
  isWrapper,
  type Member,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../../../model/wrappers/model.js';
import { isDerivedFrom, type Rules } from '../../../rules/tables.js';
import type { Samples } from './samples.js';

/** No example has more elements. */
export const MAX_ELEMENTS = 80;

export type Part = Particle<Member>;

/** Whether each element of its node must have this attribute or text. An empty text is seldom of its type. */
export function isNeeded({ from, required, isDerived, simpleType }: Var): boolean {
  return !isDerived && from !== 'element' && (required || (from === 'text' && simpleType !== undefined));
}

/** How many elements the smallest valid XML has, for each node and part. Infinity where there is no small one. */
export class Sizes {
  readonly #ofNode = new Map<Wrapper, number>();
  readonly #contents = new Map<Wrapper, Part>();
  readonly #derived = new Map<Wrapper, Wrapper[]>();
  readonly #ofTurn: Map<Part, number> | undefined;

  constructor(
    { nodes }: WrapperSet,
    private readonly rules: Rules | undefined,
    private readonly samples: Samples,
  ) {
    for (const node of nodes) {
      if (!node.typeName || node.isAbstract) continue;
      for (let base = node.base; base && isWrapper(base); base = base.base) {
        if (this.#derived.get(base)?.push(node) === undefined) this.#derived.set(base, [node]);
      }
    }
    const possible = nodes.filter(
      ({ vars, isAbstract }) => !isAbstract && vars.every((one) => !isNeeded(one) || samples.of(one) !== undefined),
    );
    // Nodes may contain each other. Sizes only fall, and each round settles one more level.
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const node of possible.toReversed()) {
        const size = 1 + this.ofPart(this.contentOf(node));
        if (size > MAX_ELEMENTS || size >= this.ofNode(node)) continue;
        this.#ofNode.set(node, size);
        isChanged = true;
      }
    }
    this.#ofTurn = new Map();
  }

  /** Without a `content`, the order is free: values come first, and then what is required. */
  contentOf(node: Wrapper): Part {
    let content = node.content ?? this.#contents.get(node);
    if (!content) {
      const { vars, children } = node;
      const members = [...vars.filter(isElement), ...children.toSorted((a, b) => Math.sign(b.min) - Math.sign(a.min))];
      const particles = members
        .filter(({ isDerived }) => !isDerived)
        .map((member): Part => ({ kind: 'element', member, min: boundsOf(member).min, max: boundsOf(member).max }));
      this.#contents.set(node, (content = { kind: 'sequence', particles, ...ONCE }));
    }
    return content;
  }

  ofNode(node: Wrapper): number {
    return this.#ofNode.get(node) ?? Infinity;
  }

  ofMember(member: Member): number {
    if (isVar(member)) return this.samples.of(member) === undefined ? Infinity : 1;
    const type = this.typeFor(member);
    return type ? this.ofNode(type) : 1;
  }

  ofPart(part: Part): number {
    return part.min === 0 ? 0 : part.min * this.ofTurn(part);
  }

  /** For standing once. */
  ofTurn(part: Part): number {
    if (part.max === 0) return Infinity;
    if (part.kind === 'element') return this.ofMember(part.member);
    if (part.kind === 'any') return 1;
    let size = this.#ofTurn?.get(part);
    if (size === undefined) {
      const isChoice = part.kind === 'choice';
      size = isChoice ? Infinity : 0;
      for (const one of part.particles) size = isChoice ? Math.min(size, this.ofPart(one)) : size + this.ofPart(one);
      this.#ofTurn?.set(part, size);
    }
    return size;
  }

  /** The node of an element, or where that is abstract the smallest that may take its place. */
  typeFor(member: Member): Wrapper | undefined {
    const node = isVar(member) ? undefined : member.node;
    if (!node?.isAbstract) return node;
    return this.standIns(member).reduce((best, one) => (this.ofNode(one) < this.ofNode(best) ? one : best), node);
  }

  /** The nodes that `xsi:type` may choose for an element. */
  standIns(member: Member): Wrapper[] {
    const node = isVar(member) ? undefined : member.node;
    const declared = node && this.rules?.nodes.get(node);
    if (!declared) return [];
    return (this.#derived.get(node) ?? []).filter((one) => {
      const type = this.rules?.nodes.get(one);
      return type && isDerivedFrom(type, declared, [...member.block, ...declared.block]);
    });
  }
}

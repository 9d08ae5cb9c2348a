// A content model as states, built from its end to its start so that each part knows what follows it.
import type { Particle } from '../../model/wrappers/content.js';
import { MAX_COUNTERS, type Edge, type State } from './automaton.js';

/** The most states that writing out counts may make. */
const MAX_COPIES = 5000;

const END: State = { edges: [], isFinal: true };

/** How a part of the model begins. */
interface Entry {
  /** The edges for its first child. */
  readonly edges: readonly Edge[];
  /** It may have no child at all. */
  readonly isOptional: boolean;
  /** The state before it. */
  readonly state: State;
}

class TooLarge extends Error {}

/**
 * The start of a model, which may be ambiguous. Counts get counters, or with `writeOut` a copy of their part for each
 * turn. Undefined if that takes too many of either.
 */
export function buildStates(model: Particle<number>, writeOut: boolean): State | undefined {
  try {
    return new Builder(writeOut).counted(model, END, 0).state;
  } catch (fault) {
    if (fault instanceof TooLarge) return undefined;
    throw fault;
  }
}

function entry(edges: readonly Edge[], isOptional: boolean, next: State): Entry {
  return { edges, isOptional, state: { edges, otherwise: isOptional ? next : undefined, isFinal: false } };
}

function mayBeEmpty(part: Particle<number>, isOnce = false): boolean {
  if (!isOnce && part.min === 0) return true;
  if (!('particles' in part)) return false;
  return part.kind === 'choice'
    ? part.particles.some((one) => mayBeEmpty(one))
    : part.particles.every((one) => mayBeEmpty(one));
}

class Builder {
  #copies = 0;

  constructor(private readonly writeOut: boolean) {}

  /** `slot` is the first counter that no loop around the part uses. */
  counted(part: Particle<number>, next: State, slot: number): Entry {
    const { max } = part;
    if (max === 1) {
      const once = this.once(part, next, slot);
      return part.min === 0 && !once.isOptional ? entry(once.edges, true, next) : once;
    }
    // Turns without a child can make up any number.
    const min = mayBeEmpty(part, true) ? 0 : part.min;
    if (max === Infinity && min <= 1) return this.loop(part, min, next, slot);
    return this.writeOut ? this.copies(part, min, next) : this.countedLoop(part, min, next, slot);
  }

  private once(part: Particle<number>, next: State, slot: number): Entry {
    if (!('particles' in part)) {
      if (this.writeOut && ++this.#copies > MAX_COPIES) throw new TooLarge();
      return entry([{ term: part.kind === 'any' ? part.wildcard : part.member, target: next, starts: 0 }], false, next);
    }
    if (part.kind !== 'choice') {
      return this.sequence(part.particles.length, next, (index, after) =>
        this.counted(part.particles[index] ?? part, after, slot),
      );
    }
    const branches = part.particles.map((branch) => this.counted(branch, next, slot));
    const edges = branches.flatMap((branch) => branch.edges);
    return entry(
      edges,
      branches.some(({ isOptional }) => isOptional),
      next,
    );
  }

  private sequence(length: number, next: State, build: (index: number, after: State) => Entry): Entry {
    /** The parts that the first child may belong to, from the last to the first. */
    let leading: Entry[] = [];
    let isOptional = true;
    let state = next;
    for (let index = length - 1; index >= 0; index--) {
      const part = build(index, state);
      if (!part.isOptional) [leading, isOptional] = [[], false];
      leading.push(part);
      state = part.state;
    }
    return { edges: leading.reverse().flatMap(({ edges }) => edges), isOptional, state };
  }

  private loop(part: Particle<number>, min: number, next: State, slot: number): Entry {
    const again = { edges: [] as readonly Edge[], otherwise: next, isFinal: false };
    again.edges = this.once(part, again, slot).edges;
    return min === 0 ? { edges: again.edges, isOptional: true, state: again } : entry(again.edges, false, next);
  }

  private countedLoop(part: Particle<number>, min: number, next: State, slot: number): Entry {
    if (slot >= MAX_COUNTERS) throw new TooLarge();
    const again = {
      edges: [] as readonly Edge[],
      otherwise: next,
      isFinal: false,
      counter: { slot, min, max: part.max },
    };
    again.edges = this.once(part, again, slot + 1).edges;
    const first = again.edges.map((edge) => ({ ...edge, starts: edge.starts | (1 << slot) }));
    return entry(first, min === 0, next);
  }

  private copies(part: Particle<number>, min: number, next: State): Entry {
    const isEndless = part.max === Infinity;
    const length = isEndless ? min : part.max;
    if (length > MAX_COPIES) throw new TooLarge();
    let first: Entry | undefined;
    for (let turn = length; turn > 0; turn--) {
      const after = first?.state ?? next;
      first = isEndless && !first ? this.loop(part, 1, next, 0) : this.once(part, after, 0);
      if (turn > min) first = entry(first.edges, true, next);
    }
    return first ?? entry([], true, next);
  }
}

import { group, partsOf, repeat, type Particle } from '../../model/wrappers/content.js';
import { determinize, isAmbiguous } from './ambiguity.js';
import type { Bag, State } from './automaton.js';
import { buildStates } from './build.js';

export interface CompiledContent {
  readonly content: State | Bag;
  /** What it does not check, since no table could hold it. */
  readonly lost?: 'counts' | 'order';
}

/** The table for a content model whose members are numbered. `namespaces` has the namespace of each. */
export function compileContent(model: Particle<number>, namespaces: readonly string[]): CompiledContent {
  if (model.kind === 'all') {
    const slots = model.particles.map((part) => ({
      min: part.min,
      max: part.max,
      elements: partsOf(part).flatMap((one) => (one.kind === 'element' ? [one.member] : [])),
    }));
    return { content: { slots, isOptional: model.min === 0 } };
  }
  const exact = automaton(model, namespaces);
  if (exact) return { content: exact };
  const uncounted = automaton(withoutCounts(model), namespaces);
  if (uncounted) return { content: uncounted, lost: 'counts' };
  const leaves = partsOf(model).flatMap((part) => ('particles' in part ? [] : [{ ...part, min: 1, max: 1 }]));
  const content = buildStates(repeat(group('choice', leaves), { min: 0, max: Infinity }), false);
  if (!content) throw new Error('a choice needs no counter');
  return { content, lost: 'order' };
}

/** Counters give the smallest table. Where they cannot tell which loop a child belongs to, the counts are written out. */
function automaton(model: Particle<number>, namespaces: readonly string[]): State | undefined {
  const counted = buildStates(model, false);
  if (counted && !isAmbiguous(counted, model, namespaces)) return counted;
  const written = buildStates(model, true);
  return written && determinize(written, namespaces);
}

function withoutCounts(part: Particle<number>): Particle<number> {
  const count = { min: Math.min(part.min, 1), max: part.max > 1 ? Infinity : 1 };
  return 'particles' in part
    ? { ...part, ...count, particles: part.particles.map(withoutCounts) }
    : { ...part, ...count };
}

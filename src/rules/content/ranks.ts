// Most content models only ask that children come in one order. A writer then needs no automaton to place one.
import { allowsNamespace, partsOf, type Particle } from '../../model/wrappers/content.js';

/** Whether the children of a part may come in any order, where the part may repeat without end. */
function isFree(part: Particle<number>): boolean {
  if (part.min > 1) return false;
  if (!('particles' in part)) return true;
  const isLoose = part.kind === 'choice' || part.particles.length === 1 || part.particles.every(({ min }) => min === 0);
  return isLoose && part.particles.every(isFree);
}

/**
 * The rank of the children that a wildcard takes, and then that of each element, such that children which are valid in
 * some order are valid where their ranks never fall. Undefined if there are no such ranks.
 */
export function ranksOf(model: Particle<number>, namespaces: readonly string[]): number[] | undefined {
  const ranks = new Map<number, number>();
  let rank = 0;
  const give = (leaf: Particle<number>): boolean => {
    if (leaf.kind === 'any' && namespaces.some((one) => allowsNamespace(leaf.wildcard, one))) return false;
    const number = leaf.kind === 'element' ? leaf.member : -1;
    return !ranks.has(number) && Boolean(ranks.set(number, rank));
  };
  const visit = (part: Particle<number>): boolean => {
    if ('particles' in part && part.max <= 1) return part.particles.every(visit);
    rank++;
    const leaves = partsOf(part).filter((one) => !('particles' in one));
    return (leaves.length === 1 || (part.max === Infinity && isFree(part))) && leaves.every(give);
  };
  return visit(model) ? ['', ...namespaces].map((_, index) => ranks.get(index - 1) ?? 0) : undefined;
}

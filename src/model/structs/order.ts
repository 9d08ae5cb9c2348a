// Finds the order in which the children of a node can be written from separate members.
import { inOrderOfNeed } from '../../base/order.js';
import { partsOf, type Particle } from '../wrappers/content.js';

/** A child, or a joint between two particles. */
interface Point<Child> {
  readonly child?: Child;
  readonly next: Point<Child>[];
  readonly previous: Point<Child>[];
}

/**
 * The children of a content model in steps, such that no valid document has one of a later step before one of an
 * earlier step. Those of one step may come in several orders, or are a substitution group. `other` stands for all
 * that wildcards allow.
 *
 *     a, (b | c)*, d      is      [a], [b, c], [d]
 *     (a, b) | (c, a)     is      [c], [a], [b]
 */
export function stepsOf<Child>(content: Particle<Child>, other: Child): Child[][] {
  const childOf = (part: Particle<Child>): Child[] =>
    part.kind === 'element' ? [part.member] : part.kind === 'any' ? [other] : [];
  const children = [...new Set(partsOf(content).flatMap(childOf))];
  if (content.kind === 'all') return children.map((child) => [child]);

  const point = (child?: Child): Point<Child> => ({ child, next: [], previous: [] });
  const points = new Map(children.map((child) => [child, point(child)]));
  const link = (from: Point<Child>, to: Point<Child>): Point<Child> => {
    from.next.unshift(to);
    to.previous.push(from);
    return to;
  };
  /** Gives the point after a particle. */
  const walk = (part: Particle<Child>, before: Point<Child>): Point<Child> => {
    const [entry, exit] = [link(before, point()), point()];
    if (part.kind === 'choice') for (const one of part.particles) link(walk(one, entry), exit);
    else if ('particles' in part)
      link(
        part.particles.reduce((at, one) => walk(one, at), entry),
        exit,
      );
    else for (const child of childOf(part)) link(link(entry, points.get(child) ?? point()), exit);
    if (part.max > 1 || ('head' in part && part.head !== undefined)) link(exit, entry);
    link(entry, exit);
    return exit;
  };
  const start = point();
  walk(content, start);

  // A step is a strongly connected component, found as Kosaraju does.
  const sorted = [...inOrderOfNeed([start], ({ next }) => next, Boolean)].reverse();
  const positions = new Map(children.map((child, index) => [child, index]));
  const left = new Set(sorted);
  return sorted.flatMap((first) => {
    const component = left.delete(first) ? [first] : [];
    for (const { previous } of component) for (const one of previous) if (left.delete(one)) component.push(one);
    const step = component.flatMap(({ child }) => (child === undefined ? [] : [child]));
    return step.length > 0 ? [step.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0))] : [];
  });
}

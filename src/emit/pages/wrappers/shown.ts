import type { Child, Var, Wrapper, WrapperSet } from '../../../model/wrappers/model.js';

/** A node, with those of its members and parents that the reference shows. */
export interface ShownNode {
  readonly node: Wrapper;
  readonly vars: readonly Var[];
  readonly children: readonly Child[];
  /** Where it may stand. There is no `parent` at the top of the definition. */
  readonly places: { readonly parent?: Wrapper; readonly child: Child }[];
}

/** A definition without what is hidden. */
export interface Shown {
  readonly nodes: ReadonlyMap<Wrapper, ShownNode>;
  readonly roots: readonly Child[];
}

/** With `all`, the nodes that are not public are shown too. A hidden var never is. */
export function showNodes(set: WrapperSet, all: boolean): Shown {
  const isShown = ({ isPublic }: Wrapper | Child): boolean => all || isPublic;
  const nodes = new Map<Wrapper, ShownNode>();
  for (const node of set.nodes.filter(isShown)) {
    const vars = node.vars.filter(({ hidden }) => !hidden);
    nodes.set(node, { node, vars, children: node.children.filter(isShown), places: [] });
  }
  const roots = set.roots.filter(isShown);
  const place = (child: Child, parent?: Wrapper): unknown =>
    child.node && nodes.get(child.node)?.places.push({ parent, child });
  for (const { node, children } of nodes.values()) for (const child of children) place(child, node);
  for (const root of roots) place(root);
  return { nodes, roots };
}

/** How often a child may stand in its parent: `1`, `0..1`, `1..n`. */
export function cardinality({ min, max }: Child): string {
  return min === max ? String(min) : `${min}..${max === Infinity ? 'n' : max}`;
}

/** At the top, a node with no limit is only being defined, and `0..n` would say nothing. */
export function rootCardinality(root: Child): string {
  return root.min > 0 || root.max < Infinity ? cardinality(root) : '';
}

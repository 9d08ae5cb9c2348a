import { groupBy } from '../../../base/group.js';
import type { SimpleType } from '../../../model/values/simple-type.js';
import type { Count } from '../../../model/wrappers/content.js';
import {
  isElement,
  isVar,
  isWrapper,
  xmlNameOf,
  type Child,
  type Member,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../../../model/wrappers/model.js';
import { expandedName } from '../../../xml/namespaces.js';
import type { Named } from '../anchors.js';

/** Where an element may stand. There is no `parent` at the top of the definition. */
export interface Standing<Kind extends Member = Member> {
  readonly parent?: Wrapper;
  readonly member: Kind;
}

/** A node, with those of its members and parents that the reference shows. */
export interface ShownNode {
  readonly node: Wrapper;
  readonly vars: readonly Var[];
  readonly children: readonly Child[];
  readonly places: Standing<Child>[];
  /** The nodes whose base it is. */
  readonly derived: Wrapper[];
}

/** An element name that is not that of a node: it has the node of another name, or only a value. */
export interface ShownElement extends Named {
  readonly node?: Wrapper;
  readonly places: readonly [Standing, ...Standing[]];
}

/** A simple type that has a name. */
export interface ShownType extends Named {
  readonly type: SimpleType;
}

/** A definition without what is hidden. */
export interface Shown {
  readonly set: WrapperSet;
  readonly nodes: ReadonlyMap<Wrapper, ShownNode>;
  readonly roots: readonly Child[];
  readonly elements: readonly ShownElement[];
  /** The entry of each member that is among `elements`. */
  readonly elementOf: ReadonlyMap<Member, ShownElement>;
  readonly types: ReadonlyMap<SimpleType, ShownType>;
  readonly has: (item: Member | Wrapper) => boolean;
}

/** With `all`, the nodes that are not public are shown too. A hidden var never is. */
export function showNodes(set: WrapperSet, all: boolean): Shown {
  const has: Shown['has'] = (item) => ('hidden' in item ? !item.hidden : all || item.isPublic);
  const nodes = new Map<Wrapper, ShownNode>();
  for (const node of set.nodes.filter(has)) {
    nodes.set(node, {
      node,
      vars: node.vars.filter(has),
      children: node.children.filter(has),
      places: [],
      derived: [],
    });
  }
  // The others at the top of a schema are only being defined there.
  const roots = set.roots.filter((root) => has(root) && (root.isRoot || !set.isStrict));
  const others: Standing[] = [];
  const place = (member: Member, parent?: Wrapper): void => {
    if (member.isDerived) return;
    if (isVar(member)) {
      if (set.isStrict && isElement(member)) others.push({ parent, member });
      return;
    }
    const shown = member.node && nodes.get(member.node);
    shown?.places.push({ parent, member });
    if (shown && shown.node.xmlName !== member.xmlName) others.push({ parent, member });
  };
  for (const { node, vars, children } of nodes.values()) {
    for (const child of children) place(child, node);
    if (set.isStrict) for (const variable of vars) place(variable, node);
    if (node.base && isWrapper(node.base)) nodes.get(node.base)?.derived.push(node);
  }
  for (const root of [...roots, ...set.globals.filter(has)]) place(root);
  const elements = elementsOf(others);
  const elementOf = new Map(elements.flatMap((one) => one.places.map(({ member }) => [member, one] as const)));
  const types = set.simpleTypes.map(
    (type) => [type, { type, name: type.name ?? '', ids: [`@type.${type.name ?? ''}`] }] as const,
  );
  return { set, nodes, roots, elements, elementOf, types: new Map(types), has };
}

function elementsOf(places: readonly Standing[]): ShownElement[] {
  const nodeOf = (member: Member): Wrapper | undefined => (isVar(member) ? undefined : member.node);
  const groups = groupBy(places, ({ member }) => `${expandedName(member.qname)} ${nodeOf(member)?.ids[0] ?? ''}`);
  return [...groups.values()].map((alike) => {
    const name = xmlNameOf(alike[0].member);
    return { name, ids: [name], node: nodeOf(alike[0].member), places: alike };
  });
}

/** The element that has the very name of a node. A node without one is only a type. */
export function ownElement({ node, places }: ShownNode): Child | undefined {
  const own = places.filter(({ member }) => member.xmlName === node.xmlName);
  return (own.find(({ parent }) => !parent) ?? own[0])?.member;
}

/** How often something may stand in its parent: `1`, `0..1`, `1..n`. */
export function cardinality({ min, max }: Count): string {
  return min === max ? String(min) : `${min}..${max === Infinity ? 'n' : max}`;
}

/** At the top, a node with no limit is only being defined, and `0..n` would say nothing. */
export function rootCardinality(root: Count): string {
  return root.min > 0 || root.max < Infinity ? cardinality(root) : '';
}

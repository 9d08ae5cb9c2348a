import type { Reporter } from '../../../base/diagnostics/reporter.js';
import { groupBy } from '../../../base/group.js';
import { readConstant } from '../../../c/constants.js';
import { cName } from '../../../c/identifiers.js';
import { expandedName } from '../../../xml/namespaces.js';
import { Ids } from '../../definition/ids.js';
import type { Constant } from '../../definition/model.js';
import { vtOf } from '../members.js';
import {
  isElement,
  isVar,
  xmlNameOf,
  type Child,
  type Member,
  type Open,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../model.js';
import { nodeIds, setMembers, type OpenMember } from '../node.js';
import { defaultOf } from '../read-var.js';
import { spellInC } from './c-names.js';
import { elementName, Layout, type Placement } from './layout.js';
import { accessorNames, constantNamer } from './member-names.js';
import { escapeValue, newChild } from './parts.js';
import { Prefixes } from './prefixes.js';
import { joinRemarks } from './remarks.js';

/** A value that gets a constant. */
export interface Listed {
  readonly value: string;
  readonly remark?: string;
}

type Top = Pick<WrapperSet, 'module' | 'place' | 'namespace' | 'isStrict'> &
  Partial<Pick<WrapperSet, 'comment' | 'simpleTypes' | 'abstractElements'>> & {
    readonly globals?: readonly Open<Var>[];
  };

/** Makes a whole model of nodes that a schema or samples gave: it gives each thing its names, and its place. */
export class Assembler {
  /** The name of a node's type, for its wrapper. */
  readonly stems = new Map<Wrapper, string>();
  readonly listed = new Map<Var, readonly Listed[]>();
  /** Members that choose their names after the others. */
  readonly late = new Set<Member>();
  /** Nodes whose children choose their names in the next round. */
  readonly closed = new Set<Wrapper>();
  readonly #layout = new Layout((node) => this.stems.get(node));
  readonly #roots: Open<Child>[] = [];

  constructor(private readonly reporter: Reporter) {}

  /** Names the nodes that some roots lead to, and others that are there as types alone. It may be called again. */
  place(roots: readonly Open<Child>[], types: readonly Wrapper[] = []): void {
    for (const root of roots) this.#roots.push(root);
    this.#layout.place(roots, types, this.closed);
    this.closed.clear();
  }

  finish(top: Top): WrapperSet {
    const { globals = [], isStrict } = top;
    const placements = this.#layout.placements as Map<Open<Wrapper>, Placement>;
    const families = [
      ...[...placements.keys()].map(({ members }) => members as readonly OpenMember[]),
      [...this.#roots, ...globals],
    ];
    const prefixes = new Prefixes(top.namespace ?? '');
    for (const member of families.flat()) prefixes.wish(xmlNameOf(member), member.qname);
    for (const node of placements.keys()) this.nameMembers(node);
    for (const variable of globals) variable.accessorName = spellInC(variable.name);
    for (const family of families) respell(family, prefixes);
    for (const [node, placement] of placements) nameNode(node, placement, top.namespace ?? '');

    const roots = this.topLevel(isStrict);
    for (const child of [...roots, ...families.flat()]) if (!('from' in child)) nameChild(child);
    const nodes = definedIn(roots);
    for (const node of nodes) this.finishNode(node, isStrict);
    for (const variable of globals) Object.assign(variable, { exactCase: isStrict, default: this.defaultOf(variable) });
    identify(nodes, roots, globals);
    return {
      kind: 'wrappers',
      docname: 'wrapper',
      markdown: false,
      hasPresence: isStrict,
      simpleTypes: [],
      abstractElements: [],
      ...top,
      namespace: top.namespace || undefined,
      prefixes: prefixes.declared,
      globals,
      nodes,
      roots,
    };
  }

  private nameMembers(node: Open<Wrapper>): void {
    const names = accessorNames(node.members, (member) => this.late.has(member));
    const constantName = constantNamer();
    const members = node.members as readonly OpenMember[];
    for (const member of [
      ...members.filter((one) => !this.late.has(one)),
      ...members.filter((one) => this.late.has(one)),
    ]) {
      member.accessorName = names.get(member) ?? '';
      if (!('from' in member)) continue;
      if (member.from === 'text')
        [member.name, member.qname] = [member.accessorName, { namespace: '', local: member.accessorName }];
      const { place } = member;
      member.constants = (this.listed.get(member) ?? []).map(({ value: plain, remark = '' }): Constant => {
        const value = escapeValue(plain);
        const inC = readConstant(vtOf(member.type), value, { place, reporter: this.reporter });
        return { name: constantName(member.accessorName, plain), ids: [], remark, place, value, ...inC };
      });
    }
  }

  /** The roots, and a definition of each node that is at home in none of its parents. */
  private topLevel(isStrict: boolean): Open<Child>[] {
    const rootsOf = groupBy(this.#roots, ({ node }) => node);
    const others = [...this.#layout.placements].flatMap(([node, { first, isAtHome }]): Open<Child>[] => {
      // A schema may have given its first occurrence a type that is more exact.
      if (isAtHome && first?.node === node) {
        (first as Open<Child>).isDefinition = true;
        return [];
      }
      const root = rootsOf
        .get(node)
        ?.find(({ xmlName }) => xmlName === node.xmlName && elementName(xmlName) === node.name);
      if (root && expandedName(root.qname) === expandedName(node.qname)) {
        Object.assign(root, { isDefinition: true, remark: '' });
        return [];
      }
      const { place, xmlName, qname } = node;
      return [newChild({ place, xmlName, qname, node, isDefinition: true, isRoot: !isStrict })];
    });
    for (const root of this.#roots) root.isRoot = true;
    return [...this.#roots, ...others];
  }

  private finishNode(node: Open<Wrapper>, isStrict: boolean): void {
    setMembers(node, node.members, isStrict);
    if (isStrict) node.hasPresence = true;
    node.constants = node.vars.flatMap(({ constants }) => constants);
    for (const variable of node.vars as readonly Open<Var>[]) variable.default = this.defaultOf(variable);
    for (const child of node.children as readonly Open<Child>[]) {
      const most = child.max === Infinity ? 'n' : String(child.max);
      if (isStrict) child.cardinality = child.min > 1 ? `${child.min}-${most}` : most;
      if (child.isDefinition)
        Object.assign(child.node ?? {}, { required: child.min > 0, cardinality: child.cardinality });
    }
  }

  private defaultOf(variable: Var): Var['default'] {
    return defaultOf(variable, variable.place, this.reporter);
  }
}

/** Where two siblings are typed alike, that with a namespace gets a prefix. */
function respell(family: readonly OpenMember[], prefixes: Prefixes): void {
  const keyOf = (member: Member): string => `${isElement(member) ? '<' : '@'}${xmlNameOf(member)}`;
  const bare = new Set(family.filter(({ qname }) => qname.namespace === '').map(keyOf));
  for (const member of family) {
    const name = prefixes.spell(xmlNameOf(member), member.qname, !isElement(member) || bare.has(keyOf(member)));
    if ('from' in member) member.name = name;
    else member.xmlName = name;
  }
}

function nameNode(node: Open<Wrapper>, { first, element, wrapperName }: Placement, namespace: string): void {
  node.name = element;
  node.wrapperName = wrapperName;
  node.xmlName = first?.xmlName ?? element;
  node.qname = first?.qname ?? { namespace, local: element };
}

function nameChild(child: Open<Child>): void {
  const node: Open<Wrapper> | undefined = child.node;
  if (!node) return;
  const isItself = child.xmlName === node.xmlName && node.name === elementName(node.xmlName);
  child.name = child.isDefinition || isItself ? node.name : elementName(child.xmlName);
  child.accessorName ||= cName(child.name);
  if (child.isDefinition && child.remark !== '')
    [node.remark, child.remark] = [joinRemarks(child.remark, node.remark), ''];
}

/** The nodes in the order of their definitions. */
function definedIn(members: readonly Member[], nodes: Open<Wrapper>[] = []): Open<Wrapper>[] {
  for (const member of members) {
    if (isVar(member) || !member.isDefinition || !member.node) continue;
    nodes.push(member.node);
    definedIn(member.node.members, nodes);
  }
  return nodes;
}

/** Gives each thing the ids that it has in the printed definition, so that one description file serves both. */
function identify(nodes: readonly Open<Wrapper>[], roots: readonly Open<Child>[], globals: readonly Open<Var>[]): void {
  const ids = new Ids();
  const elements = new Set(nodes.map(({ name }) => name.toLowerCase()));
  const ofVar = (variable: Open<Var>, owners: readonly string[]): void => {
    const { name, accessorName } = variable;
    variable.ids = ids.claim(owners, 'var', name, cName(name) === accessorName ? name : accessorName);
  };
  for (const node of nodes) node.ids = nodeIds(ids, node, elements);
  for (const node of nodes) {
    for (const variable of node.vars) ofVar(variable, node.ids);
    for (const child of node.children as readonly Open<Child>[]) child.ids = ids.claim(node.ids, 'child', child.name);
    for (const one of node.constants as readonly Open<Constant>[]) one.ids = ids.claim(node.ids, 'const', one.name);
  }
  for (const root of roots) root.ids = root.node?.ids ?? [];
  for (const variable of globals) ofVar(variable, []);
}

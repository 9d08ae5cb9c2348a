import { localName } from '../../../xml/namespaces.js';
import { isDeviceName } from '../../definition/paths.js';
import { isVar, type Child, type Wrapper } from '../model.js';
import { pascalCase, spellInC, UniqueNames } from './c-names.js';

/** Where a node is defined, and under which names. */
export interface Placement {
  /** The occurrence nearest to a root, whose name in documents the node has. Absent if no element has the node. */
  readonly first?: Child;
  /** Whether `first` defines it. Else it is defined at the top, for others to refer to. */
  readonly isAtHome: boolean;
  readonly depth: number;
  /** The name of the defining element. */
  readonly element: string;
  readonly wrapperName: string;
}

interface Uses {
  readonly first?: Child;
  readonly parent?: Wrapper;
  readonly names: Set<string>;
  /** Whether more than one member of other nodes leads to it. */
  isShared: boolean;
}

/** Deeper nodes start again at the top, for the reader's sake and to stay within the limit on nesting. */
const DEEPEST = 8;
/**
 * Places nodes: each in its parent if it has only one, else at the top. Those nearer to a root choose their names
 * first, and a later round never changes what an earlier one gave. Programs depend on these names.
 */
export class Layout {
  readonly placements = new Map<Wrapper, Placement>();
  readonly #elements = new UniqueNames('_');
  readonly #wrappers = new UniqueNames('', (name) => name.toLowerCase());

  /** `stemOf` names a node that elements of several names share, or that none has. */
  constructor(private readonly stemOf: (node: Wrapper) => string | undefined) {}

  /** Places all that is new among some roots, some nodes without an element, and the children of any node that is not `closed`. */
  place(roots: readonly Child[], types: readonly Wrapper[], closed: ReadonlySet<Wrapper>): void {
    for (const [node, { first, parent, names, isShared }] of this.findUses(roots, types, closed)) {
      const around = parent && this.placements.get(parent);
      const depth = (around?.depth ?? 0) + 1;
      const isAtHome = first !== undefined && (!parent || (!isShared && depth <= DEEPEST));
      const name = (first && names.size === 1 ? undefined : this.stemOf(node)) ?? first?.xmlName ?? '';
      const within = around?.first?.xmlName ?? around?.element;
      const wishes = [name, ...(within === undefined ? [] : [`${within}_${name}`])];
      if (!first && node.typeName) wishes.push(node.typeName.local);
      this.placements.set(node, {
        first,
        isAtHome,
        depth: isAtHome ? depth : 1,
        element: this.#elements.take((isAtHome && name !== first.xmlName ? [first.xmlName] : wishes).map(elementName)),
        wrapperName: this.#wrappers.take([localName(name), ...wishes].map(wrapperName)),
      });
    }
  }

  private findUses(
    roots: readonly Child[],
    types: readonly Wrapper[],
    closed: ReadonlySet<Wrapper>,
  ): Map<Wrapper, Uses> {
    const uses = new Map<Wrapper, Uses>();
    const pending = [...this.placements.keys()];
    const meet = (node: Wrapper | undefined, child?: Child, parent?: Wrapper): void => {
      if (!node || this.placements.has(node)) return;
      const known = uses.get(node);
      if (known) known.isShared ||= parent !== node;
      else pending.push(node);
      const use = known ?? { first: child, parent, names: new Set<string>(), isShared: false };
      if (child) use.names.add(child.xmlName);
      uses.set(node, use);
    };
    let walked = 0;
    const walk = (): void => {
      for (let node; (node = pending[walked]); walked++) {
        if (closed.has(node)) continue;
        for (const member of node.members) if (!isVar(member)) meet(member.node, member, node);
      }
    };
    for (const root of roots) meet(root.node, root);
    walk();
    for (const type of types) {
      if (!uses.has(type)) meet(type);
      walk();
    }
    return uses;
  }
}

/** A name for an element of the definition: no prefix, which nothing would declare, and no word of the format. */
export function elementName(name: string): string {
  if (/^(?:var|const)$/i.test(name)) return `${name}_node`;
  return /^[A-Za-z_][\w.-]*$/.test(name) ? name : spellInC(name).replace(/^\d/, '_$&');
}

function wrapperName(name: string): string {
  const plain = pascalCase(name);
  // `wrapper.h` is the code that wrappers share.
  return /^(?:wrapper)?$/i.test(plain) || isDeviceName(plain) ? `${plain}Node` : plain;
}

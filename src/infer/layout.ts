import { localName } from '../xml/namespaces.js';
import { pascalCase, spellInC, UniqueNames } from './c-names.js';
import { isChild, type Draft, type DraftChild, type DraftNode } from './draft.js';

/** Where a node is defined, and under which names. */
export interface Placement {
  /** The occurrence that defines it; absent where it is defined at the top for others to refer to. */
  readonly home?: DraftChild;
  /** The name of the defining element. */
  readonly element: string;
  readonly xmlName: string;
  readonly wrapperName: string;
}

interface Uses {
  /** The one nearest to a root. */
  readonly first: DraftChild;
  readonly parent?: DraftNode;
  readonly names: Set<string>;
  /** Whether more than one member of other nodes leads to it. */
  isShared: boolean;
}

/** Deeper nodes start again at the top, for the reader's sake and to stay within the limit on nesting. */
const DEEPEST = 8;
/** Taken by the code that wrappers share, or by a device on Windows. */
const RESERVED_FILE = /^(?:wrapper|con|prn|aux|nul|com\d|lpt\d)$/i;

/** Places every node of a draft: in its parent if it has only one, else at the top. Those nearer to a root come first. */
export function layOut({ roots }: Draft): Map<DraftNode, Placement> {
  const uses = findUses(roots);
  const elements = new UniqueNames('_');
  const wrappers = new UniqueNames('', (name) => name.toLowerCase());
  const depths = new Map<DraftNode | undefined, number>();
  const placements = new Map<DraftNode, Placement>();
  for (const [node, { first, parent, names, isShared }] of uses) {
    const depth = (depths.get(parent) ?? 0) + 1;
    const isAtHome = !parent || (!isShared && depth <= DEEPEST);
    depths.set(node, isAtHome ? depth : 1);
    const name = (names.size > 1 ? node.typeName : undefined) ?? first.name;
    const within = parent && uses.get(parent)?.first.name;
    const wishes = within === undefined ? [name] : [name, `${within}_${name}`];
    placements.set(node, {
      home: isAtHome ? first : undefined,
      element: elements.take((isAtHome && name !== first.name ? [first.name] : wishes).map(elementName)),
      xmlName: first.name,
      wrapperName: wrappers.take([localName(name), ...wishes].map(wrapperName)),
    });
  }
  return placements;
}

function findUses(roots: readonly DraftChild[]): Map<DraftNode, Uses> {
  const uses = new Map<DraftNode, Uses>();
  const meet = (child: DraftChild, parent?: DraftNode): void => {
    const known = uses.get(child.node);
    if (!known) uses.set(child.node, { first: child, parent, names: new Set([child.name]), isShared: false });
    else known.isShared ||= parent !== child.node;
    known?.names.add(child.name);
  };
  for (const root of roots) meet(root);
  // The map grows as it is walked.
  for (const node of uses.keys()) for (const member of node.members) if (isChild(member)) meet(member, node);
  return uses;
}

/** A name for an element of the definition: no prefix, which nothing would declare, and no word of the format. */
export function elementName(name: string): string {
  if (/^(?:var|const)$/i.test(name)) return `${name}_node`;
  return /^[A-Za-z_][\w.-]*$/.test(name) ? name : spellInC(name).replace(/^\d/, '_$&');
}

function wrapperName(name: string): string {
  const plain = pascalCase(name);
  return plain === '' || RESERVED_FILE.test(plain) ? `${plain}Node` : plain;
}

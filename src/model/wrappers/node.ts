// How every reader finishes a node, whatever it was read from.
import { asciiLower } from '../../xml/tree.js';
import type { Ids } from '../definition/ids.js';
import { countsOf } from './content.js';
import { isElement, isVar, xmlNameOf, type Child, type Member, type Open, type Var, type Wrapper } from './model.js';

export type OpenMember = Open<Var> | Open<Child>;

/** A description may use any name of a node that is not the element of another. `elements` are those, in lower case. */
export function nodeIds(
  ids: Ids,
  { name, wrapperName, xmlName }: Pick<Wrapper, 'name' | 'wrapperName' | 'xmlName'>,
  elements: ReadonlySet<string>,
): string[] {
  return ids.claim([], 'node', name, ...[wrapperName, xmlName].filter((other) => !elements.has(other.toLowerCase())));
}

/** Gives a node its members, and works out what follows for each from its siblings and from the node's content. */
export function setMembers(node: Open<Wrapper>, members: readonly OpenMember[], isStrict: boolean): void {
  const attributes = members.filter((member) => isVar(member) && member.from === 'attribute');
  const elements = members.filter(isElement);
  for (const siblings of [attributes, elements]) {
    for (const member of isStrict ? siblings : caseTwins(siblings)) member.exactCase = true;
  }
  if (node.content) {
    const counts = countsOf(node.content);
    for (const member of elements) {
      const { min, max } = counts.get(member) ?? { min: 0, max: 'max' in member ? member.max : 1 };
      if ('from' in member) member.required = min > 0;
      else [member.min, member.max] = [min, max];
    }
  }
  node.members = members;
  node.vars = members.filter(isVar);
  node.children = members.filter((member): member is Child => !isVar(member));
}

/** The members of which another has the same name in another case. */
function caseTwins<One extends Member>(members: readonly One[]): One[] {
  const first = new Map<string, string>();
  const keys = new Set<string>();
  for (const member of members) {
    const name = xmlNameOf(member);
    const key = asciiLower(name);
    const other = first.get(key);
    if (other === undefined) first.set(key, name);
    else if (other !== name) keys.add(key);
  }
  return keys.size === 0 ? [] : members.filter((member) => keys.has(asciiLower(xmlNameOf(member))));
}

// What `formerly` does to a comparison: a var that keeps its old name so loses no document.
import { formersOf } from '../model/wrappers/formers.js';
import { isElement, isVar, xmlNameOf, type Member, type Wrapper } from '../model/wrappers/model.js';
import { asciiLower } from '../xml/tree.js';
import type { Changes, Versions } from './changes.js';

const spellingsOf = (member: Member): Member[] => [member, ...formersOf(member)];
const shown = (member: Member): string => (isElement(member) ? `<${xmlNameOf(member)}>` : `@${xmlNameOf(member)}`);

/** Whether a member reads what documents hold under the name of another. Namespaces are compared elsewhere. */
function reads(member: Member, other: Member): boolean {
  const key = ({ qname }: Member): string => (member.exactCase ? qname.local : asciiLower(qname.local));
  return isElement(member) === isElement(other) && spellingsOf(member).some((one) => key(one) === key(other));
}

const isNamed = (member: Member): boolean => !isVar(member) || member.from !== 'text';

/** A key for `match`, which pairs a renamed var with what had its former name. */
export function byFormerName(olds: readonly Member[], nows: readonly Member[]): (member: Member) => string | undefined {
  const keys = new Map<Member, string>();
  for (const now of nows.filter((one) => formersOf(one).length > 0)) {
    const read = olds.filter((old) => isNamed(old) && reads(now, old));
    const old = read.find((one) => xmlNameOf(one) === xmlNameOf(now)) ?? read[0];
    if (old && !keys.has(old)) keys.set(old, String(keys.size)).set(now, keys.get(old) ?? '');
  }
  return (member) => keys.get(member);
}

/** Compares all the names of a var. False where neither has a former one, or the present one of the old is lost. */
export function compareSpellings([old, now]: Versions<Member>, changes: Changes, parent?: Wrapper): boolean {
  const [was, is] = [spellingsOf(old), spellingsOf(now)];
  if (was.length + is.length === 2 || !isNamed(old) || !isNamed(now) || !reads(now, old)) return false;
  const lost = was.find((one) => !reads(now, one));
  const gained = is.find((one) => !reads(old, one));
  const isOpen = isElement(old) ? parent?.anyChild : parent?.anyAttribute === true || parent?.attributeWildcard;
  const list = (all: Member[]): string => all.map(shown).join(' or ');
  changes.compare(now, 'renamed', 'its place in documents', [list(was), list(is)], {
    documents: lost
      ? `${shown(lost)} in a document is no longer read`
      : Boolean(isOpen) && gained !== undefined && `any ${shown(gained)} was valid beside it, and no longer is`,
    safe: 'every name that was read still is',
  });
  return true;
}

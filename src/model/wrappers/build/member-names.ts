import { isHarmless, snakeCase, spellInC, UniqueNames } from './c-names.js';
import { isElement, isVar, xmlNameOf, type Member } from '../model.js';

/**
 * The x of `getx` for each member of one node. Where two want one name, an element comes before an attribute, and
 * those that `isLate` come last of all. A node's text has the empty name so far.
 */
export function accessorNames(members: readonly Member[], isLate: (member: Member) => boolean): Map<Member, string> {
  const names = new UniqueNames('_');
  const given = new Map<Member, string>();
  const isAttribute = (member: Member): boolean => !isElement(member) && xmlNameOf(member) !== '';
  const isUsable = (member: Member, name: string): boolean =>
    !isVar(member) || member.type.kind !== 'bool' || isHarmless(`is${name}`, 'call');

  const rank = (member: Member): number => (/\W/.test(xmlNameOf(member)) ? 2 : 0) + (isAttribute(member) ? 1 : 0);
  for (const round of [members.filter((one) => !isLate(one)), members.filter(isLate)]) {
    for (const member of round.filter((one) => xmlNameOf(one) !== '').sort((a, b) => rank(a) - rank(b))) {
      const name = spellInC(xmlNameOf(member));
      if (isUsable(member, name) && names.tryTake(name)) given.set(member, name);
    }
    for (const member of round.filter((one) => !given.has(one))) {
      const name = spellInC(xmlNameOf(member));
      const other = isUsable(member, name) ? (isAttribute(member) ? `${name}_attr` : name) : `${name}_flag`;
      given.set(member, names.take(name === '' ? ['value', 'content'] : [other]));
    }
  }
  return given;
}

/** Macros of the generated C and of the headers under it, beyond those that wgen warns of. */
const MACRO = /^(?:WRAPPER_|OWGEN_|ROCS_|TIME_UTC$|CLOCK_|FD_|L_|P_)/;

/** Names the constants of one node: `FIX_DGPS` for the value `dgps` of `fix`. */
export function constantNamer(): (accessorName: string, value: string) => string {
  const names = new UniqueNames('_');
  return (accessorName, value) => {
    const word = snakeCase(value.replace(/^-(?=\d)/, 'minus_')) || (value === '' ? 'empty' : signNames(value));
    const name = `${snakeCase(accessorName)}_${word}`.toUpperCase();
    return names.take([/^[A-Z]/.test(name) && !MACRO.test(name) && isHarmless(name, 'value') ? name : `K_${name}`]);
  };
}

const SIGNS = new Map(
  Object.entries({
    '*': 'star',
    '+': 'plus',
    '-': 'minus',
    '/': 'slash',
    '%': 'percent',
    '<': 'lt',
    '>': 'gt',
    '=': 'eq',
    '!': 'not',
  }),
);

function signNames(signs: string): string {
  return Array.from(signs.slice(0, 8), (sign) => SIGNS.get(sign) ?? `u${(sign.codePointAt(0) ?? 0).toString(16)}`).join(
    '_',
  );
}

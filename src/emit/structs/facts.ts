// The rules of a member in a few words, for its comment.
import {
  baseOf,
  effectiveFacets,
  itemTypeOf,
  originOf,
  primitiveOf,
  unionMembersOf,
} from '../../model/values/builtins.js';
import type { SimpleType } from '../../model/values/simple-type.js';
import type { Field, Held } from '../../model/structs/model.js';
import type { Count } from '../../model/wrappers/content.js';
import type { Var } from '../../model/wrappers/model.js';

/** The reference pages have what is cut here. */
const MOST_VALUES = 8;
const LONGEST = 60;
const LONGEST_PATTERN = 100;
/** The member's type in C says as much as these. */
const PLAIN = /^(?:string|normalizedString|token|anySimpleType|dateTime|base64Binary|hexBinary|QName)$/;

function cut(text: string): string {
  const letters = Array.from(text);
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST).join('')}...` : text;
}

export const quoted = (text: string): string => JSON.stringify(cut(text));

function between(min: string | undefined, max: string | undefined): string {
  if (min !== undefined && max !== undefined) return min === max ? `exactly ${min}` : `from ${min} to ${max}`;
  return min === undefined ? (max === undefined ? '' : `at most ${max}`) : `at least ${min}`;
}

function oneOf(values: readonly string[]): string {
  const more = values.length - MOST_VALUES;
  const shown = values.slice(0, MOST_VALUES).map(quoted).join(', ');
  return values.length === 1 ? shown : `one of ${shown}${more > 0 ? ` and ${more} more` : ''}`;
}

/** The facets that go beyond what the type in C says. */
function facetsOf(type: SimpleType): string[] {
  const facets = effectiveFacets(type);
  if (facets.enumeration) return [oneOf(facets.enumeration)];
  const builtin = originOf(type);
  const given = /Integer$/.test(builtin.name ?? '') || !baseOf(builtin) ? {} : effectiveFacets(builtin);
  const own = (name: Exclude<keyof typeof facets, 'enumeration'>): string | undefined =>
    facets[name] === given[name] ? undefined : facets[name]?.trim();
  const say = (name: Parameters<typeof own>[0], words: (value: string) => string): string => {
    const value = own(name);
    return value === undefined ? '' : words(cut(value));
  };
  const primitive = primitiveOf(type);
  const unit = primitive === 'list' ? 'item' : primitive.endsWith('Binary') ? 'byte' : 'character';
  const length = between(own('length') ?? own('minLength'), own('length') ?? own('maxLength'));
  const pattern = own('pattern');
  const bounds = [
    say('minExclusive', (value) => `above ${value}`),
    between(own('minInclusive'), own('maxInclusive')),
    say('maxExclusive', (value) => `below ${value}`),
  ];
  return [
    bounds.filter(Boolean).join(' and '),
    length && `${length} ${unit}${length.endsWith(' 1') ? '' : 's'}`,
    say('totalDigits', (value) => `at most ${value} digits`),
    say('fractionDigits', (value) => `at most ${value} decimal place${value === '1' ? '' : 's'}`),
    pattern === undefined ? '' : `matches ${pattern.length > LONGEST_PATTERN ? 'a pattern' : `\`${pattern}\``}`,
  ];
}

/** `isSpelt`: the type in C does not say which built-in type it is. */
function typeFacts(type: SimpleType, isSpelt: boolean): string[] {
  const facets = facetsOf(type).filter(Boolean);
  if (effectiveFacets(type).enumeration) return facets;
  const { kind, name = kind } = originOf(type);
  const alternative = (member: SimpleType): string =>
    (unionMembersOf(member) ? [] : typeFacts(member, true)).join(', ') || (member.name ?? 'text');
  const members = unionMembersOf(type)?.slice(0, MOST_VALUES).map(alternative);
  const what =
    members?.join(', or ') ?? (isSpelt && !PLAIN.test(name) ? `an xs:${name}`.replace('an xs:list', 'a list') : '');
  return what ? [what, ...facets] : facets;
}

/** What a value must be. */
export function valueFacts(held: Held, variable: Var | undefined): string[] {
  const type = 'simpleType' in held && held.kind !== 'enum' ? held.simpleType : undefined;
  const list = variable?.simpleType && itemTypeOf(variable.simpleType) && variable.simpleType;
  const { range, unit } = variable ?? {};
  return [
    unit ? `in ${unit}` : '',
    ...(list ? ['a list', ...facetsOf(list)] : []),
    ...(type ? typeFacts(type, held.kind === 'string' || held.kind === 'time') : []),
    range?.kind === 'words' ? oneOf(range.words) : '',
    range?.kind === 'numbers'
      ? cut(range.intervals.map(({ min, max }) => (min === max ? min : between(min, max))).join(', '))
      : '',
  ];
}

function countFact({ min, max }: Count): string {
  const words = between(min > 0 ? String(min) : undefined, max < Infinity ? String(max) : undefined);
  return words && `${words} of them`.replace('from ', '').replace('at least 1 of them', 'at least one');
}

/** A value that has no `has_` is plainly required. A pointer does not show that. */
export function fieldFacts({ held, variable, occurs, initial, part, isList }: Field): string[] {
  const isPointer = ['string', 'struct', 'any'].includes(held.kind) && !isList && typeof part === 'object';
  const shown =
    initial !== undefined &&
    (held.kind === 'string' || held.kind === 'enum' || isList ? quoted(initial) : cut(initial));
  const count = occurs.max > 1 ? countFact(occurs) : isPointer && occurs.min > 0 ? 'required' : '';
  if (held.kind === 'any' && occurs.max === 1 && occurs.min === 0) return ['its xml is NULL if it is absent'];
  if (variable?.fixed !== undefined && shown) return [count, `always ${shown}`];
  return [count, ...valueFacts(held, variable), shown ? `default ${shown}` : ''];
}

/** Some facts as one sentence. */
export function sentence(facts: readonly (string | false | undefined)[]): string {
  const text = facts.filter(Boolean).join('; ');
  return text && `${text.charAt(0).toUpperCase()}${text.slice(1)}${text.endsWith('.') ? '' : '.'}`;
}

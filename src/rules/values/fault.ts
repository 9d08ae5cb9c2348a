// What can be wrong with a value, and the words for it. templates/common/value-fault.c has the same words.
import { quote } from '../../base/diagnostics/entry.js';
import type { Bound, ValueRule } from './rule.js';

type Cause =
  | { readonly kind: 'type'; readonly cause: 'form' | 'prefix' }
  | { readonly kind: 'facet'; readonly cause: 'enumeration' }
  | { readonly kind: 'facet'; readonly cause: 'pattern'; readonly pattern: string }
  | { readonly kind: 'facet'; readonly cause: 'min' | 'max'; readonly bound: Bound }
  | {
      readonly kind: 'facet';
      readonly cause: 'minLength' | 'maxLength' | 'totalDigits' | 'fractionDigits';
      readonly count: number;
      readonly limit: number;
    };

export type ValueFault = Cause & {
  /** The rule that is broken: for an item of a list, the item's. */
  readonly rule: ValueRule;
  /** The item of a list that has the fault, counted from 1. */
  readonly item?: number;
};

/** How many values of an enumeration a message lists. */
const MAX_LISTED = 12;

/** What follows "is not" for a value that an enumeration lacks. */
export function describeEnumeration(texts: readonly string[]): string {
  const rest = texts.length > MAX_LISTED ? ` and ${texts.length - MAX_LISTED} more` : '';
  return `${texts.length > 1 ? 'one of ' : ''}${texts.slice(0, MAX_LISTED).map(quote).join(', ')}${rest}`;
}

const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`;

function describeCause(fault: ValueFault): string {
  const { rule } = fault;
  switch (fault.cause) {
    case 'form':
      return `is not ${rule.noun}`;
    case 'prefix':
      return 'has a prefix that is not declared';
    case 'enumeration':
      return `is not ${describeEnumeration(rule.enumeration?.texts ?? [])}`;
    case 'pattern':
      return `does not match the pattern ${quote(fault.pattern)}`;
    case 'min':
      return `must be ${fault.bound.exclusive ? 'above' : 'at least'} ${fault.bound.text}`;
    case 'max':
      return `must be ${fault.bound.exclusive ? 'below' : 'at most'} ${fault.bound.text}`;
    case 'totalDigits':
      return `has ${counted(fault.count, 'digit')}, but may have at most ${fault.limit}`;
    case 'fractionDigits':
      return `has ${counted(fault.count, 'decimal place')}, but may have at most ${fault.limit}`;
    default: {
      const unit = rule.form === 'list' ? 'item' : rule.form.endsWith('Binary') ? 'byte' : 'character';
      const side = fault.cause === 'minLength' ? 'must have at least' : 'may have at most';
      return `has ${counted(fault.count, unit)}, but ${(rule.minLength ?? 0) === rule.maxLength ? 'must have' : side} ${fault.limit}`;
    }
  }
}

/** What follows the quoted value in a message, such as `must be below 360`. */
export function describeFault(fault: ValueFault): string {
  return (fault.item === undefined ? '' : `is a list whose item ${fault.item} `) + describeCause(fault);
}

// The engine that holds a text against a rule. templates/common/value.c is its twin, and finds the same first fault.
import { normalizeSpace } from '../../model/values/builtins.js';
import { readWhole } from '../../model/values/numbers.js';
import { expandedName, localName, type NamespaceOf, prefixOf } from '../../xml/namespaces.js';
import { digitsOf } from './decimals.js';
import type { ValueFault } from './fault.js';
import { type Form, formOf, FORMS } from './forms.js';
import { matches } from './patterns/automaton.js';
import type { ValueRule } from './rule.js';

export { describeFault, type ValueFault } from './fault.js';
export type { ValueRule } from './rule.js';

/** Absent for a value that a definition gives, whose names are `{namespace}local`. */
type Scope = NamespaceOf | undefined;

/** What is wrong with a text as it stands in a document, if anything. Without a scope, names are `{namespace}local`. */
export function checkValue(rule: ValueRule, text: string, namespaceOf: Scope): ValueFault | undefined {
  let value = spelling(rule, text);
  let fault: ValueFault | undefined;
  if (rule.form === 'union') {
    const member = memberOf(rule, text, namespaceOf);
    if (!member) return { kind: 'type', cause: 'form', rule };
    if (rule.patterns.length > 0) value = spelling(innermost(member, text, namespaceOf), text);
  } else if (rule.form === 'list') fault = checkItems(rule, value, namespaceOf);
  else if (rule.form === 'QName') fault = checkName(rule, value, namespaceOf);
  else fault = checkSingle(rule, FORMS[rule.form], value);
  if (fault) return fault;

  if (rule.enumeration && !rule.enumeration.keys.has(keyOf(rule, value, namespaceOf))) {
    return { kind: 'facet', cause: 'enumeration', rule };
  }
  // A pattern is about the prefix, which `{namespace}local` has lost.
  if (!namespaceOf && holdsNames(rule)) return undefined;
  for (const pattern of rule.patterns) {
    if (!matches(pattern, value)) return { kind: 'facet', cause: 'pattern', rule, pattern: pattern.source };
  }
  return undefined;
}

/** Whether a text is valid and has the same value as `fixed`, in which names are `{namespace}local`. */
export function sameValue(rule: ValueRule, text: string, namespaceOf: NamespaceOf, fixed: string): boolean {
  if (checkValue(rule, text, namespaceOf)) return false;
  // A fixed value need not be spelt as the pattern asks.
  const lax = rule.patterns.length > 0 ? { ...rule, patterns: [] } : rule;
  return !checkValue(lax, fixed, undefined) && keyOf(rule, text, namespaceOf) === keyOf(rule, fixed, undefined);
}

/** For a valid text, one that is the same just for equal values. */
export function keyOf(rule: ValueRule, text: string, scope: Scope): string {
  const actual = innermost(rule, text, scope);
  const value = spelling(actual, text);
  const [item] = actual.parts;
  if (item) return JSON.stringify(itemsOf(value).map((each) => keyOf(item, each, scope)));
  return formOf(actual.form)?.key(actual.form === 'QName' ? expand(value, scope) : value) ?? '';
}

/** The first member of a union that takes a text. */
export function memberOf(union: ValueRule, text: string, scope: Scope): ValueRule | undefined {
  return union.parts.find((member) => !checkValue(member, text, scope));
}

/** Whether a value may be a name or hold some, and so needs the namespaces in scope. */
export function holdsNames(rule: ValueRule): boolean {
  return rule.form === 'QName' || rule.parts.some(holdsNames);
}

function innermost(rule: ValueRule, text: string, scope: Scope): ValueRule {
  const member = rule.form === 'union' && memberOf(rule, text, scope);
  return member ? innermost(member, text, scope) : rule;
}

function spelling(rule: ValueRule, text: string): string {
  const value = normalizeSpace(text, rule.whiteSpace);
  if (!rule.hex || rule.form !== 'integer' || !/x/i.test(value)) return value;
  const whole = readWhole(value, { hex: true });
  return whole.faults === 0 ? String(whole.value) : value;
}

const itemsOf = (value: string): string[] => (value === '' ? [] : value.split(' '));

function expand(name: string, scope: Scope): string {
  if (!scope && name.startsWith('{')) return name;
  return expandedName({ namespace: scope?.(prefixOf(name)) ?? '', local: localName(name) });
}

function checkName(rule: ValueRule, value: string, scope: Scope): ValueFault | undefined {
  const name = !scope && value.startsWith('{') ? value.slice(value.lastIndexOf('}') + 1) : value;
  if (!FORMS.QName.accepts(name)) return { kind: 'type', cause: 'form', rule };
  const prefix = prefixOf(name);
  return prefix && scope?.(prefix) === undefined ? { kind: 'type', cause: 'prefix', rule } : undefined;
}

function checkItems(rule: ValueRule, value: string, scope: Scope): ValueFault | undefined {
  const [itemRule] = rule.parts;
  let count = 0;
  for (let start = 0; itemRule && start < value.length;) {
    const space = value.indexOf(' ', start);
    const end = space < 0 ? value.length : space;
    const fault = checkValue(itemRule, value.slice(start, end), scope);
    count++;
    if (fault) return { ...fault, item: count };
    start = end + 1;
  }
  return checkLength(rule, count);
}

function checkLength(rule: ValueRule, count: number): ValueFault | undefined {
  const { minLength = 0, maxLength = Infinity } = rule;
  if (count < minLength) return { kind: 'facet', cause: 'minLength', rule, count, limit: minLength };
  return count > maxLength ? { kind: 'facet', cause: 'maxLength', rule, count, limit: maxLength } : undefined;
}

function checkSingle(rule: ValueRule, { accepts, length, compare }: Form, value: string): ValueFault | undefined {
  if (!accepts(value)) return { kind: 'type', cause: 'form', rule };
  if (length) return (rule.minLength ?? rule.maxLength) === undefined ? undefined : checkLength(rule, length(value));
  if (!compare) return undefined;
  const { min, max } = rule;
  if (min && !(compare(value, min.text) >= (min.exclusive ? 1 : 0))) {
    return { kind: 'facet', cause: 'min', rule, bound: min };
  }
  if (max && !(compare(max.text, value) >= (max.exclusive ? 1 : 0))) {
    return { kind: 'facet', cause: 'max', rule, bound: max };
  }
  return (rule.totalDigits ?? rule.fractionDigits) === undefined ? undefined : checkDigits(rule, value);
}

function checkDigits(rule: ValueRule, value: string): ValueFault | undefined {
  const { totalDigits = Infinity, fractionDigits = Infinity } = rule;
  const { whole, fraction } = digitsOf(value);
  const count = whole.length + fraction.length;
  if (count > totalDigits) return { kind: 'facet', cause: 'totalDigits', rule, count, limit: totalDigits };
  if (fraction.length <= fractionDigits) return undefined;
  return { kind: 'facet', cause: 'fractionDigits', rule, count: fraction.length, limit: fractionDigits };
}

// Proofs that one simple type takes every text that another takes. Where there is none, it still may.
import { checkValue } from '../rules/values/check.js';
import { formOf } from '../rules/values/forms.js';
import type { Bound, ValueRule } from '../rules/values/rule.js';
import { escapingText, ofLength } from './patterns.js';

/** In each row, a form spells all that those before it do. */
const WIDER: readonly (readonly string[])[] = [
  ['language', 'NCName', 'Name', 'NMTOKEN', 'string'],
  ['integer', 'decimal', 'float', 'double'],
];
/** The forms whose values may be empty, or hold spaces. */
const SPACED = ['string', 'anyURI', 'hexBinary', 'base64Binary', 'list'];
const SPACES = ['preserve', 'replace', 'collapse'];

function isTextual({ form }: ValueRule): boolean {
  return form === 'anyURI' || WIDER[0]?.includes(form) === true;
}

/** What a rule asks, by the names of a definition's attributes. Rules that ask the same take the same texts. */
export function demandsOf(rule: ValueRule): Record<string, string | undefined> {
  const { form, min, max, parts } = rule;
  const inner = parts.map((part) =>
    Object.entries(demandsOf(part))
      .flatMap(([name, value]) => (value === undefined ? [] : name === 'type' ? value : `${name}=${value}`))
      .join(' '),
  );
  return {
    type: parts.length > 0 ? `${form} of (${inner.join('; ')})` : form,
    whitespace: form === 'string' ? rule.whiteSpace : undefined,
    enumeration: rule.enumeration?.texts
      .map((text) => (/^$|,/.test(text) ? `'${text}'` : text))
      .sort()
      .join(', '),
    pattern: rule.patterns.map(({ source }) => source).join(' and ') || undefined,
    minlength: rule.minLength?.toString(),
    maxlength: rule.maxLength?.toString(),
    minimum: min && `${min.exclusive ? 'above ' : ''}${min.text}`,
    maximum: max && `${max.exclusive ? 'below ' : ''}${max.text}`,
    totaldigits: rule.totalDigits?.toString(),
    fractiondigits: rule.fractionDigits?.toString(),
    hex: rule.hex ? 'true' : undefined,
  };
}

function isSame(old: ValueRule, now: ValueRule): boolean {
  return old === now || JSON.stringify(demandsOf(old)) === JSON.stringify(demandsOf(now));
}

function isBare({ enumeration, patterns, minLength, maxLength }: ValueRule): boolean {
  return !enumeration && patterns.length === 0 && !minLength && maxLength === undefined;
}

export function isIncluded(old: ValueRule, now: ValueRule): boolean {
  if (isSame(old, now) || (now.form === 'string' && isBare(now))) return true;
  if (now.form === 'union' && isBare(now) && now.parts.some((part) => isIncluded(old, part))) return true;
  if (old.form === 'union') {
    if (old.parts.every((part) => isIncluded(part, now))) return true;
    return hasSameValues(old, now) && keepsListed(old, now) && keepsPatterns(old, now);
  }
  if (now.form === 'union' || (old.hex && !now.hex)) return false;
  const [only] = now.form === 'list' && !now.enumeration && now.patterns.length === 0 ? now.parts : [];
  // A value without spaces is a list of one.
  if (only && !SPACED.includes(old.form)) {
    return (now.minLength ?? 0) <= 1 && now.maxLength !== 0 && isIncluded(old, only);
  }
  // Each listed text has one spelling, but for white space that the new type drops too.
  if (old.enumeration && isTextual(old) && SPACES.indexOf(now.whiteSpace) >= SPACES.indexOf(old.whiteSpace)) {
    if (now.form !== 'QName') return validTexts(old).every((text) => !checkValue(now, text, undefined));
  }
  if (old.whiteSpace !== now.whiteSpace || !keepsPatterns(old, now)) return false;
  if (old.enumeration && hasSameValues(old, now)) return keepsListed(old, now);
  if (now.enumeration) return false;
  const [item, newItem] = [old.parts[0], now.parts[0]];
  if (item && newItem) return isIncluded(item, newItem) && keepsLengths(old, now);
  const isWider = WIDER.some((row) => row.includes(old.form) && row.indexOf(old.form) <= row.indexOf(now.form));
  return (old.form === now.form || isWider) && keepsLengths(old, now) && keepsBounds(old, now) && keepsDigits(old, now);
}

function validTexts(rule: ValueRule): string[] {
  return (rule.enumeration?.texts ?? []).filter((text) => !checkValue({ ...rule, patterns: [] }, text, undefined));
}

/** Whether texts that are one value for one are so for the other. */
function hasSameValues(old: ValueRule, now: ValueRule): boolean {
  const isAlike = (part: ValueRule, at: number): boolean => now.parts[at] !== undefined && isSame(part, now.parts[at]);
  const isKin = old.form === now.form || (old.form === 'integer' && now.form === 'decimal');
  return isKin && old.parts.length === now.parts.length && old.parts.every(isAlike);
}

function keepsListed(old: ValueRule, now: ValueRule): boolean {
  if (!old.enumeration) return !now.enumeration;
  return validTexts(old).every((text) => !checkValue({ ...now, patterns: [] }, text, undefined));
}

function keepsPatterns(old: ValueRule, now: ValueRule): boolean {
  const olds = isTextual(old) ? [...old.patterns, ofLength(old.minLength, old.maxLength)] : old.patterns;
  return now.patterns.every(
    (pattern) =>
      olds.some(({ source }) => source === pattern.source && source !== '') ||
      escapingText(olds, pattern) === undefined,
  );
}

function keepsLengths(old: ValueRule, now: ValueRule): boolean {
  const { minLength = 0, maxLength = Infinity } = now;
  if ((old.minLength ?? 0) >= minLength && (old.maxLength ?? Infinity) <= maxLength) return true;
  if (!isTextual(old) || old.patterns.length === 0) return false;
  return (
    escapingText([...old.patterns, ofLength(old.minLength, old.maxLength)], ofLength(minLength, maxLength)) ===
    undefined
  );
}

function keepsBounds(old: ValueRule, now: ValueRule): boolean {
  const keeps = (was: Bound | undefined, is: Bound | undefined, side: 1 | -1): boolean => {
    if (!is || !was) return !is;
    const from =
      old.form === 'integer' && was.exclusive
        ? { text: String(BigInt(was.text) + BigInt(side)), exclusive: false }
        : was;
    const order = side * (formOf(now.form)?.compare?.(from.text, is.text) ?? NaN);
    // A float or a double rounds a number that is just within a bound onto it.
    const isRounded = old.form !== now.form && now.form !== 'decimal';
    if (old.form === 'float' && isRounded) return false;
    return order > 0 || (order === 0 && (!is.exclusive || (from.exclusive && !isRounded)));
  };
  return keeps(old.min, now.min, 1) && keeps(old.max, now.max, -1);
}

function keepsDigits(old: ValueRule, { totalDigits = Infinity, fractionDigits = Infinity }: ValueRule): boolean {
  const isWhole = old.form === 'integer';
  const widths = [old.min, old.max].map((end) => (isWhole && end ? end.text.replace(/^[+-]?0*/, '').length : Infinity));
  const total = Math.min(old.totalDigits ?? Infinity, Math.max(...widths));
  return total <= totalDigits && (isWhole ? 0 : Math.min(old.fractionDigits ?? Infinity, total)) <= fractionDigits;
}

// A value for each var. Whatever is proposed here, the rules have the last word.
import { baseOf, itemTypeOf } from '../../../model/values/builtins.js';
import type { SimpleType } from '../../../model/values/simple-type.js';
import { isInRange, isOfType, trimXmlSpace } from '../../../model/values/values.js';
import { textOf, type Var } from '../../../model/wrappers/model.js';
import type { Rules } from '../../../rules/tables.js';
import { checkValue } from '../../../rules/values/check.js';
import type { ValueRule } from '../../../rules/values/rule.js';
import { FORBIDDEN_CHARACTER } from '../../../xml/entities.js';
import { matchingTexts } from './pattern-sample.js';

const MAX_LENGTH = 1000;
const PLAIN_VALUES = { string: ['text'], bool: ['true', 'false'], integer: ['1', '0'], double: ['1.5', '0'] };

/** How the built-in types are spelt whose names do not tell. */
export const SPELLINGS: Partial<Record<string, string>> = {
  language: 'en',
  duration: 'P1DT12H',
  dateTime: '2024-05-31T12:00:00Z',
  date: '2024-05-31',
  time: '12:00:00',
  gYearMonth: '2024-05',
  gYear: '2024',
  gMonthDay: '--05-31',
  gMonth: '--05',
  gDay: '---31',
  hexBinary: '0A1B',
  base64Binary: 'ZGF0YQ==',
};

/** Var names are only held to what C and most of XML allow. */
const XML_NAME = /^[A-Za-z_:\xc0-\uffff]/;

export class Samples {
  readonly #rules = new Map<Var, ValueRule | undefined>();
  readonly #ofVar = new Map<Var, string | undefined>();
  readonly #ofRule = new Map<ValueRule, string | undefined>();

  constructor(rules: Rules | undefined) {
    for (const [node, type] of rules?.nodes ?? []) {
      const text = textOf(node);
      if (text) this.#rules.set(text, type.value);
      for (const { variable, value } of type.attributes) this.#rules.set(variable, value);
    }
    for (const elements of rules ? [rules.roots, ...[...rules.nodes.values()].map((one) => one.elements)] : []) {
      for (const { member, variable, type } of elements)
        if (variable === member) this.#rules.set(variable, type?.value);
    }
  }

  /** Its default if that says anything. Undefined where none can be made. A name is `{namespace}local`. */
  of(variable: Var): string | undefined {
    if (!this.#ofVar.has(variable)) this.#ofVar.set(variable, this.make(variable));
    return this.#ofVar.get(variable);
  }

  /** From the second on, a value with that number at its end; for ids, of which no two may be equal. */
  numbered(variable: Var, count: number): string | undefined {
    const text = this.of(variable);
    if (text === undefined || count === 1) return text;
    return [text + String(count), text.slice(0, -1) + String(count)].find((one) => this.allows(variable, one));
  }

  allows(variable: Var, text: string): boolean {
    const { type, range, fixed } = variable;
    const rule = this.#rules.get(variable);
    if (FORBIDDEN_CHARACTER.test(text) || (fixed !== undefined && text !== fixed)) return false;
    const isSpelt = rule ? !checkValue(rule, text, undefined) : trimXmlSpace(text) !== '' && isOfType(text, type);
    return isSpelt && (!range || isInRange(text, type, range));
  }

  private make(variable: Var): string | undefined {
    const { name, from, qname, type, range, hidden, defval, fixed, simpleType, default: fallback } = variable;
    // An entity would have to be declared in a DOCTYPE.
    if ((from !== 'text' && !XML_NAME.test(name)) || isBuiltOn(simpleType, 'ENTITY')) return undefined;
    if (fixed !== undefined) return fixed;
    const rule = this.#rules.get(variable);
    const isWord = rule ? /^(?:string|NMTOKEN|Name|NCName)$/.test(rule.form) : type.kind === 'string' && !range;
    const candidates = [
      fallback.kind === 'value' && defval && !hidden ? fallback.text : undefined,
      isWord ? (rule ? qname.local : name) : undefined,
      ...(range?.kind === 'words' ? range.words : []),
      rule && this.ofRule(rule),
      ...PLAIN_VALUES[type.kind],
      ...(range?.kind === 'numbers' ? range.intervals.flatMap(({ min, max }) => [min, max]) : []),
    ];
    return candidates.find((text) => text !== undefined && this.allows(variable, text));
  }

  private ofRule(rule: ValueRule): string | undefined {
    if (!this.#ofRule.has(rule)) {
      let found: string | undefined;
      for (const text of this.proposals(rule)) {
        if (checkValue(rule, text, undefined)) continue;
        found = text;
        if (text !== '') break;
      }
      this.#ofRule.set(rule, found);
    }
    return this.#ofRule.get(rule);
  }

  private *proposals(rule: ValueRule): Generator<string> {
    const { form, enumeration, parts, patterns, min, max, minLength = 0, maxLength = MAX_LENGTH } = rule;
    yield* enumeration?.texts ?? [];
    if (enumeration || minLength > MAX_LENGTH) return;
    const length = (usual: number): number => Math.min(Math.max(usual, minLength), maxLength);
    const inner = parts.flatMap((part) => this.ofRule(part) ?? []);
    const ends = [min, max].flatMap((bound) => bound?.text ?? []);
    const spelling = SPELLINGS[form];
    if (spelling) yield* [spelling, ...variants(spelling)];
    if (form === 'union') yield* inner;
    else if (form === 'list') yield `${inner.join('')} `.repeat(length(2)).trim();
    else if (form === 'boolean') yield 'true';
    else if (form === 'anyURI') yield 'https://example.org/';
    else if (form === 'hexBinary') yield '0A'.repeat(length(2));
    else if (form === 'base64Binary') yield Buffer.alloc(length(4), 'data').toString('base64');
    else if (/^(?:integer|decimal|float|double)$/.test(form)) yield* numbers(ends);
    else yield* [...ends, ...ends.flatMap(neighbours)];
    yield 'text'.padEnd(length(4), 'x').slice(0, length(4));
    // The length of a list or of bytes is not that of its text.
    const [least, most] = /Binary$|^list$/.test(form) ? [1, MAX_LENGTH] : [Math.max(1, minLength), maxLength];
    if (patterns.length > 0) yield* matchingTexts(patterns, least, most);
    yield '';
  }
}

/** Round numbers, the bounds, and what lies within them. */
function* numbers(ends: readonly string[]): Generator<string> {
  yield* ['1.5', '1', '0', '-1', ...ends];
  for (const end of ends) {
    const whole = /^[+-]?\d+(?=\.|$)/.exec(end)?.[0];
    if (whole !== undefined) yield* [1n, 0n, -1n].map((step) => String(BigInt(whole) + step));
  }
  const [low = NaN, high = low] = ends.map(Number);
  const middle = (low + high) / 2;
  for (let digits = 0; digits <= 20; digits++) yield middle.toFixed(digits);
  yield* [middle, low * 2, low / 2].map(String);
}

/** For patterns over a date or a time: with and without a zone or a fraction, and in another century. */
function variants(spelling: string): string[] {
  const local = spelling.replace(/Z$/, '');
  return [...['', 'Z', '+01:00', '.000', '.000Z'].map((ending) => local + ending), local.replace('2024', '1999')];
}

/** A date, a time or a duration with one of its numbers one up or down. */
function neighbours(text: string): string[] {
  return [...text.matchAll(/\d+/g)]
    .reverse()
    .flatMap(({ 0: digits, index }) =>
      [1, -1].map(
        (step) =>
          text.slice(0, index) +
          String(Number(digits) + step).padStart(digits.length, '0') +
          text.slice(index + digits.length),
      ),
    );
}

/** Whether a type is a built-in one, restricts it, or is a list of it. */
export function isBuiltOn(type: SimpleType | undefined, builtin: string): boolean {
  for (let step = type && (itemTypeOf(type) ?? type); step; step = baseOf(step)) {
    if (step.kind === 'builtin' && step.name === builtin) return true;
  }
  return false;
}

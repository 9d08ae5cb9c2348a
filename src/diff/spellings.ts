// Whether a var takes all the texts that it took, where a `type`, a facet or `rules="xsd"` has a say.
import { Reporter } from '../base/diagnostics/reporter.js';
import { spansOf, type Span } from '../model/values/spans.js';
import { leadingInteger, trimXmlSpace } from '../model/values/values.js';
import type { Var } from '../model/wrappers/model.js';
import { judge } from '../rules/document/text.js';
import { checkValue, sameValue } from '../rules/values/check.js';
import { ValueRules } from '../rules/values/compile.js';
import { restrict } from '../rules/values/restrict.js';
import type { ValueRule } from '../rules/values/rule.js';
import type { Versions } from './changes.js';
import { demandsOf, isIncluded } from './inclusion.js';
import { escapingText, ofLength } from './patterns.js';
import { candidates, refusedValue, respeltWord } from './witness.js';

/** A text that is no longer valid; null where there may be one; undefined where there is none. */
export type Loss = string | null | undefined;

const SAMPLES =
  `2 -1 1.5 1e1 INF NaN TRUE 0x1 en a:b _x P1D 2024-12-31T23:59:00 2024-12-31 23:59:00 2024-12 2024 --12-31 --12 ---31
  0A AA== % 99999999999999999999 -99999999999999999999`.split(/\s+/);
const LONGEST_SAMPLE = 10_000;
export const BLANKS = ['', ' ', '   ', '\t', '\n', ' '.repeat(LONGEST_SAMPLE)];
const BARE = { name: '', noun: '', whiteSpace: 'collapse', patterns: [], parts: [] } as const;
const IGNORE = { misplaced: () => undefined, bad: () => undefined };

export class Spellings {
  readonly #rules = new ValueRules(new Reporter());

  /** `isStrict`: both definitions have `rules="xsd"`. */
  constructor(private readonly isStrict: boolean) {}

  private ruleOf({ simpleType, hex }: Var): ValueRule | undefined {
    const rule = simpleType && this.#rules.of(simpleType);
    return rule && hex ? { ...rule, hex } : rule;
  }

  /** What a var asks of a text beside its type in C and its range. */
  demands(variable: Var): Record<string, string | undefined> {
    const rule = this.ruleOf(variable);
    return { ...(rule && demandsOf(rule)), hex: variable.hex ? 'true' : undefined, 'fixed value': variable.fixed };
  }

  /** The verdict of `owgen validate --strict`. */
  takes(variable: Var, text: string): boolean {
    const { from, fixed, required, allowEmpty } = variable;
    const rule = this.ruleOf(variable);
    const isBlank = trimXmlSpace(text) === '';
    if (from !== 'attribute' && (rule ? text === '' : isBlank) && (allowEmpty || fixed !== undefined)) return true;
    if (from === 'text' && isBlank && (required || !rule)) return !required;
    if (rule && (fixed === undefined ? checkValue(rule, text, undefined) : !sameValue(rule, text, () => '', fixed)))
      return false;
    return !judge(text, variable, rule, this.isStrict);
  }

  loss([old, now]: Versions<Var>): Loss {
    const isLost = (text: string): boolean => this.takes(old, text) && !this.takes(now, text);
    // The rules for blank texts are the element's, and no proof about the types covers them.
    const blank = BLANKS.find(isLost);
    if (this.isProven([old, now])) return blank;
    const [was, is] = [this.ruleOf(old), this.ruleOf(now)];
    const texts = [
      ...[old.fixed ?? []].flat(),
      ...samplesOf(was),
      ...samplesOf(is),
      ...candidates(old, now),
      ...SAMPLES,
    ];
    const respelt = (): string[] =>
      texts.flatMap((text) => [`+${text}`, `00${text}`, `  ${text}`, `${text} ${text}`, text.toUpperCase()]);
    return texts.find(isLost) ?? escapesOf(was, is).find(isLost) ?? respelt().find(isLost) ?? blank ?? null;
  }

  private isProven([old, now]: Versions<Var>): boolean {
    const is = this.exactRule(now);
    if (is === null)
      return (
        old.fixed === now.fixed &&
        JSON.stringify(this.demands(old)) === JSON.stringify(this.demands(now)) &&
        this.fitsInC([old, now])
      );
    return (!is || this.covers(old).every((rule) => isIncluded(rule, is))) && this.fitsInC([old, now]);
  }

  /** The rule of a var with its fixed value worked in; null where that is spelt as no pattern allows. */
  private exactRule(variable: Var): ValueRule | undefined | null {
    const rule = this.ruleOf(variable);
    if (!rule || variable.fixed === undefined) return rule;
    if (checkValue(rule, variable.fixed, undefined)) return null;
    return restrict(rule, { enumeration: [variable.fixed] }, IGNORE);
  }

  /** Rules that together take at least the texts of a var. */
  private covers(variable: Var): ValueRule[] {
    const { type, range, hex } = variable;
    const rule = this.exactRule(variable) ?? this.ruleOf(variable);
    if (rule) return [rule];
    if (type.kind === 'integer' || type.kind === 'double') {
      const bound = (end: Span['min']): ValueRule['min'] => ({ text: String(end), exclusive: false });
      return spansOf(variable).map(({ min, max }) => ({
        ...BARE,
        form: type.kind,
        min: bound(min),
        max: bound(max),
        hex,
      }));
    }
    if (type.kind === 'bool' && this.isStrict) return [{ ...BARE, form: 'boolean' }];
    const text: ValueRule = { ...BARE, form: 'string', whiteSpace: 'preserve' };
    const isListed = type.kind === 'string' && range?.kind === 'words';
    return [isListed ? restrict(text, { enumeration: range.words }, IGNORE) : text];
  }

  /** Whether the new type in C and the new range hold all the old values. */
  private fitsInC([old, now]: Versions<Var>): boolean {
    const [was, is] = [this.ruleOf(old), this.ruleOf(now)];
    const { kind } = now.type;
    if (!now.range && kind !== 'integer' && (is || kind === 'string')) return true;
    if (old.hex && !now.hex) return false;
    const isAlike = !was === !is && was?.whiteSpace === is?.whiteSpace;
    const plain = (variable: Var): Var => ({ ...variable, allowEmpty: false });
    // With a rule, only an integer is held against its type in C.
    const isComparable = isAlike && (!was || (old.type.kind === kind && (kind === 'integer' || old.range)));
    if (isComparable && refusedValue(plain(old), plain(now)) === undefined && respeltWord(old, now) === undefined) {
      if (!old.hex || kind === 'integer') return true;
    }
    return this.covers(old).every((rule) => {
      const { form, enumeration, whiteSpace } = rule;
      const isOneSpelling = form === 'string' && (whiteSpace === 'preserve' || whiteSpace === is?.whiteSpace);
      if (enumeration && isOneSpelling) return enumeration.texts.every((text) => !judge(text, now, is, this.isStrict));
      if (form !== 'integer' || (kind !== 'integer' && kind !== 'double')) return false;
      const inC = old.type.kind === 'integer' ? spansOf(old) : [{ min: -Infinity, max: Infinity }];
      const isHeld = (a: Span, b: Span): boolean =>
        spansOf(now).some(({ min, max }) => (min <= a.min || min <= b.min) && (max >= a.max || max >= b.max));
      return inC.every((span) => wholeSpans(rule).every((other) => isHeld(span, other)));
    });
  }
}

/** The numbers that a rule for integers allows at most. */
function wholeSpans({ enumeration, min, max }: ValueRule): Span[] {
  if (enumeration) return enumeration.texts.map((text) => ({ min: leadingInteger(text), max: leadingInteger(text) }));
  return [
    {
      min: min ? BigInt(min.text) + BigInt(min.exclusive) : -Infinity,
      max: max ? BigInt(max.text) - BigInt(max.exclusive) : Infinity,
    },
  ];
}

/** Texts at the edges of a rule. */
function samplesOf(rule: ValueRule | undefined): string[] {
  if (!rule) return [];
  const { enumeration, min, max, minLength, maxLength, totalDigits, fractionDigits, patterns, parts, form } = rule;
  const around = (count: number | undefined): number[] =>
    count === undefined || count > LONGEST_SAMPLE ? [] : [count + 1, count, Math.max(count - 1, 0)];
  const inner = parts.flatMap(samplesOf);
  const units =
    form === 'list' ? [...inner.slice(0, 3), '1', 'x'].map((item) => `${item} `) : [form === 'hexBinary' ? '0A' : 'x'];
  const ends = [min, max].flatMap((end) => end?.text ?? []);
  return [
    ...(enumeration?.texts ?? []),
    ...ends.flatMap((end) =>
      /^-?\d+$/.test(end) ? [String(BigInt(end) + 1n), String(BigInt(end) - 1n), `${end}.5`] : [],
    ),
    ...ends,
    ...[minLength, maxLength].flatMap(around).flatMap((count) => units.map((unit) => unit.repeat(count).trim())),
    ...around(totalDigits).map((count) => '1'.repeat(count)),
    ...around(fractionDigits).map((count) => `0.${'1'.repeat(count)}`),
    ...(patterns.length > 0 ? [-1, 1, 4] : []).flatMap((most) => escapingText(patterns, ofLength(0, most)) ?? []),
    ...inner,
  ];
}

/** Texts that the old patterns match, and a new pattern or length does not. */
function escapesOf(old: ValueRule | undefined, now: ValueRule | undefined): string[] {
  if (!now) return [];
  const olds = [...(old?.patterns ?? []), ofLength(Math.max(old?.minLength ?? 0, 1), old?.maxLength)];
  return [...now.patterns, ofLength(now.minLength, now.maxLength)].flatMap((one) => escapingText(olds, one) ?? []);
}

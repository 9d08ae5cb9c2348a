// Rules of simple types as the constant tables of templates/common/value-rule.h.
import { doubleLiteral } from '../../c/numbers.js';
import { stringLiteral } from '../../c/strings.js';
import { realOf } from '../../rules/values/forms.js';
import type { Pattern } from '../../rules/values/patterns/automaton.js';
import type { Bound, ValueRule } from '../../rules/values/rule.js';
import { braces, constant, TableSet } from './table-set.js';

const MAX_LONG = 2 ** 31 - 1;
/** A message shows less of a pattern than this, and C89 promises no string of more than 509 bytes. */
const MAX_SOURCE = 100;

const limit = (count: number | undefined): string =>
  count === undefined || count > MAX_LONG ? 'COMMON_ANY' : String(count);

/** A finite double such that every number on its inner side keeps a bound. `side` is -1 for the lower bound. */
function safeEnd({ form }: ValueRule, bound: Bound | undefined, side: number): string {
  if (!['integer', 'decimal', 'float', 'double'].includes(form)) return '0.0';
  // Beyond 2^53 an integer may be rounded either way, or not at all.
  const widest = form === 'integer' ? 1e15 : 1e300;
  let end = bound ? realOf(bound.text) : side * widest;
  if (form === 'float' && bound) end = Math.fround(end);
  if (form === 'integer' && bound && !bound.exclusive) end += side;
  const kept = Number.isNaN(end) ? -side * widest : Math.max(-widest, Math.min(widest, end));
  return Math.abs(kept) === 1e15 ? `${Math.sign(kept)}e15` : doubleLiteral(kept);
}

/**
 * Collects the tables of some rules. Equal tables are printed once, each after all that it points to.
 *
 *     const tables = new ValueTables();
 *     const entry = `{ "lat", ${tables.add(rule)} }`;   // { "lat", &RULE_latitude }
 *     const source = `${tables.print()}\n...`;
 */
export class ValueTables extends TableSet {
  readonly #added = new Map<ValueRule | Pattern, string>();

  /** A constant expression for a pointer to the rule. `name` is for the reader; by default it is that of the type. */
  add(rule: ValueRule, name = rule.name): string {
    const pointer = this.#added.get(rule) ?? this.rule(rule, name);
    this.#added.set(rule, pointer);
    return pointer;
  }

  private rule(rule: ValueRule, name: string): string {
    const { form, min, max, minLength, maxLength, totalDigits, fractionDigits, enumeration } = rule;
    const parts = rule.parts.map((part) => this.add(part));
    const patterns = rule.patterns.map((pattern) => this.pattern(pattern, name));
    const limits = [minLength ?? 0, ...[maxLength, totalDigits, fractionDigits].map(limit)];
    const bounds = [min, max].flatMap((bound) => [
      bound ? stringLiteral(bound.text) : 'NULL',
      constant(bound?.exclusive ? 'exclusive' : 'inclusive'),
    ]);
    const hasLimits = (minLength ?? maxLength ?? totalDigits ?? fractionDigits) !== undefined;
    const members = [
      constant(form),
      constant(rule.whiteSpace),
      rule.hex ? 1 : 0,
      hasLimits ? this.define('CommonLimits', `LIMITS_${name}`, braces(limits)) : 'NULL',
      (min ?? max)
        ? this.define(
            'CommonBounds',
            `BOUNDS_${name}`,
            braces([...bounds, safeEnd(rule, min, -1), safeEnd(rule, max, 1)]),
          )
        : 'NULL',
      enumeration ? this.pointers('char', `VALUES_${name}`, enumeration.texts.map(stringLiteral)) : 'NULL',
      patterns.length > 0 ? this.pointers('CommonPattern', `PATTERNS_${name}`, patterns) : 'NULL',
      form === 'list' || form === 'union' ? this.pointers('CommonRule', `PARTS_${name}`, parts) : 'NULL',
      stringLiteral(rule.noun),
    ];
    return this.define('CommonRule', `RULE_${name}`, braces(members));
  }

  private pattern(pattern: Pattern, name: string): string {
    const known = this.#added.get(pattern);
    if (known !== undefined) return known;
    const { source, classCount, next, starts, minLength } = pattern;
    const rows = pattern.accepting.map((accepts, state) => {
      const steps = next.slice(state * classCount, (state + 1) * classCount);
      return `  /* ${state} */ ${steps.join(', ')},  ${Number(accepts)}, ${pattern.runs[state] ?? 0}`;
    });
    const members = [
      stringLiteral(Array.from(source).slice(0, MAX_SOURCE).join('')),
      this.define('unsigned char[]', `ASCII_${name}`, braces(pattern.ascii)),
      this.define('unsigned[]', `STARTS_${name}`, braces(starts.map((code) => `0x${code.toString(16).toUpperCase()}`))),
      this.define('unsigned char[]', `CLASSES_${name}`, braces(pattern.classes)),
      starts.length,
      classCount,
      this.define('unsigned short[]', `STATES_${name}`, `{\n${rows.join(',\n')}\n}`),
      Math.min(minLength, MAX_LONG),
      limit(pattern.maxLength),
    ];
    const pointer = this.define('CommonPattern', `PATTERN_${name}`, braces(members));
    this.#added.set(pattern, pointer);
    return pointer;
  }
}

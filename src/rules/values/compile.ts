// Simple types, worked out into rules.
import { quote } from '../../base/diagnostics/entry.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Place } from '../../base/place.js';
import { baseOf, itemTypeOf, ownFacets, whiteSpaceOf } from '../../model/values/builtins.js';
import type { SimpleType } from '../../model/values/simple-type.js';
import { describeEnumeration } from './fault.js';
import { type FormName, formOf, FORMS } from './forms.js';
import type { Pattern } from './patterns/automaton.js';
import { compilePattern, type PatternFault } from './patterns/compile.js';
import { restrict } from './restrict.js';
import type { ValueRule } from './rule.js';

export type { ValueRule } from './rule.js';

/** The engines call themselves for each union within a union that has facets of its own. */
const MAX_NESTING = 16;

const ANY_TEXT: ValueRule = {
  form: 'string',
  name: 'string',
  noun: FORMS.string.noun,
  whiteSpace: 'preserve',
  patterns: [],
  parts: [],
};

/** The types whose rules that of a type is made from. */
function sourcesOf(type: SimpleType): readonly SimpleType[] {
  if (type.kind === 'union') return type.members;
  const source = (type.kind === 'restriction' ? undefined : itemTypeOf(type)) ?? baseOf(type);
  return source ? [source] : [];
}

const isPlainUnion = (rule: ValueRule): boolean =>
  rule.form === 'union' && !rule.enumeration && rule.patterns.length === 0;

/** What a member of a union takes, with as much of its facets as a short phrase holds. */
function describeMember({ noun, enumeration, min, max, patterns, minLength, maxLength }: ValueRule): string {
  if (enumeration) return describeEnumeration(enumeration.texts);
  const limits = [
    min && `is ${min.exclusive ? 'above' : 'at least'} ${min.text}`,
    max && `is ${max.exclusive ? 'below' : 'at most'} ${max.text}`,
    (minLength ?? maxLength) !== undefined && 'has the right length',
    patterns[0] && `matches ${quote(patterns[0].source)}`,
  ].filter(Boolean);
  return limits.length > 0 ? `${noun} that ${limits.join(' and ').replace(' and is ', ' and ')}` : noun;
}

/** Gives the rule of each type, once, and reports the faults of its facets at its place. */
export class ValueRules {
  readonly #rules = new Map<SimpleType, ValueRule>();
  readonly #patterns = new Map<string, Pattern | PatternFault>();
  /** How deep unions lie within each other, and whether a list is among them, by the `parts` of a rule. */
  readonly #nesting = new Map<readonly ValueRule[], { depth: number; list: boolean }>();

  constructor(private readonly reporter: Reporter) {}

  of(type: SimpleType): ValueRule {
    const known = this.#rules.get(type);
    if (known) return known;
    // A chain of restrictions may be longer than the stack is deep.
    const waiting = [type];
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      const missing = sourcesOf(next).filter((source) => !this.#rules.has(source));
      for (const source of missing) waiting.push(source);
      if (missing.length > 0) continue;
      waiting.pop();
      if (!this.#rules.has(next)) this.#rules.set(next, this.build(next));
    }
    return this.of(type);
  }

  private build(type: SimpleType): ValueRule {
    const where = type.place ?? type.name ?? 'a type';
    const sources = sourcesOf(type).map((source) => this.of(source));
    const [base = ANY_TEXT] = sources;
    let rule = base;
    if (type.kind === 'union') rule = this.union(sources, where);
    else if (type.kind !== 'restriction' && itemTypeOf(type)) rule = this.list(base, where);
    else if (type.kind === 'builtin') {
      const form = type.name === 'NOTATION' ? 'QName' : formOf(type.name) && (type.name as FormName);
      if (form) rule = { ...base, form, noun: FORMS[form].noun, whiteSpace: whiteSpaceOf(type) };
    }

    const facets = ownFacets(type);
    const restricted = restrict(rule, facets, {
      misplaced: (facet) => this.reporter.report('misplaced-facet', where, { facet, form: rule.form }),
      bad: (facet, value, cause) => this.reporter.report('bad-facet', where, { facet, value, cause }),
    });
    const pattern = facets.pattern === undefined ? undefined : this.pattern(facets.pattern, where);
    const patterns = pattern && !rule.patterns.includes(pattern) ? [pattern, ...rule.patterns] : rule.patterns;
    return { ...restricted, name: type.name ?? rule.name, patterns };
  }

  private list(item: ValueRule, where: Place | string): ValueRule {
    const inner = this.#nesting.get(item.parts);
    if (inner?.list) this.reporter.report('nested-type', where, {});
    const parts = [inner?.list ? ANY_TEXT : item];
    this.#nesting.set(parts, { depth: inner?.depth ?? 0, list: true });
    return { form: 'list', name: `${item.name}List`, noun: 'a list', whiteSpace: 'collapse', patterns: [], parts };
  }

  private union(members: readonly ValueRule[], where: Place | string): ValueRule {
    const parts = [...new Set(members.flatMap((member) => (isPlainUnion(member) ? member.parts : member)))];
    const inner = parts.flatMap((part) => this.#nesting.get(part.parts) ?? []);
    const depth = 1 + inner.reduce((deepest, each) => Math.max(deepest, each.depth), 0);
    if (depth > MAX_NESTING) {
      this.reporter.report('nested-type', where, { limit: MAX_NESTING });
      return ANY_TEXT;
    }
    this.#nesting.set(parts, { depth, list: inner.some(({ list }) => list) });
    const nouns = [...new Set(parts.map(describeMember))].join(', nor ');
    const noun = nouns.length > 0 && nouns.length <= 240 ? nouns : 'a value of any member of its union';
    return { ...ANY_TEXT, form: 'union', name: 'union', noun, parts };
  }

  private pattern(source: string, where: Place | string): Pattern | undefined {
    const result = this.#patterns.get(source) ?? compilePattern(source);
    this.#patterns.set(source, result);
    if (!('fault' in result)) return result;
    if (result.fault === 'size') this.reporter.report('large-pattern', where, { pattern: source });
    else this.reporter.report('bad-pattern', where, { pattern: source, ...result });
    return undefined;
  }
}

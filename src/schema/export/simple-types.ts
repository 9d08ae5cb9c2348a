// The types, defaults and fixed values of vars.
import { looseSchema } from '../../base/diagnostics/codes/convert.js';
import { effectiveFacets, holdsNames, itemTypeOf, primitiveOf } from '../../model/values/builtins.js';
import { SINGLE_FACETS, type SimpleType as Spelling } from '../../model/values/simple-type.js';
import { spansOf, type Span } from '../../model/values/spans.js';
import { isInRange, isOfType } from '../../model/values/values.js';
import { presetOf, type Var } from '../../model/wrappers/model.js';
import { isXmlText } from '../../xml/print.js';
import { hexPattern } from './hex.js';
import {
  annotation,
  named,
  restricted,
  union,
  wordPattern,
  xs,
  type Attributes,
  type SimpleType,
  type Tag,
} from './tags.js';
import type { Target } from './target.js';
import { anyOf, boolWords, boundsOf, plainType, withBlanks } from './values.js';

/** A schema may restrict neither of these. */
const STAND_INS = new Map(Object.entries({ anySimpleType: 'xs:string', NOTATION: 'xs:QName' }));

export class SimpleTypes {
  readonly #typedefs: ReadonlySet<Spelling>;

  constructor(private readonly target: Target) {
    this.#typedefs = new Set(target.set.simpleTypes);
  }

  typedefs(): Tag[] {
    return [...this.#typedefs].map((type) => {
      const { children = [] } = this.written(type);
      return named(
        this.target.typeName(type, type.name ?? ''),
        xs('simpleType', {}, annotation(type.remark), children),
      );
    });
  }

  of(type: Spelling): SimpleType {
    if (this.#typedefs.has(type)) return this.target.typeName(type, type.name ?? '');
    return type.kind === 'builtin' ? `xs:${type.name.replace('NOTATION', 'QName')}` : this.written(type);
  }

  /** A type that another is built on. */
  private part(type: Spelling): SimpleType {
    return (type.kind === 'builtin' && STAND_INS.get(type.name)) || this.of(type);
  }

  private written(type: Spelling): Tag {
    if (type.kind === 'builtin') return restricted(this.part(type), []);
    if (type.kind === 'union') {
      const members = type.members.map((member) => this.part(member));
      // The first member that fits gives the value, and those that have a name would all come first.
      const isMixed = members.some((member) => typeof member !== 'string');
      return union(members.map((one) => (isMixed && typeof one === 'string' ? restricted(one, []) : one)));
    }
    if (type.kind === 'list') {
      const item = this.part(type.item);
      return xs('simpleType', {}, typeof item === 'string' ? xs('list', { itemType: item }) : xs('list', {}, item));
    }
    const { facets } = type;
    const given = (names: readonly ((typeof SINGLE_FACETS)[number] | 'pattern')[]): Tag[] =>
      names.flatMap((name) => (facets[name] === undefined ? [] : xs(name, { value: facets[name] })));
    // XSD wants a step of its own for the second of two facets on one side.
    const later = SINGLE_FACETS.filter(
      (name) =>
        (name === 'length' && (facets.minLength ?? facets.maxLength)) ||
        (name === 'minExclusive' && facets.minInclusive) ||
        (name === 'maxExclusive' && facets.maxInclusive),
    );
    const listed = (facets.enumeration ?? []).map((text) => {
      const { value, needsNoDefault } = this.spell(type, text);
      return xs('enumeration', { value, xmlns: needsNoDefault && '' });
    });
    const first = given([...SINGLE_FACETS.filter((name) => !later.includes(name)), 'pattern']);
    const step = restricted(this.part(type.base), [...first, ...listed]);
    return given(later).length > 0 ? restricted(step, given(later)) : step;
  }

  private spell(type: Spelling, text: string): { value: string; needsNoDefault: boolean } {
    if (!holdsNames(type) && primitiveOf(itemTypeOf(type) ?? type) !== 'union')
      return { value: text, needsNoDefault: false };
    const value = text.replace(/(?<!\S)\{(\S*)\}([\p{L}_]\S*)/gu, (_, namespace: string, local: string) =>
      this.target.spell({ namespace, local }),
    );
    return { value, needsNoDefault: this.target.namespace !== '' && value !== text && /(?<!\S)\{\}/.test(text) };
  }

  /** The texts that a var takes. */
  ofVar(variable: Var): SimpleType {
    const { target } = this;
    const { simpleType, hex, from, required, type } = variable;
    if (!simpleType) {
      const plain = plainType(variable, target);
      return withBlanks(hex ? union([plain, hexType(spansOf(variable))]) : plain, variable, target);
    }
    const isHex = hex && primitiveOf(simpleType) === 'integer';
    const own = isHex ? this.withHex(variable, simpleType) : this.inRange(variable, simpleType);
    const isBlank = (text: string): boolean => target.options.accepts(simpleType, text);
    if (from === 'text' && required && type.kind === 'string' && ['', ' '].some(isBlank)) {
      return restricted(own, [['pattern', String.raw`\s*\S[\s\S]*`]]);
    }
    const needsEmpty =
      variable.allowEmpty &&
      (variable.range !== undefined || !isBlank('')) &&
      Object.keys(this.preset(variable)).length === 0;
    return needsEmpty ? union([own, restricted('xs:string', [['length', '0']])]) : own;
  }

  private inRange(variable: Var, spelling: Spelling): SimpleType {
    const { range, type, place } = variable;
    if (!range) return this.of(spelling);
    const base = this.part(spelling);
    if (range.kind === 'words') {
      const words = type.kind === 'bool' ? boolWords(range.words, type.numeric) : range.words;
      return restricted(base, [['pattern', wordPattern(words, !this.target.set.isStrict)]]);
    }
    if (!/^(?:integer|decimal|float|double)$/.test(primitiveOf(spelling))) {
      this.target.warn(place, looseSchema.range({ range: range.text }));
      return base;
    }
    const facets = effectiveFacets(spelling);
    const [low, high] = [facets.minInclusive ?? facets.minExclusive, facets.maxInclusive ?? facets.maxExclusive];
    const round = primitiveOf(spelling) === 'integer';
    const types = range.intervals.flatMap(({ min, max }) => {
      const [from, to] = [whole(min, round && Math.ceil), whole(max, round && Math.floor)];
      if (isBelow(to, low) || isBelow(high, from) || isBelow(to, from)) return [];
      // A bound outside those of its base would make the schema void.
      const bounds: [string, string][] = [];
      if (from !== undefined && (low === undefined || isBelow(low, from))) bounds.push(['minInclusive', from]);
      if (to !== undefined && (high === undefined || isBelow(to, high))) bounds.push(['maxInclusive', to]);
      return restricted(base, bounds);
    });
    return anyOf(types);
  }

  private withHex(variable: Var, spelling: Spelling): SimpleType {
    const { fixed, place } = variable;
    const facets = effectiveFacets(spelling);
    if (facets.pattern !== undefined) this.target.warn(place, looseSchema.hex);
    const read = (text: string | undefined, step = 0n): bigint[] => (text === undefined ? [] : [BigInt(text) + step]);
    const most = facets.totalDigits === undefined ? [] : [10n ** BigInt(Math.min(Number(facets.totalDigits), 20)) - 1n];
    const lows = [...read(facets.minInclusive), ...read(facets.minExclusive, 1n), ...most.map((one) => -one)];
    const highs = [...read(facets.maxInclusive), ...read(facets.maxExclusive, -1n), ...most];
    const listed = (fixed === undefined ? facets.enumeration : [fixed])?.map(BigInt);
    const spans = spansOf(variable)
      .map(({ min, max }) => ({
        min: lows.reduce((a, b) => (a > b ? a : b), BigInt(min)),
        max: highs.reduce((a, b) => (a < b ? a : b), BigInt(max)),
      }))
      .flatMap(({ min, max }) =>
        listed ? listed.filter((one) => one >= min && one <= max).map((one) => ({ min: one, max: one })) : { min, max },
      )
      .filter(({ min, max }) => min <= max);
    const decimal =
      fixed === undefined
        ? [this.inRange(variable, spelling)]
        : spans.map((span) => restricted('xs:integer', boundsOf(span)));
    return union([...decimal, hexType(spans)]);
  }

  /** `default` or `fixed`, for the declaration of a var or of an element whose text it is. */
  preset(variable: Var): Attributes {
    const { simpleType, fixed, from, required, hex, place } = variable;
    const isAttribute = from === 'attribute';
    if (!simpleType) return isAttribute ? { default: statedDefault(variable) } : {};
    const text = isAttribute ? (fixed ?? presetOf({ ...variable, allowEmpty: true })) : presetOf(variable);
    // A fixed value has two spellings under `hex`, so there the type says it.
    const kind = fixed === undefined || hex ? 'default' : 'fixed';
    if (text === undefined || (isAttribute && required && kind === 'default')) return {};
    const { value, needsNoDefault } = this.spell(simpleType, text);
    const { type, range } = variable;
    const isValid = this.target.options.accepts(simpleType, text) && (!range || isInRange(text.trim(), type, range));
    if (isValid && isXmlText(text) && !needsNoDefault && !isId(simpleType)) return { [kind]: value };
    if (fixed !== undefined || !isAttribute) this.target.warn(place, looseSchema.preset({ value: text }));
    return {};
  }
}

function isId(type: Spelling): boolean {
  return type.kind === 'restriction' ? isId(type.base) : type.kind === 'builtin' && type.name === 'ID';
}

function isBelow(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return [a, b].every((one) => /^[+-]?\d+$/.test(one)) ? BigInt(a) < BigInt(b) : Number(a) < Number(b);
}

function whole(end: string | undefined, round: ((value: number) => number) | false): string | undefined {
  return end === undefined || !round || /^[+-]?\d+$/.test(end) ? end : String(BigInt(round(Number(end))));
}

function hexType(spans: readonly Span[]): SimpleType {
  const patterns = spans.map(({ min, max }) => ['pattern', hexPattern(BigInt(min), BigInt(max))] as const);
  return anyOf(patterns.length > 0 ? [restricted('xs:token', patterns)] : []);
}

/** The default that the definition states, if a document could state it too: a schema with any other is void. */
function statedDefault({ default: fallback, defval, type, range, required }: Var): string | undefined {
  if (required || !defval || fallback.kind !== 'value') return undefined;
  const { text } = fallback;
  return isXmlText(text) && isOfType(text, type) && (!range || isInRange(text, type, range)) ? text : undefined;
}

import { integerType, type IntegerType } from '../../c/numbers.js';
import { quote } from '../../base/diagnostics/entry.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { ValueType } from '../../model/wrappers/model.js';
import { readRange } from '../../model/values/ranges.js';
import { isOfType } from '../../model/values/values.js';
import { joinRemarks, type DraftVar } from '../../infer/draft.js';
import type { SimpleType } from './builtins.js';
import { canonical, numberOf } from './facets.js';
import type { Xsd } from './syntax.js';

/** All of a var that its type and its default decide. */
export type Value = Pick<DraftVar, 'vt' | 'numeric' | 'range' | 'default' | 'constants' | 'remark'>;

const [INT, LONG, UNSIGNED_LONG] = ['int', 'long', 'unsigned long'].map(integerType) as [
  IntegerType,
  IntegerType,
  IntegerType,
];

/** The `default` or `fixed` of a declaration. */
export function presetOf(declaration: Xsd): string | undefined {
  return declaration.raw('fixed') ?? declaration.raw('default');
}

/** What a var says for an element or an attribute of a simple type. `preset` is the declaration's, if it holds. */
export function valueOf(type: SimpleType, declaration: Xsd, preset: string | undefined, reporter: Reporter): Value {
  const valueType = valueTypeOf(type);
  const holds = (value: string | undefined): value is string =>
    value !== undefined && isOfType(value, valueType) && isInBounds(value, type);
  const lose = (attribute: string, rule: string, result: string): void => {
    reporter.report('lost-rule', declaration.place(attribute), { rule, result });
  };
  const constants = type.listed?.filter(({ value }) => holds(value));
  if (!fitsC(type) || constants?.length !== type.listed?.filter(({ value }) => isInBounds(value, type)).length) {
    lose('type', 'numbers of more than 64 bits', 'they are refused');
  }

  const presetAttribute = declaration.raw('fixed') === undefined ? 'default' : 'fixed';
  const fallback = preset === undefined ? undefined : canonical(preset, type);
  const isSound = holds(fallback) && (constants?.some(({ value }) => value === fallback) ?? true);
  if (preset !== undefined && !isSound) {
    lose(presetAttribute, `the value ${quote(preset)} for this type`, 'the var has no default');
  }

  const allowed = isSound && presetAttribute === 'fixed' ? [fallback] : constants?.map(({ value }) => value);
  const wanted = allowed ? allowed.join(',') : intervalOf(type, valueType);
  const range = wanted !== undefined && says(wanted, allowed, valueType) ? wanted : undefined;
  if (wanted !== undefined && range === undefined) {
    lose(allowed?.[0] === fallback ? presetAttribute : 'type', `${quote(wanted)} as a range`, 'any value is allowed');
  }
  const notes = [
    ...(type.unchecked ?? []),
    ...(wanted === range ? [] : [`one of ${(allowed ?? []).map(quote).join(' ')}`]),
  ];
  return {
    vt: valueType.kind === 'integer' ? valueType.integer.name : valueType.kind,
    numeric: type.kind === 'bool',
    range,
    default: isSound ? fallback : undefined,
    constants: type.kind === 'bool' ? undefined : constants,
    remark: joinRemarks(type.remark, notes.length > 0 ? `Not checked: ${notes.join(', ')}.` : ''),
  };
}

function valueTypeOf(type: SimpleType): ValueType {
  if (type.kind !== 'integer') return type.kind === 'bool' ? { kind: 'bool', numeric: true } : { kind: type.kind };
  const { listed, min = -Infinity, max = Infinity } = type;
  const ends = listed?.map(({ value }) => BigInt(value)) ?? [min, max];
  const fits = (integer: IntegerType): boolean => ends.every((end) => end >= integer.min && end <= integer.max);
  return { kind: 'integer', integer: [INT, LONG, UNSIGNED_LONG].find(fits) ?? LONG };
}

/** An open end is taken to mean "as far as C goes"; a bound that is given must be within reach. */
function fitsC({ kind, min = 0n, max = 0n }: SimpleType): boolean {
  return kind !== 'integer' || (min >= LONG.min && max <= (min >= 0n ? UNSIGNED_LONG : LONG).max);
}

function isInBounds(value: string, type: SimpleType): boolean {
  const { min = -Infinity, max = Infinity } = type;
  return (
    (type.kind !== 'integer' && type.kind !== 'double') ||
    (numberOf(value, type) >= min && numberOf(value, type) <= max)
  );
}

/** An end that the C type sets by itself is left open. */
function intervalOf({ min = -Infinity, max = Infinity }: SimpleType, type: ValueType): string | undefined {
  const limits = type.kind === 'integer' ? type.integer : { min: -Infinity, max: Infinity };
  const [from, to] = [min > limits.min ? String(min) : '*', max < limits.max ? String(max) : '*'];
  if (from === '*' && to === '*') return undefined;
  return /-/.test(from + to) ? `${from}..${to}` : `${from}-${to}`;
}

/** Whether wgen reads a range as meant. Words with a comma, `*` and the like, it does not. */
function says(text: string, allowed: readonly string[] | undefined, type: ValueType): boolean {
  const range = readRange(text, type);
  if (range === undefined) return type.kind === 'bool';
  if (range.kind === 'unreadable') return false;
  if (range.kind === 'numbers' || type.kind === 'bool') return true;
  return range.words.length === allowed?.length && range.words.every((word, index) => word === allowed[index]);
}

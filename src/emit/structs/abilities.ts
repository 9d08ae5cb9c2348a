// What a runtime for a small device may leave out, and whether some structs need it. The engine asks COMMON_HAS for each.
import { heldBy, lineOf, type Held, type Struct, type StructSet } from '../../model/structs/model.js';
import type { Wildcard } from '../../model/wrappers/content.js';
import { textOf, type Var } from '../../model/wrappers/model.js';
import { statesFrom, wildcardsFrom, type State } from '../../rules/content/automaton.js';
import { isBag, type Rules, type TypeRule } from '../../rules/tables.js';
import type { ValueRule } from '../../rules/values/rule.js';
import { isMomentForm } from '../../rules/values/times.js';
import type { RuleTables } from '../rules/rule-tables.js';
import { restatesType } from '../rules/variable-tables.js';

/** The var of an attribute or a text, with the rule of its simple type. */
interface Demand {
  readonly variable: Var;
  readonly rule?: ValueRule;
}

/** All that is in the tables of a module. */
interface Contents {
  readonly rules: Rules;
  readonly tables: RuleTables;
  readonly types: readonly TypeRule[];
  readonly states: readonly State[];
  readonly wildcards: readonly Wildcard[];
  readonly values: readonly ValueRule[];
  readonly texts: readonly Demand[];
  readonly demands: readonly Demand[];
  readonly structs: readonly Struct[];
  readonly held: readonly Held[];
}

const WORDS = ['string', 'language', 'NMTOKEN', 'Name', 'NCName', 'anyURI'];
/** No member, with those that go with it, takes more bytes. */
const LARGEST_MEMBER = 64;

const hasForm = ({ values }: Contents, ...forms: ValueRule['form'][]): boolean =>
  values.some(({ form }) => forms.includes(form));
const holds = ({ held }: Contents, kind: Held['kind']): boolean => held.some((one) => one.kind === kind);
const isWord = (rule: ValueRule | undefined): boolean => !rule || WORDS.includes(rule.form);
const isPreset = ({ variable }: Demand): boolean => variable.fixed !== undefined || variable.allowEmpty;
const hasUntypedReal = ({ demands }: Contents): boolean =>
  demands.some(({ variable }) => variable.type.kind === 'double' && !restatesType(variable));
const hasWholeRoot = ({ structs }: Contents): boolean =>
  structs.some(({ fields }) => fields.some(({ part, held }) => !part && held.kind === 'any'));

const comparesValues = ({ values, demands, tables }: Contents): boolean =>
  values.some((rule) => rule.enumeration && !isWord(rule)) ||
  demands.some(({ variable, rule }) => variable.fixed !== undefined && (tables.allowsXsiType || !isWord(rule)));

const mostMembers = ({ structs }: Contents): number =>
  structs.reduce((most, one) => Math.max(most, lineOf(one).flatMap(({ fields }) => fields).length), 0);

const largestNumber = (all: Contents): number =>
  all.structs.reduce((most, { order }) => Math.max(most, order.length), Math.max(all.tables.largest, mostMembers(all)));

const NEEDS = {
  LANGUAGE: (all) => hasForm(all, 'language'),
  ANY_URI: (all) => hasForm(all, 'anyURI'),
  BYTES: (all) => hasForm(all, 'hexBinary', 'base64Binary'),
  QNAME: (all) => hasForm(all, 'QName') || all.tables.allowsXsiType,
  BOOLEAN: (all) => hasForm(all, 'boolean') || holds(all, 'bool'),
  INTEGER: (all) => hasForm(all, 'integer') || holds(all, 'integer'),
  HEX: ({ values, demands }) => values.some(({ hex }) => hex) || demands.some(({ variable }) => variable.hex),
  DECIMAL: (all) => hasForm(all, 'decimal', 'float', 'double') || holds(all, 'double'),
  FLOAT: (all) => hasForm(all, 'float', 'double') || hasUntypedReal(all),
  DURATION: (all) => hasForm(all, 'duration'),
  TIME: ({ values }) => values.some(({ form }) => isMomentForm(form)),
  TIME_ORDER: (all) => {
    const times = all.values.filter(({ form }) => isMomentForm(form) || form === 'duration');
    return times.some(({ min, max }) => min ?? max) || (times.length > 0 && comparesValues(all));
  },
  LIST: (all) => hasForm(all, 'list'),
  UNION: (all) => hasForm(all, 'union'),
  PATTERNS: ({ values }) => values.some(({ patterns }) => patterns.length > 0),
  BOUNDS: ({ values }) => values.some(({ min, max }) => min ?? max),
  LIMITS: ({ values }) =>
    values.some((rule) => (rule.minLength ?? rule.maxLength ?? rule.totalDigits ?? rule.fractionDigits) !== undefined),
  EQUAL_VALUES: comparesValues,

  LOOSE_RULES: ({ rules }) => !rules.isStrict,
  VARS: ({ demands }) =>
    demands.some(({ variable }) => {
      const { type, range, from } = variable;
      return !restatesType(variable) && (type.kind !== 'string' || range !== undefined || from === 'text');
    }),
  RANGES: ({ demands }) => demands.some(({ variable }) => variable.range),
  PRESETS: ({ texts }) => texts.some(isPreset),
  FORMER_NAMES: ({ demands }) => demands.some(({ variable }) => variable.formerNames),
  SLOTS: ({ types }) => types.some(({ content }) => isBag(content) && content.slots.length > 0),
  COUNTERS: ({ states }) => states.some(({ counter }) => counter),
  WILDCARDS: ({ wildcards }) => wildcards.length > 0,
  STRICT_WILDCARDS: ({ wildcards, rules }) =>
    wildcards.some(({ process }) => process === 'strict') || rules.abstractElements.length > 0,
  NIL: ({ rules, types }) => [...rules.roots, ...types.flatMap(({ elements }) => elements)].some((one) => one.nillable),
  XSI_TYPE: ({ tables }) => tables.allowsXsiType,

  ENUMS: (all) => holds(all, 'enum'),
  ITEMS: ({ structs }) => structs.some(({ fields }) => fields.some(({ held }) => held.kind === 'items')),
  STRUCT_TEXT: ({ structs }) => structs.some(({ slots }) => slots.has('text')),
  OPEN_ELEMENTS: (all) => holds(all, 'any'),
  NAMED_XML: (all) =>
    hasWholeRoot(all) ||
    all.structs.some(({ slots }) =>
      [...slots].some(([part, { field, choice }]) => part !== 'elements' && (choice ?? field).held.kind === 'any'),
    ),
  OPEN_ATTRIBUTES: (all) => holds(all, 'attribute') || !all.rules.isStrict || all.tables.allowsXsiType,

  MEDIUM_TABLES: (all) => largestNumber(all) >= 2 ** 7 - 3 || mostMembers(all) * LARGEST_MEMBER >= 2 ** 16 - 1,
  LARGE_TABLES: (all) => largestNumber(all) >= 2 ** 15 - 3 || mostMembers(all) * LARGEST_MEMBER >= 2 ** 16 - 1,
} satisfies Record<string, (all: Contents) => boolean>;

/** No schema needs these. A user who wants one defines its macro. */
const EXTRAS = { CODE_PAGES: 'OW_WITH_CODE_PAGES', ENTITIES: 'OW_WITH_DOCTYPE', HINTS: 'OW_WITH_HINTS' };

/** What structs need that were generated without `--small`. Only the whole runtime has it. */
export const EVERYTHING = 'ALL';

/** The function that all tables name. See ow_tables.h. */
export const LINK_GUARD = 'ow_recompile_all';

export const ABILITIES = [EVERYTHING, ...Object.keys(NEEDS), ...Object.keys(EXTRAS)];

function contentsOf({ structs }: StructSet, rules: Rules, tables: RuleTables): Contents {
  const types = tables.types.filter((type) => type !== rules.anyType || tables.reachesAnyType);
  const starts = types.flatMap(({ content }) => (isBag(content) ? [] : [content]));
  const attributes = [...rules.attributes, ...types.flatMap((type) => type.attributes)];
  const texts = [
    ...[...rules.roots, ...types.flatMap(({ elements }) => elements)].map(({ variable, type }) => ({ variable, type })),
    ...types.map((type) => ({ variable: type.node && textOf(type.node), type })),
  ].flatMap(({ variable, type }) => (variable ? [{ variable, rule: type?.value }] : []));
  const values = new Set([...attributes, ...types].flatMap(({ value }) => value ?? []));
  for (const { parts } of values) for (const part of parts) values.add(part);
  return {
    rules,
    tables,
    types,
    states: starts.flatMap((start) => [...statesFrom(start)]),
    wildcards: starts.flatMap(wildcardsFrom),
    values: [...values],
    texts,
    demands: [...texts, ...attributes.map(({ variable, value }) => ({ variable, rule: value }))],
    structs,
    held: structs.flatMap(heldBy),
  };
}

export function abilitiesNeeded(set: StructSet, rules: Rules, tables: RuleTables): string[] {
  const contents = contentsOf(set, rules, tables);
  return Object.entries(NEEDS).flatMap(([name, isNeeded]) => (isNeeded(contents) ? [name] : []));
}

/** What the generated source of some structs says that they need; undefined for any other text. */
export function abilitiesStatedIn(source: string): string[] | undefined {
  const condition = /^#if !\(([\w()&\\\s]*)\)\r?\n#error /m.exec(source)?.[1];
  const names = condition === undefined ? undefined : (condition.match(/(?<=COMMON_HAS\()\w+/g) ?? []);
  return names?.every((name) => ABILITIES.includes(name)) ? names : undefined;
}

/** What stands in for templates/common/abilities.h. */
export function abilitiesHeader(needed: ReadonlySet<string>): string {
  const define = (name: string, isOn: boolean): string => `#define COMMON_ABLE_${name} ${Number(isOn)}\n`;
  const extras = Object.entries(EXTRAS).map(
    ([name, macro]) => `#ifdef ${macro}\n${define(name, true)}#else\n${define(name, false)}#endif\n`,
  );
  const bits = Object.keys(NEEDS).reduce((sum, name) => sum * 2 + Number(needed.has(name)), 0);
  return [
    '/* What this build of the engine can do: no more than the structs need that it was written for. */',
    '#ifndef COMMON_ABILITIES_H\n#define COMMON_ABILITIES_H\n',
    '#define COMMON_HAS(ability) COMMON_ABLE_##ability\n',
    [EVERYTHING, ...Object.keys(NEEDS)].map((name) => define(name, needed.has(name))).join(''),
    ...extras,
    `#define ${LINK_GUARD} ${LINK_GUARD}_${bits.toString(16)}\n`,
    '#endif\n',
  ].join('\n');
}

import { doubleLiteral, integerLiteral } from '../../c/numbers.js';
import { hasLongString, stringLiteral } from '../../c/strings.js';
import type { Context } from '../context.js';
import { formersOf } from '../../model/wrappers/formers.js';
import { type Accessor } from '../../model/wrappers/members.js';
import { unionMembersOf, whiteSpaceOf } from '../../model/values/builtins.js';
import type { SimpleType } from '../../model/values/simple-type.js';
import { nameIn, type SchemaView } from './schema-view.js';
import { portable, portableConstants, portableType } from './widths.js';
import {
  hasDefault,
  hasOtherChildren,
  isVar,
  rulesOf,
  xmlNameOf,
  type Member,
  type Child,
  type ValueType,
  type Var,
  type Wrapper,
} from '../../model/wrappers/model.js';
import { loweredBytes, rangeView, type RangeView } from '../rules/range-view.js';

/** The start of each symbol that the wrappers of a module share. Different modules give different ones. */
export function symbolPrefix(module: string): string {
  return `w_${module.replace(/\W/gu, (character) => `_${(character.codePointAt(0) ?? 0).toString(16)}_`)}`;
}

/** 32-bit FNV-1a over the lowered name, by which the bundled runtime finds an attribute. */
function nameHash(name: string): string {
  let hash = 0x811c9dc5;
  const bytes = loweredBytes(name);
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes.charCodeAt(i), 0x01000193);
  return `0x${(hash >>> 0).toString(16).padStart(8, '0')}u`;
}

/** The table entry of each var and child, as C that points to it. */
type Entries = ReadonlyMap<Var | Child, string>;

/** What source.njk gets. All but the names is C. */
export interface SourceView {
  readonly name: string;
  readonly module: string;
  /** The symbol of the node's `WrapperNode`, and those of its children. */
  readonly rules: string;
  readonly innerRules: readonly string[];
  readonly xmlName: string;
  readonly flags: string;
  readonly ranges: readonly (RangeView & { readonly name: string })[];
  /** How each default that is C code is set. */
  readonly resets: readonly { readonly entry: string; readonly statement: string }[];
  /** The rows of the two tables, without their braces. */
  readonly vars: readonly string[];
  readonly children: readonly string[];
  readonly functions: readonly { readonly name: string; readonly head: string; readonly body: string }[];
  readonly constants: readonly { readonly name: string; readonly literal: string }[];
  readonly hasLongString: boolean;
  readonly hasSchema: boolean;
  /** What follows the last member of a plain `WrapperNode`. */
  readonly type: string;
}

export function sourceView(
  node: Wrapper,
  accessors: readonly Accessor[],
  module: string,
  describe: Context['describe'],
  shared: ReadonlySet<Wrapper>,
  schema?: SchemaView,
): SourceView {
  const owner = schema ? [String(schema.numberOf(node))] : [];
  const prefix = symbolPrefix(module);
  const rules = (of: Wrapper): string => `${prefix}_node_${of.wrapperName}`;
  const ownRules = `&${rules(node)}`;
  const entries = new Map<Var | Child, string>();
  // A var is followed by a row for each former name.
  const rows = node.vars.flatMap((variable) => [variable, ...formersOf(variable)]);
  const lastRows = new Set(node.vars.map((variable) => formersOf(variable).at(-1) ?? variable));
  rows.forEach((variable, index) => entries.set(variable, `&vars[${index}]`));
  node.children.forEach((child, index) => entries.set(child, `&children[${index}]`));
  const ranges = new Map<string, SourceView['ranges'][number]>();
  const vars = rows.map((variable) =>
    [
      ...varColumns(variable, node, schema, !lastRows.has(variable)),
      rangeColumn(variable, ranges),
      ...owner,
      ...(schema ? [spaceOf(variable)] : []),
    ].join(', '),
  );
  const resets = node.vars.flatMap((variable) => {
    if (variable.default.kind !== 'code') return [];
    const statement = `wrapper_set${family(variable.type)}(node, wrapper_var, ${defaultLiteral(variable)});`;
    return [{ entry: entries.get(variable) ?? '', statement }];
  });
  const inner = node.children.flatMap((child) => rulesOf(child) ?? []);
  // The shared functions are called `wrapper_...` and `w_...`, as those of a node <rapper> or <_x> would be.
  const stem = `${/^(?:rapper$|_)/.test(node.wrapperName) ? 'own_' : ''}w${node.wrapperName}_`;
  const functions = accessors.map((accessor) => {
    const name = stem + accessor.name;
    const { result, parameters } = portable(accessor);
    const head = `${result} ${name}(${parameters})`;
    return {
      name,
      head,
      body:
        schema && accessor.role === 'inst'
          ? `return wrapper_inst(${ownRules});`
          : bodyOf(accessor, node, entries, ownRules, describe),
    };
  });
  const literals = node.constants.map(({ literal }) => literal);
  return {
    name: node.wrapperName,
    module,
    rules: rules(node),
    xmlName: stringLiteral(node.xmlName),
    flags: flags({
      REQUIRED: node.required,
      ANY_CHILD: hasOtherChildren(node),
      ANY_ATTRIBUTE: node.anyAttribute || Boolean(node.attributeWildcard),
    }),
    innerRules: [...new Set(inner.map(rules))],
    ranges: [...ranges.values()],
    resets,
    vars,
    children: node.children.map((child) => [...childColumns(child, rules, shared, schema), ...owner].join(', ')),
    functions,
    constants: portableConstants(node),
    hasSchema: Boolean(schema),
    type: owner.map((number) => `, ${number}`).join(''),
    hasLongString: hasLongString([...literals, ...vars, ...ranges.keys(), ...functions.map(({ body }) => body)]),
  };
}

function flags(set: Record<string, boolean>): string {
  let text = '';
  for (const name in set) if (set[name]) text += `${text && ' | '}WRAPPER_${name}`;
  return text || '0';
}

/** The name of a member in C, and the flags that say how it matches. */
function nameOf(member: Member, schema: SchemaView | undefined): [string, Record<string, boolean>] {
  const typed = xmlNameOf(member);
  const isText = isVar(member) && member.from === 'text';
  const isStrict = !isText && Boolean(schema?.isStrict);
  if (isText || (!isStrict && member.qname.namespace === '')) return [stringLiteral(typed), {}];
  const name = schema ? schema.name(typed, member.qname) : nameIn(member.qname.namespace, typed);
  return [name, { QUALIFIED: true, BY_NAMESPACE: isStrict }];
}

function spaceOf({ simpleType, type }: Var): number {
  // A union drops only the white space that each of its members drops.
  const rankOf = (one: SimpleType): number =>
    unionMembersOf(one)?.reduce((least, member) => Math.min(least, rankOf(member)), 2) ??
    ['preserve', 'replace', 'collapse'].indexOf(whiteSpaceOf(one));
  return simpleType && type.kind === 'string' ? rankOf(simpleType) : 0;
}

function varColumns(variable: Var, node: Wrapper, schema: SchemaView | undefined, isRenamed: boolean): string[] {
  const { name, from, required, exactCase, allowEmpty, simpleType, default: fallback } = variable;
  const type: ValueType = simpleType && variable.type.kind === 'bool' ? { kind: 'bool', numeric: true } : variable.type;
  const [literal, matching] = nameOf(variable, schema);
  return [
    literal,
    nameHash(name),
    type.kind === 'integer' ? `WRAPPER_INTEGER(${portableType(variable)})` : typeColumn(type),
    flags({
      REQUIRED: required,
      EXACT_CASE: exactCase,
      FROM_TEXT: from === 'text',
      FROM_ELEMENT: from === 'element',
      ALLOW_EMPTY: allowEmpty || (from === 'element' && variable.fixed !== undefined),
      ...matching,
      HEX: variable.hex,
      TYPED: Boolean(schema && simpleType),
      NILLABLE: Boolean(schema) && (variable.nillable || (from === 'text' && simpleType !== undefined)),
      HAS_DEFAULT: hasDefault(variable, node),
      RENAMED: isRenamed,
      CODE_DEFAULT: fallback.kind === 'code',
    }),
    fallback.kind === 'value' ? (fallback.literal ?? stringLiteral(fallback.text)) : 'NULL',
  ];
}

function typeColumn(type: ValueType): string {
  return type.kind === 'bool' && type.numeric ? 'WRAPPER_NUMERIC_BOOL' : `WRAPPER_${type.kind.toUpperCase()}`;
}

function childColumns(
  child: Child,
  rules: (of: Wrapper) => string,
  shared: ReadonlySet<Wrapper>,
  schema?: SchemaView,
): string[] {
  const [literal, matching] = nameOf(child, schema);
  const inner = rulesOf(child);
  const max = child.max === Infinity ? 'WRAPPER_MANY' : String(child.max);
  const inside = inner ? `&${rules(inner)}` : 'NULL';
  const marks = flags({
    EXACT_CASE: child.exactCase,
    RENAMES: child.node !== undefined && shared.has(child.node),
    ...matching,
  });
  return [literal, marks, String(child.min), max, inside];
}

/** Adds a var's range to `ranges`, unless an earlier var has the same. */
function rangeColumn({ range, type }: Var, ranges: Map<string, SourceView['ranges'][number]>): string {
  if (!range) return 'NULL';
  const view = rangeView(range, type);
  const key = view.text + view.items;
  const named = ranges.get(key) ?? { ...view, name: `range${ranges.size + 1}` };
  ranges.set(key, named);
  return `&${named.name}`;
}

/** The ending of the shared getter and setter for a type. */
function family(type: ValueType): string {
  if (type.kind !== 'integer') return { string: 'Str', bool: 'Bool', double: 'Double' }[type.kind];
  return type.integer.name === 'int' ? 'Int' : type.integer.signed ? 'Signed' : 'Unsigned';
}

function defaultLiteral({ default: fallback, type }: Var): string {
  if (fallback.kind !== 'value') return fallback.kind === 'code' ? fallback.code : 'NULL';
  const { text } = fallback;
  if (type.kind === 'integer')
    return text.length < 10 ? text : integerLiteral(BigInt(text), (digits) => `WRAPPER_WIDE(${digits})`);
  if (type.kind === 'double' && /N/.test(text)) return `wrapper_realOf("${text}")`;
  if (type.kind === 'double') return doubleLiteral(Number(text));
  if (type.kind === 'bool') return text === 'true' ? 'True' : 'False';
  return fallback.literal ?? stringLiteral(text);
}

function bodyOf(
  accessor: Accessor,
  node: Wrapper,
  entries: Entries,
  rules: string,
  describe: Context['describe'],
): string {
  if ('variable' in accessor) {
    const { variable, role } = accessor;
    if (role === 'nameOf') return `return ${stringLiteral(variable.name)};`;
    const kind = family(variable.type);
    const entry = entries.get(variable) ?? '';
    if (role === 'set') return `wrapper_set${kind}(node, ${entry}, value);`;
    if (role === 'has') return `return wrapper_has(node, ${entry});`;
    if (role === 'unset') return `wrapper_setStr(node, ${entry}, NULL);`;
    if (role === 'isNil') return `return wrapper_isNilVar(node, ${entry});`;
    if (role === 'setNil') return `wrapper_setNilVar(node, ${entry});`;
    const cast = kind === 'Signed' || kind === 'Unsigned' ? `(${portableType(variable)})` : '';
    return `return ${cast}wrapper_get${kind}(node, ${entry}, ${defaultLiteral(variable)});`;
  }
  const entry = 'child' in accessor ? (entries.get(accessor.child) ?? '') : rules;
  switch (accessor.role) {
    case 'first':
      return `return wrapper_getChild(node, ${entry});`;
    case 'next':
      return `return wrapper_nextChild(node, ${entry}, child);`;
    case 'replace':
      return `wrapper_setChild(node, ${entry}, child);`;
    case 'add':
      return `wrapper_addChild(node, ${entry}, child);`;
    case 'isNilChild':
      return 'return wrapper_isNil(child);';
    case 'setNilChild':
      return 'wrapper_setNil(child);';
    case 'setType':
      return `wrapper_setType(node, ${entry});`;
    case 'name':
      return `return ${stringLiteral(node.xmlName)};`;
    case 'remark':
      return `return ${stringLiteral(describe(node))};`;
    case 'required':
      return `return ${node.required ? 'True' : 'False'};`;
    case 'cardinality':
      return `return ${stringLiteral(node.cardinality ?? '1')};`;
    case 'dump':
      return `return wrapper_dump(node, ${entry});`;
    case 'inst':
      return `return NodeOp.inst(${stringLiteral(node.xmlName)}, NULL, ELEMENT_NODE);`;
    case 'validate':
      return `return wrapper_validate(node, ${entry}, report, context);`;
  }
}

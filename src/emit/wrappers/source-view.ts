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
  const owner = schema ? `, ${schema.numberOf(node)}` : '';
  const prefix = symbolPrefix(module);
  const rules = (of: Wrapper): string => `${prefix}_node_${of.wrapperName}`;
  const ownRules = `&${rules(node)}`;
  const entries = new Map<Var | Child, string>();
  const ranges = new Map<string, SourceView['ranges'][number]>();
  const vars: string[] = [];
  const addRow = (variable: Var, isRenamed: boolean): void => {
    const ofSchema = schema ? `${owner}, ${spaceOf(variable)}` : '';
    entries.set(variable, `&vars[${vars.length}]`);
    vars.push(`${varColumns(variable, node, schema, isRenamed)}, ${rangeColumn(variable, ranges)}${ofSchema}`);
  };
  // A var is followed by a row for each former name.
  node.vars.forEach((variable) => {
    const formers = formersOf(variable);
    addRow(variable, formers.length > 0);
    formers.forEach((former, index) => {
      addRow(former, index + 1 < formers.length);
    });
  });
  node.children.forEach((child, index) => entries.set(child, `&children[${index}]`));
  const resets = node.vars
    .filter((variable) => variable.default.kind === 'code')
    .map((variable) => ({
      entry: entries.get(variable) ?? '',
      statement: `wrapper_set${family(variable.type)}(node, wrapper_var, ${defaultLiteral(variable)});`,
    }));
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
    flags: flags(
      flag('REQUIRED', node.required) +
        flag('ANY_CHILD', hasOtherChildren(node)) +
        flag('ANY_ATTRIBUTE', node.anyAttribute || Boolean(node.attributeWildcard)),
    ),
    innerRules: [...new Set(inner.map(rules))],
    ranges: [...ranges.values()],
    resets,
    vars,
    children: node.children.map((child) => childColumns(child, rules, shared, schema) + owner),
    functions,
    constants: portableConstants(node),
    hasSchema: Boolean(schema),
    type: owner,
    hasLongString: [literals, vars, [...ranges.keys()], functions.map(({ body }) => body)].some(hasLongString),
  };
}

const OR = ' | ';

function flag(name: string, isSet: boolean): string {
  return isSet ? `${OR}WRAPPER_${name}` : '';
}

/** The C for some results of `flag`, one after the other. */
function flags(joined: string): string {
  return joined ? joined.slice(OR.length) : '0';
}

/** The name of a member in C, and the flags that say how it matches. */
function nameOf(member: Member, schema: SchemaView | undefined): { literal: string; matching: string } {
  const typed = xmlNameOf(member);
  const isText = isVar(member) && member.from === 'text';
  const isStrict = !isText && Boolean(schema?.isStrict);
  if (isText || (!isStrict && member.qname.namespace === '')) return { literal: stringLiteral(typed), matching: '' };
  const literal = schema ? schema.name(typed, member.qname) : nameIn(member.qname.namespace, typed);
  return { literal, matching: flag('QUALIFIED', true) + flag('BY_NAMESPACE', isStrict) };
}

function spaceOf({ simpleType, type }: Var): number {
  // A union drops only the white space that each of its members drops.
  const rankOf = (one: SimpleType): number =>
    unionMembersOf(one)?.reduce((least, member) => Math.min(least, rankOf(member)), 2) ??
    ['preserve', 'replace', 'collapse'].indexOf(whiteSpaceOf(one));
  return simpleType && type.kind === 'string' ? rankOf(simpleType) : 0;
}

function varColumns(variable: Var, node: Wrapper, schema: SchemaView | undefined, isRenamed: boolean): string {
  const { name, from, required, exactCase, allowEmpty, simpleType, default: fallback } = variable;
  const type: ValueType = simpleType && variable.type.kind === 'bool' ? { kind: 'bool', numeric: true } : variable.type;
  const { literal, matching } = nameOf(variable, schema);
  const kind = type.kind === 'integer' ? `WRAPPER_INTEGER(${portableType(variable)})` : typeColumn(type);
  const marks = flags(
    flag('REQUIRED', required) +
      flag('EXACT_CASE', exactCase) +
      flag('FROM_TEXT', from === 'text') +
      flag('FROM_ELEMENT', from === 'element') +
      flag('ALLOW_EMPTY', allowEmpty || (from === 'element' && variable.fixed !== undefined)) +
      matching +
      flag('HEX', variable.hex) +
      flag('TYPED', Boolean(schema && simpleType)) +
      flag('NILLABLE', Boolean(schema) && (variable.nillable || (from === 'text' && simpleType !== undefined))) +
      flag('HAS_DEFAULT', hasDefault(variable, node)) +
      flag('RENAMED', isRenamed) +
      flag('CODE_DEFAULT', fallback.kind === 'code'),
  );
  const preset = fallback.kind === 'value' ? (fallback.literal ?? stringLiteral(fallback.text)) : 'NULL';
  return `${literal}, ${nameHash(name)}, ${kind}, ${marks}, ${preset}`;
}

function typeColumn(type: ValueType): string {
  return type.kind === 'bool' && type.numeric ? 'WRAPPER_NUMERIC_BOOL' : `WRAPPER_${type.kind.toUpperCase()}`;
}

function childColumns(
  child: Child,
  rules: (of: Wrapper) => string,
  shared: ReadonlySet<Wrapper>,
  schema?: SchemaView,
): string {
  const { literal, matching } = nameOf(child, schema);
  const inner = rulesOf(child);
  const max = child.max === Infinity ? 'WRAPPER_MANY' : String(child.max);
  const inside = inner ? `&${rules(inner)}` : 'NULL';
  const renames = child.node !== undefined && shared.has(child.node);
  const marks = flags(flag('EXACT_CASE', child.exactCase) + flag('RENAMES', renames) + matching);
  return `${literal}, ${marks}, ${child.min}, ${max}, ${inside}`;
}

/** Adds a var's range to `ranges`, unless an earlier var has the same. */
function rangeColumn({ range, type }: Var, ranges: Map<string, SourceView['ranges'][number]>): string {
  if (!range) return 'NULL';
  const { text, count, items } = rangeView(range, type);
  const key = text + items;
  const named = ranges.get(key) ?? { text, count, items, name: `range${ranges.size + 1}` };
  ranges.set(key, named);
  return `&${named.name}`;
}

const FAMILIES = { string: 'Str', bool: 'Bool', double: 'Double' };

/** The ending of the shared getter and setter for a type. */
function family(type: ValueType): string {
  if (type.kind !== 'integer') return FAMILIES[type.kind];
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

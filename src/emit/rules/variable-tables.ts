import type { IntegerType } from '../../c/numbers.js';
import { stringLiteral } from '../../c/strings.js';
import { primitiveOf } from '../../model/values/builtins.js';
import { hasDefault, presetOf, type ValueType, type Var } from '../../model/wrappers/model.js';
import { rangeView } from './range-view.js';
import { braces, constant, flagsOf, type TableSet } from './table-set.js';

function kindOf(type: ValueType): string {
  if (type.kind === 'integer') return type.integer.signed ? 'asSigned' : 'asUnsigned';
  return type.kind === 'bool' && type.numeric ? 'asNumericBool' : `as_${type.kind}`;
}

/** A var with a simple type is as wide everywhere; one without is as wide as its type in C. */
function sizeOf({ name, max }: IntegerType, { simpleType }: Var): string | number {
  const varies = name === 'size_t' || (!simpleType && /^(?:unsigned )?long$/.test(name));
  return varies ? `sizeof(${name})` : Math.ceil(max.toString(2).length / 8);
}

const optional = (text: string | undefined): string => (text === undefined ? 'NULL' : stringLiteral(text));

const isSpecial = ({ range, formerNames, fixed, allowEmpty }: Var): boolean =>
  Boolean(range ?? formerNames) || fixed !== undefined || allowEmpty;

const PRIMITIVES = { string: /^/, bool: /^boolean$/, integer: /^integer$/, double: /^(?:decimal|float|double)$/ };

/** Whether a var asks no more than its simple type does, but for the width of an integer. */
export function restatesType(variable: Var): boolean {
  const { simpleType, type, from, required } = variable;
  if (!simpleType || isSpecial(variable) || (from === 'text' && required)) return false;
  return PRIMITIVES[type.kind].test(primitiveOf(simpleType));
}

/** The address of a var's `CommonVariable`, or NULL where it asks nothing. */
export function variableTable(tables: TableSet, variable: Var | undefined): string {
  if (!variable) return 'NULL';
  const { type, fixed, from, allowEmpty, formerNames } = variable;
  if (type.kind === 'string' && !isSpecial(variable) && from !== 'text') return 'NULL';
  const range = variable.range && rangeView(variable.range, type);
  const integer = type.kind === 'integer' ? type.integer : undefined;
  const ownText = from === 'text';
  const members = [
    constant(kindOf(type)),
    integer ? sizeOf(integer, variable) : 0,
    flagsOf({
      required: ownText && variable.required,
      allowsHex: variable.hex,
      allowsEmpty: allowEmpty,
      ownText,
      hasDefault: ownText && hasDefault(variable),
    }),
    range?.count ?? 0,
    range?.count ? tables.define('char* const[]', `RANGE_${variable.accessorName}`, range.items) : 'NULL',
    range?.text ?? 'NULL',
    optional(integer?.name),
    optional(fixed),
    optional(from === 'attribute' ? undefined : presetOf(variable)),
    formerNames ? tables.pointers('char', `FORMERLY_${variable.accessorName}`, formerNames.map(optional)) : 'NULL',
  ];
  const name = isSpecial(variable) ? variable.accessorName : (integer?.name ?? type.kind);
  return tables.define('CommonVariable', `VAR_${name}`, braces(members));
}

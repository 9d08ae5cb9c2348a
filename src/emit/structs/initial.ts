// What a new struct holds: its defaults and fixed values, as constants of C.
import { doubleLiteral, integerLiteral } from '../../c/numbers.js';
import { stringLiteral } from '../../c/strings.js';
import { cTypeOf, isScalar, lineOf, type Field, type Scalar, type Struct } from '../../model/structs/model.js';
import { initialOf } from '../../model/structs/scalars.js';
import { normalizeSpace, primitiveOf, whiteSpaceOf } from '../../model/values/builtins.js';
import { readBool, readDouble, readWhole, trimXmlSpace } from '../../model/values/numbers.js';
import { isVar, textOf, type Var, type WrapperSet } from '../../model/wrappers/model.js';
import { momentFields, zoneMinutes } from '../../rules/values/times.js';
import { braces, row, type TableSet } from '../rules/table-set.js';

export class Initials {
  /** Some value is INFINITY or NAN. */
  needsMath = false;

  constructor(
    private readonly tables: TableSet,
    private readonly set: WrapperSet,
  ) {}

  /** The designated initializers of a struct; none if it is all zero. */
  of(struct: Struct): string[] {
    const line = lineOf(struct);
    const own = ownDefaults(struct);
    return line.toReversed().flatMap((owner) => {
      const path = '.ow_base'.repeat(line.indexOf(owner));
      return owner.fields.flatMap((field) => {
        const text = own.has(field) ? own.get(field) : field.initial;
        return text === undefined ? [] : this.members(field, text).map((member) => `${path}.${member}`);
      });
    });
  }

  private members({ name, held, count }: Field, text: string): string[] {
    if (!isScalar(held)) return [];
    const words = count ? normalizeSpace(text, 'collapse').split(' ').filter(Boolean) : [text];
    const values = words.flatMap((word) => this.value(held, word, name) ?? []);
    if (values.length === 0 || values.length < words.length) return [];
    if (!count) return [`${name} = ${values.join()}`];
    const type = cTypeOf(held);
    const array = this.tables.define(
      `${type.replace('const char*', 'char* const')}[]`,
      `DEFAULT_${name}`,
      braces(values),
    );
    return [`${name} = (${type}*)${array}`, `${count} = ${values.length}`];
  }

  /** Undefined for a text that is no such value. */
  private value(held: Scalar, given: string, name: string): string | undefined {
    const { simpleType } = held;
    const text = simpleType ? normalizeSpace(given, whiteSpaceOf(simpleType)) : given;
    const primitive = simpleType && primitiveOf(simpleType);
    switch (held.kind) {
      case 'string':
        return stringLiteral(text);
      case 'bool':
        return String(readBool(text, { numeric: true }).value);
      case 'integer':
        return wholeLiteral(readWhole(text, { hex: true }).value, held);
      case 'double':
        return this.real(readDouble(text).value);
      case 'enum': {
        const wanted = held.enumeration.isNumeric ? String(readWhole(text).value) : text;
        return held.enumeration.values.find((value) => value.text === wanted)?.name;
      }
      case 'time':
        return timeLiteral(primitive === 'date' || primitive === 'time' ? primitive : 'dateTime', text);
      case 'bytes': {
        const bytes = [...Buffer.from(text, primitive === 'hexBinary' ? 'hex' : 'base64')];
        const data = bytes.length > 0 && this.tables.define('unsigned char[]', `DEFAULT_${name}`, braces(bytes));
        return row(data || 'NULL', bytes.length);
      }
      case 'name': {
        const [, inBraces, prefix, local = ''] = /^(?:\{(.*)\}|(.*):)?(.*)$/.exec(trimXmlSpace(text)) ?? [];
        const uri = inBraces ?? (prefix === undefined ? '' : this.set.prefixes.get(prefix));
        return uri === undefined ? undefined : row(uri ? stringLiteral(uri) : 'NULL', stringLiteral(local));
      }
    }
  }

  private real(value: number): string {
    if (Number.isFinite(value)) return doubleLiteral(value);
    this.needsMath = true;
    return Number.isNaN(value) ? 'NAN' : `${value < 0 ? '-' : ''}INFINITY`;
  }
}

/** A restriction may give a member of its base another default, or none. */
function ownDefaults(struct: Struct): Map<Field, string | undefined> {
  const defaults = new Map<Field, string | undefined>();
  for (const [part, { owner, field }] of struct.slots) {
    if (owner === struct || field.occurs.max > 1) continue;
    const node = typeof part === 'string' ? struct.node : isVar(part) ? undefined : part.node;
    const variable: Var | undefined = typeof part === 'object' && isVar(part) ? part : node && textOf(node);
    // Without a `has_`, a default would count as present.
    const canHold = field.has !== undefined || field.occurs.min > 0;
    defaults.set(field, variable && canHold ? initialOf(variable, field.held) : undefined);
  }
  return defaults;
}

function wholeLiteral(value: bigint, { bits, signed }: { bits: number; signed: boolean }): string | undefined {
  if ((signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) !== value) return undefined;
  return integerLiteral(value, (digits) => `${digits}LL`);
}

function timeLiteral(form: 'dateTime' | 'date' | 'time', text: string): string | undefined {
  const fields = momentFields(form, text);
  if (!fields) return undefined;
  const { year, month, day, hour, minute, second, fraction = '', zone } = fields;
  const numbers = [year, month, day, hour, minute, second, fraction.padEnd(9, '0').slice(0, 9)];
  return row(...numbers.map((digits) => Number(digits ?? 0)), String(zone !== undefined), zoneMinutes(zone));
}

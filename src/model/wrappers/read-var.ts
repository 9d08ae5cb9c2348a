import { badValue } from '../../base/diagnostics/codes/expected.js';
import { isStringType, ownC, readStringValue } from '../../c/constants.js';
import { clamp, INTEGER_TYPE_NAMES, integerType } from '../../c/numbers.js';
import type { Ids } from '../definition/ids.js';
import { readNotes, type FieldsOf } from '../definition/read.js';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { normalizeSpace, whiteSpaceOf } from '../values/builtins.js';
import { readFormerNames } from './formers.js';
import { readDerivations } from './read-rules.js';
import type { TypeReader, VarFields } from './read-types.js';
import type { XmlNames } from './xml-names.js';
import type { Default, Open, Range, ValueType, Var } from './model.js';
import { checkXmlName, namePart } from './names.js';
import { readRange } from '../values/ranges.js';
import { boolWord, describeType, isInRange, isOfType, leadingInteger, leadingReal } from '../values/values.js';

const USUAL_TYPES = new Map(
  Object.entries({ integer: 'int', number: 'double', real: 'double', text: 'string', str: 'string' }),
);

/** What the readers of one definition share. */
export interface ReadContext {
  readonly ids: Ids;
  readonly names: XmlNames;
  readonly types: TypeReader;
  /** The sound ranges so far, by the kind of their type and their text. Most recur. */
  readonly ranges: Map<string, Range>;
  readonly reporter: Reporter;
}

/** Reads a `var`. Whether its case must count, and which constants are its own, is for its node to say. */
export function readVar(fields: VarFields, owners: readonly string[], context: ReadContext): Open<Var> {
  const { ids, names, types, reporter } = context;
  const name = fields.text('name');
  const place = fields.place('name');
  const wrapperName = fields.optional('wrappername');
  if (wrapperName !== undefined) checkXmlName({ name, what: 'a var', place }, reporter);
  const naming = { name: wrapperName ?? name, what: 'a var', place: wrapperName ? fields.place('wrappername') : place };

  const { remark, since, deprecated } = readNotes(fields);
  const from = fields.text('from');
  const plainType = readType(fields.text('vt'), fields.place('vt'), reporter);
  const isNumeric = flagFor(fields, 'numeric', plainType?.kind === 'bool', reporter);
  const type: ValueType | undefined = isNumeric ? { kind: 'bool', numeric: true } : plainType;
  const rangeText = fields.text('range');
  const range = type && checkedRange(rangeText, type, fields.place('range'), context);
  const defval = fields.optional('defval');
  const simpleType = types.of(fields, type ?? STRING);
  const given = fields.optional('fixed');
  const fixed = given !== undefined && simpleType ? types.value(given, simpleType, fields.place('fixed')) : undefined;
  const fallback = defaultOf({ type: type ?? STRING, simpleType, defval, fixed }, fields.place('defval'), reporter);
  if (
    type &&
    range &&
    defval &&
    fallback.kind === 'value' &&
    isOfType(defval, type) &&
    !isInRange(fallback.text, type, range)
  ) {
    reporter.report('default-range', fields.place('defval'), { value: defval, range: range.text });
  }
  const variable: Open<Var> = {
    name,
    ids: ids.claim(owners, 'var', name, naming.name),
    place,
    accessorName: namePart(naming, reporter),
    from: from === 'text' || from === 'element' ? from : 'attribute',
    type: type ?? STRING,
    qname: names.ofMember(name, from === 'element', fields.optional('qualified'), place),
    simpleType,
    fixed,
    hex: flagFor(fields, 'hex', type?.kind === 'integer', reporter),
    nillable: flagFor(fields, 'nillable', from === 'element', reporter),
    block: readDerivations(fields, 'block', reporter),
    isDerived: fields.flag('derived'),
    constants: NO_CONSTANTS,
    default: fallback,
    defval,
    range,
    rangeText: rangeText === '' || rangeText === '*' ? undefined : rangeText,
    unit: fields.optional('unit'),
    size: fields.optional('size'),
    required: fields.flag('required'),
    readonly: fields.flag('readonly'),
    hidden: fields.flag('hidden'),
    allowEmpty: flagFor(fields, 'allowempty', from !== 'attribute', reporter),
    exactCase: false,
    remark,
    since,
    deprecated,
  };
  return fields.has('formerly') ? { ...variable, ...readFormerNames(fields, reporter) } : variable;
}

const STRING: ValueType = { kind: 'string' };
const NO_CONSTANTS: Var['constants'] = [];
const NEEDS = {
  numeric: badValue.onlyForBool,
  allowempty: badValue.onlyForElement,
  nillable: badValue.onlyForElement,
  hex: badValue.onlyForInteger,
};

/** Reads a flag that only some vars may have. */
function flagFor(
  fields: FieldsOf<typeof NEEDS>,
  name: keyof typeof NEEDS,
  applies: boolean,
  reporter: Reporter,
): boolean {
  if (!fields.flag(name)) return false;
  if (!applies) reporter.report('bad-value', fields.place(name), { name, value: 'true', expected: NEEDS[name] });
  return applies;
}

function readType(vt: string, place: Place, reporter: Reporter): ValueType | undefined {
  const word = vt.toLowerCase();
  if (isStringType(word)) return STRING;
  if (word === 'bool' || word === 'boolean') return { kind: 'bool' };
  if (word === 'float' || word === 'double') return { kind: 'double' };
  const integer = integerType(word);
  if (integer) return { kind: 'integer', integer };
  const suggestion =
    USUAL_TYPES.get(word) ?? suggest(vt, ['string', 'bool', 'float', 'double', ...INTEGER_TYPE_NAMES], 2);
  reporter.report('unknown-type', place, { type: vt, suggestion });
  return undefined;
}

function checkedRange(
  text: string,
  type: ValueType,
  place: Place,
  { ranges, reporter }: ReadContext,
): Range | undefined {
  if (text === '' || text === '*') return undefined;
  const key = `${type.kind} ${text}`;
  const range = ranges.get(key) ?? readRange(text, type);
  if (range?.kind !== 'unreadable') {
    if (range) ranges.set(key, range);
    return range;
  }
  reporter.report('bad-range', place, { range: text, cause: range.cause });
  return undefined;
}

/** What a getter gives for an absent value: the fixed one, else what `defval` says. */
export function defaultOf(
  { type, simpleType, defval, fixed }: Pick<Var, 'type' | 'simpleType' | 'defval' | 'fixed'>,
  place: Place,
  reporter: Reporter,
): Default {
  const given = fixed ?? defval ?? '';
  if (!simpleType) return readDefault(given, type, place, reporter);
  const text = given.trim();
  if (type.kind === 'double' && /^(?:-?INF|NaN)$/.test(text)) return { kind: 'value', text };
  if (type.kind === 'bool' && /^[01]$/.test(text)) return { kind: 'value', text: String(text === '1') };
  if (fixed === undefined) return readDefault(given, type, place, reporter);
  if (type.kind !== 'string') return { kind: 'value', text: leadingValue(text, type) };
  return { kind: 'value', text: normalizeSpace(fixed, whiteSpaceOf(simpleType)) };
}

function readDefault(defval: string, type: ValueType, place: Place, reporter: Reporter): Default {
  const typed = type.kind === 'string' ? defval : defval.trim();
  const code = ownC(typed);
  if (code !== undefined) return { kind: 'code', code };
  if (type.kind === 'string') {
    if (/^null$/i.test(typed.trim())) return { kind: 'null' };
    if (!typed.includes('\\')) return { kind: 'value', text: typed };
    const { bytes, literal } = readStringValue(typed, { place, reporter });
    return { kind: 'value', text: bytes.toString().split('\0', 1)[0] ?? '', literal };
  }
  const text = leadingValue(typed, type);
  if (typed !== '' && !isOfType(typed, type)) {
    reporter.report('default-type', place, { value: defval, type: describeType(type), taken: text });
  }
  return { kind: 'value', text };
}

/** What a getter would read from a text: its leading number, held within the type. */
function leadingValue(text: string, type: ValueType): string {
  if (type.kind === 'integer') return String(clamp(leadingInteger(text), type.integer));
  if (type.kind === 'bool') return boolWord(text, type) === 'true' ? 'true' : 'false';
  const number = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, leadingReal(text)));
  return Object.is(number, -0) ? '-0' : String(number);
}

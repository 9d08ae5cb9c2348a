import { badConstant, suspectConstant } from '../base/diagnostics/codes/c-causes.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { evaluate, ExpressionFault, namesIn, type Value } from './expressions.js';
import { doubleLiteral, integerLiteral, integerType, type IntegerType } from './numbers.js';
import { characterLiteral, pathEscape, readEscapedText, stringLiteral, type EscapedText } from './strings.js';

/** A `vt` and a `val`, as C. */
export interface ConstantValue {
  /** The C type of the member. */
  readonly type: string;
  readonly literal: string;
  /** The standard header that the type needs. */
  readonly header?: string;
}

/** Where a value stands, and which names its C may use. */
export interface ValueSite {
  readonly place: Place;
  readonly reporter: Reporter;
  /** Whether the definition may declare this name for the file that the value goes into. */
  readonly declares?: (name: string) => boolean;
}

/** Names that the headers of every generated file declare. */
const ALWAYS_DECLARED =
  /^(?:True|False|RAND_MAX|EXIT_(?:SUCCESS|FAILURE)|__LINE__|sizeof|(?:un)?signed|char|short|int|long|float|double)$/;

export function isStringType(vt: string): boolean {
  return /^(?:string|(?:const\s+)?char\s*\*)$/i.test(vt);
}

/** The user's own C, where a value starts with `$` and goes on; else undefined. */
export function ownC(value: string): string | undefined {
  return value.startsWith('$') ? value.slice(1).trim() || undefined : undefined;
}

/** Reads a string value, and warns where a backslash was hardly meant as an escape. */
export function readStringValue(value: string, { place, reporter }: ValueSite): EscapedText {
  const text = readEscapedText(value);
  const escape = pathEscape(value, text);
  if (escape) reporter.report('windows-path', place, { escape });
  return text;
}

/** Turns a constant into C, as the table of constants in the manual says, and reports a value that does not fit. */
export function readConstant(vt: string, value: string, site: ValueSite): ConstantValue {
  if (isStringType(vt)) {
    const literal = ownC(value) ?? (value.includes('\\') ? readStringValue(value, site).literal : stringLiteral(value));
    return { type: 'const char*', literal };
  }
  const word = vt.toLowerCase();
  const trimmed = value.trim();
  const own = ownC(trimmed);
  const isBool = word === 'bool' || (vt === 'Boolean' && /^(?:true|false)$/i.test(trimmed));
  if (isBool) return { type: 'Boolean', literal: own ?? booleanLiteral(trimmed, site) };
  if (word === 'char') return { type: 'char', literal: own ?? firstCharacter(value, site) };
  if (word === 'float' || word === 'double') return { type: 'double', literal: own ?? realLiteral(trimmed, site) };
  const integer = integerType(vt);
  // `BYTE` or `SHORT` may be the user's own typedef; only `int` and `long` are words of the format.
  if (integer && (word === vt || word === 'int' || word === 'long')) {
    return { type: word, literal: own ?? wholeLiteral(trimmed, integer, site), header: integer.header };
  }
  if (trimmed === '') refuse(value, vt, badConstant.empty, site);
  else if (
    own === undefined &&
    /\bchar\b.*\*/.test(vt) &&
    !/"|^(?:NULL|0)$/.test(trimmed) &&
    !site.declares?.(trimmed)
  ) {
    const cause = suspectConstant.unquoted;
    site.reporter.report('suspect-constant', site.place, { value, cause });
  }
  return { type: vt, literal: own ?? trimmed };
}

function refuse(value: string, type: string, cause: Cause<'bad-constant'>, { place, reporter }: ValueSite): string {
  reporter.report('bad-constant', place, { value, type, cause });
  return '0';
}

function booleanLiteral(value: string, { place, reporter }: ValueSite): string {
  if (!/^(?:true|false)$/i.test(value)) {
    reporter.report('suspect-constant', place, { value, cause: suspectConstant.noTruth });
  }
  return value.toLowerCase() === 'true' ? 'True' : 'False';
}

function firstCharacter(value: string, site: ValueSite): string {
  const { bytes, escapes } = readEscapedText(value);
  const [first] = bytes;
  if (first === undefined) return refuse(value, 'char', badConstant.empty, site);
  const isByteEscape = value.startsWith('\\') && /^\\[x\d]/.test(escapes[0] ?? '');
  if (first > 0x7f && !isByteEscape) return refuse(value, 'char', badConstant.multibyte, site);
  if (bytes.length > 1) {
    site.reporter.report('suspect-constant', site.place, { value, cause: suspectConstant.cut });
  }
  return characterLiteral(first);
}

function wholeLiteral(value: string, type: IntegerType, site: ValueSite): string {
  if (value === '0') return value;
  const decimal = plainDecimal(value);
  const result =
    decimal === undefined ? expression(value, type.name, site) : ({ kind: 'whole', value: decimal } as const);
  if (result.kind === 'real') return refuse(value, type.name, badConstant.notWhole, site);
  if (result.kind === 'whole' && (result.value < type.min || result.value > type.max)) {
    return refuse(value, type.name, badConstant.outside(type), site);
  }
  return decimal !== undefined && Math.abs(Number(decimal)) >= 2 ** 31 ? integerLiteral(decimal) : value;
}

function realLiteral(value: string, site: ValueSite): string {
  if (/^[+-]?(?:inf|infinity|nan)$/i.test(value)) return refuse(value, 'double', badConstant.notFinite, site);
  const number = Number(plainDecimal(value) ?? NaN);
  if (Number.isFinite(number)) return Math.abs(number) >= 2 ** 31 ? doubleLiteral(number) : value;
  expression(value, 'double', site);
  return value;
}

/** A decimal number with its sign. A large one is spelt anew, since as typed it may have no C type that holds it. */
function plainDecimal(value: string): bigint | undefined {
  return /^[+-]?[1-9]\d{0,400}$/.test(value) ? BigInt(value) : undefined;
}

/** Works out a C expression such as `0x10` or `1 << 3`, and reports one that will not compile, or may not. */
function expression(value: string, type: string, site: ValueSite): Value {
  // Casts, `sizeof` and macro calls need the user's types to be read.
  const hasOwnSyntax = /\w\s*\(|\([A-Za-z_][\w\s*]*\)\s*[\w(]/.test(value);
  const unknown = namesIn(value).find((name) => !ALWAYS_DECLARED.test(name) && !site.declares?.(name));
  try {
    if (value === '') throw new ExpressionFault(badConstant.empty);
    if (!hasOwnSyntax && /[a-z]/.test(unknown ?? '')) throw new ExpressionFault(badConstant.noNumber);
    const result = hasOwnSyntax ? ({ kind: 'unknown' } as const) : evaluate(value);
    if (unknown !== undefined) {
      const cause = suspectConstant.undeclared({ name: unknown });
      site.reporter.report('suspect-constant', site.place, { value, cause });
    }
    return result;
  } catch (fault) {
    if (!(fault instanceof ExpressionFault)) throw fault;
    refuse(value, type, fault.reason, site);
    return { kind: 'unknown' };
  }
}

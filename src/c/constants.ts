import type { Place } from '../diagnostics/place.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { doubleLiteral, integerLiteral, integerType, type IntegerType } from './numbers.js';
import { characterLiteral, pathEscape, readEscapedText, type EscapedText } from './strings.js';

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

const INTEGER = /^([+-]?)\s*(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)(?:[uU](?:ll?|LL?)?|(?:ll?|LL?)[uU]?)?$/;
const REAL = /^([+-]?(?:(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+))([fFlL]?)$/;
const TOKEN = /'(?:\\.[^']*|[^'\\])'|\.?\d(?:[eE][+-]|[\w.])*|[A-Za-z_]\w*|<<|>>|[<>=!]=|&&|\|\||\S/g;
/** Names that the headers of every generated file declare. */
const ALWAYS_DECLARED = /^(?:True|False|RAND_MAX|EXIT_\w+|__LINE__)$/;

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
  if (isStringType(vt)) return { type: 'const char*', literal: ownC(value) ?? readStringValue(value, site).literal };
  const word = vt.toLowerCase();
  const trimmed = value.trim();
  const own = ownC(trimmed);
  if (word === 'bool') return { type: 'Boolean', literal: own ?? booleanLiteral(trimmed, site) };
  if (word === 'char') return { type: 'char', literal: own ?? firstCharacter(value, site) };
  if (word === 'float' || word === 'double') return { type: 'double', literal: own ?? realLiteral(trimmed, site) };
  const integer = integerType(vt);
  // `BYTE` or `SHORT` may be the user's own typedef; only `int` and `long` are words of the format.
  if (integer && (word === vt || word === 'int' || word === 'long')) {
    return { type: word, literal: own ?? wholeLiteral(trimmed, integer, site), header: integer.header };
  }
  if (trimmed === '') refuse(value, vt, 'it is empty', site);
  return { type: vt, literal: own ?? trimmed };
}

function refuse(value: string, type: string, cause: string, { place, reporter }: ValueSite): string {
  reporter.report('bad-constant', place, { value, type, cause });
  return '0';
}

function booleanLiteral(value: string, { place, reporter }: ValueSite): string {
  if (!/^(?:true|false)$/i.test(value)) {
    reporter.report('suspect-constant', place, { value, cause: 'is neither true nor false, and counts as False' });
  }
  return value.toLowerCase() === 'true' ? 'True' : 'False';
}

function firstCharacter(value: string, site: ValueSite): string {
  const { bytes, escapes } = readEscapedText(value);
  const [first] = bytes;
  if (first === undefined) return refuse(value, 'char', 'it is empty', site);
  const isByteEscape = value.startsWith('\\') && /^\\[x\d]/.test(escapes[0] ?? '');
  if (first > 0x7f && !isByteEscape) return refuse(value, 'char', 'it takes more than one byte', site);
  if (bytes.length > 1) {
    site.reporter.report('suspect-constant', site.place, { value, cause: 'gives only its first character' });
  }
  return characterLiteral(first);
}

function integerValue(text: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const magnitude = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  return sign === '-' ? -magnitude : magnitude;
}

function wholeLiteral(value: string, type: IntegerType, site: ValueSite): string {
  const number = integerValue(value);
  if (number === undefined) {
    if (/^[+-]?0\d+$/.test(value)) return refuse(value, type.name, 'C reads a leading 0 as octal', site);
    if (REAL.test(value)) return refuse(value, type.name, 'it is not a whole number', site);
    return expression(value, type.name, site);
  }
  if (number < type.min || number > type.max) {
    return refuse(value, type.name, `it must be from ${String(type.min)} to ${String(type.max)}`, site);
  }
  // As typed, these would change type on the way: C negates a literal only after it has given it one.
  const isExtreme = number <= -(2n ** 31n) || (number >= 2n ** 31n && /^\+?\d+$/.test(value));
  return isExtreme ? integerLiteral(number) : value;
}

function realLiteral(value: string, site: ValueSite): string {
  const whole = integerValue(value);
  const [, digits, suffix] = REAL.exec(value) ?? [];
  if (/^[+-]?(?:inf|infinity|nan)$/i.test(value)) return refuse(value, 'double', 'C89 has no such constant', site);
  if (whole === undefined && digits === undefined) return expression(value, 'double', site);
  const exact = Number(whole ?? digits);
  const number = /f/i.test(suffix ?? '') ? Math.fround(exact) : exact;
  if (!Number.isFinite(number)) return refuse(value, 'double', 'it is too large', site);
  if (number === 0 && /^[^eE]*[1-9]/.test(value)) return refuse(value, 'double', 'it is too close to 0', site);
  return whole !== undefined && Math.abs(number) >= 2 ** 31 ? doubleLiteral(number) : value;
}

/** Passes a C expression such as `1 << 3`, and refuses what cannot be one. */
function expression(value: string, type: string, site: ValueSite): string {
  if (value === '') return refuse(value, type, 'it is empty', site);
  const tokens = value.match(TOKEN) ?? [];
  // Casts, `sizeof` and macro calls need the user's types to be read.
  const hasOwnSyntax = /\w\s*\(|\([A-Za-z_][\w\s*]*\)\s*[\w(]/.test(value);
  if (!hasOwnSyntax && !isArithmetic(tokens)) return refuse(value, type, 'it is not a number', site);
  const unknown = tokens.find(
    (name) => /^[A-Za-z_]/.test(name) && !ALWAYS_DECLARED.test(name) && !site.declares?.(name),
  );
  if (unknown === undefined) return value;
  if (!hasOwnSyntax && /[a-z]/.test(unknown)) return refuse(value, type, 'it is not a number', site);
  const cause = `goes into the C as written, and compiles only where ${unknown} is declared`;
  site.reporter.report('suspect-constant', site.place, { value, cause });
  return value;
}

function isArithmetic(tokens: readonly string[]): boolean {
  let depth = 0;
  let wantsOperand = true;
  for (const [index, token] of tokens.entries()) {
    if (wantsOperand) {
      if (token === '(') depth++;
      else if (/^(?:[A-Za-z_]|'.)/.test(token) || INTEGER.test(token) || REAL.test(token)) wantsOperand = false;
      else if (!/^[-+~!]$/.test(token) || (token === tokens[index - 1] && /[-+]/.test(token))) return false;
      if (/^[/%]$/.test(tokens[index - 1] ?? '') && integerValue(token) === 0n) return false;
    } else if (token === ')') {
      if (--depth < 0) return false;
    } else if (/^(?:[-+*/%&|^<>?:]|<<|>>|[<>=!]=|&&|\|\|)$/.test(token)) {
      wantsOperand = true;
    } else return false;
  }
  return depth === 0 && !wantsOperand;
}

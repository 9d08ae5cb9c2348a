import { badConstant } from '../base/diagnostics/codes/c-causes.js';
import type { Cause } from '../base/diagnostics/entry.js';

const INTEGER = /^(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)([uU](?:ll?|LL?)?|(?:ll?|LL?)[uU]?)?$/;
const REAL = /^((?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)([fFlL]?)$/;
const TOKEN = /'(?:\\.[^']*|[^'\\])'|\.?\d(?:[eE][+-]|[\w.])*|[A-Za-z_]\w*|<<|>>|[<>=!]=|&&|\|\||\+\+|--|\S/g;
/** Binary operators, from the loosest to the tightest. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].map((one) => one.split(' '));
const MAX_TOKENS = 256;

/** What is known of a C expression. A name, a character or a comparison gives `unknown`. */
export type Value =
  | { readonly kind: 'whole'; readonly value: bigint; readonly bits: number; readonly signed: boolean }
  | { readonly kind: 'real'; readonly value: number }
  | { readonly kind: 'unknown' };

/** Says why a text is no constant expression that C accepts. */
export class ExpressionFault extends Error {
  constructor(readonly reason: Cause<'bad-constant'>) {
    super(reason);
  }
}

const UNKNOWN: Value = { kind: 'unknown' };

/** The names that a piece of C uses. */
export function namesIn(code: string): string[] {
  return (code.match(TOKEN) ?? []).filter((token) => /^[A-Za-z_]/.test(token));
}

/** Works out an arithmetic expression as C does where `long` has 64 bits, or throws an `ExpressionFault`. */
export function evaluate(code: string): Value {
  const tokens = (code.match(TOKEN) ?? []).reverse();
  if (tokens.length > MAX_TOKENS) return UNKNOWN;
  const expect = (wanted?: string): void => {
    if (tokens.pop() !== wanted) throw new ExpressionFault(badConstant.noNumber);
  };
  const operand = (): Value => {
    const token = tokens.pop() ?? '';
    if (/^[-+~!]$/.test(token)) return unary(token, operand());
    if (token !== '(') return literal(token);
    const inner = conditional();
    expect(')');
    return inner;
  };
  const chain = (level: number): Value => {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let left = chain(level + 1);
    while (operators.includes(tokens.at(-1) ?? '')) left = binary(tokens.pop() ?? '', left, chain(level + 1));
    return left;
  };
  const conditional = (): Value => {
    const condition = chain(0);
    if (tokens.at(-1) !== '?') return condition;
    for (const mark of ['?', ':']) {
      expect(mark);
      conditional();
    }
    return UNKNOWN;
  };
  const value = conditional();
  expect(undefined);
  return value;
}

/** The whole number that tokens come to; undefined if they are no such expression, or if it cannot be worked out. */
export function wholeValue(tokens: readonly string[]): bigint | undefined {
  try {
    const result = tokens.length > 0 ? evaluate(tokens.join(' ')) : UNKNOWN;
    return result.kind === 'whole' ? result.value : undefined;
  } catch (fault) {
    if (fault instanceof ExpressionFault) return undefined;
    throw fault;
  }
}

function literal(token: string): Value {
  if (/^(?:[A-Za-z_]|'.)/.test(token)) return UNKNOWN;
  const [, digits, suffix = ''] = INTEGER.exec(token) ?? REAL.exec(token) ?? [];
  if (digits === undefined) throw new ExpressionFault(/^0\d+$/.test(token) ? badConstant.octal : badConstant.noNumber);
  if (REAL.test(token)) {
    const value = /f/i.test(suffix) ? Math.fround(Number(digits)) : Number(digits);
    if (value === 0 && /^[^eE]*[1-9]/.test(digits)) throw new ExpressionFault(badConstant.tooSmall);
    return real(value);
  }
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  // A literal has the first type that holds it; only a decimal one prefers long to unsigned.
  const isUnsigned = /u/i.test(suffix);
  const bits = /l/i.test(suffix) || value >= 2n ** (isUnsigned || digits.startsWith('0') ? 32n : 31n) ? 64 : 32;
  if (value >= 2n ** 64n) throw new ExpressionFault(badConstant.tooLarge);
  return { kind: 'whole', value, bits, signed: !isUnsigned && value < 2n ** BigInt(bits - 1) };
}

function real(value: number): Value {
  if (!Number.isFinite(value)) throw new ExpressionFault(badConstant.tooLarge);
  return { kind: 'real', value };
}

function whole(value: bigint, bits: number, signed: boolean): Value {
  if (signed && BigInt.asIntN(bits, value) !== value) throw new ExpressionFault(badConstant.overflow);
  return { kind: 'whole', value: signed ? value : BigInt.asUintN(bits, value), bits, signed };
}

function unary(operator: string, operand: Value): Value {
  if (operator === '!' || operand.kind === 'unknown') return UNKNOWN;
  if (operator === '+') return operand;
  if (operand.kind === 'whole')
    return whole(operator === '-' ? -operand.value : ~operand.value, operand.bits, operand.signed);
  if (operator === '~') throw new ExpressionFault(badConstant.complement);
  return real(-operand.value);
}

const WHOLE_OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

function binary(operator: string, left: Value, right: Value): Value {
  const operation = WHOLE_OPERATIONS[operator];
  if (/[/%]/.test(operator) && right.kind !== 'unknown' && Number(right.value) === 0) {
    throw new ExpressionFault(badConstant.division);
  }
  if (!operation || left.kind === 'unknown' || right.kind === 'unknown') return UNKNOWN;
  if (left.kind === 'real' || right.kind === 'real') {
    const [a, b] = [Number(left.value), Number(right.value)];
    const value = { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator];
    if (value === undefined) throw new ExpressionFault(badConstant.realOperand({ operator }));
    return real(value);
  }
  if (operator === '<<' || operator === '>>') {
    if (right.value < 0n || right.value >= left.bits) throw new ExpressionFault(badConstant.shift);
    const value = operation(left.value, right.value);
    // Compilers let a 1 into the sign bit, as in the flag `1 << 31`.
    const isFlag = left.signed && value >> BigInt(left.bits - 1) === 1n;
    return whole(isFlag ? BigInt.asIntN(left.bits, value) : value, left.bits, left.signed);
  }
  const bits = Math.max(left.bits, right.bits);
  const signed = [left, right].every((one) => one.signed || one.bits < bits);
  const convert = (value: bigint): bigint => (signed ? value : BigInt.asUintN(bits, value));
  return whole(operation(convert(left.value), convert(right.value)), bits, signed);
}

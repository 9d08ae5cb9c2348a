import { integerType, type IntegerType } from '../c/numbers.js';
import { readBool, trimXmlSpace } from '../model/values/numbers.js';
import { snakeCase } from '../model/wrappers/build/c-names.js';
import type { Var } from '../model/wrappers/model.js';

/** The types that all values so far fit, as a set of bits. Every value fits a string. */
export type Fit = number;

/** `DECIMAL` is no type: it stays while no value is hexadecimal. */
const [BOOL, INT, LONG, UNSIGNED, DOUBLE, DECIMAL] = [1, 2, 4, 8, 16, 32];
export const FITS_ALL: Fit = BOOL | INT | LONG | UNSIGNED | DOUBLE | DECIMAL;

// A leading zero or plus sign marks a code or a telephone number, and reading it as a number would lose it.
const WHOLE = /^(?:0|-?[1-9]\d{0,19}|0[xX][\dA-Fa-f]{1,16})$/;
const REAL = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+|(?=[eE]))|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The types that hold a value without loss. */
export function fitOf(text: string): Fit {
  const value = trimXmlSpace(text);
  if (WHOLE.test(value)) {
    const number = BigInt(value);
    const signed = (BigInt.asIntN(32, number) === number ? INT : 0) | (BigInt.asIntN(64, number) === number ? LONG : 0);
    const unsigned = BigInt.asUintN(64, number) === number ? UNSIGNED : 0;
    return signed | unsigned | (/x/i.test(value) ? 0 : DECIMAL | (Number.isSafeInteger(Number(value)) ? DOUBLE : 0));
  }
  if (REAL.test(value)) {
    const number = Number(value);
    return Number.isFinite(number) && (number !== 0 || !/^[^eE]*[1-9]/.test(value)) ? DOUBLE | DECIMAL : 0;
  }
  return readBool(value).faults === 0 ? BOOL : 0;
}

const LABEL_WORD = /(?:^|_)(?:ver|rev|revision|identifier|zip)$|(?:version|code|id)$/;
/** Words that only happen to end as a label does. */
const OTHER_WORD =
  /(?:grid|valid|oid|liquid|fluid|solid|humid|rapid|acid|lipid|hybrid|paid|(?:^|_)(?:mid|bid|aid)|conversion|inversion)$/;

/** Whether a name says that its value is a version, a code or an id. As a number, `3.10` would be 3.1. */
function isLabel(name: string): boolean {
  const words = snakeCase(name).replace(/_(?:no|nr|num|number|string)$/, '');
  return LABEL_WORD.test(words) && !OTHER_WORD.test(words);
}

const [C_INT, C_LONG, C_UNSIGNED] = ['int', 'long', 'unsigned long'].map(integerType) as [
  IntegerType,
  IntegerType,
  IntegerType,
];

/** The narrowest type for the values of an attribute or an element. */
export function narrowestType(fit: Fit, name = ''): Pick<Var, 'type' | 'hex'> {
  const hex = (fit & DECIMAL) === 0;
  if (fit & BOOL) return { type: { kind: 'bool' }, hex: false };
  const integer = fit & INT ? C_INT : fit & LONG ? C_LONG : fit & UNSIGNED && hex ? C_UNSIGNED : undefined;
  if (isLabel(name) || !(integer ?? fit & DOUBLE)) return { type: { kind: 'string' }, hex: false };
  return integer ? { type: { kind: 'integer', integer }, hex } : { type: { kind: 'double' }, hex: false };
}

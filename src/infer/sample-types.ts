import { trimXmlSpace } from '../model/values/values.js';

/** The types that all values so far fit, as a set of bits. Every value fits a string. */
export type Fit = number;

const [BOOL, INT, LONG, DOUBLE] = [1, 2, 4, 8];
export const FITS_ALL: Fit = BOOL | INT | LONG | DOUBLE;

// A leading zero or plus sign marks a code or a telephone number, and reading it as a number would lose it.
const WHOLE = /^(?:0|-?[1-9]\d*)$/;
const REAL = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The types that hold a value without loss. */
export function fitOf(text: string): Fit {
  const value = trimXmlSpace(text);
  if (WHOLE.test(value)) {
    const number = Number(value);
    if (number === (number | 0)) return INT | LONG | DOUBLE;
    if (Number.isSafeInteger(number)) return LONG | DOUBLE;
    return value.length <= 20 && BigInt.asIntN(64, BigInt(value)) === BigInt(value) ? LONG : 0;
  }
  if (REAL.test(value)) {
    const number = Number(value);
    return Number.isFinite(number) && (number !== 0 || !/^[^eE]*[1-9]/.test(value)) ? DOUBLE : 0;
  }
  return /^(?:true|false)$/i.test(value) ? BOOL : 0;
}

export function narrowestType(fit: Fit): string {
  if (fit & BOOL) return 'bool';
  if (fit & INT) return 'int';
  if (fit & LONG) return 'long';
  return fit & DOUBLE ? 'double' : 'string';
}

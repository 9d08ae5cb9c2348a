// The spellings of single values. Each function takes a text after its type's rule for white space.
import { compareDecimals, decimalKey, type Order, order } from './decimals.js';
import { compareDurations, compareMoments, type MomentForm, momentReader, readDuration } from './times.js';

export interface Form {
  /** What follows "is not". */
  readonly noun: string;
  readonly accepts: (text: string) => boolean;
  /** A text that is the same just for equal values, whatever their types. */
  readonly key: (text: string) => string;
  /** Present where bounds apply. */
  readonly compare?: (a: string, b: string) => Order;
  /** Present where lengths count. */
  readonly length?: (text: string) => number;
}

/** What a name may start with, but for the colon, and what else may follow: first and last, as in XML 1.0. */
// prettier-ignore
export const NAME_START = [
  0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0xc0, 0xd6, 0xd8, 0xf6, 0xf8, 0x2ff, 0x370, 0x37d, 0x37f, 0x1fff, 0x200c, 0x200d,
  0x2070, 0x218f, 0x2c00, 0x2fef, 0x3001, 0xd7ff, 0xf900, 0xfdcf, 0xfdf0, 0xfffd, 0x10000, 0xeffff,
];
export const NAME_REST = [0x2d, 0x2e, 0x30, 0x39, 0xb7, 0xb7, 0x300, 0x36f, 0x203f, 0x2040];

const asClass = (ends: readonly number[]): string =>
  ends.map((code, index) => `${index % 2 ? '-' : ''}\\u{${code.toString(16)}}`).join('');

/** The test for a name. It looks for a wrong character, which needs no stack however long the text is. */
function nameTest(colon: string, anyStart = false): (text: string) => boolean {
  let wrong: RegExp | undefined;
  return (text) => {
    wrong ??= new RegExp(
      `^$|[^${colon}${asClass([...NAME_START, ...NAME_REST])}]${anyStart ? '' : `|^[${asClass(NAME_REST)}]`}`,
      'u',
    );
    return !wrong.test(text);
  };
}

const isNcName = nameTest('');

function characterCount(text: string): number {
  return text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);
}

function textual(noun: string, accepts: Form['accepts'], mark = 's'): Form {
  return { noun, accepts, key: (text) => mark + text, length: characterCount };
}

function decimal(noun: string, spelling: RegExp): Form {
  return {
    noun,
    accepts: (text) => spelling.test(text),
    key: (text) => `n${decimalKey(text)}`,
    compare: compareDecimals,
  };
}

/** The value of a float or a double, before any rounding to a float. */
export function realOf(text: string): number {
  return text === 'INF' ? Infinity : text === '-INF' ? -Infinity : Number(text);
}

function real(mark: string, round: (value: number) => number): Form {
  return {
    noun: 'a number',
    accepts: (text) => /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/.test(text),
    key: (text) => `${mark}${round(realOf(text))}`,
    compare: (a, b) => (a === b ? 0 : order(round(realOf(a)), round(realOf(b)))),
  };
}

function ordered<T>(
  mark: string,
  noun: string,
  read: (text: string) => T | undefined,
  compare: (a: T, b: T) => Order,
): Form {
  return {
    noun,
    accepts: (text) => read(text) !== undefined,
    key: (text) => mark + JSON.stringify(read(text)),
    compare: (a, b) => compare(read(a) as T, read(b) as T),
  };
}

const moment = (form: MomentForm, noun: string): Form => ordered(`@${form}`, noun, momentReader(form), compareMoments);

/** A reference of RFC 3986 in which, as in libxml2, a character that could be escaped counts as if it were. */
const URI =
  /^(?:[A-Za-z][A-Za-z\d+.-]*:|(?![^/?#]*:))(?:\/\/(?:[^/?#@[\]]*@)?(?:\[[^\]]*\]|[^/?#@:[\]]*)(?::\d*)?(?=[/?#]|$)|(?!\/\/))[^#[\]]*(?:#[^#]*)?$/;

const unspaced = (text: string): string => text.replaceAll(' ', '');

function isBase64(text: string): boolean {
  const digits = unspaced(text);
  const last = /^(?:[A-Za-z\d+/]{4}|[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z\d+/][AQgw]==|)$/;
  return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.slice(0, -4)) && last.test(digits.slice(-4));
}

export const FORMS = {
  string: textual('a string', () => true),
  language: textual(
    'a language code such as en or de-CH',
    (text) => /^[A-Za-z]{1,8}(?:-|$)/.test(text) && !/[^A-Za-z\d-]|-(?:-|$|[^-]{9})/.test(text),
  ),
  NMTOKEN: textual('a word of letters, digits and . - _ :', nameTest(':', true)),
  Name: textual('an XML name', nameTest(':')),
  NCName: textual('an XML name without a colon', isNcName),
  anyURI: textual('a URI', (text) => URI.test(text) && !/%(?![\dA-Fa-f]{2})/.test(text), 'u'),
  /** Its key takes `{namespace}local`. */
  QName: {
    noun: 'an XML name with at most one prefix',
    accepts: (text) => text.split(':', 3).every((part, index) => index < 2 && isNcName(part)),
    key: (text) => `q${text}`,
  },
  boolean: {
    noun: 'true, false, 1 or 0',
    accepts: (text) => text === 'true' || text === 'false' || text === '1' || text === '0',
    key: (text) => (text === 'true' || text === '1' ? 'b1' : 'b0'),
  },
  integer: decimal('a whole number', /^[+-]?\d+$/),
  decimal: decimal('a decimal number such as 12.5', /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/),
  float: real('f', Math.fround),
  double: real('d', (value) => value),
  duration: ordered('p', 'a duration such as P1DT12H', readDuration, compareDurations),
  dateTime: moment('dateTime', 'a date and time such as 2024-12-31T23:59:00'),
  date: moment('date', 'a date such as 2024-12-31'),
  time: moment('time', 'a time such as 23:59:00'),
  gYearMonth: moment('gYearMonth', 'a year and month such as 2024-12'),
  gYear: moment('gYear', 'a year such as 2024'),
  gMonthDay: moment('gMonthDay', 'a month and day such as --12-31'),
  gMonth: moment('gMonth', 'a month such as --12'),
  gDay: moment('gDay', 'a day such as ---31'),
  hexBinary: {
    noun: 'pairs of hexadecimal digits',
    accepts: (text) => text.length % 2 === 0 && !/[^\dA-Fa-f]/.test(text),
    key: (text) => `x${text.toLowerCase()}`,
    length: (text) => text.length / 2,
  },
  base64Binary: {
    noun: 'base64',
    accepts: isBase64,
    key: (text) => `y${unspaced(text)}`,
    length: (text) => Math.floor((text.replace(/[ =]/g, '').length * 3) / 4),
  },
} satisfies Record<string, Form>;

export type FormName = keyof typeof FORMS;

/** Nothing for a list, a union, or a built-in type that is spelt as its base is. */
export function formOf(name: string): Form | undefined {
  return (FORMS as Partial<Record<string, Form>>)[name];
}

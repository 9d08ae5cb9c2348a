// What a text reads as, and how a number is written. The TypeScript and the C must both give all of these.
import { MALFORMED, NOT_FINITE, TOO_LARGE } from '../../../src/model/values/numbers.js';

const MOST = 2n ** 64n - 1n;
/** Halfway between 1 and the next double. */
const TIE = '1.00000000000000011102230246251565404236316680908203125';

/** By reader: a text, its value, and its faults if it has any. */
// prettier-ignore
export const READINGS: Record<string, [string, bigint | number | boolean, number?][]> = {
  whole: [
    ['0', 0n], ['-0', 0n], ['+7', 7n], ['010', 10n], [' \t-12\r\n', -12n], [`${'0'.repeat(50)}1`, 1n],
    ['', 0n, MALFORMED], [' ', 0n, MALFORMED], ['-', 0n, MALFORMED], ['- 1', 0n, MALFORMED], ['+-1', 0n, MALFORMED],
    ['12abc', 12n, MALFORMED], ['1 2', 1n, MALFORMED], ['1.0', 1n, MALFORMED], ['1e3', 1n, MALFORMED],
    ['0x1F', 0n, MALFORMED], ['\u00a05', 0n, MALFORMED], ['\f5', 0n, MALFORMED], ['5\0', 5n, MALFORMED],
    ['18446744073709551615', MOST], ['-18446744073709551615', -MOST], ['18446744073709551616', MOST, TOO_LARGE],
    [`-${'9'.repeat(99)}x`, -MOST, TOO_LARGE | MALFORMED],
  ],
  hex: [
    ['0x1F', 31n], ['0X1f', 31n], [' -0x10 ', -16n], ['10', 10n], ['0x0', 0n], [`0x${'0'.repeat(30)}a`, 10n],
    ['0x', 0n, MALFORMED], ['0xg', 0n, MALFORMED], ['0x-1', 0n, MALFORMED], ['1F', 1n, MALFORMED],
    ['0x1G', 1n, MALFORMED], ['0xFFFFFFFFFFFFFFFF', MOST], ['0x10000000000000000', MOST, TOO_LARGE],
  ],
  double: [
    ['0', 0], ['-0', -0], ['+1.5', 1.5], ['.5', 0.5], ['5.', 5], ['1E3', 1000], ['5.e-1', 0.5], [' 0.1\n', 0.1],
    ['45.273518851000001', 45.273518851], ['9007199254740993', 2 ** 53], ['9007199254740995.0', 2 ** 53 + 4],
    ['1e23', 1e23], ['2.2250738585072011e-308', 2.225073858507201e-308], ['3e-324', 5e-324], ['-1e-999', -0],
    [TIE, 1], [`${TIE}${'0'.repeat(900)}1`, 1 + 2 ** -52], [`0.${'0'.repeat(999)}1e1000`, 1],
    [`0e${'9'.repeat(30)}`, 0], ['1.7976931348623157e308', Number.MAX_VALUE],
    ['1.8e308', Number.MAX_VALUE, TOO_LARGE], [`-1e${'9'.repeat(30)}`, -Number.MAX_VALUE, TOO_LARGE],
    ['', 0, MALFORMED], ['.', 0, MALFORMED], ['-', 0, MALFORMED], ['e5', 0, MALFORMED], ['3,5', 3, MALFORMED],
    ['1e', 1, MALFORMED], ['1e+', 1, MALFORMED], ['1.2.3', 1.2, MALFORMED], ['0x10', 0, MALFORMED],
    ['inf', Infinity, NOT_FINITE], ['-INF', -Infinity, NOT_FINITE], [' +Infinity ', Infinity, NOT_FINITE],
    ['NaN', NaN, NOT_FINITE], ['-nan', NaN, NOT_FINITE], ['info', 0, MALFORMED], ['nan(1)', 0, MALFORMED],
  ],
  bool: [
    ['true', true], ['TRUE', true], [' true ', true], ['False\n', false],
    ['', false, MALFORMED], ['1', false, MALFORMED], ['0', false, MALFORMED], ['yes', false, MALFORMED],
    ['tru', false, MALFORMED], ['true x', false, MALFORMED], ['fal\u017fe', false, MALFORMED],
  ],
  numeric: [['1', true], [' 0 ', false], ['True', true], ['01', false, MALFORMED], ['2', false, MALFORMED]],
};

/** By writer: a number, as its reader takes it, and what is written for it. */
// prettier-ignore
export const WRITINGS: Record<string, [string, string][]> = {
  signed: [['0', '0'], ['-7', '-7'], ['-9223372036854775809', '-9223372036854775808'], [`${MOST}`, '9223372036854775807']],
  byte: [['255', '255'], ['256', '255'], ['-1', '0']],
  hex: [['0', '0x0'], ['31', '0x1F'], ['-256', '-0x100'], [`${MOST}`, '0xFFFFFFFFFFFFFFFF']],
  double: [
    ['0', '0'], ['-0', '-0'], ['100', '100'], ['.1', '0.1'], ['0.30000000000000004', '0.30000000000000004'],
    ['1e-4', '0.0001'], ['1e-5', '1e-05'], ['1e14', '100000000000000'], ['1e15', '1e+15'], ['1e23', '1e+23'],
    ['1234567890123456', '1234567890123456'], ['5e-324', '5e-324'], ['-1e999', '-1.7976931348623157e+308'],
    ['INF', 'inf'], ['-Infinity', '-inf'], ['NaN', 'nan'],
  ],
  float: [['0.1', '0.1'], ['1e6', '1e+06'], ['16777217', '16777216'], ['3.4028234e38', '3.402823466e+38'], ['inf', 'inf']],
  decimal: [['1e21', `1${'0'.repeat(21)}`], ['-2.5e-7', '-0.00000025'], ['-5e-324', `-0.${'0'.repeat(323)}5`]],
};

// What both engines must say. The differential test also takes these types, and varies these texts.
import { listOf, restricted, type Type, unionOf } from './types.js';

export interface Case {
  readonly type: Type;
  readonly hex?: boolean;
  readonly valid?: readonly string[];
  /** Texts, by the words for their fault. */
  readonly faults?: Readonly<Record<string, readonly string[]>>;
  /** A text, and a fixed value. */
  readonly same?: readonly (readonly [string, string])[];
  readonly differs?: readonly (readonly [string, string])[];
}

/** Texts with a bar between them. */
const each = (texts: string) => texts.split('|');
const pairs = (texts: string) => each(texts).map((pair) => pair.split(' ~ ') as [string, string]);
const spelling = (type: Type, noun: string, valid: string, invalid: string): Case => ({
  type,
  valid: each(valid),
  faults: { [`is not ${noun}`]: each(invalid) },
});
const HUGE = '9'.repeat(400);

// prettier-ignore
export const CASES: readonly Case[] = [
  { type: 'anySimpleType', valid: each('| x '), differs: pairs('1 ~ 01') },
  { type: 'string', same: pairs('é ~ é'), differs: pairs(' a ~ a|a\tb ~ a b') },
  { type: 'normalizedString', same: pairs('a\tb ~ a b'), differs: pairs('a  b ~ a b') },
  { type: 'token', same: pairs('\n a \t b  ~ a b'), differs: pairs('ab ~ a b|\u00a0a ~ a') },
  spelling('language', 'a language code such as en or de-CH', 'en| de-CH-1996 |x-abcdefgh', '|e1|en-|en--x|abcdefghi|en-abcdefghi|en_US'),
  spelling('Name', 'an XML name', ':a|_-.1|é·| a ', '|1a|-a|a b|·a|a×'),
  spelling('ID', 'an XML name without a colon', 'a1|Ж', 'a:b|1|'),
  spelling('NMTOKEN', 'a word of letters, digits and . - _ :', '1|-:.', '|a b|a,'),
  { type: 'NMTOKENS', valid: each('a| 1\n2 '), faults: { 'has 0 items, but must have at least 1': each('| ') } },
  { type: 'IDREFS', faults: { 'is a list whose item 2 is not an XML name without a colon': ['a 1'] } },
  spelling('anyURI', 'a URI', '|a b|http://u:p@[::1]:80/a?b=c#d[1]|é|../a:b|%2F|mailto:a@b|C:\\x', '%|%2g|:a|1:a|a#b#c|http://a:b/|a[1]|http://[x|//a@b@c'),
  { ...spelling('QName', 'an XML name with at most one prefix', 'x| a:x ', '|:x|a:|a:b:c|1|{urn:a}x'),
    same: pairs('b:x ~ {urn:a}x|x ~ {urn:default}x'), differs: pairs('x ~ {}x|a:x ~ {urn:a}y') },
  { type: 'QName', faults: { 'has a prefix that is not declared': ['c:x'] } },
  { type: restricted('QName', { enumeration: ['{urn:a}x'], pattern: 'a:.', length: '1' }), valid: ['a:x'],
    faults: { 'is not "{urn:a}x"': ['x'], 'does not match the pattern "a:."': ['b:x'] } },
  { ...spelling('boolean', 'true, false, 1 or 0', 'true|false| 1|0', '|True|falsE|yes|01|2'), same: pairs('1 ~ true'), differs: pairs('0 ~ true') },
  { ...spelling('integer', 'a whole number', `0|-0|+007|${HUGE}`, '|+|1.0|1e3|0x1F|1 2|٣'),
    same: pairs(`+01 ~ 1|-0 ~ 0|0${HUGE} ~ ${HUGE}`), differs: pairs('9007199254740993 ~ 9007199254740992') },
  { type: 'long', valid: each('9223372036854775807|-9223372036854775808'), faults: {
    'must be at most 9223372036854775807': ['9223372036854775808', HUGE], 'must be at least -9223372036854775808': ['-9223372036854775809'] } },
  { type: 'unsignedLong', valid: ['18446744073709551615'], faults: { 'must be at most 18446744073709551615': ['18446744073709551616'], 'must be at least 0': ['-1'] } },
  { type: 'byte', valid: each('127|-128'), faults: { 'must be at most 127': ['128'], 'must be at least -128': ['-129'] } },
  { type: 'negativeInteger', valid: [`-${HUGE}`], faults: { 'must be at most -1': each('0|-0') } },
  { type: restricted('short', { totalDigits: '3', pattern: '-?\\d\\d+' }), hex: true, valid: each('0x1F|-0X00000000000000000a|12'),
    faults: { 'must be at most 32767': ['0x8000'], 'has 4 digits, but may have at most 3': ['0x3E8'], 'is not a whole number': each('0x|0xG|0x10000000000000000') },
    same: pairs('0x1F ~ 31|31 ~ 0x1f') },
  { ...spelling('decimal', 'a decimal number such as 12.5', `1.|.5|-0.0|+1.50|${HUGE}.${HUGE}`, '|.|-|1e3|1,5|INF|NaN|1.2.3'),
    same: pairs('1.50 ~ +01.5|-.0 ~ 0'), differs: pairs('0.1 ~ 0.10000000000000000001|10 ~ 1') },
  { type: restricted('decimal', { minInclusive: '0', maxExclusive: '360.0' }), valid: each('-0|359.99999999999999999999'),
    faults: { 'must be below 360.0': each('360|360.00000000000000000001'), 'must be at least 0': [`-0.${'0'.repeat(400)}1`] } },
  { type: restricted('decimal', { totalDigits: '3', fractionDigits: '1' }), valid: each('0012.300|100|0'),
    faults: { 'has 4 digits, but may have at most 3': each('1000|.0001'), 'has 2 decimal places, but may have at most 1': ['1.25'] } },
  { type: restricted('decimal', { enumeration: ['1.0', '2'] }), valid: each('1|2.00'), faults: { 'is not one of "1.0", "2"': ['3'] } },
  { ...spelling('double', 'a number', '1e3|-1.E-3|.5|INF|-INF|NaN|1e999', '|e3|1e|+INF|inf|nan|-NaN|Infinity|0x1|1d3'),
    same: pairs('1e3 ~ 1000|NaN ~ NaN|-0 ~ 0|1e999 ~ INF'), differs: pairs('0.1 ~ 0.100000001|NaN ~ 0') },
  { type: 'float', same: pairs('0.1 ~ 0.100000001|1e39 ~ INF|3.40282356e38 ~ 3.4028235e38|1e-50 ~ 0'), differs: pairs('0.1 ~ 0.1000001') },
  { type: restricted('float', { minExclusive: '-INF', maxInclusive: '0.1' }), valid: each('0.100000001|-3e38'),
    faults: { 'must be at most 0.1': each('0.1000001|INF'), 'must be above -INF': each('-INF|NaN') } },
  { ...spelling('dateTime', 'a date and time such as 2024-12-31T23:59:00', '2024-02-29T23:59:59.999Z|-0001-01-01T00:00:00+14:00|12345-01-01T24:00:00.0',
      '2024-01-01|2023-02-29T00:00:00|2024-01-01T24:00:01|2024-01-01T00:00:60|2024-01-01T00:00|2024-01-01T00:00:00.|2024-01-01T00:00:00+14:01|2024-01-01 00:00:00'),
    same: pairs('2024-12-31T24:00:00 ~ 2025-01-01T00:00:00.0|2024-01-01T00:30:00+01:00 ~ 2023-12-31T23:30:00Z'),
    differs: pairs('2024-01-01T00:00:00 ~ 2024-01-01T00:00:00Z|2024-01-01T00:00:00.0000000001 ~ 2024-01-01T00:00:00') },
  { type: restricted('dateTime', { minInclusive: '2000-01-01T12:00:00Z' }), valid: each('2000-01-01T11:30:00-00:30|2000-01-02T02:00:01'),
    faults: { 'must be at least 2000-01-01T12:00:00Z': each('2000-01-01T11:59:59.9Z|2000-01-02T02:00:00') } },
  spelling('date', 'a date such as 2024-12-31', '2000-02-29|2024-12-31-05:00', '1900-02-29|2024-04-31|0000-01-01|02024-01-01|24-01-01|+2024-01-01|2024-1-1|2024-13-01'),
  { type: restricted('date', { maxExclusive: '2000-03-01' }), valid: each('2000-02-29|-9999-12-31'), faults: { 'must be below 2000-03-01': each('2000-03-01|10000-01-01') } },
  { ...spelling('time', 'a time such as 23:59:00', '00:00:00|24:00:00|12:00:00.5-14:00', '25:00:00|1:00:00|12:60:00|12:00:00z'), same: pairs('24:00:00 ~ 00:00:00|13:00:00+01:00 ~ 12:00:00Z') },
  spelling('gYearMonth', 'a year and month such as 2024-12', '2024-12|2024-12-05:00', '2024|2024-00'),
  spelling('gYear', 'a year such as 2024', '2024|-0001|2024-05:00', '999|0000|2024-05'),
  spelling('gMonthDay', 'a month and day such as --12-31', '--02-29|--12-31Z', '--02-30|12-31'),
  spelling('gMonth', 'a month such as --12', '--12|--01-05:00', '--13|--12--'),
  spelling('gDay', 'a day such as ---31', '---31|---01Z', '---32|---00|--01'),
  { ...spelling('duration', 'a duration such as P1DT12H', `P1Y2M3DT4H5M6.7S|-P1D|PT0S|PT1M|PT.5S`, '|P|PT|P1DT|P1S|P1M1Y|P-1D|+P1D|P1.5D|PT1.5M|PT.S|1D|PT1H1D'),
    same: pairs('P1Y ~ P12M|P1D ~ PT23H59M60.0S|-P0D ~ PT0S'), differs: pairs('P1M ~ P30D|P400Y ~ P146097D|-P1D ~ P1D') },
  { type: restricted('duration', { minExclusive: '-P1M', maxInclusive: 'P1Y' }), valid: each('P364D|P12M|-P27DT23H'),
    faults: { 'must be at most P1Y': each('P365D|P367D|P1YT0.1S'), 'must be above -P1M': each('-P28D|-P1M|-P32D') } },
  { ...spelling('hexBinary', 'pairs of hexadecimal digits', '|0aFF', '0|0g|0a ff'), same: pairs('0a ~ 0A'), differs: pairs('0a ~ 0a00') },
  { ...spelling('base64Binary', 'base64', '|QQ==|QUI=|QUJD\nQQ = =|+/09', 'Q|QQ|QQ=|QR==|QUJ=|Q===|====|QQ==QUJD|QU_D'), same: pairs('QU JD ~ QUJD'), differs: pairs('QUJD ~ qujd') },
  { type: restricted('base64Binary', { length: '2' }), valid: ['QU I='], faults: { 'has 1 byte, but must have 2': ['QQ=='] } },
  { type: restricted('hexBinary', { maxLength: '1' }), faults: { 'has 2 bytes, but may have at most 1': ['0000'] } },
  { type: restricted('token', { minLength: '2', maxLength: '5' }), valid: each('😀😀😀😀😀|  a   b  c '),
    faults: { 'has 7 characters, but may have at most 5': ['abcdefg'], 'has 1 character, but must have at least 2': [' 😀 '] } },
  { type: restricted('string', { whiteSpace: 'collapse', enumeration: ['a  b', '', 'é"\\??/'] }), valid: each(' a\nb| |é"\\??/'), faults: { 'is not one of "a b", "", "é"\\??/"': each('A B|a') } },
  { type: restricted('string', { enumeration: [...'abcdefghijklmn'] }), valid: ['n'], faults: { 'is not one of "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l" and 2 more': each(' a|') } },
  { type: restricted('string', { enumeration: ['😀'.repeat(41)] }), faults: { [`is not "${'😀'.repeat(38)}..."`]: ['😀'] } },
  { type: restricted(restricted('token', { pattern: '\\w{1,255}( \\d{2,40})?' }), { pattern: '\\p{Lu}.{0,9999}' }), valid: ['Éa \n ٣4', 'A'.repeat(255)],
    faults: { 'does not match the pattern "\\p{Lu}.{0,9999}"': each('|a'), 'does not match the pattern "\\w{1,255}( \\d{2,40})?"': ['A 1', 'A'.repeat(256)] } },
  { type: restricted(listOf('byte'), { maxLength: '2', pattern: '[^ ]*( [^ ]+)*' }), valid: each('| 1\t\t2 '), same: pairs('01  2 ~ 1 +2'), differs: pairs('1 2 ~ 1|1 2 ~ 2 1'),
    faults: { 'has 3 items, but may have at most 2': ['1 2 3'], 'is a list whose item 2 must be at most 127': ['1 128'] } },
  { type: restricted(listOf(unionOf('int', 'QName')), { enumeration: ['1 {urn:a}x'] }), valid: ['01 b:x'], faults: { 'is not "1 {urn:a}x"': each('1 x|1') } },
  { type: unionOf('nonNegativeInteger', unionOf(restricted('token', { enumeration: ['unbounded'] }))), valid: each('5| unbounded'),
    faults: { 'is not a whole number that is at least 0, nor "unbounded"': each('-1|many') } },
  { type: unionOf('int', 'boolean', 'decimal', listOf('date'), 'string'), same: pairs('1.0 ~ 1| 2024-01-01 ~ 2024-01-01'), differs: pairs('1 ~ true| x ~ x') },
  { type: restricted(unionOf('int', 'string'), { pattern: '\\d|x', enumeration: ['1', 'x', ' x'] }), valid: each(' 1 |x'),
    faults: { 'does not match the pattern "\\d|x"': each('01| x'), 'is not one of "1", "x", " x"': ['2'] } },
];

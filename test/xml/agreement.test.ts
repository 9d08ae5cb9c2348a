// The commands and the runtime accept the same documents, and read the same from them.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { parseDocument } from '../../src/xml/parse.js';
import { buildProgram } from '../support/c.js';
import { scratch } from '../support/files.js';
import { describe, once, root } from '../support/suite.js';
import { declaring, mutant, REFUSED, WELL_FORMED } from './samples.js';

const program = once(() => buildProgram(scratch(), [join(root, 'test/xml/load.c')]));

/** As load.c prints it. */
function printed({ name, attributes, children, text }) {
  const head = name + attributes.map(({ name, value }) => ` ${name}=${value}`).join('');
  return `(${head}:${children.length > 0 ? children.map(printed).join('') : text})`.replace(/[\n\r]/g, '|');
}

/** Gives how many of the documents were accepted. */
function assertAgreement(documents: (string | Buffer)[]) {
  const all = documents.map((document) => Buffer.from(document));
  const input = Buffer.concat(all.flatMap((bytes) => [Buffer.from(`${bytes.length}:`), bytes]));
  const theirs = execFileSync(program(), { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).split('\n');
  const differences = all.flatMap((content, index) => {
    const tree = parseDocument({ path: 'd.xml', content }, new Reporter());
    const ours = tree ? printed(tree) : 'refused';
    return ours === theirs[index]
      ? []
      : [`${JSON.stringify(content.toString())}\n  ours: ${ours}\n  runtime: ${theirs[index]}`];
  });
  assert.is(differences.length, 0, `${differences.length} differ:\n${differences.slice(0, 12).join('\n')}`);
  return theirs.filter((line) => line.startsWith('(')).length;
}

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

describe('the commands and the runtime agree', (test) => {
  test('on all that XML has', () => assert.is(assertAgreement(WELL_FORMED), WELL_FORMED.length));

  // A declared external entity is well-formed. The runtime keeps the reference, but a command cannot check its text.
  const faulty = Object.keys(REFUSED).filter((document) => REFUSED[document] !== 'external-entity');
  test('on faults of DOCTYPEs and entities', () => assert.is(assertAgreement(faulty), 0));

  test('on damaged documents', () => {
    const count = 10_000;
    const accepted = assertAgreement(range(1, count).map(mutant));
    assert.ok(accepted > count / 10 && accepted < count / 2, `${accepted} were accepted`);
  });

  test('on the characters of names', () => {
    const codes = [
      ...range(0x20, 0x31ff),
      ...range(0x4dff, 0x4e00),
      ...range(0x9fa5, 0x9fa6),
      ...range(0xd7a3, 0xd7a4),
      0x10000,
    ];
    assertAgreement(codes.map((code) => String.fromCodePoint(code)).flatMap((one) => [`<${one}/>`, `<a${one}/>`]));
  });

  const withByte = (name: string, byte: number) =>
    Buffer.from(`${declaring(name)}<a>${String.fromCharCode(byte)}</a>`, 'latin1');

  test('on each byte of each encoding', () => {
    const names = [
      'US-ASCII',
      'KOI8-R',
      ...range(1249, 1258).map((page) => `windows-${page}`),
      ...range(0, 17).map((part) => `ISO-8859-${part}`),
    ];
    assert.ok(assertAgreement(names.flatMap((name) => range(0x80, 0xff).map((byte) => withByte(name, byte)))) > 2800);
  });

  test('on the names of encodings', () => {
    const names = [
      'utf8',
      'UTF-16',
      'ascii',
      'koi8r',
      'KOI8-U',
      'CP1251',
      'iso_8859-2',
      'ISO8859-7',
      'l2',
      'EBCDIC',
      'Shift_JIS',
    ];
    const aliases = [
      'cyrillic',
      'arabic',
      'greek',
      'hebrew',
      'tis-620',
      ...range(0, 11).map((number) => `Latin-${number}`),
    ];
    assertAgreement(
      [...names, ...aliases].flatMap((name) => [0x41, 0xd0, 0xe0, 0xfe].map((byte) => withByte(name, byte))),
    );
  });

  test('on UTF-16 and byte order marks', () => {
    const texts = ['', declaring('UTF-16'), declaring('UTF-8'), declaring('latin2')].flatMap((declaration) =>
      ['', '\ufeff', '\ufeff\ufeff'].flatMap((mark) =>
        ['😀', '\ud83d', '\ude00'].map((text) => `${mark}${declaration}<a>${text}</a>`),
      ),
    );
    const little = texts.map((text) => Buffer.from(text, 'utf16le'));
    const odd = little.map((bytes) => Buffer.concat([bytes, Buffer.of(0x20)]));
    assertAgreement([...texts, ...little, ...little.map((bytes) => Buffer.from(bytes).swap16()), ...odd]);
  });
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { buildProgram } from '../support/c.js';
import { attempt, run } from '../support/commands.js';
import { listFiles, scratch } from '../support/files.js';
import { describe, once, root, shared } from '../support/suite.js';

const program = once(() => buildProgram(join(root, 'test', 'runtime'), ['resave.c']));

function resave(input: Uint8Array, ...attribute: string[]) {
  const folder = scratch({ 'in.xml': input });
  const text = run(folder, [program(), 'in.xml', 'out.xml', ...attribute]);
  return { text, saved: readFileSync(join(folder, 'out.xml')) };
}

const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\r\n`;

describe('documents in Unicode', (test) => {
  const encoders = {
    'UTF-8': (text: string) => Buffer.from(text),
    'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
    'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  };
  // Long enough, and of an odd enough length, that chunks end within characters.
  const text = 'ä€🚂x'.repeat(30_000);
  for (const [name, encode] of Object.entries(encoders)) {
    for (const [variant, start] of Object.entries({
      'a byte order mark': '\ufeff',
      'a declaration': declared(name),
      both: `\ufeff${declared(name.slice(0, 6))}`,
    })) {
      test(`${name} with ${variant} is UTF-8 in C, and is saved as it was`, () => {
        const result = resave(encode(`${start}<a>${text}</a>`), 'new', '🚂');
        assert.ok(result.text === text);
        assert.ok(result.saved.equals(encode(`${start}<a new="🚂">${text}</a>`)));
      });
    }
  }
});

describe(
  'documents with one byte a character',
  (test) => {
    const high = Array.from({ length: 128 }, (_, i) => i + 128);
    const document = (encoding: string, root: string) => Buffer.from(declared(encoding) + root, 'latin1');
    const parts = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16].map((part) => `ISO-8859-${part}`);
    for (const encoding of [...parts, ...[0, 1, 2, 3, 4, 5, 6, 7].map((page) => `windows-125${page}`), 'KOI8-R']) {
      test(`${encoding} is read as iconv reads it, and what it lacks is saved as a reference`, () => {
        // A line for each byte shows which are undefined, and keeps iconv from joining a letter and its accent.
        const input = Buffer.from(high.flatMap((byte) => [byte, 10]));
        const characters = `${spawnSync('iconv', ['-c', '-f', encoding, '-t', 'UTF-8'], { input }).stdout}`.split('\n');
        const content = String.fromCharCode(...high.filter((_, index) => characters[index]));
        const wanted = characters.join('');
        const result = resave(document(encoding, `<a>${content}</a>`), 'new', `${wanted}☃`);
        assert.ok(content.length > 80);
        assert.is(result.text, wanted);
        assert.ok(result.saved.equals(document(encoding, `<a new="${content}&#9731;">${content}</a>`)));

        const undefinedByte = high.find((_, index) => !characters[index]);
        if (undefinedByte === undefined) return;
        const folder = scratch({ 'in.xml': document(encoding, `<a>${String.fromCharCode(undefinedByte)}</a>`) });
        const { stderr } = attempt(folder, [program(), 'in.xml', 'out.xml']);
        assert.is(stderr, encoding === 'windows-1252' ? '' : "these bytes are not valid in the document's encoding");
      });
    }

    test('the usual other names are known', () => {
      const texts = { latin2: 'ą', ISO_8859_2: 'ą', Cyrillic: 'Б', CP1251: '±', latin10: '±', koi8r: '╠' };
      for (const [name, text] of Object.entries(texts)) assert.is(resave(document(name, '<a>\xb1</a>')).text, text);
    });
  },
  ['iconv'],
);

const realDocuments = () =>
  ['rocrail/documents', 'gpx'].flatMap((folder) =>
    listFiles(join(shared, folder))
      .filter((name) => /\.(xml|gpx|xsd)$/.test(name))
      .map((name) => readFileSync(join(shared, folder, name))),
  );

describe(
  'real documents',
  (test) => {
    test('are saved byte for byte', () => {
      assert.is(realDocuments().length, 8);
      for (const input of realDocuments()) assert.ok(resave(input).saved.equals(input));
    });

    test('change in one line when one attribute is added', () => {
      for (const input of realDocuments()) {
        const [before, after] = [input, resave(input, 'added', 'yes').saved].map((bytes) => `${bytes}`.split('\n'));
        const changed = after.filter((line) => !before.includes(line));
        assert.ok(changed.some((line) => line.includes('added="yes"')));
        assert.ok(changed.length <= 2 && after.length - before.length <= 1, changed.join('\n'));
      }
    });
  },
  ['shared'],
);

describe(
  'real documents under xmllint',
  (test) => {
    const canonical = (input: Buffer) => run(root, ['xmllint', '--nonet', '--c14n', '-'], { input });
    test('are equal in canonical form once saved', () => {
      for (const input of realDocuments()) assert.is(canonical(resave(input).saved), canonical(input));
    });
  },
  ['shared', 'xmllint'],
);

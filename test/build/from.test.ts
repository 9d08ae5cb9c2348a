// What `owgen init --from` writes, and what its program prints. test/build/structs.test.ts builds it with each helper.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { attempt, owgen, run } from '../support/commands.js';
import { listFiles, read, scratch, snapshot } from '../support/files.js';
import { buildStructs } from '../support/structs.js';
import { describe, shared } from '../support/suite.js';
import { OWGEN, schema } from './projects.js';

/** Generates as the project's Makefile says, and builds against the engine that the tests share. */
function built(project: string) {
  const [, definition, flags] = /owgen_structs,(.+?),(.+)\)/.exec(read(project, 'Makefile'));
  owgen(project, 'wgen', definition, '--structs', '--no-docs', '--out', '.', ...flags.split(' '));
  return buildStructs(project);
}

function started(folder: string, ...files: string[]) {
  const project = join(scratch(), 'app');
  owgen(folder, 'init', project, ...files.map((file) => `--from=${file}`));
  return project;
}

const outline = (project: string) => run(project, [built(project)]);
const refusal = (folder: string, ...words: string[]) => attempt(folder, ['node', OWGEN, 'init', 'app', ...words]);

describe('owgen init --from', (test) => {
  test('samples give a definition, and the bytes of the first are kept', () => {
    const folder = scratch({ 'b.xml': '<rocs><for int="5" if="x"/></rocs>' });
    const rows = [1, 2, 3, 4, 5].map((number) => `<for int="${number}"/>`).join('');
    const bytes = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><rocs name="Café">${rows}</rocs>`, 'latin1');
    writeFileSync(join(folder, '-$(a) "b".xml'), bytes);
    const project = started(folder, '-$(a) "b".xml', 'b.xml');
    assert.equal(readFileSync(join(project, 'sample.xml')), bytes);
    const program = built(project);
    const shown = [1, 2, 3].map((number) => `  for\n    int: ${number}\n`).join('');
    assert.is(run(project, [program]), `rocs\n  name: Café\n${shown}  ... and 2 more\n`);
    assert.match(run(folder, [program, 'b.xml']), 'if: x');
    assert.match(attempt(folder, [program, 'none.xml']).stderr, /^none.xml: error: /);
  });

  test('the program prints every kind of member', () => {
    const types = ['boolean', 'unsignedLong', 'double', 'dateTime', 'hexBinary', 'QName', 'NMTOKENS'];
    const folder = scratch({
      'all.xsd': schema(
        'urn:all',
        `<xs:complexType name="Base">${types.map((one) => `<xs:attribute name="${one}" type="xs:${one}"/>`).join('')}</xs:complexType>
        <xs:element name="all"><xs:complexType mixed="true"><xs:complexContent><xs:extension xmlns="urn:all" base="Base">
          <xs:choice maxOccurs="unbounded"><xs:element name="n" type="xs:int"/><xs:any namespace="##other" processContents="skip"/></xs:choice>
          <xs:anyAttribute namespace="##other" processContents="skip"/>
        </xs:extension></xs:complexContent></xs:complexType></xs:element>`,
      ).replace('name="Base"', '$& mixed="true"'),
      'all.xml': `<all xmlns="urn:all" xmlns:o="urn:o" boolean="1" unsignedLong="18446744073709551615" double="0.5" dateTime="2024-02-29T12:00:01Z"
        hexBinary="00ff" QName="o:q" NMTOKENS="a b" o:more="m">${'ä'.repeat(30)}x${'ä'.repeat(30)}<n>-1</n><o:other/></all>`,
    });
    const lines = outline(started(folder, 'all.xml', 'all.xsd')).split(/\n */);
    const wanted = `boolean: true|unsignedLong: 18446744073709551615|double: 0.5|dateTime: 2024-02-29 12:00:01|hexBinary: 2 bytes|QName: q|NMTOKENS: b|more: m|n: -1|other ...|text: ${'ä'.repeat(30)}x${'ä'.repeat(4)} ...`;
    for (const line of wanted.split('|')) assert.ok(lines.includes(line), `${line} in ${lines.join('|')}`);
  });

  test('a wrapper definition brings its intro, and gets an example', () => {
    const folder = scratch({
      'my def.xml':
        '<wrapper modulename="libs/my car" intro="intro.md"><car><var name="wheels" vt="int" range="4-4" required="true"/></car></wrapper>',
      'intro.md': 'Cars.',
    });
    const project = started(folder, 'my def.xml');
    assert.is(read(project, 'schema/intro.md'), 'Cars.');
    assert.is(outline(project), 'car\n  wheels: 4\n');
  });

  test('a schema in the folder stays where it is, and nothing is overwritten', () => {
    const folder = scratch({ 'a.xsd': schema('urn:a', '<xs:element name="a" type="xs:int"/>'), 'README.md': 'mine' });
    owgen(folder, 'init', '.', '--from', 'a.xsd');
    assert.equal([read(folder, 'README.md'), existsSync(join(folder, 'schema'))], ['mine', false]);
    const before = snapshot(folder);
    assert.match(owgen(folder, 'init', '.', '--from', 'a.xsd'), ': 0 written');
    assert.equal(snapshot(folder), before);
    assert.match(outline(folder), /^a\n {2}value: -?\d+\n$/);
  });

  test('where no example is valid, it asks for a sample', () => {
    const endless = '<xs:complexType><xs:sequence><xs:element xmlns="urn:a" ref="a"/></xs:sequence></xs:complexType>';
    const folder = scratch({ 'a.xsd': schema('urn:a', `<xs:element name="a">${endless}</xs:element>`) });
    assert.match(owgen(folder, 'init', 'app', '--from', 'a.xsd'), 'save one of yours as app/sample.xml');
  });

  test('a fault is told, and nothing is written', () => {
    const folder = scratch({
      'a.xsd': schema('urn:a', '<xs:element name="a" type="xs:int"/>'),
      'types.xsd': schema('urn:a', '<xs:complexType name="A"/>'),
      'bad.xml': '<a xmlns="urn:a">x</a>',
      'broken.xml': '<a><b></a>',
    });
    const before = listFiles(folder);
    for (const [words, status, said] of [
      ['--from none.xsd', 1, /^none.xsd: error/],
      ['--from broken.xml', 1, /^broken.xml:1:\d+: error/],
      ['--from a.xsd --from broken.xml', 1, /^broken.xml:1:\d+: error/m],
      ['--from a.xsd --from bad.xml', 1, /^bad.xml:1:\d+: error/],
      ['--from types.xsd', 2, /an element that a document may start with/],
      ['--from a.xsd --from types.xsd', 2, /one schema or definition/],
      ['--from a.xsd --service', 2, /exclude each other/],
      ['--module a', 2, /--module needs --from/],
    ] as const) {
      const result = refusal(folder, ...words.split(' '));
      assert.is(result.status, status, `${words}: ${result.stderr}`);
      assert.match(result.stderr, said);
    }
    assert.equal(listFiles(folder), before);
  });
});

describe(
  'owgen init --from, on real formats',
  (test) => {
    const folder = join(shared, 'formats');
    const formats: Record<string, { schema: string; documents: string[] }> = JSON.parse(read(folder, 'formats.json'));
    const roots = {
      gpx: 'gpx',
      fmi: 'fmiModelDescription',
      svd: 'device',
      opcua: 'UANodeSet',
      uniprot: 'uniprot',
      invoice: 'CrossIndustryInvoice',
      kml: 'kml',
      musicxml: 'score-partwise',
      xsd: 'schema',
    };
    for (const [name, root] of Object.entries(roots)) {
      test(`${name}: a short program reads its example, and a real document`, () => {
        const [first] = formats[name].documents;
        const document = join(
          folder,
          first.replace('*', () => readdirSync(join(folder, dirname(first))).sort()[0]),
        );
        const project = started(folder, formats[name].schema);
        const program = built(project);
        assert.ok(run(project, [program]).startsWith(`${root}\n`));
        assert.match(run(project, [program, document]), new RegExp(`^${root}\n[^]*\\w: \\S`));
        assert.ok(read(project, 'src/main.c').split('\n').length < 300);
      });
    }
  },
  ['shared'],
);

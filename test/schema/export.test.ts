import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { formatSchemas } from '../../src/schema/export/formats.js';
import { kindOf } from '../../src/model/definition/kind.js';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { parseDefinition } from '../../src/xml/parse.js';
import { owgen, tryOwgen } from '../support/commands.js';
import { assertRecorded, assertRecordedFolder, fixture, listFiles, read, scratch } from '../support/files.js';
import { describe, root, shared } from '../support/suite.js';
import { assertAgreement, lint, lintTexts, verdicts } from './xmllint.js';

// prettier-ignore
const VALUES = [
  '', ' ', '0', '1', '-0', '+5', '007', ' 5 ', '-1', '5.', '.5', '1.5', '1e1', '1e', '-1e999', '1e999', 'INF', 'NaN',
  '0x10', '255', '256', '2147483648', '-9223372036854775808', '18446744073709551615', '18446744073709551616',
  'true', 'TRUE', ' false ', 'yes', 'YeS', ' yes', 'a.b', 'axb', 'c-[d]^$|\\', 'x y', 'é', 'É',
];
const KINDS = [
  '',
  'range="yes,a.b,c-[d]^$|\\,x y,é,1"',
  'vt="bool"',
  'vt="bool" range="true"',
  'vt="bool" numeric="true"',
  'vt="bool" numeric="true" range="false"',
  'vt="int"',
  'vt="int" range="1,5-255,*--1" defval="3"',
  'vt="int" range="0.2-0.8"',
  'vt="byte" range="5-1000" defval="x"',
  'vt="long" defval="$LONG_MAX"',
  'vt="uint64_t"',
  'vt="double" defval="1e308"',
  'vt="double" range="0.5-1.5,10-*"',
];

describe(
  'the exported schema',
  (test) => {
    test('is as recorded', () => {
      assertRecorded('fixtures/convert/garage.xsd', owgen(fixture('convert'), 'export', 'xsd', 'garage.xml'));
    });

    for (const [where, variable, document] of [
      ['an attribute', '', (value) => ` v="${value}">`],
      ['a child', 'from="element"', (value) => `><v>${value}</v>`],
      ['a child that may be empty', 'from="element" allowempty="true"', (value) => `><v>${value}</v>`],
      ['text', 'from="text"', (value) => `>${value}`],
      ['required text', 'from="text" required="true"', (value) => `>${value}`],
    ] as const) {
      test(`agrees with validate about each value of each type, as ${where}`, () => {
        const nodes = KINDS.map((kind, at) => `<n${at}><var name="v" ${variable} ${kind}/></n${at}>`);
        const documents = KINDS.flatMap((_, at) => VALUES.map((value) => `<n${at}${document(value)}</n${at}>`));
        const all = verdicts(nodes.join(''), documents);
        assert.equal(
          all.filter(({ schema, owgen }) => schema !== owgen),
          [],
        );
        assert.equal(new Set(all.map(({ schema }) => schema)).size, 2);
      });
    }

    test('counts children that come once in any order, and those of one kind', () => {
      assertAgreement(
        `<a><var name="id" required="true"/><var name="v" from="element"/><b cardinality="1" required="true"/></a>
         <list><b cardinality="2-3"/></list> <tree><tree/></tree>`,
        [
          '<a id=""><b/><v/></a>',
          '<a id=""><v/>text<b> </b></a>',
          '<list><b/><b/></list>',
          '<tree><tree><tree/></tree></tree>',
          '<b/>',
        ],
        [
          '<a><b/></a>',
          '<a id=""/>',
          '<a id=""><b/><b/></a>',
          '<a id="" x=""><b/></a>',
          '<list><b/></list>',
          '<list><b/><b/><b/><b/></list>',
          '<tree><b/></tree>',
          '<c/>',
        ],
      );
    });

    test('has the namespace, and leaves prefixed names, open nodes and foreign ones unchecked', () => {
      assertAgreement(
        `<a><var name="xml:lang"/><var name="xmlns"/><var name="2x"/><var name="n" vt="int"/>
           <x xmlname="p:x"/><open anychild="true" anyattribute="true"/><far extern="true"/></a>`,
        [
          '<a xmlns="urn:a-b" xmlns:p="urn:p" xml:lang="de"><p:x/><open q="1"><a n="x"/></open><far><a n="x"/></far></a>',
        ],
        ['<a xmlns="urn:a-b" n="x"/>', '<a xmlns="urn:a-b"><y/></a>'],
        'namespace="urn:a-b"',
      );
    });

    test('tells apart elements of one name by where they stand', () => {
      assertAgreement(
        `<a><id1 xmlname="id"><var name="v" vt="int"/></id1><b><id2 xmlname="id"><var name="v" vt="bool"/></id2></b></a>`,
        ['<a><id v="1"/><b><id v="true"/></b></a>', '<id v="1"/>', '<id v="true"/>'],
        ['<a><id v="true"/></a>', '<b><id v="1"/></b>'],
      );
    });

    test('never refuses children that validate accepts', () => {
      const count = fc.constantFrom('n', '1', '1-1', '2', '2-3', '1-n', '0');
      const rules = fc.sample(fc.array(count, { minLength: 1, maxLength: 3 }), { seed: 7, numRuns: 40 });
      const contents = fc.sample(fc.array(fc.nat(2), { maxLength: 4 }), { seed: 7, numRuns: 20 });
      const nodes = rules.map(
        (counts, at) => `<n${at}>${counts.map((one, c) => `<c${c} cardinality="${one}"/>`).join('')}</n${at}>`,
      );
      const documents = rules.flatMap((_, at) =>
        contents.map((all) => `<n${at}>${all.map((c) => `<c${c}/>`).join('')}</n${at}>`),
      );
      const all = verdicts(nodes.join(''), documents);
      assert.equal(
        all.filter(({ schema, owgen }) => owgen && !schema),
        [],
      );
      assert.ok(all.filter(({ owgen }) => owgen).length > 50 && all.filter(({ schema }) => !schema).length > 50);
    });

    test('has the texts in the language asked for, as text', () => {
      const folder = scratch({
        'w.xml': '<w modulename="m"><a remark="x"><var name="v" defval="\\1" remark="]]&gt; &lt;&amp;&quot;"/></a></w>',
        'd.xml': '<descriptions><description id="a"><de text="Größe"/></description></descriptions>',
      });
      const schema = owgen(folder, 'export', 'xsd', 'w.xml', '-lang', 'de', '-desc', 'd.xml');
      assert.match(schema, '>Größe<');
      assert.match(schema, '>]]&gt; &lt;&amp;&quot;<');
      assert.equal(lintTexts(schema, ['<a/>']), [true]);
    });

    test('is not printed for a definition with an error', () => {
      const folder = scratch({ 'w.xml': '<w modulename="m"><a><var name="v" vt="itn"/></a></w>' });
      const { status, stdout, stderr } = tryOwgen(folder, 'export', 'xsd', 'w.xml');
      assert.equal([status, stdout], [1, '']);
      assert.match(stderr, 'w.xml:1:36: error');
    });
  },
  ['xmllint'],
);

describe(
  "the schemas of Rocrail's definitions",
  (test) => {
    const definitions = join(shared, 'rocrail', 'definitions');

    test('load, and find in the plans only what validate finds', () => {
      const definition = join(definitions, 'rocrail/public/wrapper.xml');
      const view = join(definitions, 'rocview/public');
      const folder = scratch({
        'rocrail.xsd': owgen('.', 'export', 'xsd', definition),
        'rocview.xsd': owgen(view, 'export', 'xsd', readdirSync(view)[0]),
        'good.xml': '<plan><lclist><lc id="a" addr="3"/></lclist></plan>',
        'bad.xml': '<plan><lclist><lc id="a" addr="three"/></lclist></plan>',
      });
      lint(folder, 'rocview.xsd', ['good.xml']);
      assert.equal(lint(folder, 'rocrail.xsd', ['good.xml', 'bad.xml']).verdicts, [true, false]);
      for (const name of readdirSync(join(shared, 'rocrail', 'documents'))) {
        const plan = join(shared, 'rocrail', 'documents', name);
        const { diagnostics } = JSON.parse(tryOwgen(folder, 'validate', definition, plan, '--format', 'json').stdout);
        const found = new Set(diagnostics.map(({ line }) => line));
        const refused = [...lint(folder, 'rocrail.xsd', [plan]).stderr.matchAll(/^.*?:(\d+): .*/gm)];
        assert.ok(refused.length > 0);
        assert.equal(
          refused.filter(([, line]) => !found.has(Number(line))).map(([text]) => text),
          [],
        );
      }
    });
  },
  ['xmllint', 'shared'],
);

describe(
  'the shipped schema of wrappers, on real formats',
  (test) => {
    test('accepts what infer prints', () => {
      const formats = join(shared, 'formats');
      const printed = Object.entries<{ schema: string }>(JSON.parse(read(formats, 'formats.json'))).map(
        ([name, { schema }]) => [`${name}.xml`, owgen(formats, 'infer', schema)],
      );
      const { stderr, verdicts } = lint(
        scratch(Object.fromEntries(printed)),
        join(root, 'schemas/wrappers.xsd'),
        printed.map(([name]) => name),
      );
      assert.ok(verdicts.length > 0 && verdicts.every(Boolean), stderr.slice(0, 2000));
    });
  },
  ['xmllint', 'shared'],
);

describe('the shipped schemas', (test) => {
  test('are those of the format tables', () => assertRecordedFolder('schemas', formatSchemas()));
});

describe(
  'the shipped schemas in xmllint',
  (test) => {
    test("accept the project's own definitions", () => {
      const files = ['fixtures', 'templates']
        .flatMap((folder) => listFiles(join(root, folder)).map((path) => join(folder, path)))
        .filter((path) => path.endsWith('.xml') && !path.startsWith('fixtures/diagnostics/'));
      const kinds = files.map((path) => {
        const tree = parseDefinition({ path, content: read(root, path) }, new Reporter());
        return tree && kindOf(tree);
      });
      for (const kind of ['objects', 'wrappers', 'descriptions']) {
        const own = files.filter((_, index) => kinds[index] === kind);
        const { stderr, verdicts } = lint(root, `schemas/${kind}.xsd`, own);
        assert.ok(own.length > 0 && verdicts.every(Boolean), stderr);
      }
    });

    for (const [kind, good, bad] of [
      [
        'objects',
        [
          `<Project name="a" tolower="FALSE"><object name="A"><fun name="f"/><const name="c" val="">\n</const></object></Project>`,
        ],
        [
          '<Project/>',
          '<Project name="a"><object name="A" nobase="yes"/></Project>',
          '<Project name="a"><fun name="f"/></Project>',
        ],
      ],
      [
        'wrappers',
        ['<wrapper modulename="m"><a><b required="true"><var name="v" units="m" from="text"/></b></a></wrapper>'],
        [
          '<a><b><var name="v" remork=""/></b></a>',
          '<a><var name="v" from="child"/></a>',
          '<a><b required="flase"/></a>',
        ].map((nodes) => `<wrapper modulename="m">${nodes}</wrapper>`),
      ],
      [
        'descriptions',
        ['<descriptions><description id="a"><de-CH text="x"/><en>y</en></description></descriptions>'],
        ['<descriptions><description><de text="x"/></description></descriptions>'],
      ],
    ] as const) {
      test(`${kind}.xsd tells good from bad`, () => {
        const expected = [...good.map(() => true), ...bad.map(() => false)];
        assert.equal(lintTexts(read(root, 'schemas', `${kind}.xsd`), [...good, ...bad]), expected);
      });
    }
  },
  ['xmllint'],
);

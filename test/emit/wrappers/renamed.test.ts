// Former names and defaults for what is required, in each engine that checks documents; and Rocs's remarks in dump.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate } from '../../../src/index.js';
import { verdictsOf } from '../../diff/changes.js';
import { assertAgreement, verdicts } from '../../schema/xmllint.js';
import { buildProgram, runtimeFolder, sourcesIn } from '../../support/c.js';
import { owgen, run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { codes, filesOf, install, wrappers } from '../../support/generate.js';
import { buildStructs } from '../../support/structs.js';
import { describe, root } from '../../support/suite.js';

const MAIN = join(root, 'test/emit/wrappers/renamed.c');
const ATTRIBUTES = `<var name="doors" formerly="ports, gates" vt="int" hex="true" defval="2" range="2-5"/>
  <var name="plate" formerly="label" required="true"/>`;
const car = (top: string, node = '', weight = '', more = '') => `<w modulename="m" presence="true" ${top}><car ${node}>
  ${ATTRIBUTES}${more}
  <var name="weight" formerly="mass" from="element" vt="double" defval="1" required="true" ${weight}/>
  <var name="memo" formerly="note" from="element" allowempty="true" defval="none"/>
  <seat><var name="row" vt="int" required="true" defval="1"/><var name="size" from="element" required="true" defval="M"/>
    <var name="id" required="true" defval="NULL"/><var name="tone" from="text" required="true" defval="grey"/></seat>
  </car></w>`;

const KINDS = {
  plain: { definition: car(''), flags: [], namespace: '' },
  'with a simple type': { definition: car('', '', 'type="double"'), flags: [], namespace: '' },
  strict: {
    definition: car(
      'rules="xsd" namespace="urn:m" xmlns:o="urn:p"',
      'content="weight, memo?, seat*"',
      'nillable="true"',
      '<var name="o:tag" formerly="o:old"/>',
    ),
    flags: [`-DNS=" xmlns='urn:m'"`, '-DNILLABLE'],
    namespace: " xmlns='urn:m'",
  },
};

const SOUND = ' plate="x"><weight>1</weight>';
/** What follows `<car`, and its faults without and with defaults. The last two are for `rules="xsd"`, if they differ. */
const DOCUMENTS: [string, ...number[]][] = [
  [' label="x" ports="3"><mass>1</mass><note/></car>', 0, 0],
  [' LABEL="x"><weight>1</weight></car>', 0, 0, 2, 2],
  [' label="x" gates="9"><mass>heavy</mass></car>', 2, 2],
  [' gates="3" doors="9" ports="3" plate="x" label="x"><mass>1</mass></car>', 3, 3],
  [' plate="x"><mass>1</mass><weight>1</weight></car>', 1, 1],
  ['/>', 2, 1, 2, 2],
  [`${SOUND}<label/></car>`, 1, 1],
  [`${SOUND}<remark text=""/><Remark><a/></Remark></car>`, 2, 2],
  [`${SOUND}<seat id="a"/></car>`, 3, 0],
  [`${SOUND}<seat row="x"/></car>`, 4, 2],
];

describe('former names and defaults', (test) => {
  for (const [kind, { definition, flags, namespace }] of Object.entries(KINDS)) {
    test(`work in C as in owgen validate: ${kind}`, () => {
      const folder = install(scratch(), wrappers(definition));
      const program = buildProgram(folder, [MAIN, ...sourcesIn(folder)], flags);
      const inC = run(folder, [program, ...DOCUMENTS.map(([rest]) => rest)]).split('end\n');
      for (const [rest, ...counts] of DOCUMENTS) {
        for (const withDefaults of [false, true]) {
          const document = { path: 'd.xml', content: `<car${namespace}${rest}` };
          const found = validate({ path: 'w.xml', content: definition }, document, { withDefaults }).diagnostics;
          const faults = found.map(({ severity, message }) => `${severity} ${message.split(': ')[0]}`);
          const printed = inC.shift().split('\n').slice(0, -1);
          assert.equal(printed.map((line) => line.split(': ')[0]).sort(), faults.sort(), rest);
          assert.is(faults.length, counts.slice(kind === 'strict' ? -2 : 0)[Number(withDefaults)], `${rest} ${faults}`);
        }
      }
    });
  }

  test('work with only what Rocs has', () => {
    const header = read(runtimeFolder(), 'rocs/public/rocs.h').replace(/#define OWGEN_RUNTIME.*/, '');
    const folder = scratch({ 'rocs/public/rocs.h': header });
    install(folder, wrappers(`<w modulename="m" presence="true"><car>${ATTRIBUTES}</car></w>`));
    const program = buildProgram(folder, [MAIN, ...sourcesIn(folder)], ['-DLIKE_ROCS']);
    assert.match(run(folder, [program, ' label="x" plate="x"/>']), /^error \/car\/@plate: it is given under more/);
  });

  test('are read by structs, which write the present ones', () => {
    const definition = `<w modulename="m" rules="xsd"><car>
      <var name="doors" formerly="ports" vt="int" type="int"/><var name="memo" formerly="note" from="element"/></car></w>`;
    const main = `#include "check.h"
#include "m/structs/m.h"
int main(void) {
  const char *old = "<car ports='3'><note>x</note></car>", *both = "<car ports='3' doors='2'/>";
  m_car* car = m_car_parse(old, strlen(old), NULL, NULL);
  CHECK(car && car->doors == 3 && m_car_write(car, ow_file_sink(stdout), NULL, NULL));
  CHECK(!m_car_parse(both, strlen(both), NULL, NULL));
  ow_free(car);
  return 0;
}
`;
    const folder = install(scratch({ 'main.c': main }), wrappers(definition, { structs: true }));
    assert.match(run(folder, [buildStructs(folder)]), /<car doors="3">\s*<memo>x<\/memo>/);
  });

  test('cost a module without them no code', () => {
    const engine = (more: string) =>
      filesOf(wrappers(`<w modulename="m"><a><var name="b" ${more}/></a></w>`))['m/wrapper/impl/wrapper.c'];
    assert.equal(
      ['', 'formerly="c"'].map((more) => /spellingOf|respell|former/.test(engine(more))),
      [false, true],
    );
  });

  test('must be names that a document can tell apart', () => {
    const faults = (vars: string, top = '') => codes(wrappers(`<w modulename="m" ${top}><a>${vars}</a></w>`)).join();
    for (const vars of [
      '<var name="b" formerly="c"/><var name="C"/>',
      '<var name="b" formerly="x"/><var name="c" formerly="x"/>',
      '<var name="b" formerly="B"/>',
      '<var name="b" formerly="c" from="element"/><c/>',
      '<var name="b" formerly="c" from="text"/>',
      '<var name="b" formerly="p:c"/>',
      '<var name="p:b" formerly="p:"/>',
    ])
      assert.is(faults(vars), 'bad-rule', vars);
    assert.is(faults('<var name="b" formerly="c d"/>'), 'bad-name');
    assert.is(faults('<var name="b" formerly="c"/><c/>'), '');
    assert.is(faults('<var name="b" formerly="B"/>', 'rules="xsd"'), '');
  });

  test('are safe for owgen diff, until one is dropped', () => {
    const changes = {
      '<a><var name="{v|w}" {|formerly="v" wrappername="v"}/></a>': ['a.w renamed safe'],
      '<a><var name="{v|w}" {|formerly="v"} required="true" from="element"/></a>': [
        'a.w renamed safe',
        'a.w renamed source',
      ],
      '<a content="{v|w}, b"><var name="{v|w}" {|formerly="v"} wrappername="v" from="element"/><b/></a>': [
        'a.w renamed safe',
      ],
      '<a><var name="{w|x}" formerly="{v|w,v}" wrappername="v"/></a>': ['a.x renamed safe'],
      '<a><var name="{w|x}" formerly="{v|w}" wrappername="v"/></a>': ['a.x renamed documents'],
      '<a><var name="w" {formerly="v"|}/></a>': ['a.w renamed documents'],
      '<a><var name="w" formerly="v"/></a>': [],
      '<a><var name="{v|w}" {|formerly="u"} wrappername="v"/></a>': ['a.w renamed documents'],
      '<a><var name="{v|w}" {|formerly="v" from="element"} wrappername="v"/></a>': ['a.w renamed documents'],
      '<a anyattribute="true"><var name="{v|w}" {|formerly="v"} wrappername="v"/></a>': ['a.w renamed documents'],
      '<a><var name="{v|w}" {|formerly="v" range="x"} wrappername="v"/></a>': [
        'a.w range-changed documents',
        'a.w renamed safe',
      ],
    };
    for (const top of ['', 'rules="xsd"']) {
      for (const [text, wanted] of Object.entries(changes)) {
        assert.equal(verdictsOf(`<w modulename="m" ${top}>${text}</w>`), wanted, `${top} ${text}`);
      }
    }
  });

  test('stand in the JSON model and on the page', () => {
    const model = JSON.parse(owgen(scratch({ 'w.xml': car('') }), 'export', 'json', 'w.xml'));
    assert.equal(model.nodes[0].vars[0].formerNames, ['ports', 'gates']);
    const files = filesOf(wrappers(car(''), { docs: true }));
    assert.match(files['m/wrapper/doc/wrapper-en.html'], 'formerly <code>ports</code>, <code>gates</code>');
    assert.match(files['m/wrapper/public/car.h'], 'Formerly: mass.');
  });
});

describe(
  'former names in an exported schema',
  (test) => {
    const vars = `<var name="n" formerly="m" vt="int"/><var name="v" formerly="u" from="element" vt="int" required="true"/>
      <var name="w" from="element"/>`;
    test('are a choice in a content', () => {
      const good = ['<a m="1"><u>1</u><w/></a>', '<a n="1"><v>1</v></a>'];
      const bad = [
        '<a m="x"><u>1</u></a>',
        '<a><u>x</u></a>',
        '<a><u>1</u><v>1</v></a>',
        '<a/>',
        '<a><w/><u>1</u></a>',
      ];
      assertAgreement(`<a content="v, w?">${vars}</a>`, good, bad, 'rules="xsd"');
    });

    test('are each optional elsewhere', () => {
      assertAgreement(`<a>${vars}</a>`, ['<a><w/><u>1</u></a>'], ['<a><u>x</u></a>', '<a><u>1</u><u>1</u></a>']);
      const [{ schema, owgen }] = verdicts(`<a>${vars}</a>`, ['<a/>']);
      assert.equal([schema, owgen], [true, false]);
    });
  },
  ['xmllint'],
);

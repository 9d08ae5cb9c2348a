import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { refusedValue } from '../../src/diff/witness.js';
import { jsonModel } from '../../src/emit/json/model.js';
import { validate } from '../../src/index.js';
import type { WrapperSet } from '../../src/model/wrappers/model.js';
import { tryOwgen } from '../support/commands.js';
import { listFiles, read, scratch } from '../support/files.js';
import { describe, shared } from '../support/suite.js';
import { changesBetween, definitionOf, verdictsOf, versions } from './changes.js';

const ALL = 'binary+source+documents';

/** The content of a wrapper definition, and the changes that it must give. */
// prettier-ignore
const WRAPPERS = [
  ['<a>{|\n }<var name="v" {vt="INT" range="1, 2"|range="1,2" vt="int"}/></a>'],
  ['<a><var name="v"/>{|<var name="w"/>}</a>', 'a.w added safe'],
  ['<a>{|<var name="u"/>}<var name="v"/><var name="w"/><b/></a>', 'a.u added binary'],
  ['<a>{|<var name="u"/>}<const name="C" val=""/></a>', 'a.u added binary'],
  ['<a><var name="v"/>{|<var name="w" required="true"/>}</a>', 'a.w added documents'],
  ['<a anyattribute="true">{|<var name="v" vt="int"/><var name="w"/>}</a>', 'a.v added documents', 'a.w added safe'],
  ['<a>{<var name="u"/>|}<var name="v"/></a>', `a.u removed ${ALL}`],
  ['<a><var name="{u|v}"/><var name="{v|u}"/></a>', 'a.v moved binary'],
  ['<a><var name="v" {|wrappername="w"}/></a>', 'a.v renamed source'],
  ['<a><var name="{v|w}" wrappername="v"/></a>', 'a.w renamed documents'],
  ['<a><var name="{v|V}" wrappername="v"/></a>', 'a.V renamed safe'],
  ['<a><var name="v" {|from="element"}/></a>', 'a.v renamed documents'],
  ['<a><var name="v" {|readonly="true"}/></a>', 'a.v members-changed binary+source'],
  ['<a {|getname="true"}><var name="u"/><var name="v"/><var name="w"/></a>', 'a members-changed binary'],
  ['<a><var name="v" vt="{int|long}"/></a>', 'a.v type-changed binary'],
  ['<a><var name="v" vt="{int|int32_t}"/></a>', 'a.v type-changed safe'],
  ['<a><var name="v" vt="{int|short}"/></a>', `a.v type-changed ${ALL}`],
  ['<a><var name="v" vt="{int|short}" range="0-9"/></a>', 'a.v type-changed binary+source'],
  ['<a><var name="v" vt="{long|double}"/></a>', `a.v type-changed ${ALL}`],
  ['<a><var name="v" vt="{float|double}"/></a>'],
  ['<a><var name="v" vt="int" range="0-{9|8}"/></a>', 'a.v range-changed documents'],
  ['<a><var name="v" vt="int" range="{0-9|5-*,0-4}"/></a>', 'a.v range-changed safe'],
  ['<a><var name="v" vt="double" range="{0-9|5-*,0-4}"/></a>', 'a.v range-changed documents'],
  ['<a><var name="v" range="{x,y|y,x,z}"/></a>', 'a.v range-changed safe'],
  ['<a><var name="v" range="{x,y|x,Y}"/></a>', 'a.v range-changed documents'],
  ['<a><var name="v" vt="bool" {numeric="true"|}/></a>', 'a.v range-changed documents'],
  ['<a><var name="v" defval="{x|y}"/></a>', 'a.v default-changed documents'],
  ['<a><var name="v" {|defval="NULL"}/></a>', 'a.v default-changed documents'],
  ['<a><var name="v" vt="int" {|defval="00"}/></a>'],
  ['<a><var name="v" required="true" defval="{x|y}"/></a>', 'a.v default-changed safe'],
  ['<a><var name="v" {|required="true"}/></a>', 'a.v count-changed documents'],
  ['<a><var name="v" {required="true"|}/></a>', 'a.v count-changed safe'],
  ['<a><var name="v" unit="{s|ms}"/></a>', 'a.v unit-changed documents'],
  ['<a {|remark="x"}><var name="v" {|deprecated="true"}/></a>', 'a notes-changed safe', 'a.v notes-changed safe'],
  ['<a><const name="C" val="{x|y}"/></a>', 'a.C value-changed documents'],
  ['<a><b cardinality="{n|2}"/></a>', 'a.b count-changed documents'],
  ['<a><b cardinality="{1-2|n}"/></a>', 'a.b count-changed safe'],
  ['<a>{|<b required="true"/>}</a>', 'a.b added documents', 'b added safe'],
  ['<a {|required="true"}/>', 'a count-changed safe'],
  ['<a getname="true">{|<var name="v"/>}</a>', 'a.v added safe'],
  ['<a {anychild="true"|}/>', 'a behaviour-changed documents'],
  ['<a/>{<b/>|}', `b removed ${ALL}`],
  ['<a {|wrappername="A"}/>', 'a renamed binary+source'],
  ['<a {|xmlname="b"}/>', 'a renamed documents'],
  ['<a {structname="S"|}/>', 'a renamed source'],
  ['<a>{</a>|}<b/>{|</a>}', 'a.b added safe'],
  ['<a><var name="v" vt="int" range="{1-2|1}"/><a/><b><a/></b></a>', 'a.v range-changed documents'],
  ['<x><var name="v"/></x><y><var name="v" required="true"/></y><a><b ref="{x|y}"/></a>', 'y.v count-changed documents'],
  ['<b><var name="v"/></b><a><b {extern="true"|}/></a>', 'a.b type-changed documents'],
];

const INST = '<param name="inst" vt="this"/>';
const stored = (fields: string) => `<object name="A" derive="all"><data>${fields}</data></object>`;
const colours = (values: string) => `<enum name="E">${values.replace(/\b[a-z]\b/g, '<value name="$&"/>')}</enum>`;

const typedef = (code: string) =>
  `<object name="A"><typedef def="${code.replace('[[', '&#123;').replace(']]', '&#125;')}"/></object>`;

// prettier-ignore
const OBJECTS = [
  ['<object name="A"><fun name="{f|g}"/><fun name="{g|f}"/></object>'],
  ['<object name="A"><fun name="f"/>{|<fun name="g"/>}</object>', 'A.g added safe'],
  ['<object name="A"><fun name="f"/><fun name="g"/>{|<fun name="e"/>}</object>', 'A.e added binary'],
  ['<object name="A"><fun name="f"/>{|<const name="z" val=""/>}</object>', 'A.z added binary'],
  ['<object name="A" order="document"><fun name="f"/>{|<fun name="e"/>}</object>', 'A.e added safe'],
  ['<object name="A" {|order="document"}><fun name="f"/><fun name="e"/></object>', 'A behaviour-changed safe', 'A.f moved binary'],
  ['<interface name="I" {order="document"|}/>', 'I behaviour-changed source'],
  ['<object name="A">{<fun name="e"/>|}<fun name="f"/></object>', 'A.e removed binary+source'],
  ['<object name="A"/>{<object name="B"/>|<object name="C"/>}', 'B removed binary+source', 'C added safe'],
  ['<object name="A" {|nobase="true"}><fun name="f"/></object>', 'A base-changed binary+source'],
  ['<object name="A" {|filename="b"}/>', 'A header-changed source'],
  ['<object name="A" {use="node"|}/>', 'A header-changed source'],
  ['<object name="A"><const name="v" val="{1|2}"/></object>', 'A.v value-changed safe'],
  ['<object name="A"><fun name="f">{|<param name="n" vt="int"/>}</fun></object>', 'A.f type-changed binary+source'],
  ['<object name="A"><fun name="f"><param name="{n|m}" vt="{string|char const *}"/></fun></object>', 'A.f.m renamed safe'],
  ['<object name="A"><fun name="f"><param name="n" vt="{this|iOA}"/></fun></object>'],
  ['<object name="A"><fun name="f"><param name="s" vt="{|const }char*"/></fun></object>', 'A.f type-changed safe'],
  ['<object name="A"><fun name="f" vt="{|const }char*"/></object>', 'A.f type-changed source'],
  ['<object name="A"><fun name="f" vt="{void|int}"/></object>', 'A.f type-changed safe'],
  ['<object name="A"><fun name="f"><param name="{x|y}" vt="int"/><param name="{y|x}" vt="int"/></fun></object>', 'A.f type-changed binary+source'],
  ['<object name="A"><fun name="f" {|implname="NULL"}/></object>', 'A.f behaviour-changed binary+source'],
  ['<object name="A"><macro def="N {1|2}"/><macro def="M(a){| }{ a|  a}"/></object>', 'A.N value-changed binary'],
  ['<object name="A"><macro def="M(a{|,b}) a"/>{<macro def="N 1"/>|}</object>', 'A.M value-changed binary+source', 'A.N removed source'],
  ['<object name="A"><typedef def="void (*T)({int|long} n)"/><typedef def="{int|long} U" implh="true"/></object>', 'A.T type-changed binary+source'],
  ['<object name="A"><typedef def="enum &#123; a, b{|, c} &#125; T"/></object>', 'A.T type-changed safe'],
  ['<object name="A"><typedef def="enum &#123; a, {|c, }b &#125; T"/></object>', 'A.T type-changed binary'],
  [typedef('enum [[{|z=0,}a=1,b=2]] T'), 'A.T type-changed safe'],
  [typedef('enum [[{a=1,b|b=0x2,a=b-1,}]] T')],
  [typedef('enum [[{|z=BASE-1,}a=BASE,b{|=a+1}]] T'), 'A.T type-changed safe'],
  [typedef('enum [[{a=BASE,b|z=BASE,a,b}]] T'), 'A.T type-changed binary'],
  [typedef('enum [[a,{b|c}]] T'), 'A.T type-changed source'],
  [typedef('enum [[a{,b|}]] T'), 'A.T type-changed binary+source'],
  [typedef('enum [[a{|,b=0x100000000}]] T'), 'A.T type-changed binary'],
  [typedef('enum {|E }[[a]] T'), 'A.T type-changed safe'],
  [typedef('enum {E|F} [[a]] T'), 'A.T type-changed source'],
  [typedef('struct [[{unsigned a, *b|unsigned int a; unsigned* b};]] {T, *P|*P, T, U}'), 'A.U added safe'],
  [typedef('struct [[int {a|b};]] T'), 'A.T type-changed source'],
  [typedef('struct [[int a:{1|2};]] T'), 'A.T type-changed binary+source'],
  ['<object name="A"><macro def="N {16|(0x8 * 2)}"/><macro def="M({a) a|b) b}"/></object>'],
  ['<object name="A"><macro def="N {2|1 + 1}"/><macro def="M {1|1L}"/></object>', 'A.M value-changed binary', 'A.N value-changed binary'],
  ['<object name="A"><fun name="f"><param name="s" vt="{|const }char**"/></fun></object>', 'A.f type-changed source'],
  ['<object name="A"><fun name="f"><param name="s" vt="char*{| const}*"/></fun></object>', 'A.f type-changed safe'],
  ['<object name="A"><struct name="S" public="true"><var name="a[{8|2*4}]" vt="{long|long int}"/></struct></object>'],
  ['<object name="A"><struct name="S" public="true"><var name="a" vt="{|const }int"/></struct></object>', 'A.S.a type-changed source'],
  ['<object name="A"><struct name="S" public="true"><var name="a" vt="int"/>{|<var name="b" vt="int"/>}</struct></object>', 'A.S.b added binary'],
  ['<object name="A"><struct name="S" public="true"><var name="{a|b}" vt="int"/></struct></object>', 'A.S.b renamed source'],
  ['<object name="A"><struct name="S" public="true"><var name="a[{1|2}]" vt="int"/></struct></object>', 'A.S.a type-changed binary+source'],
  ['<object name="A"><struct name="S"><var name="a" vt="{int|long}"/></struct><data>{<var name="x" vt="int"/>|}</data></object>', 'A.x removed safe'],

  ['<interface name="I" order="document"><fun name="f"/>{|<fun name="e"/>}</interface><object name="A" interface="I"/>', 'I.e added safe'],
  ['<interface name="I" order="document"><fun name="f"/>{|<fun name="e"/>}</interface><object name="A" interface="I"><fun name="z"/></object>', 'I.e added binary'],
  ['<interface name="I"><fun name="f"/>{|<fun name="g"/>}</interface>', 'I.g added source'],
  ['<object name="A" interface="I"><fun name="z"/></object><object name="B" interface="I"/><interface name="I"><fun name="f"/>{|<fun name="e"/>}</interface>', 'I.e added binary+source'],
  ['<interface name="I"><fun name="f" vt="{void|int}"/></interface>', 'I.f type-changed source'],
  ['<interface name="I"><fun name="f"/></interface><object name="A" {|interface="I"}>{<fun name="f"/>|}<fun name="g"/></object>', 'A base-changed safe'],
  ['<interface name="I"><fun name="f"/></interface><object name="A" {interface="I"|}/>', 'A base-changed binary+source'],
  ['<interface name="I" {mock="true"|}/>', 'I behaviour-changed source'],
  [`<object name="A"><fun name="f">${INST}</fun>{|<fun name="g">${INST}</fun>}</object><object name="B" extends="A"><fun name="z"/></object>`, 'A.g added binary'],
  [`<object name="A"><fun name="f">${INST}</fun></object><object name="B" extends="A">{|<fun name="f">${INST}</fun>}</object>`],

  [colours('a b {|c}'), 'E.c added safe'],
  [colours('a {|x} b c d'), 'E.x added binary'],
  [colours('<value name="first" val="{1|5}"/> b c'), 'E.first value-changed binary'],
  [colours('a {b|}'), 'E.b removed binary+source'],
  [colours('a {b|c}') + stored('<var name="e" vt="E"/>'), 'E.c renamed source+documents'],
  [colours('{|<value name="none" val="-1"/>} a') + stored('<var name="e" vt="E"/>'), 'A.e default-changed documents', 'E.none added safe'],
  [colours('a b') + stored('<var name="e" vt="E" {|defval="a"}/>')],
  [stored('<var name="a" vt="int"/>{|<var name="b" vt="int"/>}'), 'A.b added safe'],
  [stored('{<var name="a" vt="int"/><var name="b" vt="int" transient="true"/>|}'), 'A.a removed documents', 'A.b removed safe'],
  [stored('<var name="a" vt="int" {|transient="true"}/>'), 'A.a behaviour-changed documents'],
  [stored('<var name="a" vt="{int|long}"/><var name="b" vt="{int|short}"/>'), 'A.a type-changed safe', 'A.b type-changed documents'],
  [stored('<var name="a[{2|3}]" vt="int"/><var name="b[{3|2}]" vt="int"/>'), 'A.a type-changed safe', 'A.b type-changed documents'],
  [stored('<var name="a" vt="int" defval="{1|2}"/>'), 'A.a default-changed documents'],
  [stored('<var name="a" vt="int" access="read{|write}"/><var name="b" vt="int" access="read"/>'), 'A.a members-changed binary'],
  [stored('{<var name="a" vt="int" access="readwrite" collection="list"/>|}'), `A.a removed ${ALL}`],
  [stored('<var name="a" vt="{int|long}" access="readwrite"/>'), 'A.a type-changed binary'],
  [stored('<var name="a" vt="{char|signed char}"/>'), 'A.a type-changed documents'],
  [`${stored('{|<var name="a" vt="int" access="read"/>}')}<object name="B" extends="A"/>`, 'A.a added binary'],
  [`${stored('{|<var name="a" vt="int"/>}')}<object name="B" extends="A"><data>{<var name="a" vt="int"/>|}</data></object>`, 'A.a added safe', 'B.a removed safe'],
  ['<object name="A" derive="{all|inst,del}"><data><var name="a" vt="int"/></data></object>', 'A behaviour-changed documents'],
];

describe('the verdict on a change', (test) => {
  for (const [root, cases] of [
    ['modulename="m"', WRAPPERS],
    ['name="m"', OBJECTS],
  ] as const) {
    for (const [content, ...expected] of cases) {
      test(content, () => assert.equal(verdictsOf(`<root ${root}>${content}</root>`), expected));
    }
  }

  test('of the root', () => {
    assert.equal(verdictsOf('<r name="{a|b}"><object name="A" include="x"/></r>'), ['b header-changed source']);
    assert.equal(verdictsOf('<r modulename="m" namespace="urn:{a|b}"/>'), ['m renamed documents']);
  });

  test('is binary exactly where a member leaves its slot', () => {
    const members = fc.shuffledSubarray(['a', 'b', 'c', 'd']);
    const slotsOf = (content) => {
      const model = jsonModel(definitionOf(content), () => '');
      const [{ functions, constants }] = model.kind === 'objects' ? model.types : model.nodes;
      return [...functions, ...constants].map(({ name, slot }) => `${name} ${slot}`);
    };
    const writers = [
      (names) =>
        `<r name="m"><object name="A">${names.map((n) => `<${n === 'd' ? 'const val=""' : 'fun'} name="${n}"/>`).join('')}</object></r>`,
      (names) =>
        `<r modulename="m"><n>${names.map((n) => (n === 'd' ? '<d extern="true"/>' : `<var name="${n}"/>`)).join('')}</n></r>`,
    ];
    const property = fc.property(fc.constantFrom(...writers), members, members, (write, old, now) => {
      const pair = [write(old), write(now)];
      const kept = slotsOf(pair[1]);
      const isBroken = slotsOf(pair[0]).some((slot) => !kept.includes(slot));
      assert.is(
        changesBetween(pair).some(({ breaks }) => breaks.includes('binary')),
        isBroken,
      );
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });

  test('names a value that is lost, wherever validate finds one', () => {
    const kinds = [
      ...['', 'range="1,2"', 'range="true,false"', 'range="x"', 'allowempty="true" vt="int"'],
      ...['', 'numeric="true"', 'range="true"'].map((more) => `vt="bool" ${more}`),
      ...['byte', 'int', 'double'].flatMap((vt) =>
        ['*', '1,2', '0-300', '0-2,3-*', '0.5-2'].map((range) => `vt="${vt}" range="${range}"`),
      ),
    ].map((kind) => `<r modulename="m"><n><var name="v" from="element" ${kind}/></n></r>`);
    const isValid = (content, value) =>
      validate({ path: 'd', content }, { path: 'n', content: `<n><v>${value}</v></n>` }).ok;
    const values = [
      '',
      'x',
      'y',
      'true',
      ' true',
      'false',
      '-1',
      '0',
      '1',
      '01',
      '1.0',
      '0.7',
      '2.5',
      '3',
      '256',
      '301',
      '9999999999',
    ];
    const valid = kinds.map((kind) => values.map((value) => isValid(kind, value)));
    const vars = kinds.map((kind) => (definitionOf(kind) as WrapperSet).nodes[0].vars[0]);
    for (const [a, old] of kinds.entries()) {
      for (const [b, now] of kinds.entries()) {
        const lost = refusedValue(vars[a], vars[b]);
        if (lost === undefined)
          assert.not.ok(
            values.some((_, at) => valid[a][at] && !valid[b][at]),
            old + now,
          );
        else assert.equal([isValid(old, lost), isValid(now, lost)], [true, false], old + now + lost);
      }
    }
  });

  test('is documents wherever a document stops being valid', () => {
    const rules = [
      '',
      ...['', 'vt="int"', 'required="true"'].flatMap((more) => [
        `<var name="x" ${more}/>`,
        `<var name="x" from="element" ${more}/>`,
        `<var name="x" from="text" ${more}/>`,
        `<x cardinality="1"><var name="t" from="text" ${more}/></x>`,
      ]),
      ...['', 'cardinality="1"', 'required="true"', 'extern="true"', 'xmlname="y"', 'ref="n"'].map(
        (more) => `<x ${more}/>`,
      ),
      '<x anychild="true" cardinality="1"><var name="t" from="text"/></x>',
    ];
    const definitions = ['', 'anychild="true" anyattribute="true"'].flatMap((open) =>
      rules.map((rule) => `<r modulename="m"><n ${open}>${rule}</n></r>`),
    );
    const contents = ['', 'a', '1', '<x/>', '<x>a</x>', '<x>1</x>', '<x/><x/>', '<x q=""/>', '<x><q/></x>', '<y/>'];
    const documents = [...contents.map((content) => `<n>${content}</n>`), '<n x="a"/>', '<n x="1"/>'];
    const valid = definitions.map((content) =>
      documents.map((one) => validate({ path: 'd', content }, { path: 'n', content: one }, { strict: true }).ok),
    );
    const missed = definitions.flatMap((old, a) =>
      definitions.flatMap((now, b) => {
        const lost = documents.find((_, at) => valid[a][at] && !valid[b][at]);
        const isTold = !lost || changesBetween([old, now]).some(({ breaks }) => breaks.includes('documents'));
        return isTold ? [] : [`${old} ${now} ${lost}`];
      }),
    );
    assert.equal(missed, []);
  });

  test('ends, on the safe side, where nodes pair up in too many ways', () => {
    const ring = (size: number) => {
      const nodes = Array.from({ length: size }, (_, at) => `<n${at}><next ref="n${(at + 1) % size}"/></n${at}>`);
      return `<r modulename="m">${nodes.join('')}</r>`;
    };
    assert.ok(
      changesBetween([ring(400), ring(401)]).some(({ consequences }) => /too many ways/.test(consequences.documents)),
    );
  });
});

describe('owgen diff', (test) => {
  const [old, now] = versions(`<P name="app">
  <object name="A" interface="$api.xml:Run">
    <const name="version" val="{1|2&#10;}"/>
  </object>
</P>`);
  const [oldApi, api] = versions(
    '<P name="api"><interface name="Run"><fun name="go"/>{|<fun name="abort"/>}</interface></P>',
  );
  const folder = scratch({
    'old.xml': old,
    'new.xml': now,
    'v1/api.xml': oldApi,
    'v2/api.xml': api,
    'w.xml': '<w modulename="m"/>',
  });
  const diff = (...words: string[]) =>
    tryOwgen(folder, 'diff', 'old.xml', 'new.xml', '--mountpoint', 'v1', '--mountpoint', 'v2', ...words);

  test('prints each change with its place and consequence, also in an external interface', () => {
    const lines = [
      'v2/api.xml:1:58: breaks binary, source: Run.abort: the function is new [added]',
      '    binary: go moves to a later slot, so compiled programs use the wrong member',
      '    source: objects that implement the interface do not compile until they have it',
      'new.xml:3:12: safe: A.version: its value was "1" and is "2\\n"; programs read the new value, also without being compiled again [value-changed]',
      'owgen diff: 2 changes: 1 binary, 1 source, 0 documents, 1 safe\n',
    ];
    assert.equal(diff(), { status: 1, stdout: lines.join('\n'), stderr: '' });
    assert.is(diff('--quiet').stdout, `${lines.slice(0, 3).join('\n')}\n`);
  });

  test('fails on what --fail-on names', () => {
    const statuses = ['documents', 'none', 'documents,source', 'abi'].map((kinds) => diff('--fail-on', kinds).status);
    assert.equal(statuses, [0, 0, 1, 2]);
  });

  test('prints JSON', () => {
    const { changes, ...rest } = JSON.parse(diff('--format', 'json', '--fail-on', 'documents').stdout);
    assert.equal(rest, {
      diagnostics: [],
      ok: true,
      summary: { binary: 1, source: 1, documents: 0, wire: 0, safe: 1 },
    });
    assert.equal(Object.keys(changes[0]), [
      'file',
      'line',
      'column',
      'id',
      'code',
      'message',
      'breaks',
      'consequences',
    ]);
    assert.equal(
      changes.map(({ breaks }) => breaks),
      [['binary', 'source'], []],
    );
  });

  test('refuses definitions of two kinds', () => {
    const { status, stderr } = tryOwgen(folder, 'diff', 'v1/api.xml', 'w.xml');
    assert.is(status, 1);
    assert.match(stderr, 'w.xml:1:1: error: this is a wrapper definition, but an object definition is needed');
  });
});

describe(
  "owgen diff on Rocrail's definitions",
  (test) => {
    const folder = join(shared, 'rocrail', 'definitions');

    test('finds no change from each to itself', () => {
      for (const path of listFiles(folder)) {
        assert.equal(tryOwgen(folder, 'diff', path, path), {
          status: 0,
          stdout: 'owgen diff: no changes\n',
          stderr: '',
        });
      }
    });

    test('finds one new var, once', () => {
      const old = read(folder, 'rocrail/public/wrapper.xml');
      const changes = changesBetween([old, old.replace('<var ', '<var name="brandnew"/><var ')]);
      assert.equal(
        changes.map(({ code, breaks }) => [code, breaks]),
        [['added', ['binary']]],
      );
    });
  },
  ['shared'],
);

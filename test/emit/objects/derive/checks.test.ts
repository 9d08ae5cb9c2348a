import * as assert from 'uvu/assert';
import { runtimeFolder, sourcesIn, WARNINGS } from '../../../support/c.js';
import { run } from '../../../support/commands.js';
import { scratch, writeFiles } from '../../../support/files.js';
import { filesOf, install, objects } from '../../../support/generate.js';
import { describe } from '../../../support/suite.js';

const project = (body: string, module = 'app') => objects(`<project name="${module}">${body}</project>`);
const object = (attributes: string, fields = '', members = '', name = 'A') =>
  `<object name="${name}" ${attributes}>${members}${fields && `<data>${fields}</data>`}</object>`;
const field = (name: string, type: string, rest = '') => `<var name="${name}" vt="${type}" ${rest}/>`;
const inst = (name: string, type: string) => `<fun name="inst" vt="this"><param name="${name}" vt="${type}"/></fun>`;
const color = (values = '<value name="red"/>', name = 'Color') => `<enum name="${name}">${values}</enum>`;
const ALL = 'derive="all"';
const BOTH = 'access="readwrite"';
const LOG = '<fun name="log"><param name="format" vt="string"/><param name="" vt="..."/></fun>';

/** A definition, the one code that it gives, and a part of the message. */
const REFUSED = [
  [object('derive="clone,equal"'), 'bad-value', 'did you mean "equals"'],
  [object(`${ALL} nobase="true"`), 'bad-derive', 'remove nobase'],
  [object('nobase="true"', field('x', 'int', BOTH)), 'bad-derive', 'remove nobase'],
  [object(ALL, field('x', 'int'), inst('y', 'int')), 'bad-derive', 'no field for the parameter "y"'],
  [object(ALL, field('x', 'int'), inst('x', 'long')), 'bad-derive', 'write vt="int"'],
  [object(ALL, field('x[2]', 'int'), inst('x[2]', 'int')), 'bad-derive', 'cannot fill the array'],
  [object(ALL, '', '<fun name="inst"/>'), 'bad-derive', 'write vt="this"'],
  [object(ALL, field('x', 'const char*')), 'underivable-field', 'write vt="string"'],
  [object(ALL, field('x:1', 'unsigned')), 'underivable-field', 'bit-field'],
  [object(ALL, field('*x', 'int')), 'underivable-field', 'transient="true"'],
  [object(ALL, field('x', 'int', 'owned="true"')), 'underivable-field', 'remove owned'],
  [object(ALL, field('x', 'int', 'key="true" transient="true"')), 'underivable-field', 'keep one'],
  [object(ALL, field('x[2]', 'int', 'collection="list"')), 'underivable-field', 'no array bounds'],
  [object(ALL, field('x', 'void*', 'collection="map"')), 'underivable-field', 'a map cannot hold'],
  [object(ALL, field('x', 'iOList', 'owned="true"')), 'underivable-field', 'cannot make an iOList'],
  [object(ALL, field('x', 'iOB', 'owned="true"')) + object('', '', '', 'B'), 'underivable-field', 'derive of B'],
  [object('', field('x', 'const int', BOTH)), 'underivable-field', 'access="read"'],
  [object('', field('(*x)(int)', 'void', BOTH)), 'underivable-field', 'typedef'],
  [object('', field('x', 'Own', BOTH), '<typedef def="int Own" implh="true"/>'), 'underivable-field', 'Own is not'],
  [object('', field('x', 'Mac', BOTH), '<typedef def="byte Mac[6]"/>'), 'underivable-field', 'Mac is an array'],
  [object('', field('x', 'string', BOTH)), 'unfreed-field', 'a copy of a string'],
  [object('derive="inst"', field('x', 'this', 'owned="true"')), 'unfreed-field', 'an owned object'],
  [object('', field('x', 'int', 'collection="list"')), 'unfreed-field', 'a list'],
  [object('', field('x', 'string')) + object(`extends="A" ${ALL}`, '', '', 'B'), 'unfreed-field', 'derive of A'],
  [object(ALL, field('x', 'byte', 'defval="256"')), 'bad-constant', '0 to 255'],
  [object(ALL, field('x', 'float', 'defval="1e39"')), 'bad-constant', 'too large'],
  [object(ALL, field('x[8]', 'char', 'defval="text"')), 'bad-constant', 'vt="string"'],
  [color() + object(ALL, field('x', 'Color', 'defval="blue"')), 'bad-constant', 'its values are red'],
  [color('<value name="a" val="2147483647"/><value name="b"/>'), 'bad-constant', 'within an int'],
  [color('<value name="a b"/>'), 'bad-name', 'a value'],
  [color('<value name="a"/>', 'int'), 'bad-name', 'keyword'],
  [color('<value name="a-b"/><value name="a_b"/>'), 'name-clash', 'Color_a_b'],
  [color('<value name="toName"/>'), 'name-clash', 'Color_toName'],
  [color(undefined, 'Boolean'), 'name-clash', 'the runtime'],
  [color(undefined, 'a') + object(''), 'name-clash', 'public/a.h'],
  [color() + object('', '', '<typedef def="int Color"/>'), 'name-clash', 'a typedef'],
  [object(ALL, field('x', 'int') + field('X', 'int')), 'name-clash', 'serialized XML'],
  [object('', field('x', 'int', BOTH) + field('X', 'int', BOTH)), 'name-clash', 'an accessor'],
  [object('', field('x', 'int', BOTH), '<fun name="getX"/>'), 'name-clash', 'an accessor of "x"'],
  [object(ALL, '', '<fun name="go" implname="A_new"/>'), 'name-clash', 'A_new'],
  [object(ALL, '', '<def name="value" val="1"/>'), 'name-clash', 'derived code'],
  [object(ALL, '', '', 'App_derived'), 'name-clash', 'impl/app_derived.c'],
  [`<interface name="I" mock="true"/>${object('', '', '', 'I_mock')}`, 'name-clash', 'i_mock.h'],
  [object('') + object('extends="A"', '', '<fun name="asA"/>', 'B'), 'name-clash', 'asA'],
  [
    ['', 'extends="A"'].map((rest, at) => object(rest, '', '<def name="N" val="1"/>', 'AB'[at])).join(''),
    'name-clash',
    '"N"',
  ],
  [object(ALL, '', '', 'Node'), 'name-clash', 'that derived code calls'],
  // Not only the first object that implements an interface is checked against it.
  ...[
    ['<const name="go" val=""/>', 'the member "go"'],
    ['<fun name="run" vt="int" implname="_go"/>', 'the C name "_go"'],
  ].map(([member, words]) => [
    `<interface name="I"><fun name="go"/></interface>${object('interface="I"') + object('interface="I"', '', member, 'B')}`,
    'name-clash',
    words,
  ]),
  [object('extends="A"'), 'bad-parent', 'cycle'],
  [
    object('include="c"') + object('extends="A"', '', '', 'B') + object('include="b"', '', '', 'C'),
    'bad-parent',
    'C includes its header',
  ],
  [object('', '', '', 'Shape') + object('extends="Shap"'), 'bad-parent', 'did you mean "Shape"'],
  [`<interface name="I"/>${object('extends="I"')}`, 'bad-parent', 'write interface="I"'],
  [`<interface name="I"/>${object('') + object('extends="A" interface="I"', '', '', 'B')}`, 'bad-parent', 'to A'],
  [object('', '', LOG) + object('extends="A"', '', '', 'B'), 'bad-parent', 'override it'],
  [
    `<interface name="I"><fun name="getX" vt="int"/></interface>${object('interface="I"', field('x', 'int', BOTH))}`,
    'bad-override',
    'getX',
  ],
];

/** Unusual definitions, whose C must compile. */
const ACCEPTED = [
  object('derive=" INST , tostring "', field('x', 'string', 'access="read"')),
  object('', field('x:3', 'unsigned', BOTH) + field('*y[2]', 'int', BOTH) + field('z', 'this', BOTH)),
  object(
    '',
    field('p[2]', 'Point', BOTH),
    '<struct name="Point_" typedef="Point" public="true"><var name="x" vt="int"/></struct>',
  ),
  // Types that only the data knew. Each header of the two must compile first.
  `<object name="A"><data include="#stdio,b,$rocs/public/node">
    ${['FILE*', 'this', 'iOA*', 'iOB*', 'iONode*', 'const uint8_t*', 'Kind'].map((type, at) => field(`*x${at}`, type, BOTH)).join('')}
    ${field('y', 'struct Opaque*', 'access="write"')}</data></object>
   <object name="B"><typedef def="int Kind"/><data include="a,#stdio">
    ${field('x', 'iOA*', BOTH) + field('y', 'FILE*', BOTH)}</data></object>`,
  object('derive="equals"', field('x', 'int', 'key="true"') + field('y', 'void*')),
  object(
    'derive="del"',
    field('x', 'obj', 'owned="true" collection="map"') + field('y', 'iOList', `owned="true" ${BOTH}`),
  ),
  object(
    ALL,
    field('x', 'void*', 'transient="true" defval="$&amp;AOp"') + field('y', 'string', `defval="${'*/?'.repeat(200)}"`),
  ),
  ...['Data', 'self', 'name', 'class'].map((name) => object(ALL, field(name, 'string', BOTH), inst(name, 'char*'))),
  object(ALL, field('b', 'iOB', `owned="true" ${BOTH}`), inst('b', 'iOB')) +
    object(ALL, field('a', 'iOA', BOTH), '', 'B'),
  object(ALL, field('b', 'iOB', `owned="true" ${BOTH}`)) + object('extends="A"', '', '', 'B'),
  object('', field('x', 'uint8_t'), LOG) + object('extends="A" derive="inst"', '', LOG + inst('x', 'uint8_t'), 'B'),
  object('', '', '<fun name="getX" vt="int"><param name="it" vt="this"/></fun>') +
    object('extends="A"', field('x', 'int', BOTH), '', 'B'),
  `<interface name="I">${inst('x', 'int')}</interface>${object(`interface="I" ${ALL}`, field('x', 'int')) + object('extends="A"', '', '', 'B')}`,
  object('', '', `<const name="C" vt="int" val="Color_red"/><fun name="get" vt="enum Color"/>`) + color(),
  `<interface name="I" nobase="true" mock="true"/><interface name="J" nobase="true" interface="I" mock="true" order="document">${LOG}</interface>`,
];

describe('definitions with derived members', (test) => {
  for (const [body, code, words] of REFUSED) {
    test(`${code}: ${words}`, () => {
      const errors = project(body).diagnostics.filter(({ severity }) => severity === 'error');
      assert.equal([...new Set(errors.map((error) => error.code))], [code], JSON.stringify(errors));
      assert.match(errors.map(({ message }) => message).join(), words);
    });
  }

  test('what is accepted compiles', () => {
    const results = ACCEPTED.map((body, index) => project(body, `app${index}`));
    const folder = install(scratch(), ...results);
    const headers = results
      .flatMap((result) => Object.keys(filesOf(result)))
      .filter((path) => path.includes('/public/'));
    const includer = (path: string, index: number) => {
      writeFiles(folder, { [`${index}.use.c`]: `#include "${path}"\n` });
      return `${index}.use.c`;
    };
    const compile = ['gcc', '-std=c89', '-S', ...WARNINGS, '-I.', `-I${runtimeFolder()}`];
    run(folder, [...compile, ...sourcesIn(folder), ...headers.map(includer)]);
  });

  test('a mock keeps arguments of awkward types and names, also in C++', () => {
    const parameters = ['obj', 'byte', 'Mac', 'Listener'].map(
      (type) => `<param name="${type.toLowerCase()}" vt="${type}"/>`,
    );
    const types = '<typedef def="byte Mac[6]"/><typedef def="void Listener(int)"/>';
    const body = `<interface name="I" mock="true">${types}<fun name="go">${parameters.join('')}</fun></interface>`;
    const folder = install(scratch(), project(body));
    const flags = ['-fsyntax-only', '-pedantic', '-Werror', '-I.', `-I${runtimeFolder()}`, 'app/public/i_mock.h'];
    for (const language of ['-xc', '-xc++']) run(folder, ['gcc', language, ...flags]);
  });

  test('order="document" keeps the order, with accessors last', () => {
    const members = (order: string) => {
      const body = object(`derive="inst" ${order}`, field('a', 'int', BOTH), '<fun name="stop"/><fun name="go"/>');
      return filesOf(project(body))['app/public/a.h'].match(/(?<=\(\*)\w+/g);
    };
    assert.equal(members(''), ['go', 'inst', 'stop', 'getA', 'setA']);
    assert.equal(members('order="document"'), ['inst', 'stop', 'go', 'getA', 'setA']);
  });
});

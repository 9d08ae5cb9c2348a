import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { buildAndRun, sourcesIn } from '../../support/c.js';
import { owgen, tryOwgen } from '../../support/commands.js';
import { fixture, listFiles, read, scratch } from '../../support/files.js';
import { codes, filesOf, install, objects } from '../../support/generate.js';
import { describe, root } from '../../support/suite.js';

const project = (body: string, attributes = '') => `<Project name="App" ${attributes}>${body}</Project>`;
const includesOf = (text: string) => text.match(/(?<=^#include ).*/gm);

describe('ogen', (test) => {
  test('an object of the definition is no slip for iONode', () => {
    const user = '<object name="Pad"><fun name="top" vt="iONote"/></object>';
    assert.equal(codes(objects(project(`<object name="Note"/>${user}`))), []);
    assert.equal(codes(objects(project(user))), ['suspect-type']);
  });

  test('untouched skeletons of every shape link, and have the promised layout', () => {
    const folder = scratch();
    for (const file of ['shapes.xml', 'plugin/plugin.xml'])
      owgen(folder, 'ogen', fixture('shapes', file), '--out', '.');
    assert.is(buildAndRun(folder, [join(root, 'test/emit/objects/shapes.c'), ...sourcesIn(folder)]), 'ok\n');
    assert.not(listFiles(folder).some((path) => path.includes('planned')));
  });

  test('a function called main is the main of the program', () => {
    const main = '<fun name="main" vt="int"><param name="argc" vt="int"/><param name="argv" vt="char**"/></fun>';
    assert.is(buildAndRun(install(scratch(), objects(project(`<object name="App">${main}</object>`)))), '');
  });

  test('inst from an interface makes an instance', () => {
    const body =
      '<interface name="Maker"><fun name="inst" vt="this"/></interface><object name="Item" interface="Maker"/>';
    const main = `#include "app/public/item.h"
      int main(void) { iIMaker made = ItemOp.inst(); int n = ItemOp.base.count(); made->base.del(made); return n - 1; }`;
    assert.is(buildAndRun(install(scratch({ 'main.c': main }), objects(project(body)))), '');
  });

  test('each form of use and include gives its path', () => {
    const body = '<object name="Item" use="A, $B,#C,&amp;D" include="E,$F, #G,&H,"><data include="I,#J"/></object>';
    const files = filesOf(objects(project(body)));
    assert.equal(includesOf(files['app/public/item.h']), [
      ...['"rocs/public/rocs.h"', '"rocs/public/objbase.h"', '"rocs/public/A.h"', '"B.h"', '"app/public/C.h"', '<D.h>'],
      ...['"app/public/e.h"', '"F.h"', '<G.h>', '<H.h>'],
    ]);
    assert.equal(includesOf(files['app/impl/item_impl.h']), ['"app/public/item.h"', '"app/public/i.h"', '<J.h>']);
  });

  test('without tolower, names keep their case', () => {
    const result = objects(project('<object name="Item" include="Other"/>', 'tolower="false" docname="Api"'), {
      docs: true,
    });
    const files = filesOf(result);
    const paths = [
      'doc/Api-index.html',
      'doc/Api.html',
      'impl/Item.c',
      'impl/Item.fm',
      'impl/Item_impl.h',
      'public/Item.h',
    ];
    assert.equal(
      Object.keys(files).sort(),
      paths.map((path) => `App/${path}`),
    );
    assert.is(includesOf(files['App/public/Item.h']).at(-1), '"App/public/Other.h"');
  });

  test('an external interface is sought under the mountpoint, then beside the definition', () => {
    const offering = (name: string) => `<P name="lib"><interface name="I"><fun name="${name}"/></interface></P>`;
    const folder = scratch({
      'defs/app.xml': project('<object name="Item" interface="$lib.xml:I"/>'),
      'defs/lib.xml': offering('beside'),
      'mount/lib.xml': offering('mounted'),
    });
    for (const [mountpoint, name] of [
      ['mount/', 'mounted'],
      ['mount', 'mounted'],
      ['nowhere/', 'beside'],
    ]) {
      owgen(folder, 'ogen', 'defs/app.xml', mountpoint);
      assert.match(read(folder, 'impl/item.fm'), `  _${name},\n`);
    }
  });

  test("of another definition, only the wanted interface's errors count", () => {
    const lib =
      '<P name="lib" x="1"><object name="1"/><interface name="Good"/>\n<interface name="Bad"><fun name="if"/></interface></P>';
    const using = (name: string) => project(`<object name="Item" interface="$lib.xml:${name}"/>`);
    const folder = scratch({ 'lib.xml': lib, 'good.xml': using('Good'), 'bad.xml': using('Bad') });
    assert.is(tryOwgen(folder, 'ogen', 'good.xml').stderr, '');
    assert.match(tryOwgen(folder, 'ogen', 'bad.xml').stderr, /^lib.xml:2:28: error: "if" cannot name a function/);
  });

  const refused = {
    'two objects in one file': ['<object name="Car"/><object name="car"/>', 'name-clash'],
    'an object and an interface of one name': ['<object name="A" filename="x"/><interface name="A"/>', 'name-clash'],
    'an object called Base': ['<object name="Base"/>', 'name-clash'],
    'a function called base': ['<object name="A"><fun name="base"/></object>', 'name-clash'],
    'a function that comes to __del': ['<object name="A"><fun name="_del"/></object>', 'name-clash'],
    'a function that comes to a keyword': ['<object name="A"><fun name="Bool"/></object>', 'bad-name'],
    'a function and a constant': ['<object name="A"><fun name="x"/><const name="x" val=""/></object>', 'name-clash'],
    "a function of the interface's name": [
      '<interface name="I"><fun name="x"/></interface><object name="A" interface="I"><fun name="x"/></object>',
      'name-clash',
    ],
    'one implname for two signatures': [
      '<object name="A"><fun name="x" implname="f"/><fun name="y" vt="int" implname="f"/></object>',
      'name-clash',
    ],
    'class and class_': [
      '<object name="A"><fun name="f"><param name="class_" vt="int"/><param name="class" vt="int"/></fun></object>',
      'name-clash',
    ],
    'a parameter that hides a type': [
      '<object name="A"><fun name="f"><param name="obj" vt="obj"/><param name="b" vt="obj"/></fun></object>',
      'bad-signature',
    ],
    'two data': ['<object name="A"><data/><data/></object>', 'name-clash'],
    'a keyword as a field': ['<object name="A"><data><var name="int[2]" vt="int"/></data></object>', 'bad-name'],
    'a cycle of interfaces': [
      '<interface name="I" interface="J"/><interface name="J" interface="I"/>',
      'interface-mismatch',
    ],
    'a quote in an include': ['<object name="A" use="a&quot;b"/>', 'bad-path'],
  };
  for (const [name, [body, code]] of Object.entries(refused)) {
    test(`refuses ${name}`, () => {
      const { ok, files, diagnostics } = objects(project(body));
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      assert.equal([ok, files, codes({ diagnostics: errors })], [false, [], [code]]);
    });
  }
});

// Each verdict of `owgen diff` is held against what happens: a program is compiled with the old headers and run with
// the old and with the new library, and then compiled with the new headers.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate } from '../../src/index.js';
import { buildAndRun, runtimeFolder, sourcesIn, WARNINGS } from '../support/c.js';
import { attempt, run } from '../support/commands.js';
import { scratch, writeFiles } from '../support/files.js';
import { filesOf, objects, wrappers } from '../support/generate.js';
import { describe, once } from '../support/suite.js';
import { changesBetween, verdictsOf, versions } from './changes.js';

const fun = (name: string) => `<fun name="${name}" vt="int" implname="${name}Impl"/>`;

/** `use` is an int that a program works out. */
interface Case {
  name: string;
  xml: string;
  use: string;
  breaks: string[];
}

// prettier-ignore
const OBJECTS: Case[] = [
  { name: 'Before', xml: `<object name="Before" nobase="true">{|${fun('one')}}${fun('two')}</object>`, use: 'BeforeOp.two()', breaks: ['binary'] },
  { name: 'After', xml: `<object name="After" nobase="true">${fun('one')}{|${fun('two')}}</object>`, use: 'AfterOp.one()', breaks: [] },
  { name: 'Gone', xml: `<object name="Gone" nobase="true">{${fun('one')}|}${fun('two')}</object>`, use: 'GoneOp.one()', breaks: ['binary', 'source'] },
  { name: 'Moved', xml: `<object name="Moved" nobase="true" {|filename="other"}>${fun('one')}</object>`, use: 'MovedOp.one()', breaks: ['source'] },
  {
    name: 'Plug',
    xml: `<interface name="Plug" nobase="true" order="document">${fun('two')}{|${fun('one')}}</interface><object name="PlugIn" nobase="true" interface="Plug"/>`,
    use: '((iIPlug)plugin())->two()',
    breaks: [],
  },
  {
    name: 'Box',
    xml: '<object name="Box" nobase="true"><struct name="Size" public="true">{|<var name="depth" vt="int"/>}<var name="width" vt="int"/></struct></object>',
    use: '((struct Size*)size())->width',
    breaks: ['binary'],
  },
  { name: 'Max', xml: '<object name="Max" nobase="true"><macro def="MAX {1|2}"/><const name="max" vt="int" val="MAX"/></object>', use: 'MaxOp.max == MAX', breaks: ['binary'] },
  { name: 'Hue', xml: '<enum name="Hue">{|<value name="red"/>}<value name="blue"/></enum>', use: 'blue() == Hue_blue', breaks: ['binary'] },
];

// prettier-ignore
const WRAPPERS: Case[] = [
  { name: 'Early', xml: '<Early>{|<var name="a" vt="int" defval="1"/>}<var name="b" vt="int" defval="2"/></Early>', use: 'wEarly.getb(NULL)', breaks: ['binary'] },
  { name: 'Late', xml: '<Late><var name="b" vt="int" defval="2"/>{|<var name="a" vt="int"/>}</Late>', use: 'wLate.getb(NULL)', breaks: [] },
  { name: 'Named', xml: '<Named><var name="b" {|wrappername="c"} vt="int" defval="2"/></Named>', use: 'wNamed.getb(NULL)', breaks: ['source'] },
];

const LIBRARY = `#include "m/public/box.h"
#include "m/public/hue.h"
#include "m/public/plugin.h"
void* plugin(void) { return &PlugInOp; }
void* size(void) { static struct Size one; one.width = 7; return &one; }
int blue(void) { return Hue_blue; }
`;
const DECLARATIONS = '#include <stdio.h>\nvoid* plugin(void);\nvoid* size(void);\nint blue(void);\n';

const objectDefinition = (cases: Case[]) => `<P name="m">${cases.map(({ xml }) => xml).join('')}</P>`;
const wrapperDefinition = (cases: Case[]) => `<w modulename="m">${cases.map(({ xml }) => xml).join('')}</w>`;

function program(cases: Case[]) {
  const header = (one: Case) =>
    WRAPPERS.includes(one) ? `wrapper/public/${one.name}` : `public/${one.name.toLowerCase()}`;
  const includes = cases.map((one) => `#include "m/${header(one)}.h"\n`).join('');
  return `${DECLARATIONS}${includes}int main(void) {\n${cases.map(({ use }) => `printf("%d\\n", ${use});\n`).join('')}return 0;\n}\n`;
}

/** The folders of the old and the new library. In a skeleton, the function `one` gives 1 and `two` gives 2. */
const libraries = once(() =>
  [0, 1].map((side) => {
    const files = {
      ...filesOf(objects(versions(objectDefinition(OBJECTS))[side])),
      ...filesOf(wrappers(versions(wrapperDefinition(WRAPPERS))[side])),
    };
    const filled = Object.entries(files).map(([path, text]) => [
      path,
      text.replace(
        /((one|two)Impl\(void\) \{[^}]*return )0;/g,
        (_, start, name) => `${start}${name === 'one' ? 1 : 2};`,
      ),
    ]);
    return scratch({ ...Object.fromEntries(filled), 'library.c': LIBRARY });
  }),
);

const compile = (folder: string) => ['gcc', '-std=c89', ...WARNINGS, `-I${folder}`, `-I${runtimeFolder()}`];

/** What one program, compiled once with the old headers, prints with each library. */
const outputs = once(() => {
  const work = scratch({ 'main.c': program([...OBJECTS, ...WRAPPERS]) });
  run(work, [...compile(libraries()[0]), '-c', 'main.c']);
  return libraries().map((folder) => buildAndRun(folder, [join(work, 'main.o'), ...sourcesIn(folder)]).split('\n'));
});

describe('what diff says happens in C', (test) => {
  for (const [index, one] of [...OBJECTS, ...WRAPPERS].entries()) {
    test(`${one.name}: ${one.breaks.join(' and ') || 'safe'}`, () => {
      const definition = WRAPPERS.includes(one) ? wrapperDefinition([one]) : objectDefinition([one]);
      const changes = changesBetween(versions(definition));
      assert.ok(changes.length > 0);
      assert.equal([...new Set(changes.flatMap(({ breaks }) => breaks))], one.breaks);

      const [before, after] = outputs().map((lines) => lines[index]);
      const { status } = attempt('.', [...compile(libraries()[1]), '-fsyntax-only', '-xc', '-'], {
        input: program([one]),
      });
      assert.equal([...(before === after ? [] : ['binary']), ...(status === 0 ? [] : ['source'])], one.breaks);
    });
  }
});

describe('what diff says happens to documents', (test) => {
  for (const [content, document, verdict] of [
    ['<var name="v" vt="int" range="0-{9|5}"/>', '<a v="6"/>', 'a.v range-changed documents'],
    ['{|<var name="v" required="true"/>}', '<a/>', 'a.v added documents'],
    ['<b cardinality="{n|1}"/>', '<a><b/><b/></a>', 'a.b count-changed documents'],
  ]) {
    test(verdict, () => {
      const definition = `<w modulename="m"><a>${content}</a></w>`;
      assert.equal(verdictsOf(definition), [verdict]);
      const check = (content: string) => validate({ path: 'w.xml', content }, { path: 'a.xml', content: document }).ok;
      assert.equal(versions(definition).map(check), [true, false]);
    });
  }

  test('a changed default, and a stored field that is gone or renamed', () => {
    const wrapper = '<w modulename="m"><a><var name="v" vt="int" defval="{1|2}"/></a></w>';
    const object = `<P name="m"><object name="Item" derive="all"><data>
      <var name="{count|amount}" vt="int" defval="{5|0}"/><var name="size" vt="{int|long}" defval="3"/>
    </data></object></P>`;
    assert.equal(verdictsOf(wrapper), ['a.v default-changed documents']);
    assert.equal(verdictsOf(object), [
      'Item.amount added safe',
      'Item.count removed documents',
      'Item.size type-changed safe',
    ]);
    const main = `#include <stdio.h>
#include "m/public/item.h"
#include "m/wrapper/public/a.h"
#include "rocs/public/mem.h"
int main(void) {
  static unsigned char stored[200] = STORED;
  iONode node = wa.inst();
  iOItem item = ItemOp.inst();
  unsigned char* bytes;
  long size;
  if (stored[0]) item->base.deserialize(item, stored);
  bytes = item->base.serialize(item, &size);
  printf("%d %s", wa.getv(node), (char*)bytes);
  freeMem(bytes);
  item->base.del(item);
  node->base.del(node);
  return 0;
}
`;
    const runWith = (side: number, stored: string) => {
      const folder = scratch({ 'main.c': main.replace('STORED', JSON.stringify(stored)) });
      writeFiles(folder, {
        ...filesOf(objects(versions(object)[side])),
        ...filesOf(wrappers(versions(wrapper)[side])),
      });
      return buildAndRun(folder);
    };
    const before = runWith(0, '');
    assert.match(before, /^1 .*count\W+5/s);
    const after = runWith(1, before.slice(2).replace('3', '4'));
    assert.match(after, /^2 .*amount\W+0.*size\W+4/s);
    assert.not.match(after, 'count');
  });
});

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { DIALECTS, runtimeFolder, runtimeLibrary, SANITIZERS, sourcesIn, WARNINGS } from '../support/c.js';
import { run } from '../support/commands.js';
import { listFiles, read, scratch } from '../support/files.js';
import { describe, once } from '../support/suite.js';

const WITHOUT_DOCUMENTS = `
#include <stdio.h>
#include "rocs/public/node.h"

int main(void) {
  iONode node = NodeOp.inst("a", NULL, ELEMENT_NODE);
  char* text;
  obj copy;
  NodeOp.setStr(node, "big", "99999999999999999999");
  NodeOp.setInt(node, "big", NodeOp.getInt(node, "BIG", 0));
  NodeOp.setFloat(node, "k\\303\\244se", 0.1);
  copy = node->base.clone(node);
  text = copy->toString(copy);
  printf("%s %d", text, (int)copy->equals(copy, node));
  return 0;
}
`;

const FROM_CPP = `
#include "rocs/public/doc.h"
#include "rocs/public/map.h"
#include "rocs/public/trace.h"

int main() {
  iODoc doc = DocOp.parse("<a a='found'/>");
  printf("%s %d", rocs_node_lookup(DocOp.getRootNode(doc), "a", 0xE40C292C), OWGEN_RUNTIME);
  DocOp.close(doc);
}
`;

for (const { name, command, needs } of DIALECTS) {
  describe(
    `the runtime with ${name}`,
    (test) => {
      test('compiles without a warning, and without doc.c needs no library', () => {
        const folder = scratch({ 'main.c': WITHOUT_DOCUMENTS });
        const compile = [...command, ...WARNINGS, `-I${runtimeFolder()}`];
        run(folder, [...compile, '-c', 'main.c', ...sourcesIn(runtimeFolder())]);
        run(folder, [...command, ...listFiles(folder).filter((file) => file.endsWith('.o') && file !== 'doc.o')]);
        assert.is(run(folder, ['./a.out']), '<a big="2147483647" käse="0.1"/> 1');
      });
    },
    needs,
  );
}

const MINGW = '/usr/x86_64-w64-mingw32/include';

describe(
  'the runtime for Windows',
  (test) => {
    test('passes the compiler against the MinGW headers', () => {
      const sources = sourcesIn(runtimeFolder()).filter((path) => !path.endsWith('doc.c'));
      const compile = ['clang', '--target=x86_64-w64-mingw32', '-std=c89', '-fsyntax-only', ...WARNINGS];
      run(runtimeFolder(), [...compile, '-I.', ...sources]);
    });
  },
  ['clang', MINGW],
);

describe('the runtime as a library', (test) => {
  const headers = once(() => readdirSync(join(runtimeFolder(), 'rocs', 'public')));

  test('each public header stands alone, in C and in C++', () => {
    const folder = scratch(
      Object.fromEntries(headers().map((name) => [`${name}.c`, `#include "rocs/public/${name}"\nint unit;\n`])),
    );
    const flags = ['-Wall', '-Wextra', '-pedantic', '-Werror', '-fsyntax-only', `-I${runtimeFolder()}`];
    run(folder, ['gcc', '-std=c89', ...flags, ...sourcesIn(folder)]);
    run(folder, ['g++', '-std=c++98', ...flags, '-xc++', ...sourcesIn(folder)]);
  });

  test('links with C++', () => {
    const folder = scratch({ 'main.cpp': FROM_CPP });
    run(folder, ['g++', ...SANITIZERS, `-I${runtimeFolder()}`, 'main.cpp', runtimeLibrary(), '-lexpat']);
    assert.is(run(folder, ['./a.out']), 'found 2');
  });

  test('its files form no circle', () => {
    const lines = run(scratch(), ['nm', '-A', '-P', '--extern-only', runtimeLibrary()]);
    const symbols = [...lines.matchAll(/\[(.*)\.o\]: (\w+) (\w)/g)];
    const homes = new Map(symbols.filter(([, , , type]) => type !== 'U').map(([, file, name]) => [name, file]));
    const uses = symbols.filter(([, , name, type]) => type === 'U' && homes.has(name));
    assert.ok(uses.length > 100);
    // tsort fails on a circle, and lists its files.
    run(scratch(), ['tsort'], { input: uses.map(([, file, name]) => `${file} ${homes.get(name)}\n`).join('') });
  });

  test('the members of OWGEN_RUNTIME 1 keep their slots, and newer ones follow them', () => {
    const members = (name: string) =>
      [...read(runtimeFolder(), `rocs/public/${name}.h`).matchAll(/^ +\w.*?\(\*(\w+)\)\(/gm)].map((match) => match[1]);
    for (const [name, count, firstNewer] of [
      ['node', 36, 'getNamespace'],
      ['doc', 12, 'write'],
    ] as const) {
      const first = members(name).slice(0, count);
      assert.equal(first, [...first].sort());
      assert.is(members(name)[count], firstNewer);
    }
  });

  test('exports only the Op structs and names that start with rocs_', () => {
    const symbols = run(scratch(), ['nm', '--defined-only', '--extern-only', '-j', runtimeLibrary()]).split('\n');
    assert.equal(
      symbols.filter((symbol) => /^\w+$/.test(symbol) && !symbol.startsWith('rocs_')).sort(),
      ['Attr', 'Doc', 'List', 'Map', 'Mem', 'Node', 'Str', 'Trace'].map((name) => `${name}Op`),
    );
  });
});

// The header of a whole module, the macros for children, and warnings of what is deprecated.
import * as assert from 'uvu/assert';
import { buildAndRun, runtimeFolder, sourcesIn, WARNINGS } from '../../support/c.js';
import { attempt, owgen, run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { filesOf, install, wrappers } from '../../support/generate.js';
import { describe } from '../../support/suite.js';

const LOOPS = `#include "check.h"
#include "a/wrapper/public/all-wrappers.h"
#include "b/wrapper/public/all-wrappers.h"
#include "a/wrapper/public/all-wrappers.h"
#define item "a macro of the program"
int main(void) {
  iONode list = wList.inst(), one, other, next;
  int i, sum = 0;
  for (i = 1; i <= 4; i++) {
    wall.addaux(list, waux.inst());
    wList.additem(list, one = witem.inst());
    witem.setn(one, i);
  }
  WRAPPER_FOREACH(wList, item, list, one) WRAPPER_FOREACH(wall, item, list, other) sum += witem.getn(other);
  CHECK(sum == 40);
  WRAPPER_FOREACH(wList, item, NULL, one) CHECK(0);
  WRAPPER_FOREACH_SAFE(wList, item, list, one, next) {
    if (witem.getn(one) == 3) continue;
    NodeOp.removeChild(list, one);
    one->base.del(one);
  }
  CHECK(NodeOp.getChildCnt(list) == 5 && witem.getn(wList.getitem(list)) == 3 && !wfar.required());
  list->base.del(list);
  return 0;
}
`;

const OLD = `<w modulename="m"><a>
  <var name="old" deprecated="Use &quot;new&quot; */ ??/"/><var name="new"/><const name="C" val="" deprecated="true"/>
  <b deprecated="${'ä'.repeat(400)}"/><c extern="true" deprecated="Gone."/></a></w>`;
const USES = ['wa.getold(0)', 'wa.setold(0, "")', 'wa.C', 'wb.name()', 'wa.getb(0)', 'wa.nextc(0, 0)'];
const using = (uses: string[]) =>
  `#include "m/wrapper/public/all-wrappers.h"\nvoid f(void) {\n${uses.map((use) => `(void)${use};\n`).join('')}}\n`;

describe('the header of a module', (test) => {
  test('brings each wrapper, under its portable name too, and the macros walk children', () => {
    const a = '<all structname="List"><item><var name="n" vt="int"/></item><aux/><x createwrapper="false"/></all>';
    const results = [`<w modulename="a">${a}</w>`, '<w modulename="b"><far/></w>'].map((definition) =>
      wrappers(definition, { portableNames: true }),
    );
    buildAndRun(install(scratch({ 'main.c': LOOPS }), ...results));
  });
});

for (const compiler of [
  ['gcc', '-std=c89'],
  ['clang', '-std=c89'],
  ['g++', '-xc++'],
]) {
  describe(
    `what is deprecated, with ${compiler[0]}`,
    (test) => {
      test('draws a warning at each use under --warn-deprecated, and nowhere else', () => {
        const folder = scratch({ 'w.xml': OLD, 'old.c': using(USES), 'new.c': using(['wa.getnew(0)']) });
        const compile = [...compiler, '-fsyntax-only', '-I.', `-I${runtimeFolder()}`];
        owgen(folder, 'wgen', 'w.xml', '--out', '.', '--no-docs', '--warn-deprecated');
        const { status, stderr } = attempt(folder, [...compile, 'old.c']);
        const lines = new Set(stderr.match(/(?<=^old\.c:)\d+(?=:\d+: warning: .* is deprecated)/gm));
        assert.equal([status, lines.size], [0, USES.length], stderr);
        assert.match(stderr, 'Use "new" */ ??/');
        if (compiler[0] !== 'g++') run(folder, [...compile, ...WARNINGS, 'new.c', ...sourcesIn(`${folder}/m`)]);
        assert.not.match(Object.values(filesOf(wrappers(OLD))).join(), 'WRAPPER_DEPRECATED');
      });
    },
    [compiler[0]],
  );
}

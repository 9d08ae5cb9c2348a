// Structs under make, CMake and Meson, in the project of `owgen init --from`.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { read, scratch, writeFiles } from '../support/files.js';
import { describe, once } from '../support/suite.js';
import { environment, HELPERS, NOTHING, Project, TRIP } from './projects.js';

const UNITS = 'schema/units/größe.xsd';

const SEVERAL = `#include <stdio.h>
#include "memo/structs/memo.h"
#include "memo/wrapper/public/memo.h"
#include "trip/structs/trip.h"
int main(void) {
  trip_Trip* trip = trip_Trip_load("sample.xml", NULL, NULL);
  memo_memo* memo = memo_memo_parse("<memo text='struct'/>", 21, NULL, NULL);
  printf("%s %s %s", trip->title, memo->text, wmemo.gettext(NULL));
  return 0;
}`;

/** How each helper is told of a second module, which has both structs and wrappers. */
const MORE = [
  [
    'Makefile',
    '\nCFLAGS',
    '$(call owgen_runtime)\n$(call owgen_structs,memo.xml)\n$(call owgen_wrappers,memo.xml)\nCFLAGS',
  ],
  [
    'CMakeLists.txt',
    /$/,
    'owgen_add_runtime(myapp)\nowgen_add_structs(myapp memo.xml)\nowgen_add_wrappers(myapp memo.xml)',
  ],
  [
    'meson.build',
    'subdir(',
    "owgen_runtime = ['rocs']\nowgen_structs += {'memo.xml': {}}\nowgen_wrappers = {'memo.xml': {}}\nsubdir(",
  ],
] as const;

for (const tool of HELPERS) {
  describe(
    `structs under ${tool.name}`,
    (test) => {
      // The tests follow one project through its life, in order.
      const project = once(() => {
        const from = scratch(TRIP);
        const files = ['my schemas/trip (v2) #1.xsd', 'a trip.xml'].map((name) => `--from=${join(from, name)}`);
        const flags = [...files, '--module=trip', `--catalog=${join(from, 'units/my catalog.xml')}`];
        const made = new Project(tool, environment(), ...flags);
        rmSync(from, { recursive: true });
        return made.configure();
      });

      test('builds and runs with nothing of Rocs, and a second build does nothing', () => {
        project().build();
        assert.is(project().run(['build/myapp']), 'trip\n  title: Alps\n  stop\n    height: 2500\n');
        assert.not(existsSync(join(project().folder, 'build/generated/rocs')));
        assert.equal(project().build(), NOTHING);
      });

      test('a change to an import or to a catalog compiles that module and what includes it', () => {
        const lax = read(project().folder, UNITS);
        project().edit(UNITS, '9000', '2000');
        assert.equal(project().build().compiled, ['main', 'trip']);
        assert.match(project().attempt(['build/myapp']).stderr, /^sample.xml:1:\d+: error: \/trip\/stop.*2000/);

        writeFiles(project().folder, { 'schema/units/lax.xsd': lax });
        project().edit('schema/units/my catalog.xml', 'größe', 'lax');
        assert.equal(project().build().compiled, ['main', 'trip']);
        assert.match(project().run(['build/myapp']), 'height: 2500');
        assert.equal(project().build(), NOTHING);
      });

      test('a second module, with wrappers beside its structs, joins the same program', () => {
        const memo = '<wrapper modulename="memo"><memo><var name="text" vt="string" defval="node"/></memo></wrapper>';
        writeFiles(project().folder, { 'memo.xml': memo, 'src/main.c': SEVERAL });
        for (const [path, from, to] of MORE) project().edit(path, from, to);
        assert.not(project().build().compiled.includes('trip'));
        assert.is(project().run(['build/myapp']), 'Alps struct node');
        assert.equal(project().build(), NOTHING);
      });
    },
    tool.needs,
  );
}

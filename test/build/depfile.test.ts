import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { describe } from '../support/suite.js';
import { environment } from './projects.js';

const INPUTS = {
  'app.xml': '<P name="app" intro="über sicht.md"><object name="Item" interface="$lib $1/#2.xml:Shape"/></P>',
  'lib $1/#2.xml': '<P name="lib"><interface name="Shape"/></P>',
  'über sicht.md': 'An intro.',
  'texts.xml': '<descriptions><description id="Item"><en text="An item."/></description></descriptions>',
  'own/{module}.txt.njk': '{% include "_part.njk" %}',
  'own/_part.njk': 'text',
};
const CALL = 'owgen ogen app.xml -desc texts.xml --templates own --out gen --depfile app.d';
const BUILD_FILES = {
  Makefile: `app.d:\n\t${CALL}\n-include $(wildcard app.d)\n`,
  'build.ninja': `rule ogen\n  command = ${CALL}\n  depfile = app.d\n  restat = 1\nbuild app.d: ogen app.xml\n`,
};

for (const tool of ['make', 'ninja']) {
  describe(
    `a depfile under ${tool}`,
    (test) => {
      test('has ogen run again for each of its inputs, and for nothing else', () => {
        const folder = scratch({ ...INPUTS, ...BUILD_FILES, 'other.txt': '' });
        const generates = () => /\d+ written/.test(run(folder, [tool], { env: environment() }));
        assert.ok(generates());
        const noticed = [...Object.keys(INPUTS), 'other.txt'].filter((path) => {
          assert.not(generates(), `before ${path}`);
          utimesSync(join(folder, path), new Date(), new Date());
          return generates();
        });
        assert.equal(noticed, Object.keys(INPUTS));
      });
    },
    [tool],
  );
}

// The C of our fixtures compiles without a warning in every dialect. test/runtime does the same for the runtime.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { DIALECTS, runtimeFolder, sourcesIn, WARNINGS } from '../support/c.js';
import { attempt, owgen } from '../support/commands.js';
import { fixture, listFiles, scratch } from '../support/files.js';
import { describe, once } from '../support/suite.js';

const generated = once(() => {
  const folder = scratch();
  for (const file of ['myapp/myapp.xml', 'shapes/shapes.xml', 'shapes/plugin/plugin.xml']) {
    owgen(folder, 'ogen', fixture(file), '--out', '.', '--no-docs');
  }
  for (const file of ['myapp/wrapper.xml', 'shapes/values.xml'])
    owgen(folder, 'wgen', fixture(file), '--out', '.', '--no-docs');
  return folder;
});

function assertCompiles(command: string[], files: string[]) {
  const { status, stderr } = attempt(scratch(), [...command, `-I${generated()}`, `-I${runtimeFolder()}`, ...files]);
  assert.equal({ status, stderr }, { status: 0, stderr: '' });
}

for (const { name, command, needs } of DIALECTS) {
  describe(
    `generated C with ${name}`,
    (test) => test('has no warning', () => assertCompiles([...command, ...WARNINGS, '-c'], sourcesIn(generated()))),
    needs,
  );
}

describe(
  'generated C from C++',
  (test) => {
    test('each public header stands alone', () => {
      const headers = listFiles(generated()).filter((path) => /public\/.*\.h$/.test(path));
      const flags = ['-xc++', '-std=c++11', '-fsyntax-only', '-Wall', '-Wextra', '-pedantic', '-Werror'];
      assert.ok(headers.length > 15);
      assertCompiles(
        ['g++', ...flags],
        headers.map((path) => join(generated(), path)),
      );
    });
  },
  ['g++'],
);

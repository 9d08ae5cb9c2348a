// The C tests of the runtime, built for Windows and run under Wine.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { sourcesIn, WARNINGS } from '../support/c.js';
import { owgen, run } from '../support/commands.js';
import { listFiles, read, scratch } from '../support/files.js';
import { describe, root } from '../support/suite.js';
import { buildAndRunUnderWine, buildForWindows, MINGW, runUnderWine, WINE_NEEDS } from '../support/wine.js';

const here = join(root, 'test/runtime');

describe(
  'the runtime on Windows, without expat',
  (test) => {
    const buildAndRun = (folder: string, words: string[]) => {
      run(folder, [MINGW, '-std=c99', ...WARNINGS, ...words, '-o', 'main.exe']);
      runUnderWine(folder, ['main.exe']);
    };

    test('a save always leaves one whole copy, clears what was killed, and takes any path', () => {
      const common = join(root, 'templates/common');
      const sources = [join(here, 'windows-save.c'), join(common, 'save.c'), join(common, 'files.c')];
      buildAndRun(scratch(), [`-I${common}`, ...sources]);
    });

    test('the part base keeps its contracts', () => {
      const folder = scratch();
      owgen(folder, 'runtime', '.', '--parts', 'base');
      buildAndRun(folder, ['-I.', join(here, 'base.c'), ...sourcesIn(folder)]);
    });
  },
  [MINGW, 'wine'],
);

describe(
  'the runtime on Windows',
  (test) => {
    test('passes each case of the C test program', () => {
      const program = buildForWindows(join(here, 'c'), undefined, ['-std=gnu17', '-Wno-pedantic']);
      const passed = runUnderWine(scratch(), [program]).match(/^passed /gm);
      assert.ok(passed.length > 60, `only ${passed.length} cases ran`);
    });

    test('loads, streams, saves and traces under paths outside ASCII', () => {
      const folder = scratch({ 'größe/日本🚂.xml': '<a><b/></a>' });
      buildAndRunUnderWine(folder, [join(here, 'windows-paths.c')]);
      const names = ['café.xml', 'größe/журнал.log', 'größe/журнал.log.1', 'größe/日本🚂.xml'];
      assert.equal(listFiles(folder), names);
      assert.is(read(folder, 'größe/日本🚂.xml'), '<a n="1"><b/></a>');
    });
  },
  WINE_NEEDS,
);

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { WARNINGS } from '../support/c.js';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { describe, root } from '../support/suite.js';

const GCC = 'x86_64-w64-mingw32-gcc';

describe(
  'the save on Windows',
  (test) => {
    test('always leaves one whole copy, clears what was killed, and takes any path', () => {
      const folder = scratch();
      const common = join(root, 'templates/common');
      const sources = [join(root, 'test/runtime/windows-save.c'), join(common, 'save.c'), join(common, 'files.c')];
      run(folder, [GCC, '-std=c99', ...WARNINGS, `-I${common}`, ...sources, '-o', 'save.exe']);
      // Making a prefix is slow, so it is kept.
      const prefix = join(root, 'build', 'wine');
      mkdirSync(prefix, { recursive: true });
      const wine = { WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=', LC_ALL: 'C.UTF-8' };
      run(folder, ['wine', 'save.exe'], { env: { ...process.env, ...wine } });
    });
  },
  [GCC, 'wine'],
);

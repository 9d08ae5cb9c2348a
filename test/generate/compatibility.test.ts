import * as assert from 'uvu/assert';
import { runtimeFolder, sourcesIn } from '../support/c.js';
import { run, sharedCheck } from '../support/commands.js';
import { listFiles, read, scratch } from '../support/files.js';
import { install, wrappers } from '../support/generate.js';
import { describe, shared } from '../support/suite.js';

describe(
  "Rocrail's definitions and plans",
  (test) => {
    test('give what the Rocs generators and library give', () => {
      const output = sharedCheck('compat-check');
      assert.match(output, 'objects: 379 of 379 files\nwrappers: 188 of 188 wrappers\n');
      assert.match(output, 'compat-check: 5 of 5 parts hold');
    });

    test('give wrappers of less than 420 KB', () => {
      const folder = install(scratch(), wrappers(read(shared, 'rocrail/definitions/rocrail/public/wrapper.xml')));
      const build = scratch();
      run(build, ['gcc', '-O2', '-c', `-I${folder}`, `-I${runtimeFolder()}`, ...sourcesIn(folder)]);
      const [, bytes] = /(\d+)\s+\w+\s+\(TOTALS\)/.exec(run(build, ['size', '--totals', ...listFiles(build)]));
      assert.ok(Number(bytes) < 420_000, `they take ${bytes} bytes`);
    });
  },
  ['shared', 'python3', 'g++'],
);

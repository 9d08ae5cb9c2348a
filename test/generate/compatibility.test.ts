import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { run } from '../support/commands.js';
import { describe, root, shared } from '../support/suite.js';

describe(
  "Rocrail's definitions and plans",
  (test) => {
    test('give what the Rocs generators and library give', () => {
      const output = run(root, ['python3', join(shared, 'tools/compat-check'), '.']);
      assert.match(output, 'objects: 379 of 379 files\nwrappers: 188 of 188 wrappers\n');
      assert.match(output, 'compat-check: 5 of 5 parts hold');
    });
  },
  ['shared', 'python3', 'g++'],
);

import * as assert from 'uvu/assert';
import { sharedCheck } from '../support/commands.js';
import { describe } from '../support/suite.js';

describe(
  "Rocrail's definitions and plans",
  (test) => {
    test('give what the Rocs generators and library give', () => {
      const output = sharedCheck('compat-check');
      assert.match(output, 'objects: 379 of 379 files\nwrappers: 188 of 188 wrappers\n');
      assert.match(output, 'compat-check: 5 of 5 parts hold');
    });
  },
  ['shared', 'python3', 'g++'],
);

import * as assert from 'uvu/assert';
import { sharedCheck } from '../../support/commands.js';
import { describe } from '../../support/suite.js';

describe(
  "the W3C's test suite, through structs",
  (test) => {
    test('loads the valid documents, and saves them so that xmllint accepts them', () => {
      assert.match(sharedCheck('xsd-suite-check', '--structs'), /^825 of 826 valid documents accepted, 624 of 625/m);
    });
  },
  ['shared', 'python3', 'xmllint'],
);

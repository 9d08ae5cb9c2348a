import * as assert from 'uvu/assert';
import { sharedCheck } from '../support/commands.js';
import { describe } from '../support/suite.js';

describe(
  "the W3C's test suite for XML Schema",
  (test) => {
    for (const flags of [[], ['--infer']]) {
      test(`gets its verdicts ${flags.length > 0 ? 'through the inferred definition' : 'from the schema itself'}`, () => {
        assert.match(sharedCheck('xsd-suite-check', ...flags), /^826 of 826 valid documents accepted, 624 of 625/m);
      });
    }
  },
  ['shared', 'python3'],
);

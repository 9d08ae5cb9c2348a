import * as assert from 'uvu/assert';
import { sharedCheck } from '../support/commands.js';
import { describe } from '../support/suite.js';

/** All three ways through the whole suite take a quarter of an hour, so two take only Sun's cases unless asked. */
const part = process.env.OWGEN_WHOLE_SUITE ? [] : ['sunData'];
const DUPLICATE_ID = 'idConstrDefs00501m1_n.xml: accepted';
const OVER_64_BITS = 'particles00302m1_p.xml: refused';

/** The documents that get another verdict than the suite's, without their folders. */
function missesOf(...words: string[]) {
  const lines = sharedCheck('xsd-suite-check', ...words).split('\n');
  return lines.filter((line) => line.includes(': ')).map((line) => line.replace(/.*\//, ''));
}

describe(
  "the W3C's test suite for XML Schema",
  (test) => {
    test('gets its verdicts from the schema itself', () => assert.equal(missesOf(), [DUPLICATE_ID]));

    test('gets them through the inferred definition', () => assert.equal(missesOf(...part, '--infer'), [DUPLICATE_ID]));

    test('gets them from structs, which save what xmllint accepts', () => {
      assert.equal(missesOf(...part, '--structs'), [DUPLICATE_ID, OVER_64_BITS]);
    });
  },
  ['shared', 'python3', 'xmllint'],
);

import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { unforgiven } from '../skips.js';
import { scratch } from '../support/files.js';
import { describe } from '../support/suite.js';

describe('a skipped suite in CI', (test) => {
  const skip = (needs: string) => `skipped: a suite (needs ${needs})`;

  test('is forgiven in a plain clone, if it lacks only what CI cannot install', () => {
    const shared = join(scratch(), 'shared');
    const forgiven = ['shared', 'micromamba', 'shared, micromamba', join(shared, 'gpx')].map(skip);
    const others = [skip('clang'), skip('shared, xmllint'), 'skipped: for no reason'];
    assert.equal(unforgiven([...forgiven, ...others], shared), others);
  });

  test('fails if the shared folder is there but not whole', () => {
    assert.equal(unforgiven([skip('shared'), skip('micromamba')], scratch()), [skip('shared')]);
  });
});

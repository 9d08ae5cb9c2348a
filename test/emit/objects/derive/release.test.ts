import * as assert from 'uvu/assert';
import { buildProgram } from '../../../support/c.js';
import { run, tryOwgen } from '../../../support/commands.js';
import { fixture, read, scratch, snapshot } from '../../../support/files.js';
import { describe, once } from '../../../support/suite.js';

const kept = snapshot(fixture('release-1', 'objects'));

const generated = once(() => {
  const folder = scratch(kept);
  return { folder, ...tryOwgen(folder, 'ogen', 'depot.xml', '--out', '.', '--no-docs', '--sync') };
});
const program = once(() => buildProgram(generated().folder));

describe('the objects of release 1', (test) => {
  test('the definition gives no warning, and the skeletons lack nothing', () => {
    const { folder, status, stderr } = generated();
    assert.is(status, 0, stderr);
    assert.not.match(stderr, /warning/);
    for (const [path, text] of Object.entries(kept)) assert.fixture(read(folder, path), text);
  });

  test('what it serialized opens whole', () => {
    assert.fixture(run(generated().folder, [program(), kept['shelf.xml']]), kept['shelf.xml']);
  });

  test('the same objects are still serialized to the same bytes', () => {
    assert.fixture(run(generated().folder, [program()]), kept['shelf.xml']);
  });
});

import { readdirSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { buildStructs } from '../../support/structs.js';
import { describe } from '../../support/suite.js';
import { EXACT, samplePaths, samples, samplesFolder, sourcesWith } from './samples/support.js';

describe('structs without memory', (test) => {
  test('give OW_MEMORY wherever an allocation fails, and OW_LIMIT at any limit; nothing leaks or is lost', () => {
    const folder = scratch(samples());
    const refusals = run(folder, [buildStructs(samplesFolder(), sourcesWith('memory.c'), EXACT), ...samplePaths()]);
    assert.ok(Number(refusals) > 10_000, refusals);
    assert.equal(readdirSync(folder).sort(), ['estate', 'ground', 'saved.xml', 'yard']);
  });
});

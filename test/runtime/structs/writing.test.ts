import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { wgen } from '../../../src/index.js';
import { SANITIZERS, sourcesIn } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { buildStructs, structsCompiler } from '../../support/structs.js';
import { describe, once, root } from '../../support/suite.js';

const HERE = join(root, 'test/runtime/structs/writing');
const MODULES = { shop: 'shop.xsd', names: 'names.xsd', plan: 'plan.xml', bill: 'bill.xml' };

const compiled = once(() => {
  const generate = (path: string) => wgen({ path, content: read(HERE, path) }, { structs: true, docs: false });
  const folder = install(scratch(), ...Object.values(MODULES).map(generate));
  run(folder, [...structsCompiler(folder), '-c', ...sourcesIn(folder)]);
  return folder;
});

/** Runs a program in a folder of its own, and gives the files that it leaves. */
function filesLeftBy(name: string, flags = SANITIZERS) {
  const folder = scratch();
  run(folder, [buildStructs(compiled(), [join(HERE, name), ...Object.keys(MODULES).map((one) => `${one}.o`)], flags)]);
  return readdirSync(folder);
}

describe('writing structs', (test) => {
  test('spells values so that they come back exactly, or refuses them', () => void filesLeftBy('values.c'));
  test('puts children in order, and names the path of each fault', () => void filesLeftBy('elements.c'));
  test('declares namespaces, and keeps what no member holds', () => void filesLeftBy('namespaces.c'));
  test('takes a feed, and after a fault leaves the old file and no draft', () => {
    assert.equal(filesLeftBy('output.c'), ['saved.xml']);
  });
  test('works on values that are added to, copied and compared', () => void filesLeftBy('building.c'));
  test('gives the same bytes and faults without its short cuts', () => {
    for (const name of ['values.c', 'elements.c']) filesLeftBy(name, [...SANITIZERS, '-DOW_NO_SHORTCUTS']);
  });
});

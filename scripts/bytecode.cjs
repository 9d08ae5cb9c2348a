// Runs both generators on our fixtures, and saves the bytecode of all that they used for src/cli/start.ts.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const v8 = require('node:v8');
const { BYTECODE, load } = require('../dist/start.cjs');

const CALLS = [
  ['ogen', 'fixtures/shapes/shapes.xml'],
  ['wgen', 'fixtures/shapes/values.xml'],
  ['wgen', 'fixtures/myapp/wrapper.xml', '-desc', 'fixtures/myapp/descriptions.xml'],
];

async function save() {
  // Bytecode is accepted only under the flags that it was saved with, so the generators must not change any.
  v8.setFlagsFromString = () => {};
  const { main, script } = load();
  const out = mkdtempSync(join(tmpdir(), 'owgen-'));
  // The second round meets the files of the first.
  for (const words of [...CALLS, ...CALLS]) {
    process.exitCode ||= await main([...words, '--out', out, '--quiet']);
  }
  rmSync(out, { recursive: true });
  writeFileSync(BYTECODE, script.createCachedData());
}

save();

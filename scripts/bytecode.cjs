// Runs each generator on our fixtures, and saves the bytecode of all that it used for src/cli/start.ts.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const v8 = require('node:v8');
const { load } = require('../dist/start.cjs');

const CALLS = {
  ogen: [['fixtures/shapes/shapes.xml']],
  wgen: [['fixtures/shapes/values.xml'], ['fixtures/myapp/wrapper.xml', '-desc', 'fixtures/myapp/descriptions.xml']],
};

async function save(command, calls) {
  const { main, script, bytecodePath } = load(command);
  const out = mkdtempSync(join(tmpdir(), 'owgen-'));
  // The second round meets the files of the first.
  for (const words of [...calls, ...calls])
    process.exitCode ||= await main([command, ...words, '--out', out, '--quiet']);
  rmSync(out, { recursive: true });
  writeFileSync(bytecodePath, script.createCachedData());
}

// Bytecode is accepted only under the flags that it was saved with, so the generators must not change any.
v8.setFlagsFromString = () => {};
save('ogen', CALLS.ogen).then(() => save('wgen', CALLS.wgen));

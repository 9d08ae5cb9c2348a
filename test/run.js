// Runs each test file whose path holds one of the given words (all, if none is given) in a process of its own.
// uvu exits 0 when a hook throws or nothing ran, so the verdict comes from the totals that it prints.
import { execFile, execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { bundlePrograms, root } from '../scripts/bundle.js';
import { unforgiven } from './skips.js';

const shared = join(root, '..', 'shared');
const words = process.argv.slice(2).filter((word) => word !== '--record');
const env = { ...process.env, NO_COLOR: '1', OWGEN_RECORD: process.argv.includes('--record') ? '1' : '' };
// It slows every start of Node, and no test uses the network.
delete env.NODE_EXTRA_CA_CERTS;

process.chdir(root);
const files = readdirSync('test', { recursive: true })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && (words.length === 0 || words.some((word) => file.includes(word))))
  .sort();

execFileSync(process.execPath, ['scripts/build.js', '--no-types'], { stdio: 'inherit' });
const programs = await bundlePrograms(files);
const totals = { passed: 0, failed: files.length === 0 ? 1 : 0, skipped: 0 };

async function runFile(file, program) {
  const started = Date.now();
  const { error, output } = await new Promise((resolve) => {
    const options = { env, maxBuffer: 2 ** 28, timeout: 1_500_000 };
    execFile(process.execPath, ['--enable-source-maps', program], options, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    );
  });
  const count = (label) => Number(new RegExp(`^ +${label}: +(\\d+)$`, 'm').exec(output)?.[1] ?? 0);
  const skips = output.match(/^skipped: .*$/gm) ?? [];
  const passed = count('Passed');
  const broken = error !== null || passed + skips.length === 0;
  const failed =
    Math.max(count('Total') - passed, broken ? 1 : 0) + (env.OWGEN_NO_SKIPS ? unforgiven(skips, shared).length : 0);
  totals.passed += passed;
  totals.failed += failed;
  totals.skipped += skips.length;
  console.log(
    `${failed ? 'FAIL' : 'ok  '} ${file} (${passed} passed, ${((Date.now() - started) / 1000).toFixed(1)} s)`,
  );
  if (failed) console.log(output);
  else for (const skip of skips) console.log(`     ${skip}`);
}

const queue = files.entries();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const [index, file] of queue) await runFile(file, programs[index]);
  }),
);

if (totals.skipped) console.log(`${totals.skipped} skipped, as named above`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;

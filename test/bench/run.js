// Runs the named benchmarks (all, if none is named): each is test/bench/NAME/index.ts.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { bundlePrograms, root } from '../../scripts/bundle.js';

process.chdir(root);
const entry = (name) => `test/bench/${name}/index.ts`;
const all = readdirSync('test/bench').filter((name) => existsSync(entry(name)));
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
if (names.some((name) => !all.includes(name))) {
  console.error(`usage: npm run bench -- [${all.join('] [')}]`);
  process.exit(2);
}

// It adds 40 to 60 ms to every start of Node, which would flatter each ratio.
delete process.env.NODE_EXTRA_CA_CERTS;
execFileSync(process.execPath, ['scripts/build.js', '--no-types'], { stdio: 'inherit' });
for (const program of await bundlePrograms(names.map(entry))) {
  execFileSync(process.execPath, ['--enable-source-maps', program], { stdio: 'inherit' });
}

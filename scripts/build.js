// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle, root } from './bundle.js';
import { notices } from './notices.js';

const node = (...words) => execFileSync(process.execPath, words, { cwd: root, stdio: 'inherit' });
const withTypes = !process.argv.includes('--no-types');

process.chdir(root);
// V8 tells bytecode from that of another source by the source's length alone.
rmSync(withTypes ? 'dist' : 'dist/cli.bytecode', { recursive: true, force: true });
const builds = await Promise.all(
  [
    // One CommonJS file starts fastest.
    { entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.cjs', external: ['chokidar'] },
    { entryPoints: ['src/cli/start.ts'], outfile: 'dist/start.cjs' },
    { entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' },
  ].map((options) => bundle({ ...options, metafile: true })),
);
writeFileSync('dist/NOTICES.txt', notices(builds));
node('scripts/bytecode.cjs');

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  node(tsc, '--noCheck', '--emitDeclarationOnly', '--outDir', 'dist/types');
}

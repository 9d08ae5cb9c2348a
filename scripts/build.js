// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundle, root } from './bundle.js';
import { notices } from './notices.js';

const withTypes = !process.argv.includes('--no-types');

process.chdir(root);
// V8 tells bytecode from that of another source by the source's length alone.
rmSync(withTypes ? 'dist' : 'dist/cli.bytecode', { recursive: true, force: true });
const builds = await Promise.all(
  [
    // One file starts fastest. It is the function that start.ts calls; only --templates needs the whole of nunjucks.
    {
      entryPoints: ['src/cli/main.ts'],
      outfile: 'dist/cli.js',
      external: ['nunjucks/src/*'],
      banner: { js: '(function (module, require, __dirname) {' },
      footer: { js: '})' },
    },
    { entryPoints: ['src/cli/start.ts'], outfile: 'dist/start.cjs' },
    { entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' },
  ].map((options) => bundle({ ...options, metafile: true })),
);
const [wide] = /.*[^\0-~].*/.exec(readFileSync('dist/cli.js', 'utf8')) ?? [];
if (wide) throw new Error(`dist/cli.js must be ASCII; use an escape in: ${wide}`);
writeFileSync('dist/NOTICES.txt', notices(builds));
execFileSync(process.execPath, ['scripts/bytecode.cjs'], { stdio: 'inherit' });

if (withTypes) (await import('./types.js')).writeTypes();

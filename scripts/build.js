// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { bundle, root } from './bundle.js';

await Promise.all([
  // One CommonJS file starts fastest.
  bundle({ entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.cjs', external: ['chokidar'] }),
  bundle({ entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' }),
]);

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
}

// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundle, root } from './bundle.js';
import { notices } from './notices.js';

const COMMANDS = ['owgen', 'ogen', 'wgen'];
const withTypes = !process.argv.includes('--no-types');

/** One file starts fastest. It is the function that src/cli/start.ts calls. */
function commandBundle(name) {
  const others = readdirSync('src/cli/commands').filter(
    (file) => name !== 'owgen' && ![`${name}.ts`, 'index.ts'].includes(file),
  );
  return {
    entryPoints: ['src/cli/main.ts'],
    outfile: `dist/${name}.js`,
    // Only --templates needs the whole of nunjucks.
    external: ['nunjucks/src/*', ...others.map((file) => `./src/cli/commands/${file}`)],
    banner: { js: '(function (module, require, __dirname) {' },
    footer: { js: '})' },
  };
}

process.chdir(root);
// V8 tells bytecode from that of another source by the source's length alone.
for (const path of withTypes ? ['dist'] : COMMANDS.map((name) => `dist/${name}.bytecode`))
  rmSync(path, { recursive: true, force: true });
const builds = await Promise.all(
  [
    ...COMMANDS.map(commandBundle),
    { entryPoints: ['src/cli/start.ts'], outfile: 'dist/start.cjs' },
    { entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' },
  ].map((options) => bundle({ ...options, metafile: true })),
);
const [wide] = /^.*[^\0-~].*/m.exec(readFileSync('dist/owgen.js', 'utf8')) ?? [];
if (wide) throw new Error(`The commands' bundles must be ASCII; use an escape in: ${wide}`);
writeFileSync('dist/NOTICES.txt', notices(builds));
execFileSync(process.execPath, ['scripts/bytecode.cjs'], { stdio: 'inherit' });

if (withTypes) (await import('./types.js')).writeTypes();

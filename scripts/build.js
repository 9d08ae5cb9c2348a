// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
// Each bundle holds the packages that it needs, so users run the very versions that were tested.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundle, root } from './bundle.js';
import { notices } from './notices.js';

const withTypes = !process.argv.includes('--no-types');
/** nunjucks asks for it only to watch files. */
const UNUSED = ['chokidar'];

/** One file starts fastest. src/cli/start.ts picks among them. */
function commandBundle(name) {
  const others = readdirSync('src/cli/commands')
    .filter((file) => ![`${name}.ts`, 'index.ts'].includes(file))
    .map((file) => `./src/cli/commands/${file}`);
  return {
    entryPoints: ['src/cli/main.ts'],
    outfile: `dist/${name}.cjs`,
    external: name === 'owgen' ? UNUSED : ['./src/cli/templates.ts', ...others],
  };
}

const library = {
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  format: 'esm',
  external: UNUSED,
  // The packages are CommonJS, and require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
};

process.chdir(root);
if (withTypes) rmSync('dist', { recursive: true, force: true });
const builds = await Promise.all(
  [
    ...['owgen', 'ogen', 'wgen'].map(commandBundle),
    { entryPoints: ['src/cli/start.ts'], outfile: 'dist/start.cjs' },
    library,
  ].map((options) => bundle({ ...options, metafile: true })),
);
writeFileSync('dist/NOTICES.txt', notices(builds));

if (withTypes) (await import('./types.js')).writeTypes();

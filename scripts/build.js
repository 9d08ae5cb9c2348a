// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
// Each bundle holds the packages that it needs, so users run the very versions that were tested.
import { rmSync, writeFileSync } from 'node:fs';
import { bundle, root } from './bundle.js';
import { notices } from './notices.js';

const withTypes = !process.argv.includes('--no-types');
/** nunjucks asks for it only to watch files. */
const UNUSED = ['chokidar'];

/** One file starts fastest, and a generator alone faster still. src/cli/start.ts picks among them. */
function commandBundle(name) {
  const outfile = `dist/${name}.cjs`;
  if (name === 'owgen') return { entryPoints: ['src/cli/main.ts'], outfile, external: UNUSED };
  const contents = `import { call } from './call.js';
    import { command } from './commands/${name}.js';
    export const main = (words) => call('${name}', command, words.slice(1));`;
  return { stdin: { contents, resolveDir: 'src/cli' }, outfile, external: ['./src/cli/templates.ts'] };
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

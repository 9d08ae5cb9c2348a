// Builds dist/. With --no-types it leaves out the declarations, which take most of the time.
// Each bundle holds the packages that it needs, so users run the very versions that were tested.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundle, root } from './bundle.js';
import { notices } from './notices.js';
import { bundleInParts } from './split.js';

const withTypes = !process.argv.includes('--no-types');
/** nunjucks asks for it only to watch files. */
const UNUSED = ['chokidar'];

/** What a generator loads only on use: a plain definition needs none of it. */
const SELDOM_USED = [
  'src/emit/pages/struct-pages.ts',
  'src/rules/compile.ts',
  'src/rules/validate.ts',
  'src/rules/values/check.ts',
  'src/rules/values/fault.ts',
  'src/schema/read/schema.ts',
  'src/xml/scanner.ts',
];
const DEFERRED = {
  ogen: [...SELDOM_USED, 'src/model/wrappers/read.ts', 'src/sync/c-file.ts', 'src/sync/review.ts'],
  wgen: [
    ...SELDOM_USED,
    'src/emit/pages/object-pages.ts',
    'src/emit/pages/objects/code.ts',
    'src/emit/wrappers/schema-view.ts',
    'src/generate/structs.ts',
    'src/model/objects/read.ts',
  ],
};

/** Builds call the generators often, so each has a bundle of its own. src/cli/start.ts picks among them. */
function generatorBundle(name) {
  const start = `import { call } from './src/cli/call.js';
    import { command } from './src/cli/commands/${name}.js';
    export const main = (words) => call('${name}', command, words.slice(1));`;
  return bundleInParts(name, start, DEFERRED[name], { external: ['./src/cli/templates.ts'] });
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
mkdirSync('dist', { recursive: true });
const builds = await Promise.all([
  ...Object.keys(DEFERRED).map(generatorBundle),
  ...[
    { entryPoints: ['src/cli/main.ts'], outfile: 'dist/owgen.cjs', external: UNUSED },
    { entryPoints: ['src/cli/start.ts'], outfile: 'dist/start.cjs' },
    library,
  ].map((options) => bundle({ ...options, metafile: true })),
]);
writeFileSync('dist/NOTICES.txt', notices(builds));

if (withTypes) (await import('./types.js')).writeTypes();

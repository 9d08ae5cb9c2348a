// Bundles a generator in several files. Node compiles all of a file that it loads, which takes longer than most
// definitions do, so code that few runs need is kept in files that are loaded at its first call.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { assets, bundle, root } from './bundle.js';

const START = 'split:start';
/** esbuild starts a file at each `import()`. One that is marked so becomes a `require()` afterwards. */
const AT_ONCE = /\bimportAtOnce\(import\(("[^"]+")\)\)/g;

const nameOf = (path) => relative(root, path).replaceAll(sep, '/');
const importAtOnce = (path) => `importAtOnce(import(${JSON.stringify(`part:${path}`)}))`;

const FORWARDS = {
  function: (name) => `export const ${name} = (...all) => load().${name}(...all);`,
  // With `get`, static members and `instanceof` work too.
  class: (name) => `export const ${name} = /* @__PURE__ */ new Proxy(function () {}, {
    construct: (_, all, target) => Reflect.construct(load().${name}, all, target === ${name} ? load().${name} : target),
    get: (_, key) => load().${name}[key],
  });`,
};

/** Takes the place of a module. It has only the functions and classes, since a constant cannot wait for a call. */
function standIn(path) {
  const source = readFileSync(path, 'utf8');
  const passedOn = source.match(/^export \{[^}]*\} from .*/gm) ?? [];
  const exported = [...source.matchAll(/^export (function|class)\*? (\w+)/gm)];
  const forwards = exported.map(([, kind, name]) => FORWARDS[kind](name));
  return [`let loaded; const load = () => (loaded ??= ${importAtOnce(path)});`, ...forwards, ...passedOn].join('\n');
}

function splitter(name, start, deferred, texts) {
  const modules = {
    start: () => start,
    // With the start among its imports, a part shares one file with it, and not a file for each set of users.
    part: (path) => `import '${START}'; export * from ${JSON.stringify(path)};`,
    'stand-in': standIn,
    lazy: (path) => `export default () => ${importAtOnce(path)};`,
    texts: () => `const texts = require('./${name}-texts.json'); export default (name) => texts[name];`,
  };
  return {
    name: 'split',
    setup(bundler) {
      bundler.onResolve({ filter: /^split:/ }, ({ path }) => ({ path: name, namespace: path.slice('split:'.length) }));
      bundler.onResolve({ filter: /^part:/ }, ({ path }) => ({ path: path.slice('part:'.length), namespace: 'part' }));
      bundler.onResolve({ filter: /-texts\.json$/, namespace: 'texts' }, () => ({ external: true }));
      bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
        const source = join(resolveDir, path.replace(/js$/, 'ts'));
        return deferred.includes(nameOf(source)) ? { path: `./${nameOf(source)}`, namespace: 'stand-in' } : undefined;
      });
      for (const [namespace, code] of Object.entries(modules)) {
        bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
          contents: code(path),
          loader: 'ts',
          resolveDir: namespace === 'stand-in' ? join(root, path, '..') : root,
        }));
      }
      // JSON is read many times faster than a string in code.
      bundler.onLoad({ filter: /./, namespace: 'file' }, ({ path, suffix }) => {
        if (suffix !== '?text') return undefined;
        texts.set(nameOf(path), readFileSync(path, 'utf8'));
        return { contents: `import text from 'split:texts'; export default /* @__PURE__ */ text("${nameOf(path)}");` };
      });
    },
  };
}

/** One other character makes V8 keep all of a file in two bytes a character. */
const asAscii = (json) => json.replace(/[^\0-~]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Writes dist/NAME.cjs for the code `start`, and dist/NAME-* for it to load. Each of the `deferred` modules, with what
 * only such modules import, is loaded when one of its functions is called or one of its classes is constructed.
 */
export async function bundleInParts(name, start, deferred, options) {
  const texts = new Map();
  const built = await bundle({
    ...options,
    entryPoints: { [name]: START },
    plugins: [splitter(name, start, deferred, texts), assets],
    // Only this format can be split.
    format: 'esm',
    splitting: true,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    chunkNames: `${name}-[name]-[hash]`,
    metafile: true,
    write: false,
  });
  const dist = join(root, 'dist');
  for (const old of readdirSync(dist).filter((one) => one.startsWith(`${name}-`))) rmSync(join(dist, old));
  // Names stay, for the stack trace of a bug.
  const format = { format: 'cjs', target: 'node20', minifyWhitespace: true, minifySyntax: true, lineLimit: 500 };
  for (const { path, text } of built.outputFiles) {
    const { code } = await transform(`'use strict';${text.replace(AT_ONCE, 'require($1)')}`, format);
    writeFileSync(path, code);
  }
  const used = [...texts].filter(([path]) => built.outputFiles.some(({ text }) => text.includes(`("${path}")`)));
  writeFileSync(join(dist, `${name}-texts.json`), asAscii(JSON.stringify(Object.fromEntries(used.sort()))));
  return built;
}

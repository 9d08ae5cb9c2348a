// The esbuild settings that the package, the tests and the benchmarks share.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import nunjucks from 'nunjucks';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * `import x from './a.njk'` gives the precompiled template, and `import x from './a.css?text'` the file's text.
 * `import load from 'name?lazy'` bundles a package, whose code runs at the first `load()`: Node 20 has no other
 * synchronous way to put off an ES module.
 */
const assets = {
  name: 'assets',
  setup(bundler) {
    const env = new nunjucks.Environment([], { trimBlocks: true, lstripBlocks: true, throwOnUndefined: true });
    bundler.onResolve({ filter: /\?lazy$/ }, ({ path }) => ({ path: path.replace('?lazy', ''), namespace: 'lazy' }));
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `export default () => require(${JSON.stringify(createRequire(import.meta.url).resolve(path))});`,
      resolveDir: root,
    }));
    bundler.onLoad({ filter: /./ }, async ({ path, suffix }) => {
      if (suffix === '?text') return { contents: await readFile(path, 'utf8'), loader: 'text' };
      if (!path.endsWith('.njk')) return undefined;
      const wrapper = ([{ template }]) => `export default (function () {\n${template}\n})();`;
      return {
        contents: nunjucks.precompileString(await readFile(path, 'utf8'), { name: basename(path), env, wrapper }),
      };
    });
  },
};

export function bundle(options) {
  return build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    plugins: [assets],
    ...options,
  });
}

/** Bundles test or benchmark programs into build/, each at the path that it has in the source. */
export async function bundlePrograms(files) {
  await bundle({
    entryPoints: files,
    outbase: '.',
    outdir: 'build',
    format: 'esm',
    packages: 'external',
    sourcemap: true,
    define: { PROJECT_ROOT: JSON.stringify(root) },
  });
  return files.map((file) => `build/${file.replace(/\.ts$/, '.js')}`);
}

// The esbuild settings that the package, the tests and the benchmarks share.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { templateModule } from './templates.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * `import x from './a.njk'` gives the template as a function, and `import x from './a.css?text'` the file's text.
 * `import load from 'name?lazy'` bundles a package, whose code runs at the first `load()`: Node 20 has no other
 * synchronous way to put off an ES module.
 */
export const assets = {
  name: 'assets',
  setup(bundler) {
    bundler.onResolve({ filter: /\?lazy$/ }, ({ path }) => ({ path: path.replace('?lazy', ''), namespace: 'lazy' }));
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `export default () => require(${JSON.stringify(createRequire(import.meta.url).resolve(path))});`,
      resolveDir: root,
    }));
    bundler.onLoad({ filter: /./ }, async ({ path, suffix }) => {
      if (suffix === '?text') return { contents: await readFile(path, 'utf8'), loader: 'text' };
      return path.endsWith('.njk') ? { contents: templateModule(path), loader: 'ts' } : undefined;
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

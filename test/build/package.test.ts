// The package as users get it: from a tarball and from a git URL, installed in an empty folder elsewhere.
import { copyFileSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { run } from '../support/commands.js';
import { fixture, listFiles, read, scratch, writeFiles } from '../support/files.js';
import { describe, once, root } from '../support/suite.js';

// What `npm test` tells its children about this project must not steer npm in another.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/i.test(name)),
);

/** A repository with the project's files as they are now, so that building there leaves the dist/ of other tests alone. */
const repository = once(() => {
  const folder = scratch();
  for (const path of run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')) {
    if (path === '' || !existsSync(join(root, path))) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    copyFileSync(join(root, path), join(folder, path));
  }
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const words of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Test'],
  ])
    run(folder, [...git, ...words]);
  return folder;
});

function install(source: string) {
  const folder = scratch({ 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source], { env });
  return folder;
}

function assertWorks(folder: string) {
  // Each command through a link of its own to npm's link, as in rocs/bin.
  const links = scratch();
  for (const name of ['owgen', 'ogen', 'wgen']) symlinkSync(join(folder, 'node_modules/.bin', name), join(links, name));
  run(folder, [join(links, 'owgen'), 'init', 'app']);
  run(folder, [join(links, 'owgen'), 'runtime', 'gen']);
  run(folder, [join(links, 'ogen'), 'app/objects.xml', '--out', 'gen']);
  run(folder, [join(links, 'wgen'), 'app/wrapper.xml', '--out', 'gen']);
  // Users' templates are the one thing for which a command needs a package beside its bundle.
  writeFiles(folder, { 'own/{module}.txt.njk': '{{ model.module }}' });
  run(folder, [join(links, 'wgen'), 'app/wrapper.xml', '--out', 'gen', '--templates', 'own']);
  assert.is(read(folder, 'gen/app/app.txt'), 'app');
  const made = listFiles(folder);
  for (const path of [
    'app/.gitignore',
    'app/tools/owgen.mk',
    'gen/rocs/impl/doc.c',
    'gen/app/doc/objects.html',
    'gen/app/wrapper/impl/Shop.c',
  ]) {
    assert.ok(made.includes(path), path);
  }

  copyFileSync(fixture('library/generate.mjs'), join(folder, 'generate.mjs'));
  assert.match(run(folder, [process.execPath, 'generate.mjs', 'app/wrapper.xml']), /^app\/wrapper\/public\/Shop.h$/m);
  writeFiles(folder, {
    'markdown.mjs': `import { wgen } from 'owgen';
      const { files } = wgen({ path: 'w.xml', content: '<w modulename="m" markdown="true"><a remark="**bold**"/></w>' });
      console.log(files.some(({ content }) => content.includes('<strong>bold</strong>')));`,
    'typed.ts': `import { ogen, validate, type Diagnostic } from 'owgen';
      const source = { path: 'a.xml', content: '' };
      export const found: readonly Diagnostic[] = validate(source, source, { strict: true }).diagnostics;
      // @ts-expect-error: the types are real, and not any
      export const wrong: number = ogen(source).files[0].content;`,
  });
  assert.is(run(folder, [process.execPath, 'markdown.mjs']), 'true\n');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(folder, [process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022', 'typed.ts']);
}

describe(
  'the package',
  (test) => {
    test('works from a git URL', () => assertWorks(install(`git+${pathToFileURL(repository()).href}`)));

    test('works from a tarball, which holds only what users need', () => {
      const packed = scratch();
      symlinkSync(join(root, 'node_modules'), join(repository(), 'node_modules'));
      run(repository(), ['npm', 'pack', '--pack-destination', packed], { env });
      const folder = install(join(packed, readdirSync(packed)[0]));
      assertWorks(folder);
      const top = readdirSync(join(folder, 'node_modules/owgen')).sort();
      assert.equal(top, [
        'LICENSE',
        'README.md',
        'bin',
        'cmake',
        'dist',
        'docs',
        'make',
        'package.json',
        'schemas',
        'templates',
      ]);
      assert.equal(readdirSync(join(folder, 'node_modules/owgen/templates')).sort(), ['runtime', 'starter']);
    });
  },
  ['git', 'npm', join(root, '.git')],
);

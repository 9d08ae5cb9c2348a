// The package as users get it: from a tarball and from a git URL, installed in an empty folder elsewhere.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { bin, run } from '../support/commands.js';
import { fixture, listFiles, read, scratch, snapshot, writeFiles } from '../support/files.js';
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

const tarball = once(() => {
  const packed = scratch();
  symlinkSync(join(root, 'node_modules'), join(repository(), 'node_modules'));
  run(repository(), ['npm', 'pack', '--pack-destination', packed], { env });
  return join(packed, readdirSync(packed)[0]);
});

/** Runs programs with `node` and `npm` from a folder. */
function under(nodeFolder: string) {
  const options = { env: { ...env, PATH: `${nodeFolder}:${env.PATH}` } };
  return (folder: string, command: string[]) => run(folder, command, options);
}

const thisNode = under(dirname(process.execPath));

/** The other packages are then removed: whatever versions npm chose for them, owgen runs those that it was built with. */
function install(source: string, run = thisNode) {
  // npm 12 takes a git URL only where it is allowed to.
  const folder = scratch({ 'package.json': '{ "private": true, "type": "module" }', '.npmrc': 'allow-git=root\n' });
  run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  for (const name of readdirSync(join(folder, 'node_modules'))) {
    if (!['owgen', '.bin'].includes(name)) rmSync(join(folder, 'node_modules', name), { recursive: true });
  }
  return folder;
}

function assertWorks(folder: string, run = thisNode) {
  // Each command through a link of its own to npm's link, as in rocs/bin.
  const links = scratch();
  for (const name of ['owgen', 'ogen', 'wgen']) symlinkSync(join(folder, 'node_modules/.bin', name), join(links, name));
  run(folder, [join(links, 'owgen'), 'init', 'app']);
  run(folder, [join(links, 'owgen'), 'runtime', 'gen']);
  run(folder, [join(links, 'ogen'), 'app/objects.xml', '--out', 'gen']);
  run(folder, [join(links, 'wgen'), 'app/wrapper.xml', '--out', 'gen']);
  // Users' templates take another bundle.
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
  assert.match(run(folder, ['node', 'generate.mjs', 'app/wrapper.xml']), /^app\/wrapper\/public\/Shop.h$/m);
  writeFiles(folder, {
    'markdown.mjs': `import { wgen } from 'owgen';
      const { files } = wgen({ path: 'w.xml', content: '<w modulename="m" markdown="true"><a remark="**bold**"/></w>' });
      console.log(files.some(({ content }) => content.includes('<strong>bold</strong>')));`,
  });
  assert.is(run(folder, ['node', 'markdown.mjs']), 'true\n');
}

function assertTyped(folder: string) {
  writeFiles(folder, {
    'typed.ts': `import { ogen, validate, type Diagnostic } from 'owgen';
      const source = { path: 'a.xml', content: '' };
      export const found: readonly Diagnostic[] = validate(source, source, { strict: true }).diagnostics;
      // @ts-expect-error: the types are real, and not any
      export const wrong: number = ogen(source).files[0].content;`,
  });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(folder, [process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022', 'typed.ts']);
}

describe(
  'the package',
  (test) => {
    test('works from a git URL', () => assertWorks(install(`git+${pathToFileURL(repository()).href}`)));

    test('works from a tarball, which holds only what users need', () => {
      const folder = install(tarball());
      assertWorks(folder);
      assertTyped(folder);
      const top = readdirSync(join(folder, 'node_modules/owgen')).sort();
      assert.equal(top, [
        'LICENSE',
        'README.md',
        'bin',
        'cmake',
        'dist',
        'docs',
        'make',
        'meson',
        'package.json',
        'schemas',
        'templates',
      ]);
      assert.equal(readdirSync(join(folder, 'node_modules/owgen/templates')).sort(), ['runtime', 'starter']);
    });
  },
  ['git', 'npm', join(root, '.git')],
);

/** Versions of Node differ in how they decode some of these. */
const DOCUMENTS = Object.fromEntries(
  ['windows-1250', 'windows-1252', 'KOI8-R', 'ISO-8859-5', 'ISO-8859-9', 'ISO-8859-11', 'ISO-8859-16'].map((name) => [
    `${name}.xml`,
    Buffer.from(`<?xml version="1.0" encoding="${name}"?><a b="\x80\xa4\xd0\xe9"/>`, 'latin1'),
  ]),
);

/** What each command prints and writes. */
function results(owgen: string[], run) {
  const definition = '<w modulename="m"><a><var name="b" vt="string" range="\u20ac\xa4\xd0\xe9,x"/></a></w>';
  const folder = scratch({ ...DOCUMENTS, 'w.xml': definition });
  const calls = [
    ['init', 'app'],
    ['ogen', 'app/objects.xml', '--out', 'gen'],
    ['wgen', 'app/wrapper.xml', '--out', 'gen'],
    ['export', 'xsd', 'app/wrapper.xml'],
    ['export', 'json', 'app/objects.xml'],
    ['diff', 'app/wrapper.xml', 'app/wrapper.xml'],
    ['infer', ...Object.keys(DOCUMENTS)],
  ];
  const printed = calls.map((words) => run(folder, [...owgen, ...words]));
  const verdicts = run(folder, [
    'sh',
    '-c',
    '"$@" 2>&1; echo $?',
    'sh',
    ...owgen,
    'validate',
    'w.xml',
    ...Object.keys(DOCUMENTS),
  ]);
  assert.match(verdicts, /"\u2500\u2553\u043f\u0418"[^]*\n1\n$/);
  return { printed, verdicts, files: snapshot(folder) };
}

describe(
  'the package, built with this Node',
  (test) => {
    const oldest = JSON.parse(read(root, 'package.json')).engines.node.replace('>=', '');
    const versions = {
      [`Node ${oldest}, the oldest that it claims`]: [`nodejs=${oldest}`, (version) => version === oldest],
      'the newest Node': ['nodejs', (version) => parseInt(version) >= 24],
    };
    const prefixes = new Map<string, string>();
    const nodeFolder = (wanted: string) => {
      if (!prefixes.has(wanted)) {
        const prefix = join(scratch(), 'node');
        run(root, ['micromamba', 'create', '--quiet', '--yes', '--prefix', prefix, '--channel', 'conda-forge', wanted]);
        prefixes.set(wanted, prefix);
      }
      return join(prefixes.get(wanted), 'bin');
    };
    for (const [name, [wanted, isIt]] of Object.entries(versions)) {
      test(`works under ${name}, and gives the same results`, () => {
        const other = under(nodeFolder(wanted));
        assert.ok(isIt(other(root, ['node', '--print', 'process.versions.node']).trim()));
        const folder = install(tarball(), other);
        assertWorks(folder, other);
        assert.equal(results([join(folder, 'node_modules/.bin/owgen')], other), results(bin('owgen'), thisNode));
      });
    }

    test('installs under npm 12, which blocks install scripts: from a git URL, and globally from a tarball', () => {
      const tools = scratch({ 'package.json': '{}' });
      under(nodeFolder('nodejs'))(tools, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', 'npm@12']);
      const npm12 = under(`${join(tools, 'node_modules/.bin')}:${nodeFolder('nodejs')}`);
      assert.match(npm12(tools, ['npm', '--version']), /^12\./);
      assertWorks(install(`git+${pathToFileURL(repository()).href}`, npm12), npm12);
      npm12(tools, ['npm', 'install', '--global', '--prefix', 'global', '--prefer-offline', '--no-audit', tarball()]);
      assert.match(npm12(tools, [join(tools, 'global/bin/owgen'), 'init', 'app']), 'written');
    });
  },
  ['git', 'npm', join(root, '.git'), 'micromamba'],
);

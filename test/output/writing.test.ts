import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { attempt, bin, owgen, tryOwgen } from '../support/commands.js';
import { listFiles, read, scratch, snapshot, writeFiles } from '../support/files.js';
import { describe } from '../support/suite.js';

const objects = (...names: string[]) => `<P name="App">${names.map((name) => `<object name="${name}"/>`).join('')}</P>`;
const wrappers = (...names: string[]) => `<w modulename="app">${names.map((name) => `<${name}/>`).join('')}</w>`;
const OLD_BANNER = '/** ------\n  * A U T O   G E N E R A T E D\n  */\nint old;\n';

/** Makes every file old, and gives a function that lists those which have been touched since. */
function age(folder: string) {
  for (const path of listFiles(folder)) utimesSync(join(folder, path), 1000, 1000);
  return () => listFiles(folder).filter((path) => statSync(join(folder, path)).mtimeMs !== 1_000_000);
}

describe('writing', (test) => {
  test('a second run touches nothing but wrapper.h, and with a depfile not even that', () => {
    const folder = scratch({ 'o.xml': objects('Item'), 'w.xml': wrappers('Car') });
    assert.is(owgen(folder, 'ogen', 'o.xml'), 'ogen: 6 written, 0 unchanged, 0 kept\n');
    owgen(folder, 'wgen', 'w.xml');
    assert.equal(readdirSync(join(folder, 'wrapper/bin')), []);
    let touched = age(folder);
    assert.is(owgen(folder, 'ogen', 'o.xml'), 'ogen: 0 written, 5 unchanged, 1 kept\n');
    owgen(folder, 'wgen', 'w.xml');
    assert.equal(touched(), ['wrapper/public/wrapper.h']);
    touched = age(folder);
    owgen(folder, 'wgen', 'w.xml', '--depfile', 'w.d');
    assert.equal(touched(), ['w.d']);
  });

  test('--out spells the module as includes do, and --skeletons keeps those apart', () => {
    const folder = scratch({ 'o.xml': objects('Item') });
    owgen(folder, 'ogen', 'o.xml', '--out', 'gén 1', '--skeletons', 'src', '--no-docs');
    const generated = ['impl/item.fm', 'impl/item_impl.h', 'public/item.h'].map((path) => `gén 1/app/${path}`);
    assert.equal(listFiles(folder), [...generated, 'o.xml', 'src/item.c']);
  });

  test('--dry-run lists what a run makes, but no skeleton that exists', () => {
    const folder = scratch({ 'o.xml': objects('Item') });
    const listed = () => owgen(folder, 'ogen', 'o.xml', '--dry-run').trimEnd().split('\n').sort();
    const before = listed();
    assert.equal(readdirSync(folder), ['o.xml']);
    owgen(folder, 'ogen', 'o.xml');
    assert.equal([...before, 'o.xml'].sort(), listFiles(folder));
    assert.equal(
      listed(),
      before.filter((path) => path !== 'impl/item.c'),
    );
  });

  test('--check fails on a missing, a changed and a stale file, and changes none', () => {
    const folder = scratch({ 'w.xml': wrappers('Car', 'Bus') });
    owgen(folder, 'wgen', 'w.xml', '--no-docs');
    const touched = age(folder);
    owgen(folder, 'wgen', 'w.xml', '--check', '--no-docs');
    assert.equal(touched(), []);
    writeFiles(folder, { 'w.xml': wrappers('Car remark="new"') });
    rmSync(join(folder, 'wrapper/impl/wrapper.c'));
    const { status, stderr } = tryOwgen(folder, 'wgen', 'w.xml', '--check', '--no-docs');
    assert.is(status, 1);
    for (const line of [
      'Bus.c: error: this file is stale',
      'Car.h: error: this file is out of date',
      'wrapper.c: error: this file is missing',
    ]) {
      assert.match(stderr, line);
    }
    assert.equal(touched(), ['w.xml']);
  });

  test('a skeleton stays: edited, empty, read-only, with the old banner, or a link to nothing', () => {
    const skeletons = {
      'impl/a.c': 'int edited;\r\n',
      'impl/b.c': '',
      'impl/c.c': 'int locked;',
      'impl/d.c': OLD_BANNER,
    };
    const folder = scratch({ 'o.xml': objects('A', 'B', 'C', 'D', 'E'), ...skeletons });
    chmodSync(join(folder, 'impl/c.c'), 0o444);
    symlinkSync('absent.c', join(folder, 'impl/e.c'));
    assert.match(owgen(folder, 'ogen', 'o.xml'), ', 5 kept');
    for (const [path, text] of Object.entries(skeletons)) assert.is(read(folder, path), text);
    assert.ok(lstatSync(join(folder, 'impl/e.c')).isSymbolicLink() && !existsSync(join(folder, 'impl/absent.c')));
  });

  test('--force keeps each changed skeleton under a new name', () => {
    const folder = scratch({ 'o.xml': objects('A', 'B'), 'impl/a.c': 'first', 'impl/b.c': 'mine' });
    assert.match(
      owgen(folder, 'ogen', 'o.xml', '--force', '--only', 'A'),
      'the old impl/a.c is kept as impl/a.c.1.bak',
    );
    owgen(folder, 'ogen', 'o.xml', '--force', '--only', 'A');
    assert.is(read(folder, 'impl/b.c'), 'mine');
    writeFiles(folder, { 'impl/a.c': 'second' });
    owgen(folder, 'ogen', 'o.xml', '--force');
    const backups = Object.entries(snapshot(folder)).filter(([path]) => path.endsWith('.bak'));
    assert.equal(Object.fromEntries(backups), {
      'impl/a.c.1.bak': 'first',
      'impl/a.c.2.bak': 'second',
      'impl/b.c.1.bak': 'mine',
    });
    assert.match(read(folder, 'impl/a.c'), 'a_impl.h');
  });

  test('only stale C of the same generator, module and definition is removed', () => {
    const folder = scratch({
      'w.xml': wrappers('Car', 'Bus'),
      'other.xml': wrappers('Van'),
      'o.xml': objects('A', 'B'),
    });
    for (const words of [
      ['wgen', 'w.xml', '-lang', 'de'],
      ['wgen', 'other.xml'],
      ['ogen', 'o.xml'],
    ])
      owgen(folder, ...words);
    const otherModule = read(folder, 'wrapper/impl/Bus.c').replace('module app.', 'module app.x.');
    writeFiles(folder, {
      'wrapper/impl/mine.c': 'int mine;',
      'wrapper/impl/Old.c': OLD_BANNER,
      'wrapper/impl/Far.c': otherModule,
    });
    writeFiles(folder, { 'w.xml': wrappers('Car'), 'o.xml': objects('A') });
    const before = listFiles(folder);
    assert.match(owgen(folder, 'wgen', 'w.xml'), ', 2 removed');
    owgen(folder, 'ogen', 'o.xml');
    const gone = before.filter((path) => !existsSync(join(folder, path)));
    assert.equal(gone, ['impl/b.fm', 'impl/b_impl.h', 'public/b.h', 'wrapper/impl/Bus.c', 'wrapper/public/Bus.h']);
  });

  test("the old tools' output and pages are replaced; anything else in the way stops the whole run", () => {
    const old = { 'wrapper/impl/Car.c': OLD_BANNER, 'wrapper/doc/wrapper-en.html': '<p>old' };
    const folder = scratch({
      'w.xml': wrappers('Car', 'Bus'),
      ...old,
      'wrapper/public/Bus.h': `/* mine */\n${OLD_BANNER}`,
    });
    mkdirSync(join(folder, 'wrapper/impl/Bus.c'));
    const before = snapshot(folder);
    const { status, stderr } = tryOwgen(folder, 'wgen', 'w.xml');
    assert.equal(
      [status, stderr.match(/^\S+(?=: error.*foreign-file)/gm)],
      [1, ['wrapper/public/Bus.h', 'wrapper/impl/Bus.c']],
    );
    assert.equal(snapshot(folder), before);
    writeFiles(folder, { 'w.xml': wrappers('Car') });
    owgen(folder, 'wgen', 'w.xml');
    for (const [path, text] of Object.entries(old)) assert.is.not(read(folder, path), text);
  });

  test('owgen runtime does not replace the C of a real Rocs', () => {
    const folder = scratch({ 'rocs/impl/node.c': OLD_BANNER });
    assert.match(tryOwgen(folder, 'runtime', '.').stderr, /^rocs\/impl\/node.c: error: .*\[foreign-file\]\n$/);
    assert.equal(listFiles(folder), ['rocs/impl/node.c']);
  });

  test('a write that fails changes no file and leaves no draft', () => {
    const folder = scratch({ 'w.xml': wrappers('Car') });
    owgen(folder, 'wgen', 'w.xml');
    writeFiles(folder, { 'w.xml': wrappers('Bus', `Car remark="${'long '.repeat(4000)}"`) });
    const before = snapshot(folder);
    const { status, stderr } = attempt(folder, [
      'bash',
      '-c',
      'trap "" XFSZ; ulimit -f 8; exec "$@"',
      '-',
      ...bin('wgen'),
      'w.xml',
    ]);
    assert.match(stderr, /^wrapper\/public\/Car.h: error: cannot write here.*\[unwritable\]\n$/);
    assert.equal([status, snapshot(folder)], [1, before]);
  });

  test('runs at the same time give what one run gives', async () => {
    const definition = { 'o.xml': objects(...Array.from({ length: 60 }, (_, i) => `Object${i}`)) };
    const [alone, together] = [scratch(definition), scratch(definition)];
    owgen(alone, 'ogen', 'o.xml');
    const [node, script] = bin('ogen');
    const runs = [1, 2, 3].map(() => once(spawn(node, [script, 'o.xml'], { cwd: together, stdio: 'ignore' }), 'exit'));
    assert.equal(
      (await Promise.all(runs)).map(([status]) => status),
      [0, 0, 0],
    );
    assert.equal(snapshot(together), snapshot(alone));
  });

  test('the drafts of a killed run are cleared away once they are old', () => {
    const folder = scratch({ 'o.xml': objects('A'), 'impl/.owgen-old-1.tmp': '' });
    age(folder);
    writeFiles(folder, { 'impl/.owgen-live-1.tmp': '' });
    owgen(folder, 'ogen', 'o.xml');
    assert.equal(
      listFiles(folder).filter((path) => path.endsWith('.tmp')),
      ['impl/.owgen-live-1.tmp'],
    );
  });

  const escapes = [
    ['ogen', '<P name="../x"><object name="A"/></P>'],
    ['ogen', '<P name="/tmp"><object name="A"/></P>'],
    ['ogen', '<P name="x" docname="../../x"/>'],
    ['ogen', '<P name="x"><object name="A" filename="..\\..\\a"/></P>'],
    ['ogen', '<P name="x"><object name="../A"/></P>'],
    ['wgen', '<w modulename="a/../.."/>'],
    ['wgen', '<w modulename="C:"/>'],
    ['wgen', '<w modulename="x" docname="/x"/>'],
    ['wgen', '<w modulename="x"><a wrappername="../../a"/></w>'],
    ['wgen', '<w modulename="x"/>', '-lang', '../../x'],
  ];
  for (const [command, content, ...flags] of escapes) {
    test(`no way out of the folder: ${content} ${flags.join(' ')}`, () => {
      const folder = scratch({ 'a/b/d.xml': content });
      assert.is(
        tryOwgen(join(folder, 'a/b'), command, 'd.xml', '--out', '.', ...flags).status,
        flags.length > 0 ? 2 : 1,
      );
      assert.equal(listFiles(folder), ['a/b/d.xml']);
    });
  }
});

import { rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { attempt, bin, run } from '../support/commands.js';
import { listFiles, scratch, writeFiles } from '../support/files.js';
import { describe } from '../support/suite.js';
import { environment } from './projects.js';

const INPUTS = {
  'app.xml': '<P name="app" intro="über sicht.md"><object name="Item" interface="$lib $1/#2.xml:Shape"/></P>',
  'lib $1/#2.xml': '<P name="lib"><interface name="Shape"/></P>',
  'über sicht.md': 'An intro.',
  'texts.xml': '<descriptions><description id="Item"><en text="An item."/></description></descriptions>',
  'own/{module}.txt.njk': '{% include "_part.njk" %}',
  'own/_part.njk': 'text',
};
const CALL = 'owgen ogen app.xml -desc texts.xml --templates own --out gen --depfile app.d';
const BUILD_FILES = {
  Makefile: `app.d:\n\t${CALL}\n-include $(wildcard app.d)\n`,
  'build.ninja': `rule ogen\n  command = ${CALL}\n  depfile = app.d\n  restat = 1\nbuild app.d: ogen app.xml\n`,
};

const FOR_BOTH = ['a%b', 'a=b', 'a(b).txt', 'a:b', 'ab:/c', 'a\\b', 'a\\ b', 'a[b]', 'define'];
const FOR_MAKE = ['a\\#b', 'a\tb', 'a&b', "a'b", 'a;b', 'a|b', 'a*b', 'a\nb', 'a ', 'a:', 'a&', 'a\\', '[a]\\;% b'];
const FOR_NINJA = ['a(b)', 'a (1)'];

/** A build whose banner, the one input that is not plain, is the file that $BANNER names. */
function oddBuild(tool: string, banner: string) {
  const call = 'owgen ogen app.xml --banner "$$BANNER" --css z.css --no-docs --out gen --depfile app.d 2>&1';
  const files = Object.entries(BUILD_FILES).map(([name, text]) => [name, text.replace(CALL, () => call)]);
  const folder = scratch({ ...Object.fromEntries(files), 'app.xml': '<P name="app"/>', 'z.css': '', plain: '' });
  writeFiles(folder, { [banner]: 'Ours' });
  const build = (name = banner) =>
    run(folder, [tool], { env: { ...environment(), MAKELEVEL: undefined, BANNER: name }, timeout: 60_000 });
  const generates = (name?: string) => /\d+ written/.test(build(name));
  const touch = (path: string) => utimesSync(join(folder, path), new Date(), new Date());
  return { folder, build, generates, touch };
}

describe('a path that a depfile cannot hold', (test) => {
  test('gets a warning, on which a strict run does not fail', () => {
    const folder = scratch({ 'a(b)': '<P name="app"><object name="Item"/></P>' });
    const { status, stderr } = attempt(folder, [
      ...bin('ogen'),
      'a(b)',
      '--out',
      'gen',
      '--depfile',
      'app.d',
      '--strict',
    ]);
    assert.match(stderr, /warning: .*\[depfile-path]/);
    assert.is(status, 0);
    assert.ok(listFiles(folder).includes('app.d'));
  });
});

for (const tool of ['make', 'ninja']) {
  describe(
    `a depfile under ${tool}`,
    (test) => {
      test('has ogen run again for each of its inputs, and for nothing else', () => {
        const folder = scratch({ ...INPUTS, ...BUILD_FILES, 'other.txt': '' });
        const generates = () => /\d+ written/.test(run(folder, [tool], { env: environment() }));
        assert.ok(generates());
        const noticed = [...Object.keys(INPUTS), 'other.txt'].filter((path) => {
          assert.not(generates(), `before ${path}`);
          utimesSync(join(folder, path), new Date(), new Date());
          return generates();
        });
        assert.equal(noticed, Object.keys(INPUTS));
      });

      for (const path of [...FOR_BOTH, ...(tool === 'make' ? FOR_MAKE : FOR_NINJA)]) {
        test(`follows ${JSON.stringify(path)}, and goes on without it`, () => {
          const { folder, build, generates, touch } = oddBuild(tool, path);
          assert.not.match(build(), new RegExp(`${tool}.* cannot read`, 'i'));
          assert.not(generates());
          touch(path);
          assert.ok(generates());
          rmSync(join(folder, path));
          assert.ok(generates('plain'));
        });
      }

      for (const path of tool === 'make' ? FOR_NINJA : ['a&b', "a'b", 'a\tb', 'a\\#b', 'a;b']) {
        test(`is warned of with ${JSON.stringify(path)}, and still builds`, () => {
          const { build, generates, touch } = oddBuild(tool, path);
          assert.match(build(), new RegExp(`warning: ${tool}.* cannot read .*\\[depfile-path]`, 'i'));
          assert.is(generates(), tool === 'ninja');
          touch('z.css');
          assert.ok(generates());
        });
      }
    },
    [tool],
  );
}

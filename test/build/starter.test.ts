import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { programName } from '../../src/generate/starters/starter.js';
import { buildAndRun, sourcesIn } from '../support/c.js';
import { owgen } from '../support/commands.js';
import { read, scratch, snapshot, writeFiles } from '../support/files.js';
import { describe, once } from '../support/suite.js';
import { NOTHING, Project, STOCK, TOOLS } from './projects.js';

describe('owgen init', (test) => {
  test('never overwrites a file', () => {
    const folder = scratch({ 'README.md': 'mine', 'src/main.c': '' });
    assert.match(owgen(folder, 'init', '.'), 'README.md exists, and is kept');
    assert.equal([read(folder, 'README.md'), read(folder, 'src/main.c')], ['mine', '']);
    const before = snapshot(folder);
    assert.match(owgen(folder, 'init', '.'), ': 0 written');
    assert.equal(snapshot(folder), before);
  });

  test('names the program after the folder, as far as builds allow', () => {
    const folders = ['myapp', 'My App', 'café-2.0', '日本', 'rocs', 'test', '-x$(y)'];
    assert.equal(folders.map(programName), ['myapp', 'My_App', 'cafe-2.0', 'app', 'rocs_app', 'test_app', 'x_y']);
  });

  test('its definitions pass --strict, and its program runs clean under the sanitizers', () => {
    const folder = join(scratch(), 'My App-2');
    owgen(scratch(), 'init', folder);
    owgen(folder, 'ogen', 'objects.xml', '--out', '.', '--strict');
    owgen(folder, 'wgen', 'wrapper.xml', '--out', '.', '--strict', '-lang', 'en,de', '-desc', 'descriptions.xml');
    assert.match(buildAndRun(folder, sourcesIn(folder)), STOCK);
  });
});

for (const tool of TOOLS) {
  describe(
    `the starter project under ${tool.name}`,
    (test) => {
      // The tests follow one project through its life, in order.
      const project = once(() => new Project(tool).configure());

      test('builds and runs, and a second build does nothing', () => {
        assert.ok(project().build().linked);
        assert.match(project().run(['build/myapp']), STOCK);
        assert.equal(project().build(), NOTHING);
      });

      test('its program reports a faulty configuration', () => {
        writeFiles(project().folder, { 'bad.xml': '<shop name="x">\n<product id="a" price="-1"/></shop>' });
        const { status, stderr } = project().attempt(['build/myapp', 'bad.xml']);
        assert.equal(
          [status, stderr],
          [1, 'bad.xml:2: error: /shop/product/@price: "-1" is outside the range "0-*"\n'],
        );
      });

      test('a change to a var or a description compiles that wrapper and what includes it', () => {
        project().edit('wrapper.xml', 'defval="1"', 'defval="2"');
        assert.equal(project().build().compiled, ['Product', 'main']);
        assert.match(project().run(['build/myapp']), 'worth 62.65 EUR');
        project().edit('descriptions.xml', 'over the door', 'on the sign');
        assert.equal(project().build().compiled, ['Shop', 'main']);
        assert.equal(project().build(), NOTHING);
      });

      test('a new object and a new node need no other step', () => {
        project().edit('objects.xml', '</Project>', '<object name="Till"><fun name="open"/></object></Project>');
        project().edit('wrapper.xml', '</wrapper>', '<supplier/></wrapper>');
        assert.equal(project().build().compiled, ['supplier', 'till']);
        assert.ok(existsSync(join(project().folder, 'src/till.c')));
        project().edit('wrapper.xml', '<supplier/>', '');
        assert.equal(project().build().compiled, []);
        assert.equal(project().build(), NOTHING);
      });

      test('a fault in a definition fails each build until it is mended', () => {
        project().edit('wrapper.xml', '</shop>', '</shp>');
        for (const { status, stdout, stderr } of [1, 2].map(() => project().attempt(tool.build))) {
          assert.ok(status !== 0 && /wrapper.xml:\d+:\d+: error/.test(stdout + stderr), stdout + stderr);
        }
        project().edit('wrapper.xml', '</shp>', '</shop>');
        assert.equal(project().build().compiled, []);
      });

      test('a generated file that was deleted comes back', () => {
        rmSync(join(project().folder, 'build/generated/myapp/wrapper/public/Shop.h'));
        assert.equal(project().build().compiled, ['Shop', 'main']);
        assert.equal(project().build(), NOTHING);
      });

      if (tool.configure) return;
      test('so does a skeleton, and all of it after `make clean all`', () => {
        rmSync(join(project().folder, 'src/till.c'));
        assert.equal(project().build().compiled, ['till']);
        project().run(['make', 'clean', 'all']);
        assert.match(project().run(['build/myapp']), 'The stock is worth');
      });
    },
    tool.needs,
  );
}

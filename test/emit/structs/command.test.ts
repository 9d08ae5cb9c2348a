import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { runtimeFolder, runtimeLibrary } from '../../support/c.js';
import { attempt, owgen, tryOwgen } from '../../support/commands.js';
import { assertRecordedFolder, fixture, listFiles, read, scratch, snapshot, writeFiles } from '../../support/files.js';
import { describe } from '../../support/suite.js';
import { compile, engine, runIn } from './support.js';

const project = () => scratch({ 'menu.xsd': read(fixture('structs', 'menu.xsd')) });
const WRAPPERS = ['wgen', 'menu.xsd', '--no-docs', '--out', '.'];
const STRUCTS = [...WRAPPERS, '--structs'];

describe('wgen --structs', (test) => {
  test('writes what is recorded, and nothing of the wrappers', () => {
    const folder = project();
    owgen(folder, ...STRUCTS, '--depfile', 'menu.d');
    assert.equal(listFiles(folder), ['menu.d', 'menu.xsd', 'menu/structs/menu.c', 'menu/structs/menu.h']);
    assert.match(read(folder, 'menu.d'), /^menu\.d:[\s\\]+menu\.xsd/);
    assertRecordedFolder('fixtures/structs/recorded', snapshot(join(folder, 'menu', 'structs')));
  });

  test('--check sees a change of the flags and a stale file, which the next run removes', () => {
    const folder = project();
    owgen(folder, ...STRUCTS);
    owgen(folder, ...STRUCTS, '--check');
    assert.is(tryOwgen(folder, ...STRUCTS, '--check', '--decimal', 'text').status, 1);
    renameSync(join(folder, 'menu/structs/menu.c'), join(folder, 'menu/structs/old.c'));
    writeFiles(folder, { 'menu/structs/mine.c': '/* Mine. */\n' });
    assert.match(tryOwgen(folder, ...STRUCTS, '--check').stderr, 'old.c');
    owgen(folder, ...STRUCTS);
    assert.equal(listFiles(join(folder, 'menu/structs')), ['menu.c', 'menu.h', 'mine.c']);
  });

  test('refuses a wrong --decimal', () => {
    const folder = project();
    const calls = [
      tryOwgen(folder, ...STRUCTS, '--decimal', 'float'),
      tryOwgen(folder, ...WRAPPERS, '--decimal', 'text'),
    ];
    assert.equal(
      calls.map(({ status }) => status),
      [2, 2],
    );
    assert.match(calls[0].stderr, 'takes double or text');
    assert.match(calls[1].stderr, 'needs --structs');
    assert.not(existsSync(join(folder, 'menu')));
  });

  test('wrappers and structs with --templates keep each other’s extra files', () => {
    const folder = project();
    writeFiles(folder, { 'a/a.txt.njk': 'a', 'b/b.txt.njk': 'b' });
    owgen(folder, ...WRAPPERS, '--templates', 'a');
    owgen(folder, ...STRUCTS, '--templates', 'b');
    owgen(folder, ...WRAPPERS, '--templates', 'a', '--check');
  });

  test('--warn-deprecated makes the use of such a member a warning, but not the tables', () => {
    const folder = scratch({
      'm.xml': '<w modulename="m"><r><var name="old" vt="int" deprecated="Use &quot;new&quot;."/></r></w>',
      'use.c': '#include "m/structs/m.h"\nint use(const m_r* r) { return r->old; }\n',
    });
    const generate = ['wgen', 'm.xml', '--structs', '--no-docs', '--out', '.'];
    owgen(folder, ...generate);
    compile(folder, ['gcc']);
    owgen(folder, ...generate, '--warn-deprecated');
    compile(folder, ['gcc'], ['m/structs/m.c']);
    const { stderr } = attempt(folder, ['gcc', '-fsyntax-only', `-I${engine()}`, 'use.c']);
    assert.match(stderr, 'is deprecated: Use "new"');
  });

  test('a runtime with other tables stops the compiler', () => {
    const folder = project();
    owgen(folder, ...STRUCTS);
    const tables = 'owgen/structs/ow_tables.h';
    writeFiles(folder, { [tables]: read(engine(), tables).replace(/(?<=define OW_TABLES_VERSION )\d+/, '0') });
    const { stderr } = attempt(folder, ['gcc', '-fsyntax-only', '-I.', `-I${engine()}`, 'menu/structs/menu.c']);
    assert.match(stderr, 'are of different releases');
  });

  test('one program has the wrappers and the structs of a module, and the structs of an inferred definition', () => {
    const folder = project();
    const menu = `<menu from='2024-01-31'><dish name='Soup'><price>4.5</price></dish><page-break/></menu>`;
    writeFiles(folder, { 'sample.xml': menu });
    writeFiles(folder, { 'seen.xml': owgen(folder, 'infer', 'sample.xml', '--module', 'seen') });
    owgen(folder, ...WRAPPERS);
    owgen(folder, ...STRUCTS);
    owgen(folder, ...WRAPPERS, '--check');
    owgen(folder, ...WRAPPERS);
    owgen(folder, ...STRUCTS, '--check');
    owgen(folder, 'wgen', 'seen.xml', '--structs', '--no-docs', '--out', '.');
    const main = `#include "menu/wrapper/public/Menu.h"\n#include "rocs/public/doc.h"
      #include "menu/structs/menu.h"\n#include "seen/structs/seen.h"
      int main(void) {
        menu_Menu* menu = menu_Menu_load("sample.xml", NULL, NULL);
        seen_Menu* seen = seen_Menu_load("sample.xml", NULL, NULL);
        iONode node = NodeOp.inst("menu", NULL, ELEMENT_NODE);
        wMenu.setfrom(node, "2025-01-01");
        printf("%d %g %s %s", menu->from.day, menu->items[0].dish->price[0], seen->dish[0]->name, wMenu.getfrom(node));
        NodeOp.base.del(node), ow_free(menu), ow_free(seen);
        return 0;
      }\n`;
    writeFiles(folder, { 'main.c': main });
    assert.is(runIn(folder, [`-I${runtimeFolder()}`, runtimeLibrary()]), '31 4.5 Soup 2025-01-01');
  });
});

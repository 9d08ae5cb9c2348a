import { chmodSync, existsSync, lstatSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { plainDefinitions } from '../../src/sync/tokens.js';
import { writeSteps } from '../../src/output/write.js';
import { buildAndRun, runtimeFolder, sourcesIn } from '../support/c.js';
import { tryOwgen } from '../support/commands.js';
import { fixture, listFiles, read, scratch, snapshot, writeFiles } from '../support/files.js';
import { describe, root } from '../support/suite.js';

const LAMP = 'app/impl/lamp.c';
const edited = read(fixture('sync', 'lamp.c'));
const definition = read(fixture('sync', 'lamp.xml'));
const DECOYS = 'Call Comment DeadCode LineComment LongLineComment Macro OpenPrototype Prototype String'.split(' ');
const decoys = DECOYS.map((name) => `<fun name="in${name}" remark="Käse"><param name="inst" vt="this"/></fun>`);
const grown = definition.replace('<data>', `${decoys.join('\n')}<data>`);
const DECOY_NAMES = DECOYS.map((name) => `_in${name}`).join(', ');
/** What the old habits of the fixture need. */
const LENIENT = ['-std=gnu99', '-Wno-error'];

function project(xml: string, skeleton: string | Buffer = edited) {
  const inc = read(fixture('sync', 'lamp_base.inc'));
  return scratch({ 'app.xml': xml, [LAMP]: skeleton, 'app/impl/lamp_base.inc': inc });
}

function ogen(folder: string, ...flags: string[]) {
  const done = tryOwgen(folder, 'ogen', 'app.xml', '--out', '.', '--no-docs', ...flags);
  return { ...done, codes: [...done.stderr.matchAll(/ \[([\w-]+)\]$/gm)].map((match) => match[1]) };
}

/** The bytes that were put in. It fails if anything else has changed. */
function insertion(before: Buffer, after: Buffer, marker: Buffer) {
  const at = before.indexOf(marker);
  const end = at + after.length - before.length;
  assert.ok(at > 0 && Buffer.concat([after.subarray(0, at), after.subarray(end)]).equals(before));
  return after.subarray(at, end);
}

describe('skeletons that keep up', (test) => {
  test('a much-edited skeleton that lacks nothing gives no warning', () => {
    const folder = project(definition);
    for (const flags of [[], ['--sync'], ['--sync', '--check']]) assert.is(ogen(folder, ...flags).stderr, '');
    assert.is(read(folder, LAMP), edited);
  });

  test('without a flag, ogen only warns', () => {
    const folder = project(grown);
    const { status, stderr } = ogen(folder);
    assert.is(status, 0);
    assert.match(stderr, `${LAMP}:102:1: warning: Lamp needs ${DECOY_NAMES}, which this file lacks`);
    assert.is(read(folder, LAMP), edited);
  });

  test('the quick look at a plain file is not misled', () => {
    const defined = (text: string) => [...plainDefinitions(text)];
    assert.equal(defined('static int _a(void) { return my_b(1); }\nvoid\n__c (int x)\n{ _d(x); }'), ['_a', '__c']);
    assert.equal(defined(edited), []);
    const live = defined(edited.replace(/#if 0[^]*?#elif/, '#if').replaceAll('__cplusplus', 'X'));
    assert.equal([live.includes('_isOn'), live.filter((name) => /^_in[A-Z]/.test(name))], [true, []]);
    assert.equal(defined(`${'/**/ x_ '.repeat(3000)}_last() {}`), ['_last']);
  });

  test('--sync adds lines only, the result runs, and a second run changes nothing', () => {
    const folder = project(grown);
    const first = ogen(folder, '--sync', '--strict');
    assert.is(first.stdout, `ogen: added to ${LAMP}: ${DECOY_NAMES}\nogen: 3 written, 0 unchanged, 0 kept, 1 synced\n`);
    const synced = readFileSync(join(folder, LAMP));
    assert.match(
      insertion(Buffer.from(edited), synced, Buffer.from('/* Keep this')).toString(),
      /^\/\* Käse[^]*\}\n\n$/,
    );
    writeFiles(folder, {
      'main.c': `#include <stdio.h>
        #include "app/public/lamp.h"
        void lamp_reset(iOLamp lamp) { lamp->setLevel(lamp, 7); }
        int main(void) {
          iOLamp lamp = LampOp.inst();
          lamp->inString(lamp); lamp->reset(lamp); printf("%d", lamp->getLevel(lamp)); lamp->base.del(lamp);
          return 0;
        }`,
    });
    assert.is(buildAndRun(folder, sourcesIn(folder), LENIENT), '7');
    assert.equal(ogen(folder, '--sync').stdout, 'ogen: 0 written, 3 unchanged, 1 kept\n');
    assert.ok(readFileSync(join(folder, LAMP)).equals(synced));
  });

  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const forms: Record<string, [string, (text: string) => Buffer, string]> = {
    'CRLF and a BOM': ['\ufeff', (text) => Buffer.from(text.replaceAll('\n', '\r\n')), 'Käse'],
    'CR alone': ['', (text) => Buffer.from(text.replaceAll('\n', '\r')), 'Käse'],
    'Latin-1': ['/* für */', (text) => Buffer.from(text, 'latin1'), 'Kase'],
    'UTF-16LE': ['\ufeff', utf16, 'Käse'],
    'UTF-16BE': ['\ufeff', (text) => utf16(text).swap16(), 'Käse'],
  };
  for (const [name, [start, encode, remark]] of Object.entries(forms)) {
    test(`it keeps ${name}`, () => {
      const before = encode(start + edited.trimEnd());
      const folder = project(definition.replace('<data>', '<fun name="dim" remark="Käse"/><data>'), before);
      assert.is(ogen(folder, '--sync').stderr, '');
      const added = insertion(before, readFileSync(join(folder, LAMP)), encode('/* Keep this'));
      assert.ok(added.equals(encode(`/* ${remark} */\nstatic void _dim(void) {\n  /* TODO */\n}\n\n`)));
    });
  }

  test('it keeps the mode, and writes through a link', () => {
    const folder = project(grown);
    renameSync(join(folder, LAMP), join(folder, 'real.c'));
    symlinkSync('../../real.c', join(folder, LAMP));
    chmodSync(join(folder, 'real.c'), 0o750);
    assert.is(ogen(folder, '--sync').status, 0);
    assert.ok(lstatSync(join(folder, LAMP)).isSymbolicLink());
    assert.is(statSync(join(folder, 'real.c')).mode & 0o7777, 0o750);
    assert.match(read(folder, 'real.c'), 'static void _inCall(');
    assert.not.match(listFiles(folder).join(), '.tmp');
  });

  test('an edit that is saved during the run is not lost', () => {
    const folder = scratch({ 'lamp.c': 'saved just now' });
    const revision = { original: Buffer.from('as it was read'), bytes: Buffer.from('synced'), added: [] };
    const reporter = new Reporter();
    writeSteps(
      [{ path: join(folder, 'lamp.c'), kind: 'skeleton', action: 'sync', content: '', revision }],
      [],
      reporter,
    );
    assert.match(reporter.diagnostics[0].message, 'has changed');
    assert.equal(snapshot(folder), { 'lamp.c': 'saved just now' });
  });

  test('it reports other signatures and leftovers, and leaves them alone', () => {
    const folder = project(definition);
    ogen(folder);
    const changed = definition
      .replace('name="level" vt="int"/></fun>', 'name="level" vt="double"/></fun>')
      .replace('name="label" vt="string"', 'name="label" vt="char*"')
      .replace(/<fun name="(?:isOn|legacy)".*/g, '');
    writeFiles(folder, { 'app.xml': changed });
    const found = () =>
      [...ogen(folder, '--sync').stderr.matchAll(/:(\d+):\d+: warning: (\w+) (\w+)/g)].map((match) =>
        match.slice(1).join(' '),
      );
    assert.equal(found(), ['67 _isOn is', '80 _setLevel differs', '88 _label differs', '90 _legacy is']);
    // _isOn is still called, so from now on it counts as a helper.
    assert.equal(found(), ['80 _setLevel differs', '88 _label differs', '90 _legacy is']);
    assert.is(read(folder, LAMP), edited);
  });

  const MAP = '\n#include "app/impl/lamp.fm"\n';
  const unclear = {
    'does not include lamp.fm': edited.replace(MAP, '\n'),
    'includes lamp.fm twice': `${edited}#if A${MAP}#endif\n`,
    'inside a declaration': edited.replace(MAP, `\nstatic int${MAP}`),
    'brace is not closed': edited.replace('return False;\n}', 'return False;'),
    'brace closes nothing': edited.replace('return False;\n}', 'return False;\n}}'),
    'string does not end': edited.replace('return False;', 'return "{;'),
    '#if has no #endif': `${edited}#ifdef A\n`,
    '#endif has no #if': `${edited}#endif\n`,
    digraphs: edited.replace('GETTER(Level, level)', 'static int _getLevel(iOLamp inst) <% return 0; %>'),
    'more than 1000 brackets': `${'entry(1)\n'.repeat(20_000)}${edited}`,
    'the macro ELSEWHERE may define _inCall': edited.replace('GETTER(Level,', 'ELSEWHERE(Call)\nGETTER(Level,'),
    'the macro elsewhere may define _inCall': `elsewhere(inCall);\n${edited}`,
    'this may be the start of _inCall': `static void _inCall(iOLamp inst) BEGIN (void)inst; END\n${edited}`,
    '"more.inc", which was not found': edited.replace('GETTER(Level,', '#include "more.inc"\nGETTER(Level,'),
  };
  for (const [cause, skeleton] of Object.entries(unclear)) {
    test(`it is unsure, and writes nothing: ${cause}`, () => {
      const folder = project(grown, skeleton);
      const before = snapshot(folder);
      const { status, stderr, codes } = ogen(folder, '--sync');
      assert.equal([status, codes], [1, ['unsure-skeleton']]);
      assert.match(stderr, cause);
      assert.equal(snapshot(folder), before);
    });
  }

  test('where it is unsure, a plain run is silent', () => {
    assert.is(ogen(project(grown, unclear['"more.inc", which was not found'])).stderr, '');
  });

  test('macros in a head hide no function, and change no signature', () => {
    const skeleton = edited
      .replace('static Boolean _isOn(', 'STATIC_ASSERT(sizeof(int) > 1);\nstatic Boolean PRINTF_LIKE(1, 2) _isOn(')
      .replace('static void _setLevel(', 'static void CALLBACK _setLevel(');
    const { stdout, stderr } = ogen(
      project(definition.replace('<data>', '<fun name="print"/><data>'), skeleton),
      '--sync',
    );
    assert.equal([stdout.split('\n')[0], stderr], [`ogen: added to ${LAMP}: _print`, '']);
  });

  test("the runtime's own C, with its aliases and its functions in other files, lacks nothing", () => {
    const folder = scratch(snapshot(runtimeFolder()));
    const before = read(folder, 'rocs/impl/node.c');
    const { stdout, stderr } = tryOwgen(
      folder,
      'ogen',
      join(root, 'templates/runtime/rocs/rocs.xml'),
      '--out',
      '.',
      '--no-docs',
      '--sync',
    );
    assert.equal([stderr, /[1-9]\d* kept\n$/.test(stdout), read(folder, 'rocs/impl/node.c')], ['', true, before]);
  });

  test('it goes with --only, --skeletons, --dry-run and --check', () => {
    const xml = (members: string) =>
      `<p name="app"><object name="A">${members}</object><object name="B">${members}</object></p>`;
    const folder = scratch({ 'app.xml': xml('') });
    const run = (...flags: string[]) => ogen(folder, '--skeletons', 'src', ...flags);
    run();
    writeFiles(folder, { 'app.xml': xml('<fun name="go"/>') });
    assert.equal(run().codes, ['missing-function', 'missing-function']);
    const before = snapshot(folder);
    const listed = run('--sync', '--dry-run');
    assert.equal([listed.status, listed.codes.length, listed.stdout.includes('src/')], [0, 2, false]);
    assert.match(run('--sync', '--check').stderr, 'src/a.c: error: this file is without stubs');
    assert.equal([run('--check').status, run('--sync', '--force').status], [0, 2]);
    assert.equal(snapshot(folder), before);
    assert.match(run('--sync', '--only', 'B').stderr, /^src\/a\.c:.*_go/);
    assert.equal([read(folder, 'src/a.c').includes('_go'), read(folder, 'src/b.c').includes('_go')], [false, true]);
  });

  test('derive and access can come and go', () => {
    const xml = (derive: string, access: string, members = '') => `<p name="app"><object name="Lamp" ${derive}>
      <fun name="inst" vt="this"/>${members}<data><var name="level" vt="int" ${access}/></data></object></p>`;
    const main = `#include "app/public/lamp.h"
      int main(void) { iOLamp lamp = LampOp.inst(); int level = lamp->getLevel(lamp); lamp->base.del(lamp); return level - LEVEL; }`;
    const plain = xml('', '', '<fun name="getLevel" vt="int"><param name="inst" vt="this"/></fun>');
    const derived = xml('derive="all"', 'access="read" defval="5"');

    const grows = scratch({ 'app.xml': plain, 'main.c': main });
    ogen(grows);
    writeFiles(grows, { 'app.xml': derived });
    const { stderr, codes } = ogen(grows);
    assert.equal(codes, ['superseded-function']);
    assert.match(
      stderr,
      '__del, __serialize, __deserialize, __toString, __clone, __equals, __properties, _getLevel, _inst',
    );
    buildAndRun(grows, sourcesIn(grows), ['-DLEVEL=5', '-Wno-unused-function']);

    const bare = '#include "app/impl/lamp_impl.h"\n#include "app/impl/lamp.fm"';
    const shrinks = scratch({ 'app.xml': derived, 'main.c': main, [LAMP]: bare });
    ogen(shrinks);
    writeFiles(shrinks, { 'app.xml': plain });
    assert.is(ogen(shrinks, '--sync').stderr, '');
    assert.not.ok(existsSync(join(shrinks, 'app/impl/app_derived.c')));
    buildAndRun(shrinks, sourcesIn(shrinks), ['-DLEVEL=0']);
  });
});

import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { SANITIZERS, sourcesIn, WARNINGS } from '../support/c.js';
import { owgen, run, tryOwgen } from '../support/commands.js';
import { listFiles, read, scratch, snapshot } from '../support/files.js';
import { describe, once, root } from '../support/suite.js';

describe('the parts of the runtime', (test) => {
  test('the default is rocs alone, and writing one part leaves the others', () => {
    const folder = scratch();
    owgen(folder, 'runtime', '.');
    assert.ok(listFiles(folder).every((path) => path.startsWith('rocs/')));
    owgen(folder, 'runtime', '.', '--parts', 'base');
    const both = snapshot(folder);
    assert.ok(existsSync(join(folder, 'rocs/public/node.h')) && existsSync(join(folder, 'owgen/base/base.h')));
    owgen(folder, 'runtime', '.');
    assert.equal(snapshot(folder), both);
    owgen(folder, 'runtime', '.', '--parts', 'base,rocs', '--check');
    const listed = owgen(folder, 'runtime', '.', '--parts', 'rocs', '--parts', 'base,base', '--dry-run');
    assert.equal(listed.trim().split('\n').sort(), listFiles(folder).sort());
  });

  test("a part's stale file goes, and a user's stays", () => {
    const folder = scratch({ 'owgen/base/mine.c': 'int mine;\n' });
    owgen(folder, 'runtime', '.', '--parts', 'base');
    writeFileSync(join(folder, 'owgen/base/former.c'), read(folder, 'owgen/base/ow_io.c'));
    owgen(folder, 'runtime', '.', '--parts', 'base');
    assert.equal(
      listFiles(folder).filter((path) => /mine|former/.test(path)),
      ['owgen/base/mine.c'],
    );
  });

  test('an unknown part is a wrong call, and nothing is written', () => {
    const folder = scratch();
    const { status, stderr } = tryOwgen(folder, 'runtime', '.', '--parts', 'rocs,bse');
    assert.is(status, 2);
    assert.match(stderr, /there is no part "bse", only rocs, base.*; did you mean base\?/);
    assert.equal(listFiles(folder), []);
  });
});

describe('the part base', (test) => {
  const folder = once(() => {
    const made = scratch();
    owgen(made, 'runtime', '.', '--parts', 'base');
    return made;
  });
  const compile = () => ['gcc', '-std=c99', ...WARNINGS, `-I${folder()}`, ...sourcesIn(folder())];

  test('its functions keep their contracts, and its times agree with Date', () => {
    const work = scratch();
    run(work, [...compile(), ...SANITIZERS, join(root, 'test/runtime/base.c')]);
    const days = Array.from({ length: 1500 }, (_, day) => 951_782_400 + (day - 750) * 86_399);
    const seconds = [0, -1, ...days, ...fc.sample(fc.integer({ min: -8e12, max: 8e12 }), { seed: 1, numRuns: 3000 })];
    const wanted = seconds.map((second) => {
      const t = new Date(second * 1000);
      const date = [t.getUTCFullYear(), t.getUTCMonth() + 1, t.getUTCDate()];
      return `${[...date, t.getUTCHours(), t.getUTCMinutes(), t.getUTCSeconds(), second].join(' ')}\n`;
    });
    assert.is(run(work, ['./a.out', 'times'], { input: seconds.join('\n') }), wanted.join(''));
  });

  test('with OW_NO_FILES neither it nor the shared C touches a file', () => {
    const work = scratch();
    run(work, [
      ...compile(),
      ...sourcesIn(join(root, 'templates/common')).filter((path) => /\/(files|save)[^/]*$/.test(path)),
      '-DOW_NO_FILES',
      '-c',
    ]);
    const needed = run(work, ['nm', '--undefined-only', '-j', ...listFiles(work)]);
    assert.match(needed, 'vsnprintf');
    assert.not.match(needed, /^(f?open|fread|fwrite|rename|stat)/m);
  });

  test('its headers serve C++', () => {
    const main =
      '#include "owgen/base/base.h"\nint main() { return ow_fail(0, 404, "x") || !ow_file_sink(0).write || ow_time_to_unix(ow_time_from_unix(0)); }\n';
    const work = scratch({ 'main.cpp': main });
    run(work, [...compile(), '-c']);
    run(work, ['g++', '-std=c++11', '-Wall', '-Wextra', '-pedantic', '-Werror', `-I${folder()}`, ...listFiles(work)]);
    run(work, ['./a.out']);
  });
});

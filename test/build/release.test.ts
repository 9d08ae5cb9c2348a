// What was written against release 1, or by it, keeps working. Its objects are tested beside the derived functions.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { catalogue, RETIRED_CODES } from '../../src/base/diagnostics/catalogue.js';
import { buildProgram, sourcesIn, WARNINGS } from '../support/c.js';
import { attempt, owgen, run, tryOwgen } from '../support/commands.js';
import { fixture, read, scratch, writeFiles } from '../support/files.js';
import { install, objects, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';

const kept = (...path: string[]) => fixture('release-1', ...path);
const WGEN = 'wgen wrapper.xml --out gen --no-docs -desc descriptions.xml --templates templates --strict'.split(' ');

function project() {
  const folder = scratch();
  cpSync(kept('project'), folder, { recursive: true });
  return folder;
}

function assertSavesAsBefore(folder: string) {
  const program = buildProgram(join(folder, 'gen'), sourcesIn(folder));
  assert.is(run(folder, [program, 'car.xml']), 'Renée & Co has 3 doors and 0 faults\n');
  assert.equal(readFileSync(join(folder, 'car.xml')), readFileSync(kept('project', 'saved.xml')));
}

/** `now`, without the fields that `old` lacks. */
function cutTo(old: unknown, now: unknown): unknown {
  if (typeof old !== 'object' || typeof now !== 'object' || !old || !now) return now;
  if (Array.isArray(now)) return now.map((one, index) => cutTo(old[index], one));
  return Object.fromEntries(Object.keys(old).map((key) => [key, cutTo(old[key], now[key])]));
}

describe('a project of release 1', (test) => {
  test("its generated C works with today's runtime", () => assertSavesAsBefore(project()));

  test('works when it is generated again', () => {
    const folder = project();
    owgen(folder, ...WGEN, '-lang', 'de');
    assert.match(read(folder, 'gen/garage/wrapper/public/Car.h'), 'Ein Auto.');
    assertSavesAsBefore(folder);
  });

  test('its banners and its ledger still tell which files are generated', () => {
    const folder = project();
    writeFiles(folder, { 'wrapper.xml': read(folder, 'wrapper.xml').replace('"Wheel"', '"Tyre"') });
    owgen(folder, ...WGEN.filter((word) => word !== '--strict'));
    for (const path of ['Wheel.txt', 'wrapper/impl/Wheel.c', 'wrapper/public/Wheel.h']) {
      assert.not.ok(existsSync(join(folder, 'gen/garage', path)), path);
    }
    assert.is(read(folder, 'gen/garage/Tyre.txt'), read(kept('project/gen/garage/Wheel.txt')));
  });

  test('the model that templates see has only gained fields', () => {
    const old = JSON.parse(read(kept('project', 'model.json')));
    assert.equal(cutTo(old, JSON.parse(owgen(kept('project'), 'export', 'json', 'wrapper.xml'))), old);
  });
});

describe('the runtime of release 1', (test) => {
  const compile = (folder: string) =>
    attempt(folder, [
      'gcc',
      '-std=c89',
      ...WARNINGS,
      '-fsyntax-only',
      '-I.',
      `-I${kept('runtime')}`,
      ...sourcesIn(folder),
    ]);

  test("has all that today's C needs for the definitions of that release", () => {
    const results = [objects(read(kept('objects', 'depot.xml'))), wrappers(read(kept('project', 'wrapper.xml')))];
    const { status, stderr } = compile(install(scratch(), ...results));
    assert.is(status, 0, stderr);
  });

  test('is refused in words by wrappers with the rules of a schema', () => {
    const definition = read(kept('project', 'wrapper.xml')).replace('<wrapper ', '<wrapper rules="xsd" ');
    assert.match(compile(install(scratch(), wrappers(definition))).stderr, /#error .*owgen runtime DIR/);
  });
});

describe('the diagnostics of release 1', (test) => {
  const codesIn = (name: string) => read(kept(name)).trim().split('\n');

  test('keep their codes and their severity', () => {
    for (const severity of ['error', 'warning']) {
      const given = codesIn(`${severity}s.txt`).filter((code) => !RETIRED_CODES.includes(code));
      assert.equal(
        given.filter((code) => catalogue[code]?.severity !== severity),
        [],
      );
    }
  });

  test('may all be allowed', () => {
    const allowed = codesIn('warnings.txt').join();
    const { status, stderr } = tryOwgen(kept('project'), 'validate', 'wrapper.xml', 'saved.xml', '--allow', allowed);
    assert.equal([status, stderr], [0, '']);
  });
});

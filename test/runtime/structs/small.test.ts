// Structs for a small device: wgen --small, and owgen runtime --for.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { ABILITIES } from '../../../src/emit/structs/abilities.js';
import { SANITIZERS, sourcesIn, WARNINGS } from '../../support/c.js';
import { attempt, owgen, run, tryOwgen } from '../../support/commands.js';
import { fixture, read, scratch, snapshot, writeFiles } from '../../support/files.js';
import { describe, once, root } from '../../support/suite.js';
import { here, samplePaths, samples } from './samples/support.js';
import { CASES } from './small/cases.js';
import { compareEngines, needsOf } from './small/compare.js';

const cases = once(() => {
  const folder = scratch();
  return CASES.map(({ definition, document }, n) => {
    const name = `${n}.${definition.startsWith('<xs:') ? 'xsd' : 'wrapper.xml'}`;
    writeFiles(folder, { [name]: definition, [`${n}.xml`]: document });
    return { schema: join(folder, name), documents: [join(folder, `${n}.xml`)] };
  });
});

describe('the abilities of a runtime', (test) => {
  test('are those that its C asks for', () => {
    const code = ['common', 'runtime/structs'].flatMap((name) =>
      Object.values(snapshot(join(root, 'templates', name))),
    );
    const asked = code.join().match(/(?<=(?:COMMON_HAS\(|WORDS_OF\(|COMMON_IS\([^,]+, |OW_HOLDS\(\w+, \w+, ))[A-Z_]+/g);
    assert.equal([...new Set(asked)].sort(), ABILITIES.toSorted());
  });

  test('are no more than a schema needs', () => {
    assert.equal(
      cases().map(({ schema }) => needsOf(schema).join(' ')),
      CASES.map(({ needs }) => needs),
    );
  });

  test('are enough: reading, checking, copying and writing give what they give with all', () => {
    const folder = scratch(samples());
    const ours = readdirSync(fixture('structs/samples'))
      .filter((name) => name.includes('.'))
      .map((name) => ({
        schema: fixture('structs/samples', name),
        documents: samplePaths().flatMap((path) => (path.startsWith(name.split('.')[0]) ? [join(folder, path)] : [])),
      }));
    const { status, stderr, compared, refused } = compareEngines([...cases(), ...ours], 150);
    assert.is(status, 0, stderr);
    assert.ok(refused > 3000 && compared - refused > 3000, `${refused} of ${compared}`);
  });

  test('would show if one were lacking', () => {
    const lacking = { ...cases()[CASES.findIndex(({ needs }) => needs.includes('PATTERNS'))], without: 'PATTERNS' };
    assert.match(compareEngines([lacking], 150).stderr, 'does something else');
  });
});

const wide = (count: number, name = 'e') =>
  `<wrapper modulename="m" rules="xsd"><r content="${Array.from({ length: count }, (_, n) => `${name}${n}?`).join(', ')}">${Array.from({ length: count }, (_, n) => `<var name="${name}${n}" from="element"/>`).join('')}</r></wrapper>`;

describe('owgen runtime --for', (test) => {
  const generate = (folder: string, name: string, module: string, ...flags: string[]) => {
    owgen(folder, 'wgen', name, '--structs', '--module', module, '--out', '.', '--no-docs', ...flags);
    return `${module}/structs/${module}.c`;
  };
  const fit = (folder: string, ...sources: string[]) =>
    owgen(folder, 'runtime', '.', '--parts', 'structs', ...sources.flatMap((source) => ['--for', source]));
  const gcc = ['gcc', '-std=c99', ...WARNINGS, '-I.', `-I${here('')}`, `-I${join(root, 'test/support')}`];

  test('gives a runtime with the narrowest tables, which says what it cannot read', () => {
    const folder = scratch({ 'm.xml': wide(120) });
    fit(folder, generate(folder, 'm.xml', 'm', '--small'));
    assert.match(read(folder, 'owgen/structs/abilities.h'), 'MEDIUM_TABLES 0');
    run(folder, [...gcc, ...SANITIZERS, here('../small/limits.c'), ...sourcesIn(folder), '-lexpat']);
    run(folder, ['./a.out']);
  });

  test('widens the numbers for many members, and for a long name', () => {
    const needs = (definition: string) => needsOf(join(scratch({ 'm.xml': definition }), 'm.xml'));
    assert.equal([wide(120), wide(128), wide(1, 'e'.repeat(300)), wide(1100)].map(needs), [
      [],
      ['MEDIUM_TABLES'],
      ['MEDIUM_TABLES'],
      ['MEDIUM_TABLES', 'LARGE_TABLES'],
    ]);
  });

  test('serves several modules', () => {
    const folder = scratch(samples());
    const modules = ['estate.xsd', 'ground.xsd', 'yard.xml'].map((name) => [
      fixture('structs/samples', name),
      name.split('.')[0],
    ]);
    fit(folder, ...modules.map(([path, module]) => generate(folder, path, module, '--small')));
    const calls = ['estate/rooms', 'ground/probes', 'yard/wagon'].map(
      (name) =>
        `{ extern const OwSchema ${name.split('/')[0]}_schema; CHECK(scramble(&${name.split('/')[0]}_schema, "${name}.xml", 100) > 10); }`,
    );
    writeFiles(folder, { 'main.c': `#include "scramble.h"\nint main(void) {\n${calls.join('\n')}\nreturn 0;\n}\n` });
    run(folder, [
      ...gcc,
      '-Os',
      '-DOW_WITH_HINTS',
      here('scramble.c'),
      here('trips.c'),
      ...sourcesIn(folder),
      '-lexpat',
    ]);
    run(folder, ['./a.out']);
  });

  test('keeps structs that need more from compiling, and says what to do', () => {
    const folder = scratch({ 'm.xml': wide(2), 'other.xsd': CASES[1].definition });
    fit(folder, generate(folder, 'm.xml', 'm', '--small'));
    const faultOf = (source: string) => attempt(folder, [...gcc, '-fsyntax-only', source]).stderr;
    assert.match(faultOf(generate(folder, 'other.xsd', 'other', '--small')), 'with one --for for each module');
    assert.match(faultOf(generate(folder, 'm.xml', 'usual')), 'Run wgen with --small');
    fit(folder);
    assert.equal(
      ['m', 'other', 'usual'].map((name) => faultOf(`${name}/structs/${name}.c`)),
      ['', '', ''],
    );
  });

  test('keeps objects from linking that were compiled for other abilities', () => {
    const folder = scratch({ 'm.xml': wide(2), 'other.xsd': CASES[1].definition });
    writeFiles(folder, { 'main.c': '#include "m/structs/m.h"\nint main(void) { ow_free(m_r_new(NULL)); }\n' });
    const [source, other] = [generate(folder, 'm.xml', 'm', '--small'), generate(folder, 'other.xsd', 'o', '--small')];
    fit(folder, source);
    run(folder, [...gcc, '-r', ...sourcesIn(join(folder, 'owgen')), '-o', 'runtime.o']);
    const faultAfter = (...sources: string[]) => {
      fit(folder, ...sources);
      return attempt(folder, [...gcc, 'main.c', source, 'runtime.o', '-lexpat']).stderr;
    };
    assert.is(faultAfter(source), '');
    assert.match(faultAfter(source, other), /undefined reference to .ow_recompile_all_\w+/);
    assert.match(faultAfter(), /undefined reference to .ow_recompile_all\b/);
  });

  test('refuses other files and parts, and writes nothing', () => {
    const folder = scratch({ 'm.xml': wide(2) });
    const usual = generate(folder, 'm.xml', 'm');
    const faultOf = (...words: string[]) => tryOwgen(folder, 'runtime', 'out', ...words).stderr;
    for (const path of ['m/structs/m.h', 'm.xml']) {
      assert.match(faultOf('--parts', 'structs', '--for', path), `${path} is not a .c file that this release wrote`);
    }
    assert.match(faultOf('--parts', 'structs', '--for', usual), 'was written without --small');
    assert.match(faultOf('--parts', 'structs', '--for', 'none.c'), 'none.c');
    assert.match(faultOf('--for', usual), '--for needs --parts structs');
    assert.match(tryOwgen(folder, 'wgen', 'm.xml', '--small').stderr, '--small needs --structs');
    assert.not.ok(readdirSync(folder).includes('out'));
  });
});

// Each build of the engine must compile without a warning, and make the same of the samples.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { cachedLibrary, partFolder, sourcesIn, WARNINGS } from '../../support/c.js';
import { attempt, owgen, run } from '../../support/commands.js';
import { assertRecorded, read, scratch } from '../../support/files.js';
import { decimalComma, LOCALE_NEEDS } from '../../support/locale.js';
import { THREAD_SANITIZER } from '../../support/services.js';
import { buildStructs, structsCompiler, structsLibraries } from '../../support/structs.js';
import { describe, once, root } from '../../support/suite.js';
import { buildForWindows, runUnderWine, WINE_NEEDS } from '../../support/wine.js';
import { here, samplePaths, samples, samplesFolder, sourcesWith } from './samples/support.js';

const RECORDED = 'fixtures/structs/recorded-samples.txt';
/** .ci/run puts it there. */
const EXPAT_32 = join(root, 'build/expat-i386/libexpat.so.1');

const outputOf = (program: string, env = process.env) => run(scratch(samples()), [program, ...samplePaths()], { env });
const assertUsual = (output: string) => assert.fixture(output, read(root, RECORDED));

function build(compiler: string, flags: string[], more = ['-lexpat']) {
  const program = join(scratch(), 'program');
  const engine = cachedLibrary(partFolder('structs'), 'owgen', ['-std=c99', ...flags], '', compiler);
  const [, ...compile] = structsCompiler(samplesFolder(), flags);
  run(root, [compiler, ...compile, ...sourcesWith('systems.c'), engine, ...more, '-lm', '-o', program]);
  return program;
}

const optimised = once(() => build('gcc', ['-O2']));

describe('structs under gcc', (test) => {
  test('-O2', () => assertRecorded(RECORDED, outputOf(optimised())));
  test('-Os, and without files', () => {
    const program = build('gcc', ['-Os', '-DOW_NO_FILES']);
    assertUsual(outputOf(program));
    const [engine] = structsLibraries(['-Os', '-DOW_NO_FILES']);
    assert.not.match(run(root, ['nm', '--undefined-only', engine]), /\b(f?open|rename|pthread|fread|fwrite)/);
  });
  test('several threads', () => {
    assertUsual(outputOf(build('gcc', THREAD_SANITIZER, ['-DTHREADS=4', '-pthread', '-lexpat'])));
  });
  test('a save that is killed leaves the old file', () => {
    const program = buildStructs(
      samplesFolder(),
      [here('killed.c'), join(samplesFolder(), 'estate/structs/estate.c')],
      ['-O2'],
    );
    for (const rooms of ['0', '20000']) {
      const folder = scratch({ 'saved.xml': 'old' });
      assert.is(attempt(folder, [program, rooms]).status, null);
      assert.is(read(folder, 'saved.xml'), 'old');
    }
  });
});

describe(
  'structs under clang',
  (test) => {
    test('-O2', () => assertUsual(outputOf(build('clang', ['-O2']))));
    test('-Os, and without files', () => {
      const [, ...compile] = structsCompiler(samplesFolder(), ['-Os', '-DOW_NO_FILES', '-fsyntax-only']);
      run(root, ['clang', ...compile, ...[partFolder('structs'), samplesFolder()].flatMap(sourcesIn)]);
    });
  },
  ['clang'],
);

describe(
  'structs in 32 bits',
  (test) => {
    const link = [EXPAT_32, `-Wl,-rpath,${join(EXPAT_32, '..')}`];
    test('with an unsigned char and short enums', () => {
      const flags = ['-m32', '-O1', '-funsigned-char', '-fsanitize=undefined', '-fno-sanitize-recover=all'];
      assertUsual(outputOf(build('gcc', [...flags, '-fshort-enums'], link)));
    });
  },
  ['32-bit', EXPAT_32],
);

describe(
  'structs from C++',
  (test) => {
    test('are read, changed, written and streamed', () => {
      const folder = scratch(samples());
      run(folder, [...structsCompiler(samplesFolder(), []), '-c', ...sourcesIn(samplesFolder())]);
      const flags = structsCompiler(samplesFolder(), []).filter((flag) => /^-I/.test(flag));
      const warnings = WARNINGS.filter((flag) => flag !== '-Wstrict-prototypes');
      run(folder, [
        'g++',
        '-std=c++11',
        ...warnings,
        ...flags,
        here('user.cpp'),
        'estate.o',
        'yard.o',
        ...structsLibraries(['-O2']),
      ]);
      run(folder, ['./a.out']);
    });
  },
  ['g++'],
);

describe(
  'structs under a locale with a decimal comma',
  (test) => {
    test('have a point', () => assertUsual(outputOf(optimised(), { ...decimalComma(), WITH_COMMA: '1' })));
  },
  LOCALE_NEEDS,
);

describe(
  'structs under Wine',
  (test) => {
    test('are the same, and are saved under a name outside ASCII', () => {
      const folder = scratch(samples());
      owgen(folder, 'runtime', '.', '--parts', 'structs');
      const sources = [...sourcesWith('systems.c'), ...sourcesIn(folder)];
      const program = buildForWindows(folder, sources, ['-std=c99', `-I${samplesFolder()}`]);
      assertUsual(runUnderWine(folder, [program, ...samplePaths()]));
      assert.match(read(folder, 'größe.xml'), '18446744073709551615');
    });
  },
  WINE_NEEDS,
);

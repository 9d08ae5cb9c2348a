// OWGEN_FUZZ_SECONDS asks for a long run with a new seed. It keeps its inputs, any fault and its log in build/fuzz.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { cachedLibrary, partFolder } from '../../support/c.js';
import { attempt, run } from '../../support/commands.js';
import { fixture, read, scratch, writeFiles } from '../../support/files.js';
import { structsCompiler, structsLibraries } from '../../support/structs.js';
import { describe, root } from '../../support/suite.js';
import { EXACT, here, samples, samplesFolder, sourcesWith } from './samples/support.js';

const SECONDS = Number(process.env.OWGEN_FUZZ_SECONDS ?? 0);
const WORDS = [
  '&#13;',
  '&#9;',
  '&amp;',
  '<![CDATA[ ]]>',
  '<!---->',
  'xmlns=',
  'xml:',
  'xsi:',
  'e-308',
  'INF',
  '24:00:00',
  '-14:00',
];

/** Small inputs then reach what deals with large ones. */
const PIECES = '-DOW_CHUNK_SIZE=300';

/** The documents of edges.txt, one a line. `%` stands for the usual declarations. */
function edges() {
  const uris = { g: 'urn:ground', o: 'urn:other', xs: 'http://www.w3.org/2001/XMLSchema' };
  const declarations = Object.entries({ ...uris, xsi: `${uris.xs}-instance` }).map(
    ([prefix, uri]) => `xmlns:${prefix}="${uri}"`,
  );
  const lines = read(fixture('structs/edges.txt')).trimEnd().split('\n');
  return Object.fromEntries(
    lines.map((line, index) => [`line-${index + 1}`, line.replace('%', declarations.join(' '))]),
  );
}

/** The engine without short cuts, with `plain_` before each name. */
function plainEngine(folder: string) {
  const [library] = structsLibraries(['-DOW_NO_SHORTCUTS', PIECES]);
  const names = run(folder, ['nm', '--extern-only', '--defined-only', library]).match(/(?<= )ow\w+$/gm) ?? [];
  writeFiles(folder, { names: names.map((name) => `${name} plain_${name}\n`).join('') });
  run(folder, ['objcopy', '--redefine-syms=names', library, 'plain.a']);
  return 'plain.a';
}

function build(folder: string) {
  const flags = [...EXACT, '-O1', '-fsanitize=fuzzer-no-link', '-fno-sanitize-coverage=trace-cmp', PIECES];
  const [, ...compile] = structsCompiler(samplesFolder(), [
    ...EXACT,
    '-fsanitize=fuzzer',
    '-fno-sanitize-coverage=trace-cmp',
  ]);
  const engine = cachedLibrary(partFolder('structs'), 'owgen', ['-std=c99', ...flags], '', 'clang');
  run(folder, ['clang', '-O1', '-c', here('mutate.c')]);
  run(folder, [
    'clang',
    ...compile,
    ...sourcesWith('fuzz.c'),
    'mutate.o',
    engine,
    plainEngine(folder),
    '-lexpat',
    '-lm',
    '-o',
    'fuzz',
  ]);
}

describe(
  'fuzzing structs',
  (test) => {
    test('what is read is written and read back equal, and the short cuts change nothing', () => {
      const folder = SECONDS ? join(root, 'build/fuzz') : scratch();
      const words = new Set([
        ...WORDS,
        ...(Object.values(samples())
          .join(' ')
          .match(/[\w:.-]{2,}/g) ?? []),
      ]);
      writeFiles(join(folder, 'seeds'), { ...samples(), ...edges() });
      writeFiles(folder, { words: [...words].map((word) => `"${word}"\n`).join('') });
      mkdirSync(join(folder, 'found'), { recursive: true });
      build(folder);
      const length = SECONDS ? [`-max_total_time=${SECONDS}`] : ['-runs=2500', '-seed=1'];
      const command = [
        ...(SECONDS ? ['nice', '-n', '10'] : []),
        './fuzz',
        '-dict=words',
        '-max_len=2048',
        '-timeout=60',
        ...length,
        'found',
        'seeds',
      ];
      const { status, stderr } = attempt(folder, command, {
        env: { ...process.env, ASAN_OPTIONS: 'malloc_context_size=4:quarantine_size_mb=16' },
        timeout: (SECONDS + 300) * 1000,
      });
      writeFiles(folder, { log: stderr });
      assert.is(status, 0, stderr.replace(/^#\d+\t.*\n/gm, ''));
      assert.ok(Number(/DONE +cov: (\d+)/.exec(stderr)?.[1]) > 2500, stderr.slice(-2000));
    });
  },
  ['clang', 'objcopy'],
);

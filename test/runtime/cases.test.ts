// Runs each case of the C test program in c/ as a test of its own, in a new folder.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { runtimeFolder, runtimeLibrary, SANITIZERS, sourcesIn } from '../support/c.js';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { LOCALE_NEEDS, localeEnvironment } from '../support/locale.js';
import { describe, root } from '../support/suite.js';

const folder = join(root, 'test', 'runtime', 'c');

function build(sources: string[], flags: string[]) {
  const program = join(scratch(), 'cases');
  const compile = ['gcc', '-std=gnu17', '-Wall', '-Wextra', '-Werror', ...flags, `-I${runtimeFolder()}`];
  run(folder, [...compile, ...sources, runtimeLibrary(flags), '-lexpat', '-pthread', '-o', program]);
  return program;
}

/** Makes a test of each case that the program lists. */
function describeCases(program: string, title: string) {
  const cases = run(folder, [program])
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  for (const file of new Set(cases.map(([file]) => file))) {
    describe(`${title}: ${file}`, (test) => {
      for (const [, name] of cases.filter(([own]) => own === file)) {
        test(name.replaceAll('_', ' '), () => void run(scratch(), [program, name]));
      }
    });
  }
}

const program = build(sourcesIn(folder), SANITIZERS);
describeCases(program, 'the runtime');
describeCases(build(['main.c', 'threads.c'], ['-g', '-fsanitize=thread']), 'under ThreadSanitizer');

describe(
  'the runtime under other locales',
  (test) => {
    for (const [locale, point] of Object.entries({ de_DE: ',', ps_AF: '\u066b' })) {
      test(`doubles have a point where the locale has ${point}`, () => {
        const env = localeEnvironment(locale, 'UTF-8');
        assert.is(run(scratch(), [program, 'doubles_have_a_point_and_survive_the_round_trip'], { env }), `${point}\n`);
      });
    }
  },
  LOCALE_NEEDS,
);

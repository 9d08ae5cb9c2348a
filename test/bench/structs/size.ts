// The flash that structs take on a microcontroller.
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sourcesIn } from '../../support/c.js';
import { owgen, run } from '../../support/commands.js';
import { printTable } from '../figures.js';
import { structsOf } from './programs.js';
import type { Shape } from './shapes.js';

const FLAGS = ['-mcpu=cortex-m4', '-mthumb', '-Os', '-ffunction-sections', '-fdata-sections', '-DOW_NO_FILES', '-I.'];
const LINKER = ['arm-none-eabi-ld', '--gc-sections', '--unresolved-symbols=ignore-all', '-e0'];

/** The functions that a program calls. */
const USES: [string, RegExp][] = [
  ['reading', /^(?:m_Gpx_parse|ow_free)$/],
  ['and writing', /^(?:m_Gpx_(?:parse|write)|ow_free)$/],
  ['every function', /^(?:m_|ow_free$)/],
];

function sizesOf(shape: Shape, isSmall: boolean, ...macros: string[]) {
  const folder = structsOf(shape, ...(isSmall ? ['--small'] : []));
  owgen(folder, 'runtime', '.', '--parts', 'structs', ...(isSmall ? ['--for', 'm/structs/m.c'] : []));
  for (const name of ['expat.h', 'expat_external.h']) copyFileSync(join('/usr/include', name), join(folder, name));
  run(folder, ['arm-none-eabi-gcc', ...FLAGS, ...macros, '-c', ...sourcesIn(folder)]);
  const objects = readdirSync(folder).filter((name) => name.endsWith('.o'));
  const functions = run(folder, ['arm-none-eabi-nm', ...objects]).match(/(?<= T )\w+/g)!;
  return USES.map(([, called]) => {
    const roots = functions.filter((name) => called.test(name)).map((name) => `--undefined=${name}`);
    run(folder, [...LINKER, ...roots, ...objects]);
    const [text, data] = run(folder, ['arm-none-eabi-size', 'a.out']).match(/\d+/g)!.map(Number);
    return `${((text + data) / 1000).toFixed(1)} KB`;
  });
}

export function printSizes(shape: Shape) {
  const extras = ['OW_WITH_HINTS', 'OW_WITH_DOCTYPE', 'OW_WITH_CODE_PAGES'];
  printTable("The engine and GPX's tables, linked for a Cortex-M4 at -Os, without expat and libc", [
    ['', ...USES.map(([name]) => name)],
    ['--small and --for', ...sizesOf(shape, true)],
    ...extras.map((macro) => [`and ${macro}`, ...sizesOf(shape, true, `-D${macro}`)]),
    ['the usual build', ...sizesOf(shape, false)],
  ]);
}

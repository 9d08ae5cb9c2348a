// Builds programs that use structs. The engine is compiled once for all test files.
import { join } from 'node:path';
import { cachedLibrary, partFolder, SANITIZERS, sourcesIn, WARNINGS } from './c.js';
import { run } from './commands.js';
import { scratch } from './files.js';
import { root } from './suite.js';

/** Compiles C99 against the engine, with every warning an error. */
export function structsCompiler(folder: string, flags = SANITIZERS) {
  const includes = [folder, partFolder('structs'), join(root, 'test/support')].map((one) => `-I${one}`);
  return ['gcc', '-std=c99', ...WARNINGS, ...flags, ...includes];
}

/** What the linker needs for the engine. */
export function structsLibraries(flags = SANITIZERS) {
  return [cachedLibrary(partFolder('structs'), 'owgen', ['-std=c99', ...flags]), '-lexpat', '-lm'];
}

/** Builds sources or objects, by default the C below `folder`, which is also on the include path. Gives the program. */
export function buildStructs(folder: string, sources = sourcesIn(folder), flags = SANITIZERS) {
  const program = join(scratch(), 'program');
  run(folder, [...structsCompiler(folder, flags), ...sources, ...structsLibraries(flags), '-o', program]);
  return program;
}

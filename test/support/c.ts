import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { owgen, run } from './commands.js';
import { listFiles, scratch, snapshot } from './files.js';
import { root } from './suite.js';

export const WARNINGS = ['-Wall', '-Wextra', '-Wstrict-prototypes', '-pedantic', '-Werror'];
export const SANITIZERS = ['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** Every way in which the runtime and generated C must compile without a warning, with what each needs. */
export const DIALECTS = [
  { name: 'gcc, C89', command: ['gcc', '-std=c89'], needs: [] },
  { name: 'gcc, C17', command: ['gcc', '-std=c17', '-O2'], needs: [] },
  { name: 'clang, C89', command: ['clang', '-std=c89'], needs: ['clang'] },
  { name: 'clang, C17', command: ['clang', '-std=c17'], needs: ['clang'] },
  { name: 'gcc, 32-bit', command: ['gcc', '-std=c89', '-m32', '-funsigned-char'], needs: ['32-bit'] },
];

const folders = new Map<string, string>();

/** A folder with a part of the runtime and all that it brings along. */
export function partFolder(part: string) {
  if (!folders.has(part)) {
    folders.set(part, scratch());
    owgen(folders.get(part), 'runtime', '.', '--parts', part);
  }
  return folders.get(part);
}

/** A folder that holds what `owgen runtime` writes: give it to `-I`. */
export const runtimeFolder = () => partFolder('rocs');

/** The paths of the `.c` files below a folder. */
export function sourcesIn(folder: string) {
  return listFiles(folder)
    .filter((path) => path.endsWith('.c'))
    .map((path) => join(folder, path));
}

/** The C below `sources` as an archive. It is kept in build/, for all test files, until a file below `folder` changes. */
export function cachedLibrary(folder: string, sources: string, flags: string[], tools = '', compiler = 'gcc') {
  const key = createHash('sha256')
    .update(JSON.stringify([tools, compiler, flags, sources, snapshot(folder)]))
    .digest('hex');
  const cache = join(root, 'build', 'runtime');
  const library = join(cache, `${key.slice(0, 16)}.a`);
  if (!existsSync(library)) {
    mkdirSync(cache, { recursive: true });
    const work = mkdtempSync(join(cache, 'work-'));
    run(work, [tools + compiler, '-c', ...WARNINGS, ...flags, `-I${folder}`, ...sourcesIn(join(folder, sources))]);
    run(work, [`${tools}ar`, 'rcs', 'library.a', ...readdirSync(work)]);
    renameSync(join(work, 'library.a'), library);
    rmSync(work, { recursive: true });
  }
  return library;
}

/** The runtime as an archive, compiled with these flags. `tools` is the prefix of a cross compiler. */
export function runtimeLibrary(flags = SANITIZERS, tools = '') {
  return cachedLibrary(runtimeFolder(), '.', ['-std=c89', ...flags], tools);
}

/**
 * Compiles C files (by default all below `folder`, which is also on the include path) as C89, with every warning an
 * error and the sanitizers on, and links them with the runtime. Gives the path of the program.
 */
export function buildProgram(folder: string, sources = sourcesIn(folder), flags: string[] = []) {
  const program = join(scratch(), 'program');
  const compile = ['gcc', '-std=c89', ...WARNINGS, ...SANITIZERS, ...flags, `-I${folder}`, `-I${runtimeFolder()}`];
  run(folder, [
    ...compile,
    `-I${join(root, 'test', 'support')}`,
    ...sources,
    runtimeLibrary(),
    '-lexpat',
    '-o',
    program,
  ]);
  return program;
}

/** Builds a program as `buildProgram` does, runs it in `folder`, and gives its output. It must succeed. */
export function buildAndRun(folder: string, sources?: string[], flags?: string[]) {
  return run(folder, [buildProgram(folder, sources, flags)]);
}

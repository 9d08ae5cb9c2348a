// Builds C for 64-bit Windows with MinGW, and runs it under Wine.
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { runtimeFolder, runtimeLibrary, sourcesIn, WARNINGS } from './c.js';
import { attempt, run } from './commands.js';
import { read, scratch } from './files.js';
import { once, root } from './suite.js';

const TOOLS = 'x86_64-w64-mingw32-';
export const MINGW = `${TOOLS}gcc`;
/** What a suite needs for `buildForWindows`. micromamba brings expat. */
export const WINE_NEEDS = [MINGW, 'wine', 'micromamba'];

/** conda-forge's build of expat for Windows. It is kept in build/. */
const expat = once(() => {
  const folder = join(root, 'build', 'expat-win-64');
  if (!existsSync(folder)) {
    mkdirSync(dirname(folder), { recursive: true });
    const work = mkdtempSync(`${folder}-`);
    const source = ['--platform', 'win-64', '--override-channels', '--channel', 'conda-forge', '--no-deps'];
    run(root, [
      'micromamba',
      'create',
      '--quiet',
      '--yes',
      '--prefix',
      join(work, 'env'),
      ...source,
      'expat',
      'libexpat',
    ]);
    try {
      renameSync(join(work, 'env', 'Library'), folder);
    } catch (error) {
      // Another test file may have been quicker.
      if (!existsSync(folder)) throw error;
    }
    rmSync(work, { recursive: true });
  }
  return folder;
});

/**
 * As `buildProgram`, without the sanitizers. It links expat, and the part `rocs` of the runtime as an archive, so a
 * program that calls none of that gets none of it. Gives the path of the program.
 */
export function buildForWindows(folder: string, sources = sourcesIn(folder), flags: string[] = []) {
  const program = join(scratch(), 'program.exe');
  const [header, library] = [`-isystem${join(expat(), 'include')}`, join(expat(), 'bin', 'libexpat.dll')];
  const include = [folder, runtimeFolder(), join(root, 'test', 'support')].map((path) => `-I${path}`);
  const libraries = [runtimeLibrary([header], TOOLS), library, '-static', '-pthread'];
  run(folder, [MINGW, '-std=c89', ...WARNINGS, ...flags, header, ...include, ...sources, ...libraries, '-o', program]);
  symlinkSync(library, join(dirname(program), 'libexpat.dll'));
  return program;
}

/** Runs a Windows program that must succeed, and gives its output with LF for CRLF. */
export function runUnderWine(folder: string, command: string[]) {
  // Making a prefix is slow, so it is kept.
  const prefix = join(root, 'build', 'wine');
  mkdirSync(prefix, { recursive: true });
  const wine = {
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winedbg.exe=',
    LC_ALL: 'C.UTF-8',
  };
  // Wine's server lingers for some seconds, and would hold a pipe open.
  const logs = scratch();
  const files = ['out', 'err'].map((name) => openSync(join(logs, name), 'w'));
  const { status } = attempt(folder, ['wine', ...command], {
    env: { ...process.env, ...wine },
    stdio: ['ignore', ...files],
  });
  for (const file of files) closeSync(file);
  const output = read(logs, 'out').replaceAll('\r\n', '\n');
  assert.is(status, 0, `${command.slice(0, 12).join(' ')} failed:\n${(output + read(logs, 'err')).slice(-6000)}`);
  return output;
}

/** Builds a program as `buildForWindows` does, runs it in `folder`, and gives its output. It must succeed. */
export function buildAndRunUnderWine(folder: string, sources?: string[], flags?: string[]) {
  return runUnderWine(folder, [buildForWindows(folder, sources, flags)]);
}

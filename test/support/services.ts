// Builds programs from a definition with a service.
import { join } from 'node:path';
import { cachedLibrary, partFolder, runtimeLibrary, SANITIZERS, sourcesIn, WARNINGS } from './c.js';
import { run } from './commands.js';
import { fixture, read, scratch, writeFiles } from './files.js';
import { install, objects } from './generate.js';
import { describe, root } from './suite.js';

export type End = 'client' | 'server';

export const THREAD_SANITIZER = ['-g', '-fsanitize=thread'];
const NEEDS = ['curl-config', '/usr/include/jansson.h', '/usr/include/microhttpd.h'];

/** As `describe`, for a suite that links the libraries of clients and servers. */
export const describeServices: typeof describe = (name, define, needs = []) =>
  describe(name, define, [...NEEDS, ...needs]);

const LIBRARIES = { client: '-lcurl', server: '-lmicrohttpd' };

/** What the linker needs for these ends, and for no other. */
export function serviceLibraries(ends: End[], flags = SANITIZERS) {
  const archive = (part: string) => cachedLibrary(partFolder(part), `owgen/${part}`, ['-std=c99', ...flags]);
  const archives = [...[...ends, 'json', 'base'].map(archive), runtimeLibrary(flags)];
  return [...archives, ...ends.map((end) => LIBRARIES[end]), '-ljansson', '-lexpat', '-lm', '-pthread'];
}

/** A folder with the C of fixtures/services/league.xml, and with roster.c in place of its skeleton. */
export function leagueFolder() {
  const folder = install(scratch(), objects(read(fixture('services/league.xml'))));
  writeFiles(folder, { 'league/impl/roster.c': read(fixture('services/roster.c')) });
  return folder;
}

/** Builds the C below `folder`, but for the ends that are not named, and `more`. Gives the path of the program. */
export function buildService(folder: string, ends: End[], more: string[] = [], flags = SANITIZERS) {
  const program = join(scratch(), 'program');
  const isWanted = (path: string) =>
    !/_(client|server)\.c$/.test(path) || ends.some((end) => path.endsWith(`_${end}.c`));
  const includes = [folder, ...['json', ...ends].map(partFolder), join(root, 'test/support')].map((one) => `-I${one}`);
  const sources = [...sourcesIn(folder).filter(isWanted), ...more];
  const compile = ['gcc', '-std=c99', ...WARNINGS, ...flags, ...includes];
  run(folder, [...compile, ...sources, ...serviceLibraries(ends, flags), '-o', program]);
  return program;
}

// Loads a bundle of the commands, with any bytecode that the build has left beside it, which saves parsing and
// compiling it. V8 refuses the bytecode of another version of itself, and then works from the source.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { main } from './main.js';

interface Exports {
  readonly main: typeof main;
}

type Wrapper = (module: { exports: unknown }, require: NodeJS.Require, folder: string) => void;

/** The bundle for a command. Builds call the generators often, so each has a smaller one of its own. */
export function load(command = ''): Exports & { readonly script: Script; readonly bytecodePath: string } {
  const stem = join(__dirname, command === 'ogen' || command === 'wgen' ? command : 'owgen');
  const [filename, bytecodePath] = [`${stem}.js`, `${stem}.bytecode`];
  // The build has checked that it is ASCII, which needs no decoding.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: readIfThere(bytecodePath) });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, __dirname);
  return { main: (module.exports as Exports).main, script, bytecodePath };
}

/** Runs a command, and ends the process as soon as all is printed: freeing the heap first would only take time. */
export async function start(words: readonly string[]): Promise<never> {
  process.exit(await load(words[0]).main(words));
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

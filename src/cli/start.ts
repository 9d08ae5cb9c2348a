// Loads dist/cli.js with the bytecode that the build has left beside it, which saves parsing and compiling it.
// V8 refuses the bytecode of another version of itself, and then works from the source.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { main } from './main.js';

interface Bundle {
  readonly main: typeof main;
}

type Wrapper = (module: { exports: unknown }, require: NodeJS.Require, folder: string) => void;

export const BYTECODE = join(__dirname, 'cli.bytecode');

export function load(): Bundle & { readonly script: Script } {
  const filename = join(__dirname, 'cli.js');
  // The build has checked that it is ASCII, which needs no decoding.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: readBytecode() });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, __dirname);
  return { main: (module.exports as Bundle).main, script };
}

/** Runs a command, and ends the process as soon as all is printed: freeing the heap first would only take time. */
export async function start(words: readonly string[]): Promise<never> {
  process.exit(await load().main(words));
}

function readBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

// The entry point of the commands. Builds call the generators often, so each has a smaller bundle of its own.
import { join } from 'node:path';
import type { main } from './main.js';

/** Only the whole bundle holds nunjucks, which users' templates need. */
function bundleFor(words: readonly string[]): string {
  const [command] = words;
  const isGenerator = command === 'ogen' || command === 'wgen';
  return isGenerator && !words.some((word) => word.startsWith('--templates')) ? command : 'owgen';
}

/** Runs a command, and ends the process as soon as all is printed: freeing the heap first would only take time. */
export async function start(words: readonly string[]): Promise<never> {
  const bundle = module.require(join(__dirname, `${bundleFor(words)}.cjs`)) as { main: typeof main };
  process.exit(await bundle.main(words));
}

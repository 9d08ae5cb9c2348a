import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { suite, type Test } from 'uvu';

declare const PROJECT_ROOT: string;

export const root = PROJECT_ROOT;
/** Real definitions and documents, which are not part of the project. */
export const shared = join(root, '..', 'shared');

/** `shared`, `32-bit` for gcc's multilib, an absolute path, or the name of a program. */
export function isAvailable(need: string): boolean {
  if (need === 'shared') return existsSync(join(shared, 'rocrail'));
  if (need.startsWith('/')) return existsSync(need);
  if (need === '32-bit') {
    const input = '#include <stdio.h>\n#include <errno.h>\nint main(void) { return 0; }';
    return spawnSync('gcc', ['-m32', '-xc', '-', '-o', '/dev/null'], { input }).status === 0;
  }
  return spawnSync('sh', ['-c', 'command -v "$0"', need]).status === 0;
}

/** Defines and runs a suite, or says by name that it was skipped for want of one of `needs`. */
export function describe(name: string, define: (test: Test) => void, needs: string[] = []) {
  const missing = needs.filter((need) => !isAvailable(need));
  if (missing.length > 0) {
    console.log(`skipped: ${name} (needs ${missing.join(', ')})`);
    return;
  }
  const test = suite(name);
  define(test);
  test.run();
}

/** Does slow set-up at its first use, inside a test: uvu hides a fault in a `before` hook. A fault is kept too. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | { fault: unknown } | undefined;
  return () => {
    try {
      made ??= { value: make() };
    } catch (fault) {
      made = { fault };
    }
    if ('fault' in made) throw made.fault;
    return made.value;
  };
}

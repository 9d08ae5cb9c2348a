// A file from a user's template may be in any language, so it has no banner that shows it to be generated. A ledger
// in the module's folder holds the digest of each, in the format of sha256sum.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Origin } from '../c/banner.js';
import { fileNameFault } from '../model/definition/paths.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { GeneratedFile } from '../base/file.js';
import { isOneOf } from './same-file.js';
import { explainSystemError } from './system-error.js';
import { foreignFile } from '../base/diagnostics/codes/output.js';

/** What the files from templates add to an output. */
export interface Extras {
  /** The files, and after them the ledger. */
  readonly files: readonly GeneratedFile[];
  /** Files that an earlier run gave, that this one does not, and that nobody has changed. */
  readonly stale: readonly string[];
}

/**
 * Reports each of `files` that would replace what no run has written. `others` are the paths of the rest of the
 * run, relative to `root` as well. A `variant` of a run has a ledger of its own.
 */
export function accountFor(
  files: readonly GeneratedFile[],
  others: readonly string[],
  { origin, root, variant }: { origin: Origin; root: string; variant?: string },
  reporter: Reporter,
): Extras {
  const onDisk = (path: string): string | undefined => readIfFile(join(root, path), reporter);
  const ledgerPath = `.${origin.generator}-${origin.definition}${variant ? `-${variant}` : ''}.sha256`;
  const ledger = onDisk(ledgerPath);
  const known = readLedger(ledger ?? '');

  for (const { path, content } of files) {
    const present = onDisk(path);
    if (!present || present === content || digest(present) === known.get(path)) continue;
    const what = known.has(path) ? foreignFile.edited : foreignFile.notFromTemplate;
    reporter.report('foreign-file', join(root, path), { what });
  }

  const isWanted = isOneOf([...others, ...files.map(({ path }) => path)].map((path) => join(root, path)));
  const stale = [...known].filter(([path, sum]) => digest(onDisk(path) ?? '') === sum && !isWanted(join(root, path)));

  const content = files.map((file) => `${digest(file.content)}  ${file.path}\n`).join('');
  const gone = [...stale.map(([path]) => path), ...(ledger !== undefined && content === '' ? [ledgerPath] : [])];
  return {
    files: content === '' ? [] : [...files, { path: ledgerPath, content, kind: 'extra' }],
    stale: gone.map((path) => join(root, path)),
  };
}

/** Line ends do not count, since version control may change them. */
function digest(content: string): string {
  return createHash('sha256').update(content.replaceAll('\r\n', '\n')).digest('hex');
}

/** Leaves out any path that no template can have given, such as one that leads out of the folder. */
function readLedger(text: string): Map<string, string> {
  const entries = [...text.matchAll(/^([\da-f]{64}) {2}(.+)$/gm)].map(
    ([, sum = '', path = '']) => [path, sum] as const,
  );
  return new Map(entries.filter(([path]) => !path.split('/').some(fileNameFault)));
}

function readIfFile(path: string, reporter: Reporter): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : undefined;
  } catch (error) {
    reporter.report('unwritable', path, { cause: explainSystemError(error) });
    return undefined;
  }
}

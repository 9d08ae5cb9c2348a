import { lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { comesFrom, hasOldBanner, hasOurBanner, type Origin } from '../c/banner.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { GeneratedFile } from '../base/file.js';
import { isOneOf } from './same-file.js';
import { explainSystemError } from './system-error.js';
import { foreignFile } from '../base/diagnostics/codes/output.js';

/** One thing to do, or to leave, on disk. */
export interface Step {
  readonly path: string;
  readonly kind: GeneratedFile['kind'];
  /**
   * `create`: there is no file yet. `replace`: a generated file differs. `force`: a skeleton gives way, after a backup.
   * `keep`: a skeleton stays. `sync`: it gets its `revision`.
   * `remove`: generated C that the definition no longer gives.
   */
  readonly action: 'create' | 'replace' | 'force' | 'unchanged' | 'keep' | 'sync' | 'remove';
  readonly content: string | Uint8Array;
  readonly revision?: Revision;
}

/** New content for a file of the user's. */
export interface Revision {
  readonly original: Buffer;
  readonly bytes: Buffer;
  /** The functions that it adds. */
  readonly added: readonly string[];
}

/** What a run gives, and where it goes. */
export interface Output {
  readonly origin: Origin;
  readonly files: readonly GeneratedFile[];
  /** The module's folder. */
  readonly root: string;
  /** The folders below `root` that are cleared of stale C. */
  readonly folders: readonly string[];
  /** Further files to remove. */
  readonly stale?: readonly string[];
  /** The folder of the skeletons, if they do not lie with the rest. */
  readonly skeletons?: string;
  /** Whether a skeleton that exists is to be replaced. */
  readonly force?: (skeleton: GeneratedFile) => boolean;
  /** Looks at a skeleton that stays, and may give it new content. */
  readonly revise?: (skeleton: GeneratedFile, path: string) => Revision | undefined;
}

/** Where a file of an output goes. */
export function destination(
  { path, kind }: GeneratedFile,
  { root, skeletons }: Pick<Output, 'root' | 'skeletons'>,
): string {
  return kind === 'skeleton' && skeletons !== undefined
    ? join(skeletons, path.slice(path.lastIndexOf('/') + 1))
    : join(root, path);
}

/** Compares an output with the disk, and reports whatever stands in its way. It changes nothing. */
export function planOutput(output: Output, reporter: Reporter): Step[] {
  const steps = output.files.flatMap((file): Step[] => {
    const path = destination(file, output);
    try {
      const action =
        file.kind === 'skeleton' ? planSkeleton(path, file, output) : planFile(path, file, output, reporter);
      const revision = file.kind === 'skeleton' && action === 'keep' ? output.revise?.(file, path) : undefined;
      return [{ path, kind: file.kind, action: revision ? 'sync' : action, content: file.content, revision }];
    } catch (error) {
      reporter.report('unwritable', path, { cause: explainSystemError(error) });
      return [];
    }
  });
  return [...staleFiles(output, steps), ...steps];
}

function planSkeleton(path: string, file: GeneratedFile, { force }: Output): Step['action'] {
  if (!lstatSync(path, { throwIfNoEntry: false })) return 'create';
  if (!force?.(file)) return 'keep';
  const exists = statSync(path, { throwIfNoEntry: false }) !== undefined;
  return exists && readFileSync(path, 'utf8') === file.content ? 'unchanged' : 'force';
}

function planFile(path: string, file: GeneratedFile, { origin }: Output, reporter: Reporter): Step['action'] {
  const entry = lstatSync(path, { throwIfNoEntry: false });
  if (!entry) return 'create';
  const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
  if (!target?.isFile()) {
    reporter.report('foreign-file', path, {
      what: target?.isDirectory() ? foreignFile.directory : foreignFile.special,
    });
    return 'keep';
  }
  const bytes = readFileSync(path);
  if (bytes.equals(Buffer.from(file.content))) return 'unchanged';
  const present = bytes.toString();
  // git may check committed output out with CRLF.
  if (present.replaceAll('\r\n', '\n') === file.content) return 'unchanged';
  // Outside wrapper/impl, a .c file with the old banner is a skeleton that its user has filled.
  const isOldOutput = (origin.generator === 'wgen' || !path.endsWith('.c')) && hasOldBanner(present);
  if (file.kind === 'source' && present !== '' && !hasOurBanner(present) && !isOldOutput) {
    reporter.report('foreign-file', path, { what: foreignFile.notGenerated });
  }
  return 'replace';
}

function staleFiles({ root, folders, origin, stale = [] }: Output, wanted: readonly Step[]): Step[] {
  const isWanted = isOneOf(wanted.map(({ path }) => path));
  return folders
    .flatMap((folder) => sourcesIn(join(root, folder)))
    .filter((path) => !isWanted(path) && comesFrom(readOrEmpty(path), origin))
    .concat(stale)
    .map((path) => ({ path, kind: 'source', action: 'remove', content: '' }));
}

function sourcesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries
      .filter((entry) => entry.isFile() && /\.(?:[ch]|fm)$/.test(entry.name))
      .map(({ name }) => join(folder, name))
      .sort();
  } catch {
    return [];
  }
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

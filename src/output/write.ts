import {
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Step } from './plan.js';
import { explainSystemError, systemCode } from './system-error.js';
import { systemFault } from '../base/diagnostics/codes/system.js';
import type { Cause } from '../base/diagnostics/entry.js';

/** A step that was carried out. */
export interface Done extends Step {
  /** Where the skeleton that it replaced is kept. */
  readonly backup?: string;
}

/** No wildcard of a makefile matches these, and no two runs share one. */
const DRAFT = /^\.owgen-[\da-z]+-\d+\.tmp$/;
/** A draft as old as this, in milliseconds, was left by a run that was killed. */
const ABANDONED_AGE = 10 * 60 * 1000;

/**
 * Carries out a plan, and makes `folders` even where they stay empty. All content is first written to drafts, which
 * then take their names at once: a full disk changes no file, and a kill leaves none half written.
 * Undefined, with an error reported, if it failed.
 */
export function writeSteps(steps: readonly Step[], folders: readonly string[], reporter: Reporter): Done[] | undefined {
  const run = Math.random().toString(36).slice(2, 12);
  const writes = steps.filter(({ action }) => ['create', 'replace', 'force', 'sync'].includes(action));
  const drafts = new Map<Step, string>();
  const fail = (where: string, cause: Cause<'system'>): undefined => {
    reporter.report('unwritable', where, { cause });
    for (const draft of drafts.values()) discard(draft);
  };
  let path = '';
  try {
    for (path of new Set([...folders, ...writes.map((step) => dirname(step.path))])) prepareFolder(path);
    for (const step of writes) {
      path = step.path;
      const draft = beside(targetOf(step), `.owgen-${run}-${drafts.size}.tmp`);
      drafts.set(step, draft);
      if (step.revision) draftRevision(draft, step.revision.bytes, path);
      else writeFileSync(draft, step.content, { flag: 'wx' });
    }
    const edited = writes.find((step) => step.revision && !step.revision.original.equals(readFileSync(step.path)));
    if (edited) return fail(edited.path, systemFault.changed);
    return steps.map((step) => {
      path = step.path;
      const draft = drafts.get(step);
      if (step.action === 'remove') rmSync(path, { force: true });
      const done = draft === undefined ? step : publish(step, draft);
      drafts.delete(step);
      return done;
    });
  } catch (error) {
    return fail(path, explainSystemError(error));
  }
}

function beside(path: string, name: string): string {
  return path.slice(0, path.lastIndexOf(basename(path))) + name;
}

/** A revision goes through a symbolic link, which stays. */
function targetOf({ path, revision }: Step): string {
  return revision ? realpathSync(path) : path;
}

/** The user's work has no other copy, so it reaches the disk before it takes the old file's name, mode and owner. */
function draftRevision(draft: string, bytes: Buffer, path: string): void {
  const { mode, uid, gid } = statSync(path);
  writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  chmodSync(draft, mode & 0o7777);
}

function prepareFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true }) !== undefined) return;
  for (const name of readdirSync(folder).filter((one) => DRAFT.test(one))) {
    const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - made > ABANDONED_AGE) discard(join(folder, name));
  }
}

function discard(draft: string): void {
  try {
    rmSync(draft, { force: true });
  } catch {
    // The fault that led here is the one to report.
  }
}

function publish(step: Step, draft: string): Done {
  if (step.kind === 'skeleton' && step.action === 'create') {
    // The user, or another run, may have made the file since the plan.
    const isNew = linkExclusively(draft, step.path);
    discard(draft);
    return isNew ? step : { ...step, action: 'keep' };
  }
  const backup = step.action === 'force' ? backUp(step.path) : undefined;
  renameSync(draft, targetOf(step));
  return { ...step, backup };
}

/** Gives a file a second name, unless that name is taken. */
function linkExclusively(from: string, to: string): boolean {
  try {
    try {
      linkSync(from, to);
    } catch (error) {
      if (systemCode(error) === 'EEXIST') throw error;
      // FAT and some network shares have no hard links.
      copyFileSync(from, to, constants.COPYFILE_EXCL);
    }
    return true;
  } catch (error) {
    if (systemCode(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Keeps a file as `NAME.N.bak`, with an N above all that are there. */
function backUp(path: string): string {
  const start = `${basename(path)}.`;
  const numbers = readdirSync(dirname(path))
    .filter((name) => name.startsWith(start))
    .map((name) => Number(/^(\d{1,9})\.bak$/.exec(name.slice(start.length))?.[1] ?? 0));
  for (let number = Math.max(0, ...numbers) + 1; ; number++) {
    if (linkExclusively(path, `${path}.${number}.bak`)) return `${path}.${number}.bak`;
  }
}

/** Gives a file the present time. False, with an error reported, if that failed. */
export function touch(path: string, reporter: Reporter): boolean {
  try {
    const now = new Date();
    utimesSync(path, now, now);
    return true;
  } catch (error) {
    reporter.report('unwritable', path, { cause: explainSystemError(error) });
    return false;
  }
}

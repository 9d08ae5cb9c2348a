import { join } from 'node:path';
import { planOutput, type Output, type Step } from '../output/plan.js';
import { writeSteps, type Done } from '../output/write.js';
import { UsageError, type Flag } from './arguments.js';
import type { Run } from './run.js';
import { outOfDate } from '../base/diagnostics/codes/output.js';
import type { Cause } from '../base/diagnostics/entry.js';

/** For every command that writes generated files. */
export const EMIT_FLAGS: readonly Flag[] = [
  { name: 'dry-run', help: 'write nothing; print the path of each generated file' },
  { name: 'check', help: 'write nothing; fail if a generated file is missing, out of date or stale' },
];

const STATES: Record<Step['action'], string> = {
  create: 'written',
  replace: 'written',
  force: 'written',
  sync: 'synced',
  unchanged: 'unchanged',
  keep: 'kept',
  remove: 'removed',
};
const COMPLAINTS: Partial<Record<Step['action'], Cause<'out-of-date'>>> = {
  create: outOfDate.missing,
  replace: outOfDate.different,
  force: outOfDate.notForced,
  sync: outOfDate.notSynced,
  remove: outOfDate.stale,
};

/** Whether the flags of a run let it change the disk. */
export function writes({ args }: Run): boolean {
  if (args.has('dry-run') && args.has('check')) throw new UsageError('--dry-run and --check exclude each other');
  return !args.has('dry-run') && !args.has('check');
}

/** Puts outputs on disk, lists them or checks them, as the flags say. False if that failed. */
export function emit(run: Run, ...outputs: Output[]): boolean {
  const { reporter, args } = run;
  const isWriting = writes(run);
  const steps = outputs.flatMap((output) => planOutput(output, reporter));
  if (reporter.failed) return false;
  const folders = outputs.flatMap((output) => output.folders.map((folder) => join(output.root, folder)));
  const done: readonly Done[] | undefined = isWriting ? writeSteps(steps, folders, reporter) : steps;
  if (!done) return false;
  run.field(
    'files',
    done.map(({ path, kind, action, backup, revision }) => ({
      path,
      kind,
      state: STATES[action],
      backup,
      added: revision?.added,
    })),
  );

  if (isWriting) {
    for (const { path, backup } of done) if (backup) run.status(`the old ${path} is kept as ${backup}`);
    for (const { path, revision } of done) if (revision) run.status(`added to ${path}: ${revision.added.join(', ')}`);
    run.status(summary(done));
  } else if (args.has('check')) {
    for (const { path, action } of steps) {
      const state = COMPLAINTS[action];
      if (state) reporter.report('out-of-date', path, { state });
    }
    if (reporter.errorCount === 0) run.status(`all ${steps.length} files are up to date`);
  } else {
    // A skeleton that exists is the user's: a script that deletes what is listed must not take it.
    for (const { path, action } of steps) if (!['keep', 'sync', 'remove'].includes(action)) run.result(path);
  }
  return reporter.errorCount === 0;
}

function summary(done: readonly Done[]): string {
  const count = (state: string): number => done.filter(({ action }) => STATES[action] === state).length;
  const states = ['written', 'unchanged', 'kept', ...['synced', 'removed'].filter((state) => count(state) > 0)];
  return states.map((state) => `${count(state)} ${state}`).join(', ');
}

import { basename, join, resolve } from 'node:path';
import type { Step } from '../../output/plan.js';
import { writeSteps } from '../../output/write.js';
import { readerStarter, SAMPLE } from '../../generate/starters/reader.js';
import { programName, starterFiles, type Starter } from '../../generate/starters/starter.js';
import { UsageError } from '../arguments.js';
import type { Command } from '../command.js';
import { packageFiles } from '../package-files.js';
import type { Run } from '../run.js';
import { SCHEMA_FLAGS, schemaOptions } from '../schemas.js';

export const command: Command = {
  operands: 'DIR',
  flags: [
    { name: 'from', value: 'FILE', repeats: true, help: 'a program that reads documents of this schema or sample' },
    { name: 'service', help: 'a web server and its client' },
    ...SCHEMA_FLAGS,
  ],
  run(run) {
    const [folder = ''] = run.args.operands;
    const program = programName(basename(resolve(folder)));
    const starter = chooseStarter(run, folder);
    if (!starter) return false;
    const meson = [...packageFiles('meson')].map(([path, text]) => [`owgen/${path}`, text] as const);
    const tools = new Map([...packageFiles('make'), ...packageFiles('cmake'), ...meson]);
    const files = starterFiles(program, starter, packageFiles('templates/starter'), tools);
    // A skeleton is created exclusively, so a file that exists stays.
    const steps = files.map(({ path, content }): Step => ({
      path: join(folder, path),
      kind: 'skeleton',
      action: 'create',
      content,
    }));
    const done = writeSteps(steps, [], run.reporter);
    if (!done) return false;
    const kept = done.filter(({ action }) => action === 'keep');
    run.field(
      'files',
      done.map(({ path, kind, action }) => ({ path, kind, state: action === 'keep' ? 'kept' : 'written' })),
    );
    for (const { path } of kept) run.status(`${path} exists, and is kept as it is`);
    run.status(`${done.length - kept.length} written, ${kept.length} kept`);
    if (starter.kind === 'reader' && !files.some(({ path }) => path === SAMPLE)) {
      run.status(`no short document is valid, so save one of yours as ${join(folder, SAMPLE)}`);
    }
    const next = starter.kind === 'shop' ? `make && build/${program}` : 'make run';
    run.status(`next: cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`} && ${next}`);
    return true;
  },
};

/** Undefined after an error. */
function chooseStarter(run: Run, folder: string): Starter | undefined {
  const { args, inputs, reporter } = run;
  if (!args.has('from')) {
    const stray = SCHEMA_FLAGS.find(({ name }) => args.has(name));
    if (stray) throw new UsageError(`--${stray.name} needs --from`);
    return { kind: args.has('service') ? 'service' : 'shop' };
  }
  if (args.has('service')) throw new UsageError('--from and --service exclude each other');
  const sources = args.all('from').flatMap((path) => inputs.source(path) ?? []);
  const options = schemaOptions(run);
  const starter = reporter.failed ? undefined : readerStarter(sources, folder, options, reporter);
  if (starter === 'two-definitions') {
    throw new UsageError('--from takes one schema or definition: give the one that imports the others');
  }
  if (starter === 'no-root') {
    throw new UsageError('--from needs a schema with an element that a document may start with, and this has none');
  }
  return starter;
}

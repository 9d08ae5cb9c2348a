import { basename, join, resolve } from 'node:path';
import type { Step } from '../../output/plan.js';
import { writeSteps } from '../../output/write.js';
import { programName, starterFiles } from '../../generate/starter.js';
import type { Command } from '../command.js';
import { packageFiles } from '../package-files.js';

export const command: Command = {
  operands: 'DIR',
  flags: [],
  run(run) {
    const [folder = ''] = run.args.operands;
    const program = programName(basename(resolve(folder)));
    const meson = [...packageFiles('meson')].map(([path, text]) => [`owgen/${path}`, text] as const);
    const tools = new Map([...packageFiles('make'), ...packageFiles('cmake'), ...meson]);
    // A skeleton is created exclusively, so a file that exists stays.
    const steps = starterFiles(program, packageFiles('templates/starter'), tools).map(
      ({ path, kind, content }): Step => ({ path: join(folder, path), kind, action: 'create', content }),
    );
    const done = writeSteps(steps, [], run.reporter);
    if (!done) return false;
    const kept = done.filter(({ action }) => action === 'keep');
    run.field(
      'files',
      done.map(({ path, kind, action }) => ({ path, kind, state: action === 'keep' ? 'kept' : 'written' })),
    );
    for (const { path } of kept) run.status(`${path} exists, and is kept as it is`);
    run.status(`${done.length - kept.length} written, ${kept.length} kept`);
    run.status(`next: cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`} && make && build/${program}`);
    return true;
  },
};

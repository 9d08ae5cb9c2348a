// Times whole commands against each other.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { median } from './figures.js';

/** Where the jobs run. */
export const folder = scratch();

export interface Job {
  command: string[];
  /** Whether each run starts without the output of the one before. */
  fresh?: boolean;
}

function seconds({ command, fresh }: Job) {
  if (fresh) rmSync(join(folder, 'fresh'), { recursive: true, force: true });
  const start = performance.now();
  const { status } = attempt(folder, command, { stdio: 'ignore' });
  // validate finds the errors of the real plan, and diff the breaks.
  if (status !== 0 && !(status === 1 && /validate|diff/.test(command[2])))
    throw new Error(`${command.join(' ')} failed`);
  return (performance.now() - start) / 1000;
}

/** Node does not tell of its children's memory, so Python starts the job. */
function peakMegabytes({ command }: Job) {
  const script = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)`;
  return Number(run(folder, ['python3', '-c', script, ...command])) / 1024;
}

/** The median time and the peak memory of each job. They take turns, so that a busy moment meets all alike. */
export function measure(jobs: Job[], rounds: number) {
  jobs.forEach(seconds);
  const times = Array.from({ length: rounds }, () => jobs.map(seconds));
  return jobs.map((job, index) => ({
    time: median(times.map((round) => round[index])),
    memory: peakMegabytes(job),
  }));
}

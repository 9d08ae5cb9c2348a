// One call of one command, from its words to its exit status.
import { version } from '../../package.json';
import { Arguments, UsageError } from './arguments.js';
import { commandHelp, COMMON_FLAGS, type Command } from './command.js';
import { Run } from './run.js';
import { SUMMARIES, type CommandName } from './summaries.js';
import { OutputError, print, printed } from './terminal.js';

export const STATUS = { done: 0, fault: 1, wrongCall: 2, bug: 70 };

/** Runs a command with the words after its name, and gives the exit status once all is printed. */
export function call(word: CommandName, command: Command, words: readonly string[]): Promise<number> {
  const name = word === 'ogen' || word === 'wgen' ? word : `owgen ${word}`;
  return guarded(name, async () => {
    const args = new Arguments(words, [...command.flags, ...COMMON_FLAGS]);
    if (args.has('help')) return answer(commandHelp(name, SUMMARIES[word], command));
    if (args.has('version')) return answer(`${version}\n`);
    checkOperands(args.operands, command);
    const run = new Run(name, args);
    const succeeded = await command.run(run);
    run.finish();
    return succeeded && !run.reporter.failed ? STATUS.done : STATUS.fault;
  });
}

/** Does some work that gives an exit status, and turns what it throws into a message and a status. */
export async function guarded(name: string, work: () => number | Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    return reportFailure(name, error);
  } finally {
    await printed();
  }
}

function reportFailure(name: string, error: unknown): number {
  if (error instanceof UsageError) {
    print('stderr', `${name}: error: ${error.message} (see ${name} --help)\n`);
    return STATUS.wrongCall;
  }
  if (error instanceof OutputError) {
    print('stderr', `${name}: error: ${error.message}\n`);
    return STATUS.fault;
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  print(
    'stderr',
    `${name}: internal error. This is a bug in owgen ${version}, not a fault in your input.\n${detail}\n`,
  );
  return STATUS.bug;
}

export function answer(text: string): number {
  print('stdout', text);
  return STATUS.done;
}

function checkOperands(given: readonly string[], { operands }: Command): void {
  const wanted = operands.split(' ');
  const missing = wanted.find((operand, index) => !operand.startsWith('[') && !given[index]);
  const extra = operands.endsWith('...') ? undefined : given[wanted.length];
  if (missing !== undefined) throw new UsageError(`${missing.replace('...', '')} is missing`);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many`);
}

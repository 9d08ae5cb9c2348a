import { version } from '../../package.json';
import { suggest } from '../base/diagnostics/suggest.js';
import { Arguments, UsageError } from './arguments.js';
import { commandHelp, COMMON_FLAGS, helpTable, type Command } from './command.js';
import { COMMANDS } from './commands/index.js';
import { Run } from './run.js';
import { OutputError, print, printed } from './terminal.js';

const STATUS = { done: 0, fault: 1, wrongCall: 2, bug: 70 };

/** Runs `owgen` with these words, and gives the exit status once all is printed. */
export async function main(words: readonly string[]): Promise<number> {
  const [first = ''] = words;
  const name = first === 'ogen' || first === 'wgen' ? first : COMMANDS.has(first) ? `owgen ${first}` : 'owgen';
  try {
    return await dispatch(name, words);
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

function answer(text: string): number {
  print('stdout', text);
  return STATUS.done;
}

async function dispatch(name: string, [first, ...rest]: readonly string[]): Promise<number> {
  const listing = COMMANDS.get(first ?? '');
  if (!listing) {
    if (first === 'help' && rest[0] !== undefined) return dispatch(`owgen ${rest[0]}`, [rest[0], '--help']);
    return withoutCommand(first);
  }
  const { command } = await listing.load();
  const args = new Arguments(rest, [...command.flags, ...COMMON_FLAGS]);
  if (args.has('help')) return answer(commandHelp(name, listing.summary, command));
  if (args.has('version')) return answer(`${version}\n`);
  checkOperands(args.operands, command);
  const run = new Run(name, args);
  const succeeded = await command.run(run);
  run.finish();
  return succeeded && !run.reporter.failed ? STATUS.done : STATUS.fault;
}

function withoutCommand(word: string | undefined): number {
  const commands = helpTable([...COMMANDS].map(([name, { summary }]) => [name, summary]));
  const help = `Usage: owgen COMMAND [flags]\n\n${commands}\nogen and wgen are commands of their own too. "owgen COMMAND --help" lists the flags.\n`;
  if (word === '--version') return answer(`${version}\n`);
  if (word === '--help' || word === '-h' || word === 'help') return answer(help);
  if (word === undefined) {
    print('stderr', help);
    return STATUS.wrongCall;
  }
  const near = suggest(word, COMMANDS.keys(), 2);
  throw new UsageError(
    `unknown ${word.startsWith('-') ? 'flag' : 'command'} ${word}${near ? `; did you mean ${near}?` : ''}`,
  );
}

function checkOperands(given: readonly string[], { operands }: Command): void {
  const wanted = operands.split(' ');
  const missing = wanted.find((operand, index) => !operand.startsWith('[') && !given[index]);
  const extra = operands.endsWith('...') ? undefined : given[wanted.length];
  if (missing !== undefined) throw new UsageError(`${missing.replace('...', '')} is missing`);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many`);
}

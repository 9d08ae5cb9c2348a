import { version } from '../../package.json';
import { suggest } from '../base/diagnostics/suggest.js';
import { UsageError } from './arguments.js';
import { answer, call, guarded, STATUS } from './call.js';
import { helpTable } from './command.js';
import { COMMANDS } from './commands/index.js';
import { isCommand, SUMMARIES } from './summaries.js';
import { print } from './terminal.js';

/** Runs `owgen` with these words, and gives the exit status once all is printed. */
export async function main([first, ...rest]: readonly string[]): Promise<number> {
  if (first === 'help' && rest[0] !== undefined) return main([rest[0], '--help']);
  if (!isCommand(first)) return guarded('owgen', () => withoutCommand(first));
  return call(first, (await COMMANDS[first]()).command, rest);
}

function withoutCommand(word: string | undefined): number {
  const commands = helpTable(Object.entries(SUMMARIES));
  const help = `Usage: owgen COMMAND [flags]\n\n${commands}\nogen and wgen are commands of their own too. "owgen COMMAND --help" lists the flags.\n`;
  if (word === '--version') return answer(`${version}\n`);
  if (word === '--help' || word === '-h' || word === 'help') return answer(help);
  if (word === undefined) {
    print('stderr', help);
    return STATUS.wrongCall;
  }
  const near = suggest(word, Object.keys(SUMMARIES), 2);
  throw new UsageError(
    `unknown ${word.startsWith('-') ? 'flag' : 'command'} ${word}${near ? `; did you mean ${near}?` : ''}`,
  );
}

import { spell, type Flag } from './arguments.js';
import type { Run } from './run.js';

/** What a command takes and does. */
export interface Command {
  /** Its operands, as the help shows them: `FILE [MOUNTPOINT]`, `DOCUMENT...`. This also sets how many it takes. */
  readonly operands: string;
  /** Its own flags; `COMMON_FLAGS` come on top. */
  readonly flags: readonly Flag[];
  /** Does the work. The run fails if an error was reported, or if this gives false. */
  readonly run: (run: Run) => Promise<boolean> | boolean;
}

export const COMMON_FLAGS: readonly Flag[] = [
  { name: 'quiet', help: 'print only errors and what was asked for' },
  { name: 'verbose', help: 'print every diagnostic, and sum up none' },
  { name: 'format', value: 'text|json', help: 'print diagnostics and results as text or as JSON' },
  { name: 'help', help: 'print this help' },
  { name: 'version', help: 'print the version' },
];

/** For every command that reads a definition. */
export const WARNING_FLAGS: readonly Flag[] = [
  { name: 'strict', help: 'make warnings errors' },
  { name: 'allow', value: 'CODE', repeats: true, help: 'leave out the warnings with this code' },
];

/** Lines of a name and its explanation, in two columns. */
export function helpTable(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}\n`).join('');
}

export function commandHelp(name: string, summary: string, { operands, flags }: Command): string {
  const rows = [...flags, ...COMMON_FLAGS].map(
    (flag) => [flag.value ? `${spell(flag)} ${flag.value}` : spell(flag), flag.help] as const,
  );
  const sentence = summary.charAt(0).toUpperCase() + summary.slice(1);
  return `Usage: ${name} ${operands} [flags]\n\n${sentence}.\n\n${helpTable(rows)}`;
}

// Runs programs that print `name value` lines, and shows what comes of them.
import { run } from '../support/commands.js';

export type Figures = Record<string, number>;

export function figuresOf(output: string): Figures {
  return Object.fromEntries([...output.matchAll(/(\w+) (\S+)/g)].map(([, name, value]) => [name, Number(value)]));
}

/** The figures of each command, round by round. They take turns, each time in a new process. */
export function inTurns(folder: string, commands: string[][], rounds: number): Figures[][] {
  return Array.from({ length: rounds }, () => commands.map((command) => figuresOf(run(folder, command))));
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of each figure of each command. */
export function medians(folder: string, commands: string[][], rounds: number): Figures[] {
  const runs = inTurns(folder, commands, rounds);
  return runs[0].map((first, index) =>
    Object.fromEntries(Object.keys(first).map((name) => [name, median(runs.map((round) => round[index][name]))])),
  );
}

export function printTable(title: string, rows: string[][]) {
  console.log(`\n${title}`);
  for (const [name, ...cells] of rows) console.log(`  ${name.padEnd(28)}${cells.map((c) => c.padStart(20)).join('')}`);
}

export const ratio = (a: number, b: number) => `${(a / b).toFixed(2)}x`;

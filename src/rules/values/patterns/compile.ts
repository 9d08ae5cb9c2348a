// A pattern, worked out into its table.
import { type Pattern, stretchOf } from './automaton.js';
import { countAsLength, foldRuns } from './counts.js';
import { determinize, PatternSizeError } from './determinize.js';
import { minimize } from './minimize.js';
import { parsePattern, type PatternSyntax, PatternSyntaxError } from './parse.js';

export type PatternFault = { readonly fault: 'size' } | ({ readonly fault: 'syntax' } & PatternSyntax);

/** In C a class is a byte, and a step is two. */
const MAX_CLASSES = 256;
const MAX_STEPS = 65_536;

function tableOf(source: string): Pattern {
  const { rest, minLength, maxLength } = countAsLength(parsePattern(source));
  const { automaton, alphabet } = determinize(rest);
  const { rows, accepting, runs } = foldRuns(minimize(automaton));

  // Classes that every state treats alike become one. They are numbered from the highest code point down, so that
  // patterns that differ only within ASCII can share the long table of the rest.
  const columns: number[] = [];
  const byContent = new Map<string, number>();
  const merged: number[] = [];
  for (const column of new Set(alphabet.classes.toReversed())) {
    const content = rows.map((row) => row[column]).join();
    merged[column] = byContent.get(content) ?? columns.push(column) - 1;
    byContent.set(content, merged[column]);
  }
  if (columns.length > MAX_CLASSES || columns.length * rows.length > MAX_STEPS) throw new PatternSizeError();

  const all = alphabet.classes.map((column) => merged[column] ?? 0);
  const ascii = Array.from({ length: 128 }, (_, code) => all[stretchOf(alphabet.starts, code)] ?? 0);
  const starts: number[] = [];
  const classes: number[] = [];
  for (let index = stretchOf(alphabet.starts, 128); index < all.length; index++) {
    if (all[index] === classes.at(-1)) continue;
    starts.push(Math.max(128, alphabet.starts[index] ?? 0));
    classes.push(all[index] ?? 0);
  }
  const next = rows.flatMap((row) => columns.map((column) => row[column] ?? 0));
  return { source, ascii, starts, classes, classCount: columns.length, next, accepting, runs, minLength, maxLength };
}

export function compilePattern(source: string): Pattern | PatternFault {
  try {
    return tableOf(source);
  } catch (error) {
    if (error instanceof PatternSizeError) return { fault: 'size' };
    if (error instanceof PatternSyntaxError) return { fault: 'syntax', ...error.syntax };
    throw error;
  }
}

import { groupBy } from '../group.js';
import type { Diagnostic, Severity } from './diagnostic.js';

export interface PrintOptions {
  readonly colour: boolean;
  /** Prints every diagnostic, and sums up none. */
  readonly verbose: boolean;
}

/** How many diagnostics of one code are printed before the rest are summed up. */
const SHOWN: Record<Severity, number> = { error: 20, warning: 5 };
const LINES_LISTED = 30;
const COLOURS = { error: '1;31', warning: '1;35', note: '1;36', place: '1', caret: '1;32' };

/** Diagnostics as a compiler prints them. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], { colour, verbose }: PrintOptions): string {
  const paint: Paint = (kind, text) => (colour ? `\x1b[${COLOURS[kind]}m${text}\x1b[0m` : text);
  const groups = groupBy(diagnostics, ({ code, line, file }) => `${code} ${line ? file : ''}`);
  // A note takes as much room as one more diagnostic, so it never stands for just one or two.
  const rests = [...groups.values()]
    .map((group) => (verbose ? [] : group.slice(SHOWN[group[0].severity])))
    .filter((rest) => rest.length > 2);
  const summed = new Set(rests.flat());
  const shown = diagnostics.filter((diagnostic) => !summed.has(diagnostic));
  return [...shown.map((one) => printOne(one, paint)), ...rests.map((rest) => printRest(rest, paint))].join('');
}

type Paint = (kind: keyof typeof COLOURS, text: string) => string;

function printOne({ file, line, column, severity, code, message, excerpt }: Diagnostic, paint: Paint): string {
  const place = line ? `${file}:${line}:${column ?? 1}:` : `${file}:`;
  const head = `${paint('place', visible(place))} ${paint(severity, `${severity}:`)} ${visible(message)} [${code}]\n`;
  if (!line || !excerpt) return head;
  const gutter = String(line).padStart(5);
  const indent = excerpt.text.slice(0, excerpt.start).replace(/[^\t]/gu, ' ');
  const caret = paint('caret', '^'.padEnd(excerpt.length, '~'));
  return `${head}${gutter} | ${visible(excerpt.text)}\n${' '.repeat(gutter.length)} | ${indent}${caret}\n`;
}

function printRest(rest: readonly Diagnostic[], paint: Paint): string {
  const [first] = rest;
  if (!first) return '';
  const lines = [...new Set(rest.map(({ line }) => line))];
  const list = lines.slice(0, LINES_LISTED).join(', ') + (lines.length > LINES_LISTED ? ', ...' : '');
  const place = first.line ? `${paint('place', `${visible(first.file)}:`)} ` : '';
  const where = first.line ? `, at line${lines.length > 1 ? 's' : ''} ${list}` : '';
  return `${place}${paint('note', 'note:')} ${rest.length} more [${first.code}]${where}; --verbose shows them\n`;
}

/** Keeps a user's control characters from acting on the terminal, or from breaking the line. */
function visible(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (c) => (c === '\n' ? '↵' : '\ufffd'));
}

/*
 * The words of every diagnostic stand in codes/, and a call site gives only facts: names, values, numbers, paths.
 * Where one code has several causes, a table beside its entry words each of them:
 *
 *   export const badName = causes('bad-name', {
 *     keyword: 'it is a keyword of C',
 *     tooLong: (d: { limit: number }) => `it has more than ${d.limit} characters`,
 *   });
 *   'bad-name': error((d: { name: string; cause: Cause<'bad-name'> }) => `${quote(d.name)} is no name: ${d.cause}`, ...)
 *
 * The call site picks one, and a helper that finds a fault returns `Cause<'bad-name'> | undefined`:
 *
 *   reporter.report('bad-name', place, { name, cause: badName.keyword });
 *   reporter.report('bad-name', place, { name, cause: badName.tooLong({ limit: 63 }) });
 *
 * Any other phrase that varies (`expected`, `result`, `limit`) is a `Cause` too. The linter refuses a phrase at a
 * call site (scripts/lint-causes.js).
 */
import type { Severity } from './diagnostic.js';

declare const worded: unique symbol;

/** Words from the table of a topic, which is a code, or a subject that several codes share. No other string is one. */
export type Cause<Topic extends string> = string & { readonly [worded]: Topic };

type Wordings = Readonly<Record<string, string | ((details: never) => string)>>;

type Causes<Topic extends string, Table extends Wordings> = {
  readonly [Name in keyof Table]: Table[Name] extends (...details: infer Details) => string
    ? (...details: Details) => Cause<Topic>
    : Cause<Topic>;
};

/** The causes of a topic: each is a phrase, or a function that makes one. Only for the files in codes/. */
export function causes<Topic extends string, Table extends Wordings>(
  _topic: Topic,
  table: Table,
): Causes<Topic, Table> {
  return table as unknown as Causes<Topic, Table>;
}

/**
 * What the user may have meant. Give it as a function, `() => suggest(word, candidates)`, and the search is made only
 * if the message is read. That may be at the end of the run, so the candidates must still be there.
 */
export type Suggestion = string | undefined | (() => string | undefined);

/** One kind of diagnostic. */
export interface Entry<Details> {
  readonly severity: Severity;
  /** A warning that `--strict` leaves a warning. */
  readonly isAdvice?: true;
  readonly message: (details: Details) => string;
  /** What it means and what to do about it, in Markdown, for the manual. */
  readonly cure: string;
}

export function error<Details = undefined>(message: (details: Details) => string, cure: string): Entry<Details> {
  return { severity: 'error', message, cure };
}

export function warning<Details = undefined>(message: (details: Details) => string, cure: string): Entry<Details> {
  return { severity: 'warning', message, cure };
}

/** A warning about input that is sound and builds, so that `--strict` must go on passing it. */
export function advice<Details = undefined>(message: (details: Details) => string, cure: string): Entry<Details> {
  return { severity: 'warning', isAdvice: true, message, cure: `${cure} \`--strict\` does not fail on it.` };
}

/** A user's text in quotes, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 77).replace(/[\ud800-\udbff]$/, '')}...` : text}"`;
}

/** The end of a message that has a suggestion. */
export function hint(suggestion: Suggestion): string {
  const meant = typeof suggestion === 'function' ? suggestion() : suggestion;
  return meant === undefined ? '' : `; did you mean ${quote(meant)}?`;
}

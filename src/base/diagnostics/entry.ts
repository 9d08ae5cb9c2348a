import type { Severity } from './diagnostic.js';

/** One kind of diagnostic. */
export interface Entry<Details> {
  readonly severity: Severity;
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

/** A user's text in quotes, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 77).replace(/[\ud800-\udbff]$/, '')}...` : text}"`;
}

/** The end of a message that has a suggestion. */
export function hint(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : `; did you mean ${quote(suggestion)}?`;
}

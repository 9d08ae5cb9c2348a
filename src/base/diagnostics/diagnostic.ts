export type Severity = 'error' | 'warning';

/** A fault in the input. */
export interface Diagnostic {
  readonly file: string;
  /** Counted from 1. Absent, with `column` and `excerpt`, where the fault concerns a whole file. */
  readonly line?: number;
  /** Counted from 1, in UTF-16 code units as editors count. */
  readonly column?: number;
  readonly severity: Severity;
  /** One of the codes that docs/reference/diagnostics.md lists. */
  readonly code: string;
  readonly message: string;
  /** The source line, shortened if it is long, and the stretch of it that is at fault. */
  readonly excerpt?: { readonly text: string; readonly start: number; readonly length: number };
}

/** What to do with warnings. */
export interface WarningOptions {
  /** Makes every warning an error. */
  readonly strict?: boolean;
  /** Codes of warnings to leave out. */
  readonly allow?: readonly string[];
}

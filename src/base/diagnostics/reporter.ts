import { catalogue, type Code, type Details } from './catalogue.js';
import type { Diagnostic, Severity, WarningOptions } from './diagnostic.js';
import type { Entry } from './entry.js';
import { EXCERPT_WIDTH, ownCopy, type Place } from '../place.js';

/** Of each severity; further ones are only counted. A large document may have more than memory holds. */
export const MAX_LISTED = 25_000;

/** Collects the diagnostics of one run. */
export class Reporter {
  readonly #found = new Map<string, Diagnostic>();
  readonly #unlisted = new Map<string, { file: string; severity: Severity; code: Code; count: number }>();
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0 };
  #errors = 0;
  /** What a warning counts as at present; undefined to leave it out. */
  #warningAs: (code: Code) => Severity | undefined = (code) =>
    this.options.strict && !catalogue[code].isAdvice ? 'error' : 'warning';

  constructor(
    private readonly options: WarningOptions = {},
    private readonly isVerbose = false,
  ) {}

  /** Records a fault at a place, or in a whole file that is given by its path. A repeat is recorded once. */
  report<C extends Code>(code: C, where: Place | string, details: Details<C>): void {
    const entry = catalogue[code] as Entry<Details<C>>;
    if (entry.severity === 'error') this.#errors++;
    else if (this.options.allow?.includes(code)) return;
    const severity = entry.severity === 'error' ? 'error' : this.#warningAs(code);
    if (!severity) return;
    if (this.#counts[severity] >= MAX_LISTED) {
      this.count(typeof where === 'string' ? where : where.source.path, severity, code);
      return;
    }
    const { file, line, column, excerpt } = typeof where === 'string' ? { file: where } : locate(where);
    const defers = hasDeferredSuggestion(details);
    const message = ownCopy(entry.message(defers ? { ...details, suggestion: undefined } : details));
    const key = `${file}:${line ?? 0}:${column ?? 0}:${message}`;
    if (this.#found.has(key)) return;
    this.#counts[severity]++;
    const found = line ? { file, line, column, severity, code, message, excerpt } : { file, severity, code, message };
    this.#found.set(key, defers ? wordedOnDemand(found, entry.message.bind(undefined, withOwnTexts(details))) : found);
  }

  private count(file: string, severity: Severity, code: Code): void {
    const rest = this.#unlisted.get(`${code} ${file}`) ?? { file, severity, code, count: 0 };
    this.#unlisted.set(`${code} ${file}`, rest);
    rest.count++;
    this.#counts[severity]++;
  }

  /** Does some work of which only the errors are recorded. */
  withoutWarnings<T>(work: () => T): T {
    return this.treatingWarnings(() => undefined, work);
  }

  /** Does some work whose warnings never fail the run, and but for the codes in `always` are shown only when verbose. */
  asAdvice<T>(always: readonly Code[], work: () => T): T {
    return this.treatingWarnings((code) => (this.isVerbose || always.includes(code) ? 'warning' : undefined), work);
  }

  private treatingWarnings<T>(warningAs: (code: Code) => Severity | undefined, work: () => T): T {
    const usual = this.#warningAs;
    this.#warningAs = warningAs;
    try {
      return work();
    } finally {
      this.#warningAs = usual;
    }
  }

  /** How many errors there were, leaving out warnings that `strict` made errors: those leave the model sound. */
  get errorCount(): number {
    return this.#errors;
  }

  /** Whether the run must fail. */
  get failed(): boolean {
    return this.#counts.error > 0;
  }

  /** How many diagnostics of each severity there are, listed or not. */
  get counts(): Readonly<Record<Severity, number>> {
    return this.#counts;
  }

  /** All that was reported, file by file and in source order. */
  get diagnostics(): Diagnostic[] {
    const all = [...this.#found.values()];
    const order = new Map([...new Set(all.map(({ file }) => file))].map((file, index) => [file, index]));
    const rank = ({ file }: Diagnostic): number => order.get(file) ?? 0;
    all.sort((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    for (const { file, severity, code, count } of this.#unlisted.values()) {
      all.push({ file, severity, code, message: `${count} more of this kind are too many to list` });
    }
    return all;
  }
}

function hasDeferredSuggestion(details: unknown): details is { suggestion: () => unknown } {
  return typeof (details as { suggestion?: unknown } | undefined)?.suggestion === 'function';
}

/** Most diagnostics of a large run are only counted, and their messages never read. */
function wordedOnDemand(diagnostic: Diagnostic, word: () => string): Diagnostic {
  let message: string | undefined;
  return {
    ...diagnostic,
    get message() {
      return (message ??= word());
    },
  };
}

/** A name from a streamed document would keep its whole chunk alive. */
function withOwnTexts<T extends object>(details: T): T {
  const copies = Object.entries(details).map(([key, value]: [string, unknown]) => [
    key,
    typeof value === 'string' ? ownCopy(value) : value,
  ]);
  return Object.fromEntries(copies) as T;
}

function locate({ source, offset, length }: Place): Pick<Diagnostic, 'file' | 'line' | 'column' | 'excerpt'> {
  const { line, start } = source.lineAt(offset);
  const from = Math.max(0, offset - start < EXCERPT_WIDTH - 30 ? start : offset - 40);
  const [rest = ''] = source.text.slice(from, from + EXCERPT_WIDTH + 1).split('\n', 1);
  const lead = from > start ? '...' : '';
  const text = ownCopy(lead + (rest.length > EXCERPT_WIDTH ? `${rest.slice(0, EXCERPT_WIDTH - 3)}...` : rest));
  const caret = lead.length + offset - from;
  const excerpt = { text, start: caret, length: Math.max(1, Math.min(length, text.length - caret)) };
  return { file: source.path, line, column: offset - start + 1, excerpt };
}

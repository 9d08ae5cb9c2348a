import { catalogue, RETIRED_CODES } from '../base/diagnostics/catalogue.js';
import { printDiagnostics } from '../base/diagnostics/print.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import { suggest } from '../base/diagnostics/suggest.js';
import { UsageError, type Arguments } from './arguments.js';
import { Inputs } from './inputs.js';
import { print, wantsColour } from './terminal.js';

/** One call of a command: what it was given, and all that it has to say. Nothing is printed before `finish`. */
export class Run {
  readonly reporter: Reporter;
  readonly inputs: Inputs;
  readonly #isJson: boolean;
  readonly #fields: Record<string, unknown> = {};
  readonly #lines: string[] = [];
  #document: string | undefined;

  constructor(
    /** The command as a user types it: `ogen`, `owgen validate`. */
    readonly name: string,
    readonly args: Arguments,
  ) {
    const format = args.value('format') ?? 'text';
    if (format !== 'text' && format !== 'json') throw new UsageError(`--format is text or json, not "${format}"`);
    this.#isJson = format === 'json';
    this.reporter = new Reporter(
      { strict: args.has('strict'), allow: args.list('allow').map(checkedWarningCode) },
      args.has('verbose'),
    );
    this.inputs = new Inputs(this.reporter);
  }

  /** A line of the result, which `--quiet` does not silence. */
  result(line: string): void {
    this.#lines.push(line);
  }

  /** A line that says how it went. */
  status(line: string): void {
    if (!this.args.has('quiet')) this.#lines.push(`${this.name}: ${line}`);
  }

  /** A field of what `--format json` prints in place of the lines. */
  field(name: string, value: unknown): void {
    this.#fields[name] = value;
  }

  /** A file's worth of text that is the whole result. Standard output then holds nothing else. */
  document(text: string): void {
    this.#document = text;
  }

  finish(): void {
    const diagnostics = this.reporter.diagnostics.filter(
      ({ severity }) => severity === 'error' || !this.args.has('quiet'),
    );
    const lines = this.#lines.map((line) => `${line}\n`).join('');
    const json = this.#isJson ? `${JSON.stringify({ diagnostics, ...this.#fields }, undefined, 2)}\n` : undefined;
    if (json === undefined && diagnostics.length > 0) {
      print('stderr', printDiagnostics(diagnostics, { colour: wantsColour(), verbose: this.args.has('verbose') }));
    }
    const report = json ?? lines;
    if (report) print(this.#document === undefined ? 'stdout' : 'stderr', report);
    if (this.#document !== undefined && !this.reporter.failed) print('stdout', this.#document);
  }
}

function checkedWarningCode(code: string): string {
  const entries = Object.entries(catalogue);
  const severity = entries.find(([known]) => known === code)?.[1].severity;
  if (severity === 'warning' || RETIRED_CODES.includes(code)) return code;
  if (severity) throw new UsageError(`--allow takes the code of a warning, and ${code} is an error`);
  const near = suggest(code, Object.keys(catalogue), 3);
  throw new UsageError(`--allow: no warning has the code "${code}"${near ? `; did you mean ${near}?` : ''}`);
}

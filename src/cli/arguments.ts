import minimist from 'minimist';
import { suggest } from '../base/diagnostics/suggest.js';

/** A wrong call. It ends the run with status 2. */
export class UsageError extends Error {}

export interface Flag {
  /** Without dashes. */
  readonly name: string;
  /** What its value is called in the help; absent for a switch. */
  readonly value?: string;
  /** It may be given more than once. */
  readonly repeats?: true;
  /** The Rocs generators spelt it with one dash, so that is taken too. */
  readonly oneDash?: true;
  readonly help: string;
}

/** The words of one call, sorted into operands and flags. */
export class Arguments {
  readonly operands: readonly string[];
  readonly #values: Readonly<Record<string, unknown>>;

  constructor(words: readonly string[], flags: readonly Flag[]) {
    const parsed = minimist(normalise(words, flags), { string: ['_', ...flags.map(({ name }) => name)] });
    this.operands = parsed._;
    this.#values = parsed;
    const repeated = flags.find(({ name, value, repeats }) => value && !repeats && this.all(name).length > 1);
    if (repeated) throw new UsageError(`${spell(repeated)} is given twice`);
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  value(name: string): string | undefined {
    return this.all(name)[0];
  }

  /** The value of each use of a flag. */
  all(name: string): string[] {
    return [this.#values[name]].flat().filter((value) => typeof value === 'string');
  }

  /** The entries of a flag that takes a comma list, over all its uses. */
  list(name: string): string[] {
    return this.all(name).flatMap((value) => value.split(',').map((entry) => entry.trim()));
  }
}

export function spell({ name, oneDash }: Flag): string {
  return `${oneDash ? '-' : '--'}${name}`;
}

/**
 * Spells every flag as `--name=value`, and refuses unknown ones. minimist alone reads `-all` as three flags,
 * lets a flag swallow the next word, and throws on `--constructor`.
 */
function normalise(words: readonly string[], flags: readonly Flag[]): string[] {
  const spelt: string[] = [];
  const operands: string[] = [];
  const rest = words.values();
  for (const word of rest) {
    if (word === '--') operands.push(...rest);
    else if (!/^-./.test(word)) operands.push(word);
    else {
      const [, dashes, name = '', attached] = /^(--?)([^=]*)(?:=([^]*))?$/.exec(word === '-h' ? '--help' : word) ?? [];
      const flag = flags.find((one) => one.name === name && (dashes === '--' || one.oneDash));
      if (!flag) throw unknownFlag(word, name, flags);
      if (!flag.value && attached !== undefined) throw new UsageError(`${spell(flag)} takes no value`);
      const value = flag.value ? (attached ?? rest.next().value) : 'true';
      if (!value || (attached === undefined && /^-./.test(value))) {
        throw new UsageError(`${spell(flag)} needs a value: ${spell(flag)} ${flag.value ?? ''}`);
      }
      spelt.push(`--${name}=${value}`);
    }
  }
  return [...spelt, '--', ...operands];
}

function unknownFlag(word: string, name: string, flags: readonly Flag[]): UsageError {
  const meant = suggest(
    name,
    flags.map((flag) => flag.name),
    2,
  );
  const near = flags.find((flag) => flag.name === name) ?? flags.find((flag) => flag.name === meant);
  return new UsageError(`unknown flag ${word.split('=', 1)[0] ?? ''}${near ? `; did you mean ${spell(near)}?` : ''}`);
}

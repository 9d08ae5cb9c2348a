import type { Documented } from '../model/definition/model.js';
import { quote } from '../base/diagnostics/entry.js';

/** What a change can break: compiled programs, source code, documents and stored objects, or JSON and calls. */
export const BREAKS = ['binary', 'source', 'documents', 'wire'] as const;
export type Break = (typeof BREAKS)[number];

/** What happens, for each kind that breaks. `safe` may say why none does. */
export type Effects = Partial<Record<Break | 'safe', string | false>>;

/** For each kind, the first that is said of it. */
export function combined(all: readonly Effects[]): Effects {
  const effects: Effects = {};
  for (const one of all) for (const kind of [...BREAKS, 'safe'] as const) effects[kind] ||= one[kind];
  return effects;
}

/** These are public: scripts read them. */
export type ChangeCode =
  | 'added'
  | 'removed'
  | 'renamed'
  | 'moved'
  | 'type-changed'
  | 'value-changed'
  | 'default-changed'
  | 'range-changed'
  | 'unit-changed'
  | 'count-changed'
  | 'content-changed'
  | 'members-changed'
  | 'base-changed'
  | 'header-changed'
  | 'json-changed'
  | 'route-changed'
  | 'behaviour-changed'
  | 'notes-changed';

/** One difference between two definitions, as `--format json` prints it. */
export interface Change {
  /** In the new definition; in the old one for what is gone. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly id: string;
  readonly code: ChangeCode;
  readonly message: string;
  /** Empty where it is safe. */
  readonly breaks: readonly Break[];
  /** One for each of `breaks`; else just `safe`. */
  readonly consequences: Partial<Record<Break | 'safe', string>>;
}

export type Subject = Pick<Documented, 'ids' | 'place'>;

interface Entry {
  readonly subject: Subject;
  readonly code: ChangeCode;
  readonly message: string;
  readonly effects: Effects;
}

/** Collects changes. One that is found twice, as from the side of C and that of documents, has the effects of both. */
export class Changes {
  readonly #entries = new Map<string, Entry>();

  add(subject: Subject, code: ChangeCode, message: string, effects: Effects = {}): void {
    // A thing comes or goes only once, in whatever words.
    const detail = code === 'added' || code === 'removed' ? '' : message;
    const key = [subject.place.source.path, subject.place.offset, subject.ids[0], code, detail].join('\n');
    const entry = this.#entries.get(key) ?? { subject, code, message, effects: {} };
    this.#entries.set(key, { ...entry, effects: combined([entry.effects, effects]) });
  }

  /** Records that a property has another value, if it has. */
  compare(
    subject: Subject,
    code: ChangeCode,
    what: string,
    values: Versions<string | undefined>,
    effects?: Effects,
  ): void {
    if (values[0] !== values[1]) this.add(subject, code, `${what} ${wasAndIs(values)}`, effects);
  }

  /** Compares what is only said of a thing. */
  notes(old: Documented, now: Documented): void {
    const safe = 'only comments and the reference change';
    if ((old.deprecated === undefined) !== (now.deprecated === undefined)) {
      this.add(now, 'notes-changed', `it is ${old.deprecated === undefined ? 'now' : 'no longer'} deprecated`, {
        safe,
      });
    } else if (old.remark !== now.remark || old.since !== now.since || old.deprecated !== now.deprecated) {
      this.add(now, 'notes-changed', 'its documentation has changed', { safe });
    }
  }

  /** Those that break something first; then what is gone; then file by file, in source order. */
  list(): Change[] {
    const changes = [...this.#entries.values()].map(finish);
    const rank = ({ breaks }: Change): number => (breaks.length > 0 ? 0 : 1);
    return changes.sort(
      (a, b) =>
        rank(a) - rank(b) ||
        Number(b.code === 'removed') - Number(a.code === 'removed') ||
        Number(a.file > b.file) - Number(a.file < b.file) ||
        a.line - b.line ||
        a.column - b.column,
    );
  }
}

function finish({ subject: { ids, place }, code, message, effects }: Entry): Change {
  const { line, start } = place.source.lineAt(place.offset);
  const breaks = BREAKS.filter((kind) => effects[kind]);
  const consequences =
    breaks.length > 0
      ? Object.fromEntries(breaks.map((kind) => [kind, effects[kind]]))
      : { safe: effects.safe || 'programs and documents work as before' };
  const column = place.offset - start + 1;
  return { file: place.source.path, line, column, id: ids[0] ?? '', code, message, breaks, consequences };
}

/** The old and the new state of one thing. */
export type Versions<T> = readonly [old: T, now: T];

/** The effects of taking away something that programs link to or index. */
export const GONE: Effects = {
  binary: 'compiled programs that use it fail',
  source: 'code that uses it no longer compiles',
};

/** "a", "a and b", or "a, b, c and 7 more". `count` is the number of all, where `names` has only the first. */
export function listOf(names: readonly string[], count = names.length): string {
  const shown = names.slice(0, 3);
  const last = count > shown.length ? `${count - shown.length} more` : shown.pop();
  return [shown.join(', '), last].filter(Boolean).join(' and ');
}

/** Two values in words. Long ones are cut short, so those lose most of a start that they share. */
export function wasAndIs([old, now]: Versions<string | undefined>): string {
  let shared = 0;
  while (old?.[shared] !== undefined && old[shared] === now?.[shared]) shared++;
  const isLong = [old, now].some((value = '') => quote(value) !== `"${value}"`);
  const start = isLong && shared > 40 ? shared - 24 : 0;
  const show = (value: string | undefined): string =>
    value === undefined
      ? 'none'
      : quote(start > 0 ? `...${value.slice(start).replace(/^[\udc00-\udfff]/, '')}` : value);
  return `was ${show(old)} and is ${show(now)}`;
}

import type { Enum, EnumValue } from '../model/objects/model.js';
import { headerOf } from '../model/objects/signatures.js';
import { GONE, listOf, type Changes, type Versions } from './changes.js';
import { byName, match, type Matching } from './match.js';
import type { Storage } from './stored.js';

export function compareEnums([olds, nows]: Versions<readonly Enum[]>, storage: Storage, changes: Changes): void {
  const { pairs, removed, added } = match(olds, nows, byName);
  for (const one of removed) changes.add(one, 'removed', 'the enum is gone', { source: GONE.source });
  for (const one of added) changes.add(one, 'added', 'the enum is new');
  for (const [old, now] of pairs) {
    changes.compare(now, 'header-changed', 'its header', [headerOf({ ...old, module: now.module }), headerOf(now)], {
      source: 'code that includes the old one no longer compiles',
    });
    changes.notes(old, now);
    compareValues([old, now], storage.enums.has(old), changes);
  }
}

export function matchValues([old, now]: Versions<Enum>): Matching<EnumValue> {
  return match(old.values, now.values, byName, ({ value }) => String(value));
}

/** Programs hold the numbers of an enum, and stored objects its names. */
function compareValues([old, now]: Versions<Enum>, isStored: boolean, changes: Changes): void {
  const documents = isStored && 'a stored object that has it can no longer be read';
  const { pairs, removed, added } = matchValues([old, now]);
  for (const value of removed) {
    const binary = 'compiled programs still use its number';
    changes.add(value, 'removed', 'the value is gone', { binary, source: GONE.source, documents });
  }
  for (const value of added) changes.add(value, 'added', 'the value is new', { safe: 'no number changes' });
  for (const [was, is] of pairs) {
    const source = was.constant !== is.constant && GONE.source;
    changes.compare(is, 'renamed', 'its name', [was.name, is.name], { source, documents });
    changes.notes(was, is);
  }

  // A value without `val` follows the one before it, so one cause shifts a whole run.
  const before = new Map(pairs.map(([was, is]) => [is, was.value]));
  const shiftOf = (value: EnumValue): number => value.value - (before.get(value) ?? value.value);
  const runs: { cause: EnumValue; shift: number; names: string[] }[] = [];
  for (const [index, value] of now.values.entries()) {
    const [shift, previous, run] = [shiftOf(value), now.values[index - 1], runs.at(-1)];
    if (shift === 0) continue;
    const follows = previous?.value === value.value - 1;
    if (follows && run?.shift === shift && shiftOf(previous) === shift) run.names.push(value.name);
    else runs.push({ cause: follows && !before.has(previous) ? previous : value, shift, names: [value.name] });
  }
  for (const { cause, shift, names } of runs) {
    const binary = `compiled programs have the old number of ${listOf(names)}`;
    if (!before.has(cause)) changes.add(cause, 'added', 'the value is new', { binary });
    else changes.add(cause, 'value-changed', `it was ${cause.value - shift} and is ${cause.value}`, { binary });
  }
}

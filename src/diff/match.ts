import type { Versions } from './changes.js';

export interface Matching<T> {
  readonly pairs: readonly Versions<T>[];
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** Pairs things that have the same first key, then of the rest those with the same second key, and so on. */
export function match<T>(
  olds: readonly T[],
  nows: readonly T[],
  ...keys: ((item: T) => string | undefined)[]
): Matching<T> {
  const pairs: Versions<T>[] = [];
  let [removed, added] = [olds, nows];
  for (const keyOf of keys) {
    const waiting = new Map<string | undefined, T[]>();
    for (const old of removed.toReversed()) {
      const key = keyOf(old);
      const alike = waiting.get(key);
      if (alike) alike.push(old);
      else if (key !== undefined) waiting.set(key, [old]);
    }
    const paired = new Set<T>();
    added = added.filter((now) => {
      const old = waiting.get(keyOf(now))?.pop();
      if (old === undefined) return true;
      pairs.push([old, now]);
      paired.add(old);
      return false;
    });
    removed = removed.filter((old) => !paired.has(old));
  }
  return { pairs, removed, added };
}

export function byName({ name }: { readonly name: string }): string {
  return name;
}

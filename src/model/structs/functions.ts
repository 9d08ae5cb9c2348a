// The functions that each struct gets.
import { isScalar, type Held, type RootVerb, type Struct, type StructFunction } from './model.js';
import type { ModuleNames } from './names.js';

const ROOT_VERBS: readonly RootVerb[] = ['load', 'parse', 'read', 'new', 'root', 'save', 'write'];

export function functionsOf(struct: Struct, names: ModuleNames): StructFunction[] {
  const named = (word: string): string => names.within(struct.name, word);
  const functions: StructFunction[] = (struct.roots.length > 0 ? ROOT_VERBS : []).map((verb) => ({
    name: named(verb),
    verb,
  }));
  for (const field of struct.fields) {
    const verb = field.count ? 'add' : 'make';
    const choices = field.held.kind === 'items' ? [undefined, ...field.held.choices] : [undefined];
    for (const choice of choices) {
      const { name, held } = choice ?? field;
      if (verb === 'make' && (isScalar(held) || held.kind === 'any')) continue;
      for (const takesType of variantsOf(held)) {
        functions.push({ name: named(`${verb}_${name}${takesType ? '_as' : ''}`), verb, field, choice, takesType });
      }
    }
  }
  const verbs = ['equals', 'copy', 'stream', ...(struct.base ? (['cast'] as const) : [])] as const;
  return [...functions, ...verbs.map((verb) => ({ name: named(verb), verb }))];
}

function variantsOf(held: Held): boolean[] {
  return held.kind === 'struct' && held.struct.derived.length > 0 ? [false, true] : [false];
}

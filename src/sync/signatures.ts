// Compares the head of a function in a user's file with the one that the definition asks for.
import { isTypeKeyword, parseDeclaration } from '../c/parse.js';
import { asParameter, mapNames, resolved, typeKey, unqualified, type CType, type Typedefs } from '../c/types.js';
import type { Head } from './heads.js';

/** What is known of the names in a file. */
export interface Names {
  readonly typedefs: Typedefs;
  readonly isMacro: (word: string) => boolean;
}

/** The usual names of macros that mark a parameter as unused. */
const UNUSED = /(?:UNUSED|unused_*)$/;

/** Whether two heads differ in their types. False where only a compiler could tell, as when a macro hides one. */
export function differs(found: Head, wanted: Head, names: Names): boolean {
  const [left, right] = [keysOf(found, names), keysOf(wanted, names)];
  if (!left || !right) return false;
  return left.length !== right.length || left.some((key, index) => key !== undefined && key !== (right[index] ?? key));
}

/** A key for the result and for each parameter, or undefined for each that is hidden. */
function keysOf({ words, name, hasWordAfter }: Head, { typedefs, isMacro }: Names): (string | undefined)[] | undefined {
  const isMark = (word: string, index: number): boolean =>
    word !== name.text && UNUSED.test(word) && words[index + 1] !== '(';
  const type = hasWordAfter
    ? undefined
    : parseDeclaration(words.filter((word, index) => !isMark(word, index)))?.[0]?.type;
  if (type?.kind !== 'function') return undefined;
  const keyOf = (part: CType, adjust: (type: CType) => CType): string | undefined => {
    // The use of a macro, as in `int UNUSED(x)`, reads as a function.
    const isHidden = part.kind === 'function' || typeKey(part).match(/\w+/g)?.some(isMacro);
    return isHidden ? undefined : typeKey(adjust(resolved(withoutConventions(part), typedefs)));
  };
  return [
    keyOf(type.result, unqualified),
    ...type.parameters.map((parameter) => keyOf(parameter, asParameter)),
    ...(type.isVariadic ? ['...'] : []),
  ];
}

/** Beside a type, a word in capitals is a macro from somewhere, such as a calling convention. */
function withoutConventions(type: CType): CType {
  return mapNames(type, (named) => {
    const words = named.name.split(' ');
    const kept = words.filter(
      (word, index) => /[a-z]/.test(word) || /^(?:struct|union|enum)$/.test(words[index - 1] ?? ''),
    );
    return {
      ...named,
      name: (kept.length > 0 ? kept : words).join(' '),
      qualifiers: named.qualifiers.filter(isTypeKeyword),
    };
  });
}

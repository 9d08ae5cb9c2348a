import { groupBy } from '../base/group.js';
import { normalType } from '../model/objects/signatures.js';
import { closing, isWord, splitList, type Token } from './tokens.js';

/** What stands before the body of a function, or before the `;` of its prototype. */
export interface Head {
  readonly name: Token;
  /** All before the name. */
  readonly specifiers: readonly string[];
  readonly parameters: readonly (readonly string[])[];
  /** What follows the parameters: nothing, unless the result is a pointer to a function or the style is K&R. */
  readonly rest: readonly Token[];
}

const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec|__asm(?:__)?|asm|_Pragma|__typeof(?:__)?|typeof)$/;
const TYPE_WORD = /^(?:void|char|short|int|long|float|double|signed|unsigned|const|volatile)$/;
/** Words that leave the type of a function as it is. */
const DECORATION =
  /^(?:static|extern|register|(?:__)?(?:inline|restrict)(?:__)?|_Noreturn|__extension__|\w*(?:UNUSED|unused_*))$/;

export function isAttribute(word: string): boolean {
  return ATTRIBUTE.test(word);
}

function withoutAttributes(tokens: readonly Token[]): readonly Token[] {
  const start = tokens.findIndex(({ text }, index) => isAttribute(text) && tokens[index + 1]?.text === '(');
  const end = start < 0 ? -1 : closing(tokens, start + 1);
  return end < 0 ? tokens : withoutAttributes(tokens.toSpliced(start, end + 1 - start));
}

/** The function that the tokens of one declaration are about, if they are about one. */
export function headOf(declaration: readonly Token[]): Head | undefined {
  let tokens = withoutAttributes(declaration);
  if (tokens.some(({ text }) => text === '=' || text === 'typedef')) return undefined;
  for (let index = 0; index < tokens.length; index++) {
    const at = (step: number): string | undefined => tokens[index + step]?.text;
    // `(name)(…)` keeps a macro from replacing the name.
    if (at(0) === '(' && isWord(at(1)) && at(2) === ')' && at(3) === '(')
      tokens = tokens.toSpliced(index + 2, 1).toSpliced(index, 1);
    const name = tokens[index];
    if (!name || !isWord(name.text) || TYPE_WORD.test(name.text) || at(1) !== '(' || at(2) === '*') continue;
    if (at(3) === ')' && at(4) === '(') continue;
    const end = closing(tokens, index + 1);
    if (end < 0) return undefined;
    const specifiers = tokens.slice(0, index).map(({ text }) => text);
    return { name, specifiers, parameters: splitList(tokens.slice(index + 2, end)), rest: tokens.slice(end + 1) };
  }
  return undefined;
}

/** As `headOf`, before a body. There the name is the last word with brackets: any before it is a macro. */
export function definedHeadOf(declaration: readonly Token[]): Head | undefined {
  const head = headOf(declaration);
  const later = head && isWord(head.rest[0]?.text) ? definedHeadOf(head.rest) : undefined;
  return head && later
    ? { ...later, specifiers: [...head.specifiers, head.name.text, '(', ...later.specifiers] }
    : head;
}

/** Finds the heads of a name. */
export function headFinder(heads: readonly Head[]): (name: string) => readonly Head[] {
  const byName = groupBy(heads, ({ name }) => name.text);
  return (name) => byName.get(name) ?? [];
}

/** Whether two heads differ in their types. False where only a compiler could tell: `isMacro` words hide theirs. */
export function differs(found: Head, wanted: Head, isMacro: (word: string) => boolean): boolean {
  const typesOf = ({ specifiers, parameters }: Head): (string | undefined)[] => {
    const types = parameters.map((words) => typeOf(words, true, isMacro));
    return [
      typeOf(specifiers, false, isMacro),
      ...(types.length === 1 && ['', 'void'].includes(types[0] ?? '?') ? [] : types),
    ];
  };
  if (found.rest.length > 0 || wanted.rest.length > 0) return false;
  const [left, right] = [typesOf(found), typesOf(wanted)];
  return (
    left.length !== right.length || left.some((type, index) => type !== undefined && type !== (right[index] ?? type))
  );
}

function typeOf(
  declaration: readonly string[],
  isNamed: boolean,
  isMacro: (word: string) => boolean,
): string | undefined {
  const all = declaration.filter((word) => !DECORATION.test(word));
  if (all.some((word) => word === '(' || isMacro(word)) || (all.length === 0 && !isNamed)) return undefined;
  const bound = all.indexOf('[');
  const words = bound < 0 ? all : all.slice(0, bound);
  const before = words.slice(0, -1).filter((word) => !/^(?:const|volatile|struct|union|enum)$/.test(word));
  const last = words.at(-1);
  if (isNamed && before.length > 0 && isWord(last) && !TYPE_WORD.test(last)) words.pop();
  if (bound >= 0) words.push('*');
  const star = words.includes('*') ? words.indexOf('*') : words.length;
  // Beside a type, a word in capitals is a macro from somewhere, such as a calling convention.
  const hasType = words
    .slice(0, star)
    .some((word) => /[a-z]/.test(word) && !/^(?:const|volatile|struct|union|enum)$/.test(word));
  const base = words.slice(0, star).filter((word) => !hasType || /[a-z]/.test(word));
  const pointers = words
    .slice(star)
    .join('')
    .replace(/const$/, '');
  const plain = normalType(
    base
      .filter((word) => word !== 'const')
      .join(' ')
      .replace(/^byte$/, 'unsigned char'),
  );
  return (pointers && base.includes('const') ? 'const' : '') + plain + pointers;
}

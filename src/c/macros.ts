import { tokensOf } from './tokens.js';

export interface Macro {
  /** Absent for a macro without brackets. */
  readonly parameters?: readonly string[];
  readonly body: string;
}

/** Reads all that follows `#define`. */
export function readMacro(text: string): [string, Macro] {
  const [, name = '', list, body = ''] = /^([\w$]*)(?:\(([^)]*)\))?([^]*)$/.exec(text) ?? [];
  const parameters = list?.split(',').map((one) => one.trim().replace(/^\.\.\.$/, '__VA_ARGS__'));
  return [name, { parameters, body: body.trim() }];
}

/** The tokens of each macro that has no parameters, given all that follows each `#define`. */
export function plainMacros(texts: readonly string[]): Map<string, string[]> {
  const plain = texts.map(readMacro).filter(([, { parameters }]) => !parameters);
  return new Map(plain.map(([name, { body }]) => [name, tokensOf(body)]));
}

/** What a use of a macro stands for, as far as that tells which functions it defines. */
export function expand({ parameters = [], body }: Macro, list: readonly (readonly string[])[]): string {
  const values = list.map((words) => words.join(' '));
  return body
    .replace(/[\w$]+/g, (word) => {
      const index = parameters.indexOf(word);
      return index < 0 ? word : values.slice(index, word === '__VA_ARGS__' ? undefined : index + 1).join(', ');
    })
    .replace(/\s*##\s*/g, '')
    .replaceAll('#', ' ');
}

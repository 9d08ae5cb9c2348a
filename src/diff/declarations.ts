// The typedefs, macros and structs of a public header. Programs compile these into themselves.
import { publicStructs, type ObjectType, type Snippet, type Struct } from '../model/objects/model.js';
import { retyped } from './c-types.js';
import { GONE, type Changes, type Effects, type Subject, type Versions } from './changes.js';
import { typeOf } from './functions.js';
import { byName, match } from './match.js';

const LAYOUT = 'compiled programs have the old size and offsets of the struct';

/** A typedef or a macro. */
interface Declared extends Subject {
  readonly name: string;
  readonly code: string;
  readonly tokens: readonly string[];
}

export function compareDeclarations([old, now]: Versions<ObjectType>, changes: Changes): void {
  const kinds = [
    { what: 'the typedef', code: 'type-changed', of: typedefsOf, judge: judgeTypedef },
    { what: 'the macro', code: 'value-changed', of: macrosOf, judge: judgeMacro },
  ] as const;
  for (const { what, code, of, judge } of kinds) {
    const { pairs, removed, added } = match(of(old), of(now), byName);
    for (const one of removed) changes.add(one, 'removed', `${what} is gone`, { source: GONE.source });
    for (const one of added) changes.add(one, 'added', `${what} is new`);
    for (const [was, is] of pairs.filter(([a, b]) => a.tokens.join(' ') !== b.tokens.join(' '))) {
      changes.compare(is, code, what, [was.code, is.code], judge([was, is]));
    }
  }

  const { pairs, removed, added } = match(publicStructs(old), publicStructs(now), byName);
  for (const struct of removed) changes.add(struct, 'removed', 'the public struct is gone', { source: GONE.source });
  for (const struct of added) changes.add(struct, 'added', 'the public struct is new');
  for (const pair of pairs) compareStructs(pair, now, changes);
}

/** The user's C without its layout and comments. */
function tokensOf(code: string): string[] {
  const tokens = code.match(/\/\*[^]*?(?:\*\/|$)|\\\n|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\w+|\S/g) ?? [];
  return tokens.filter((token) => !token.startsWith('/*') && token !== '\\\n');
}

function declared(owner: ObjectType, { code, place }: Snippet, nameOf: (tokens: string[]) => string): Declared {
  const tokens = tokensOf(code);
  const name = nameOf(tokens);
  return { name, ids: [`${owner.name}.${name}`], place, code, tokens };
}

function macrosOf(type: ObjectType): Declared[] {
  return type.macros.map((macro) => declared(type, macro, ([name = '']) => name));
}

function typedefsOf(type: ObjectType): Declared[] {
  return type.typedefs.filter(({ isPublic }) => isPublic).map((typedef) => declared(type, typedef, typedefName));
}

/** The name in `void (*name)(int)`, else the last one outside all brackets. */
function typedefName(tokens: readonly string[]): string {
  let [name, depth] = ['', 0];
  for (const [index, token] of tokens.entries()) {
    if (depth === 0 && token === '(' && tokens[index + 1] === '*') {
      return tokens.slice(index).find((one) => /^\w/.test(one) && one !== 'const') ?? name;
    }
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (depth === 0 && /^\w/.test(token)) name = token;
  }
  return name;
}

function judgeTypedef([{ tokens: old }, { tokens: now }]: Versions<Declared>): Effects {
  const [oldEnd, end] = [old.indexOf('}'), now.indexOf('}')];
  if (old[0] === 'enum' && now[0] === 'enum' && oldEnd > 0 && old.slice(oldEnd).join() === now.slice(end).join()) {
    const body = old.slice(0, old[oldEnd - 1] === ',' ? oldEnd - 1 : oldEnd);
    const isLonger = body.every((token, index) => token === now[index]) && ',}'.includes(now[body.length] ?? '');
    if (isLonger) return { safe: 'the old values keep their numbers' };
    const names = new Set(now);
    const isLost = body.some((token) => /^[A-Za-z_]/.test(token) && !names.has(token));
    return { binary: 'compiled programs have the old numbers', source: isLost && GONE.source };
  }
  return { binary: 'compiled programs have the old type', source: 'code for the old type may no longer compile' };
}

function judgeMacro([old, now]: Versions<Declared>): Effects {
  return {
    binary: 'compiled programs have the old text',
    source: arityOf(old) !== arityOf(now) && 'code that gives it the old arguments no longer compiles',
  };
}

/** Undefined for a macro without brackets. */
function arityOf({ code }: Declared): number | undefined {
  const [, parameters] = /^\w+\(([^)]*)\)/.exec(code) ?? [];
  return parameters?.split(',').filter((one) => one.trim() !== '').length;
}

function compareStructs([old, now]: Versions<Struct>, owner: ObjectType, changes: Changes): void {
  const [from, to] = [old, now].map(({ typedef }) => typedef && tokensOf(typedef).join(''));
  changes.compare(now, 'renamed', 'its typedef', [from, to], { source: from !== undefined && GONE.source });
  changes.notes(old, now);

  const positions = new Map([old, now].flatMap(({ fields }) => fields.map((field, index) => [field, index] as const)));
  const { pairs, removed, added } = match(old.fields, now.fields, byName, (field) =>
    [positions.get(field), typeOf(field, owner)].join(),
  );
  for (const field of removed) changes.add(field, 'removed', 'the field is gone', { ...GONE, binary: LAYOUT });
  for (const field of added) changes.add(field, 'added', 'the field is new', { binary: LAYOUT });
  for (const [was, is] of pairs) {
    const types = [typeOf(was, owner), typeOf(is, owner)] as const;
    const effects = retyped(types);
    if (effects) changes.compare(is, 'type-changed', 'its type', types, effects);
    changes.compare(is, 'renamed', 'its name', [was.name, is.name], { source: GONE.source });
    changes.notes(was, is);
  }
  const order = pairs.toSorted(([, a], [, b]) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
  const swap = order.find(
    ([was], index) => (positions.get(was) ?? 0) > (positions.get(order[index + 1]?.[0] ?? was) ?? 0),
  );
  if (swap) {
    changes.add(swap[1], 'moved', 'the field now stands earlier', {
      binary: LAYOUT,
      source: 'an initializer that lists the fields fills the wrong ones',
    });
  }
}

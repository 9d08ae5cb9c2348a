import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { EnumNumbers } from '../../src/c/enumerators.js';
import { parseType } from '../../src/c/parse.js';
import { parseTypedef, typedefName, typedefShape } from '../../src/c/typedefs.js';
import { baseOf, typeKey } from '../../src/c/types.js';
import { scan } from '../../src/sync/scan.js';
import { differs } from '../../src/sync/signatures.js';
import { changesBetween } from '../diff/changes.js';
import { buildAndRun, runtimeFolder } from '../support/c.js';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { codes, install, objects } from '../support/generate.js';
import { describe } from '../support/suite.js';
import { changed, parameter, picker, spell, TYPEDEFS } from './spellings.js';

const seed = Number(process.env.OWGEN_SEED ?? 20261225);
const typedefs = TYPEDEFS.map((code) => `<typedef def="${code}"/>`).join('');

/** A declaration of `x` as a <param>, if the format can say it. */
function param(code: string) {
  const [, vt, name] = /^([^(]*?) ?(\(\*+ ?x\) ?[([].*[)\]]|x(?:\[[^\]]*\])*)$/.exec(code) ?? [];
  return vt && `<param vt="${vt}" name="${name}"/>`;
}

const method = (code: string) => `<fun name="f"><param name="inst" vt="this"/>${param(code)}</fun>`;
const parent = (code: string) => `<object name="A">${typedefs}${method(code)}</object>`;
const project = (content: string) => `<r name="m">${content}</r>`;
const overriding = (old: string, now: string) =>
  objects(project(`${parent(old)}<object name="B" extends="A">${method(now)}</object>`));

function differsInSync(found: string, wanted: string) {
  const [left, right] = [scan(`${found} {}`).definitions[0], scan(`${wanted};`).prototypes[0]];
  const known = new Map(TYPEDEFS.flatMap(parseTypedef).map(({ name, type }) => [name, type]));
  return differs(left, right, { typedefs: known, isMacro: (word) => word === 'Hidden' });
}

/** What gcc makes of some `int` expressions. */
function askGcc(declarations: string, expressions: string[]) {
  const main = `#include <stdio.h>\n#include "rocs/public/objbase.h"\n${declarations}
    static const int answers[] = { ${expressions.join(',\n')} };
    int main(void) { for (size_t i = 0; i < sizeof answers / sizeof *answers; i++) printf("%d\\n", answers[i]); }`;
  const folder = scratch({ 'main.c': main });
  run(folder, ['gcc', '-std=c17', '-w', `-I${runtimeFolder()}`, 'main.c']);
  return run(folder, ['./a.out']).trim().split('\n').map(Number);
}

const SAME = [
  ['unsigned* x', 'unsigned int *x'],
  ['int* x', 'int x[]'],
  ['const char* x', 'char const * const x'],
  ['long unsigned x', 'const unsigned long int x'],
  ['int (*x)[4]', 'int x[3][2 * 2]'],
  ['void (*x)(int a, char b[])', 'void (* x) (const signed,char*)'],
  ['Hook x', 'void (*x)(int code)'],
  ['Row x', 'int* x'],
  ['const obj x', 'struct OBase* x'],
  ['byte* x', 'unsigned char* x'],
];
const DIFFERENT = [
  ['char* x', 'signed char* x'],
  ['char** x', 'char* const* x'],
  ['const Text x', 'const char* x'],
  ['const obj x', 'const struct OBase* x'],
  ['int** x', 'int x[2][2]'],
  ['void (*x)(int)', 'void (*x)(int, ...)'],
  ['long x', 'long long x'],
];

describe('C types', (test) => {
  const check = (old: string, now: string, isSame: boolean) => {
    const pair = `${old} | ${now}`;
    assert.is(
      differsInSync(`static void _f(${old})`, `void _f(${now})`) || isSame || isCall(old) || isCall(now),
      true,
      pair,
    );
    if (isSame) assert.not(differsInSync(`static void _f(${old})`, `void _f(${now})`), pair);
    const hooks = [old, now].map((one) =>
      project(`<object name="A">${typedefs}<typedef def="void T(${one})"/></object>`),
    );
    assert.is(changesBetween(hooks).length === 0, isSame, pair);
    if (!param(old) || !param(now)) return;
    assert.equal(codes(overriding(old, now)), isSame ? [] : ['bad-override'], pair);
    assert.is(changesBetween([project(parent(old)), project(parent(now))]).length === 0, isSame, pair);
  };
  /** --sync takes a parameter that looks like a call for the use of a macro, and is silent. */
  const isCall = (code: string) => parseTypedef(code)[0].type.kind === 'function';

  for (const [old, now] of SAME) test(`${old} is ${now}`, () => check(old, now, true));
  for (const [old, now] of DIFFERENT) test(`${old} is not ${now}`, () => check(old, now, false));

  test('overrides in other spellings compile', () => {
    const all = (side: number) => SAME.map((pair, index) => method(pair[side]).replace('"f"', `"f${index}"`)).join('');
    const result = objects(
      project(`<object name="A">${typedefs}${all(0)}</object><object name="B" extends="A">${all(1)}</object>`),
    );
    buildAndRun(install(scratch({ 'main.c': 'int main(void) { return 0; }\n' }), result));
  });

  test('overrides, --sync and diff take two types for one just where gcc does', () => {
    const cases = fc.tuple(parameter, fc.array(fc.nat(1000), { minLength: 20, maxLength: 20 }));
    const pairs = fc.sample(cases, { seed, numRuns: 400 }).map(([type, numbers], index) => {
      const pick = picker(numbers);
      return [type, index % 3 ? changed(type, pick) : type].map((one) => spell(one, 'x', pick));
    });
    const verdicts = askGcc(
      TYPEDEFS.map((code) => `typedef ${code};`).join('\n'),
      pairs.map(([old, now]) => `__builtin_types_compatible_p(void(${old}), void(${now}))`),
    );
    assert.ok([0, 1].every((verdict) => verdicts.filter((one) => one === verdict).length > 80));
    assert.ok(pairs.filter((pair) => pair.every(param)).length > 150);
    for (const [index, [old, now]] of pairs.entries()) check(old, now, verdicts[index] === 1);
  });

  test('--sync sees through the marks in a head, and is silent where a macro hides a type', () => {
    for (const [found, expected] of [
      ['static inline long WINAPI _f(UNUSED unsigned n, char* restrict s)', false],
      ['long (_f)(unsigned n __attribute__((unused)), char s[static 1])', false],
      ['long _f(unsigned UNUSED(n), Hidden s)', false],
      ['long _f(n, s) unsigned n; char* s;', false],
      ['int WINAPI _f(unsigned n, char* s)', true],
      ['long _f(int n, Hidden s)', true],
      ['long _f(unsigned n, char* s, ...)', true],
      ['long (*_f(unsigned n, char* s))(void)', true],
    ] as const) {
      assert.is(differsInSync(found, 'long _f(unsigned int count, char* text)'), expected, found);
    }
  });

  test('a typedef has its name', () => {
    for (const code of [
      'unsigned T',
      'struct { int (*f)(int); } T[2], *P',
      'void (*const T)(int (*f)(void))',
      'int (WINAPI *T)(Other* o)',
      'int T(Other* o)',
      'Other (T)',
      'int (*(*T)(int a))[N]',
      'struct __attribute__((packed)) S { int a : 1; } T __attribute__((aligned(8)))',
      'char T /* or U */',
      '*T',
      'LIST_OF(int, 3) T',
    ]) {
      assert.is(typedefName(code), 'T', code);
    }
    assert.equal(['int T[2]', 'int (T)(void)', 'int (*T)[2]'].map(typedefShape), ['array', 'function', undefined]);
  });

  test('text that is not C, or nests without end, is equal to itself alone', () => {
    for (const code of [
      'int )',
      '',
      `int ${'*'.repeat(1e5)}`,
      `int ${'(*'.repeat(1e4)}${')'.repeat(1e4)}`,
      `int${'[1]'.repeat(1e5)}`,
    ]) {
      assert.is(typeKey(parseType(code)), typeKey(parseType(` ${code} `)));
      assert.is.not(typeKey(parseType(code)), typeKey(parseType('int')));
    }
  });

  test('enums have the numbers that gcc gives them, and diff calls it a break just where one moves', () => {
    const values = fc.constantFrom(
      '',
      '',
      '',
      '0',
      '1',
      '0x2',
      '-1',
      '1 << 1',
      "'\\1'",
      "'a'",
      'N',
      'N * 2',
      '@',
      '@ + 1',
      '@ | 2',
    );
    const list = fc.tuple(
      fc.subarray(['y', 'a', 'b', 'z'], { minLength: 1 }),
      fc.array(values, { minLength: 4, maxLength: 4 }),
    );
    const lists = fc.sample(list, { seed, numRuns: 300 }).map(([names, given]) => {
      const all = [...new Set([...names, 'a'])].sort((one, other) => 'yabz'.indexOf(one) - 'yabz'.indexOf(other));
      const parts = all.map((name, index) =>
        given[index] ? `${name} = ${given[index].replace('@', all[index - 1] ?? '0')}` : name,
      );
      return { names: all, code: `enum { ${parts.join(', ')} } T` };
    });
    const answers = askGcc(
      `#define N 1 + 1\n${lists.map(({ code }, id) => `typedef ${code.replace(/(?<!')\b[yabzT]\b/g, `$&${id}`)};`).join('\n')}`,
      lists.flatMap(({ names }, id) => names.map((name) => `${name}${id}`)),
    );
    const numbers = lists.map(({ names }) => new Map(names.map((name) => [name, answers.shift()])));
    const definition = (code: string) =>
      project(`<object name="A"><macro def="N 1 + 1"/><typedef def="${code.replaceAll('<', '&lt;')}"/></object>`);
    for (const [id, { code }] of lists.entries()) {
      const found = new EnumNumbers(new Map([['N', ['1', '+', '1']]])).of(
        baseOf(parseTypedef(code)[0].type).body.enumerators,
      );
      assert.equal(
        [...found.values()],
        [...numbers[id].values()].map((number) => ({ offset: BigInt(number) })),
        code,
      );
      if (id === 0) continue;
      const [old, now] = [numbers[id - 1], numbers[id]];
      const moves = [...old].some(([name, number]) =>
        now.has(name) ? now.get(name) !== number : ![...now.values()].includes(number),
      );
      const changes = changesBetween([definition(lists[id - 1].code), definition(code)]);
      assert.is(
        changes.some(({ breaks }) => breaks.includes('binary')),
        moves,
        `${lists[id - 1].code} | ${code}`,
      );
    }
  });
});

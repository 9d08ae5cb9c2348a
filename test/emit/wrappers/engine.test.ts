import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate } from '../../../src/index.js';
import { buildProgram, runtimeFolder, sourcesIn, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { install, wrappers } from '../../support/generate.js';
import { describe, once, root } from '../../support/suite.js';

const WORDS = ['zebra', 'Apple', 'a_b', 'aZ', 'é', '\u{1f600}', '\uff5e', 'MiX', 'mix', 'a', 'ab', 'Z'];
const SCATTERED = '90,-5--1,40-60,7,50-70,8,1000-*,3';
const DEFINITION = `<w modulename="m"><a>
  <var name="word" defval="a" range="${WORDS.join(',')}"/>
  <var name="whole" vt="int" defval="7" range="${SCATTERED}"/>
  <var name="real" vt="double" defval="7" range="${SCATTERED}"/>
  <var name="none" vt="int" range="0.2-0.8"/>
</a></w>`;

/** Prints the verdict on each NAME VALUE of its arguments. */
const MAIN = `#include <stdio.h>
#include "m/wrapper/public/a.h"
static void note(const WrapperFault* fault, void* verdict) { *(const char**)verdict = fault->isError ? "error" : "warning"; }
int main(int argc, char** argv) {
  int i;
  for (i = 1; i < argc; i += 2) {
    const char* verdict = "ok";
    iONode node = wa.inst();
    NodeOp.setStr(node, argv[i], argv[i + 1]);
    wa.validate(node, note, (void*)&verdict);
    puts(verdict);
    node->base.del(node);
  }
  return 0;
}
`;
const folder = once(() => install(scratch({ 'main.c': MAIN }), wrappers(DEFINITION)));

describe("the wrappers' engine", (test) => {
  test('has files that each compile alone', () => {
    const include = [folder() + '/m/wrapper/public', join(root, 'templates/common'), runtimeFolder()];
    const sources = sourcesIn(join(root, 'templates/wrappers/engine'));
    run(scratch(), [
      'gcc',
      '-std=c89',
      ...WARNINGS,
      '-DWRAPPER_FORMERS',
      '-S',
      ...include.map((path) => `-I${path}`),
      ...sources,
    ]);
  });

  test('finds a value in a range of any order, as owgen validate does', () => {
    const cases = [
      ['word', WORDS.join(' '), 'ok'],
      ['word', 'ZEBRA apple A_B az MIX z', 'warning'],
      ['word', '0 aa a_ zz É mi', 'error'],
      ['whole', '-5 -1 3 7 8 40 61 70 90 1000 2147483647', 'ok'],
      ['whole', '-6 0 4 6 9 39 71 89 91 999', 'error'],
      ['real', '-5 -1.5 3 7 8 60.5 90 1e300', 'ok'],
      ['real', '-5.1 0 7.5 70.1 999.9 inf nan', 'error'],
      ['none', '0 1', 'error'],
    ].flatMap(([name, values, verdict]) => values.split(' ').map((value) => ({ name, value, verdict })));
    const inC = run(folder(), [buildProgram(folder()), ...cases.flatMap(({ name, value }) => [name, value])]).split(
      '\n',
    );
    for (const [index, { name, value, verdict }] of cases.entries()) {
      const document = { path: 'd.xml', content: `<a ${name}="${value}"/>` };
      const { diagnostics } = validate({ path: 'w.xml', content: DEFINITION }, document);
      const inTypeScript = diagnostics.find(({ file }) => file === 'd.xml')?.severity ?? 'ok';
      assert.equal([inC[index], inTypeScript], [verdict, verdict], `${name}="${value}"`);
    }
  });
});

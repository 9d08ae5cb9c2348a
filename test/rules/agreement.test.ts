// The generated validate and owgen validate give the same verdicts.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { validate } from '../../src/index.js';
import { buildProgram, runtimeFolder, runtimeLibrary, sourcesIn } from '../support/c.js';
import { run } from '../support/commands.js';
import { read, scratch } from '../support/files.js';
import { install, wrappers } from '../support/generate.js';
import { describe, shared } from '../support/suite.js';

const SEED = Number(process.env.OWGEN_SEED ?? 4);

/** A program that prints the faults of each file it is given, by the wrapper that has the name of the file's root. */
const checker = (module: string, names: string[]) => `
#include <stdio.h>
#include "rocs/public/doc.h"
${names.map((name) => `#include "${module}/wrapper/public/${name}.h"`).join('\n')}
static void print(const WrapperFault* fault, void* errors) {
  *(int*)errors += fault->isError;
  printf("%s %ld %s\\n", fault->isError ? "error" : "warning", fault->line, fault->path);
}
int main(int argc, char** argv) {
  int i;
  for (i = 1; i < argc; i++) {
    iODoc doc = DocOp.load(argv[i], NULL);
    iONode root = DocOp.getRootNode(doc);
    int reported = 0, counted = -1;
    ${names.map((name) => `if (StrOp.equals(NodeOp.getName(root), w${name}.name())) counted = w${name}.validate(root, print, &reported);`).join('\n')}
    if (counted != reported) return 1;
    puts("end");
    DocOp.close(doc);
  }
  return 0;
}`;

const faultsInC = (output: string) =>
  output
    .split('end\n')
    .slice(0, -1)
    .map((faults) => faults.split('\n').slice(0, -1).sort());

function faultsInTypeScript(definition: string, document: string) {
  const { diagnostics } = validate({ path: 'w.xml', content: definition }, { path: 'd.xml', content: document });
  return diagnostics.map(({ severity, line, message }) => `${severity} ${line} ${message.split(': ')[0]}`).sort();
}

const NUMBERS = [
  '0',
  '1',
  '5',
  '-1',
  '-0',
  '+7',
  ' 3 ',
  '007',
  '255',
  '256',
  '32768',
  '2147483647',
  '2147483648',
  '-2147483649',
];
const EXTREMES = [
  '9007199254740993',
  '18446744073709551615',
  '18446744073709551616',
  '-9223372036854775809',
  `${'0'.repeat(40)}1`,
];
const REALS = [
  '1.5',
  '.5',
  '5.',
  '1e1',
  '1e',
  '1e999',
  '-1e-999',
  '3,5',
  '0x10',
  'inf',
  '-Infinity',
  'nan',
  '12abc',
  '-',
  '.',
  '1 2',
];
const WORDS = ['', ' ', 'true', 'FALSE', ' true ', 'yes', 'red', 'RED', 'red ', 'point-n', 'É', 'é'];
const value = fc.constantFrom(...NUMBERS, ...NUMBERS, ...EXTREMES, ...REALS, ...WORDS);
const valueName = fc.constantFrom('a', 'b', 'B', 'c');
const childName = fc.constantFrom('x', 'y', 'Y', 'z');
const bit = fc.constantFrom('true', 'false', 'false');

const variable = fc.oneof(
  fc.record({
    vt: fc.constantFrom('int', 'long', 'short', 'uint8_t', 'uint64_t', 'double'),
    range: fc.constantFrom('', '0-5', '-1,5-*', '*-1.5', '1e1', '9007199254740993-18446744073709551615'),
  }),
  fc.record({ vt: fc.constant('string'), range: fc.constantFrom('', 'red,point-n', 'é,1,yes') }),
  fc.record({ vt: fc.constant('bool'), numeric: bit, range: fc.constantFrom('', 'true') }),
);
const vars = fc.uniqueArray(
  fc.tuple(
    fc.record({ name: valueName, required: bit, from: fc.constantFrom('attribute', 'attribute', 'element', 'text') }),
    variable,
  ),
  {
    selector: ([{ name }]) => name,
  },
);
const occurrences = fc.uniqueArray(
  fc.record({
    xmlname: childName,
    required: bit,
    extern: bit,
    cardinality: fc.constantFrom('', '1', '2', '2-3', '1-n'),
  }),
  { selector: ({ xmlname }) => xmlname, maxLength: 3 },
);

const attributes = (all: Record<string, string>) =>
  Object.entries(all)
    .map(([name, one]) => ` ${name}="${one}"`)
    .join('');

/** A root of some members, whose children are of other members and may hold the root's kind again. */
const definitions = fc
  .record({ outer: vars, inner: vars, occurrences, anychild: bit, anyattribute: bit })
  .map((one) => (id: number) => {
    const members = (list) =>
      list
        .filter(([{ from }], i) => from !== 'text' || list.findIndex(([other]) => other.from === 'text') === i)
        .map(
          ([a, b]) =>
            `<var${attributes({ ...a, ...b, allowempty: String(a.from === 'element' && a.name < 'b'), formerly: a.name === 'c' && a.from !== 'text' ? 'other,old' : '' })}/>`,
        )
        .join('');
    const children = one.occurrences.map(
      (occurrence, i) =>
        `<n${id}_${i}${attributes(occurrence)}>${members(one.inner)}<r${id} xmlname="x"/></n${id}_${i}>`,
    );
    return `<r${id} anychild="${one.anychild}" anyattribute="${one.anyattribute}">${members(one.outer)}${children.join('')}</r${id}>`;
  });

const content = (depth: number) =>
  fc
    .record({
      given: fc.dictionary(fc.oneof(valueName, fc.constantFrom('A', 'other', 'OLD', 'xmlns:x', 'xsi:type')), value, {
        maxKeys: 4,
      }),
      text: fc.oneof(
        fc.constant(''),
        value,
        value.map((one) => `<![CDATA[${one}]]><!-- remark -->`),
      ),
      children:
        depth === 0
          ? fc.constant([])
          : fc.array(
              fc.tuple(
                fc.oneof(childName, childName, valueName, fc.constantFrom('old', 'Other', 'remark')),
                content(depth - 1),
              ),
              { maxLength: 5 },
            ),
    })
    .map(({ given, text, children }) => (name: string) => {
      const inner = children.map(([child, make]) => `\n${make(child)}`).join('');
      return `<${name}${attributes(given)}>${text}${inner}</${name}>`;
    });

describe('the two validators', (test) => {
  test('agree on random definitions and documents', () => {
    const nodes = fc.sample(definitions, { seed: SEED, numRuns: 16 }).map((make, id) => make(id));
    const whole = (body: string) => `<w modulename="m">${body}</w>`;
    const documents = fc
      .sample(content(2), { seed: SEED, numRuns: 640 })
      .map((make, i) => make(`r${i % nodes.length}`));
    const files = Object.fromEntries(documents.map((document, i) => [`${i}.xml`, document]));
    const main = checker(
      'm',
      nodes.map((_, id) => `r${id}`),
    );
    const folder = install(scratch({ ...files, 'main.c': main }), wrappers(whole(nodes.join(''))));

    const inC = faultsInC(run(folder, [buildProgram(folder), ...Object.keys(files)]));
    for (const [i, document] of documents.entries()) {
      const definition = whole(nodes[i % nodes.length]);
      assert.equal(inC[i], faultsInTypeScript(definition, document), `${definition}\n${document}`);
    }
    const clean = inC.filter((faults) => !faults.some((fault) => fault.startsWith('error'))).length;
    assert.ok(clean > 10 && clean < documents.length - 100, `${clean} documents have no error`);
  });
});

describe(
  "the two validators on Rocrail's plans",
  (test) => {
    test('agree, and find the real errors', () => {
      const definition = read(shared, 'rocrail/definitions/rocrail/public/wrapper.xml');
      const folder = install(scratch({ 'main.c': checker('rocrail', ['Plan']) }), wrappers(definition));
      // One translation unit would not do, since each wrapper has its own statics; without sanitizers 160 are quick.
      run(folder, [
        'gcc',
        '-I.',
        `-I${runtimeFolder()}`,
        ...sourcesIn(folder),
        runtimeLibrary([]),
        '-lexpat',
        '-o',
        'checker',
      ]);
      const plans = readdirSync(join(shared, 'rocrail/documents')).map((name) =>
        join(shared, 'rocrail/documents', name),
      );
      const inC = faultsInC(run(folder, ['./checker', ...plans]));
      assert.equal(
        inC,
        plans.map((plan) => faultsInTypeScript(definition, read(plan))),
      );
      const errors = inC
        .flat()
        .filter((fault) => fault.startsWith('error'))
        .join('\n');
      for (const path of [/\/sw\[\d+\]\/@ctcaddr1$/m, /\/lc\[\d+\]\/@prot$/m, /\/cvbyte(\[\d+\])?\/@value$/m])
        assert.match(errors, path);
      for (const plan of plans) {
        const sources = [definition, read(plan)].map((content) => ({ path: 'a.xml', content }));
        const missing = (withDefaults: boolean) =>
          validate(sources[0], sources[1], { withDefaults }).diagnostics.filter(({ code }) => code === 'missing-value')
            .length;
        assert.equal([missing(false), missing(true)], [plan.endsWith('plan.xml') ? 31 : 244, 0]);
      }
    });
  },
  ['shared'],
);

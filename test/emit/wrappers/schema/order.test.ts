// For random content models, documents are built by setters in random order.
// One fault of libxml2 is kept out: it miscounts where counts lie within a group that repeats. So a count such as {2,3}
// stands only on an element outside any such group.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { wgen } from '../../../../src/index.js';
import { buildAndRun } from '../../../support/c.js';
import { attempt } from '../../../support/commands.js';
import { scratch } from '../../../support/files.js';
import { filesOf, install } from '../../../support/generate.js';
import { describe } from '../../../support/suite.js';

const SEED = Number(process.env.OWGEN_SEED ?? 12);
const [MODELS, DOCUMENTS] = [24, 16];
const numbers = fc.sample(fc.noBias(fc.nat(99_999)), { seed: SEED, numRuns: 30_000 });
let drawn = 0;
const below = (limit: number) => numbers[drawn++ % numbers.length] % limit;
const pick = <T>(items: T[]) => items[below(items.length)];

interface Part {
  min: number;
  max: number;
  name?: string;
  kind?: 'sequence' | 'choice';
  parts?: Part[];
}

function randomPart(names: string[], depth: number, isInLoop: boolean): Part {
  const [min, max] = pick([
    [1, 1],
    [1, 1],
    [0, 1],
    [0, Infinity],
    [1, Infinity],
  ]);
  if (depth === 0 || (depth < 3 && below(3) === 0)) {
    names.push(`e${names.length}`);
    return { name: names.at(-1), ...(!isInLoop && below(5) === 0 ? { min: 2, max: 3 } : { min, max }) };
  }
  const parts = Array.from({ length: 2 + below(2) }, () => randomPart(names, depth - 1, isInLoop || max > 1));
  return { min, max, kind: pick(['sequence', 'sequence', 'choice']), parts };
}

function xsdOf({ min, max, name, kind, parts }: Part): string {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  if (name) return `<xs:element name="${name}" type="${name.endsWith('1') ? 'xs:string' : 'Leaf'}" ${occurs}/>`;
  return `<xs:${kind} ${occurs}>${parts?.map(xsdOf).join('')}</xs:${kind}>`;
}

function validChildren(part: Part): string[] {
  const turns = Math.min(part.max, part.min + below(3));
  const once = ({ name, kind, parts = [] }: Part) =>
    name ? [name] : kind === 'choice' ? validChildren(pick(parts)) : parts.flatMap(validChildren);
  return Array.from({ length: turns }, () => once(part)).flat();
}

const shuffled = (items: string[]) =>
  items
    .map((item) => ({ item, key: below(9999) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);

describe(
  'documents that setters build in random order',
  (test) => {
    test('are valid whenever some order is, and for xmllint exactly when validate says so', () => {
      const models = Array.from({ length: MODELS }, (): Part => {
        const names: string[] = [];
        // The first name may stand a second time, behind one that tells the two apart.
        const tail =
          below(3) === 0
            ? [
                { name: 'mark', min: 1, max: 1 },
                { name: 'e0', min: 0, max: 1 },
              ]
            : [];
        return { min: 1, max: 1, kind: 'sequence', parts: [randomPart(names, 2 + below(2), false), ...tail] };
      });
      const roots = models.map(
        (model, n) => `<xs:element name="r${n}"><xs:complexType>${xsdOf(model)}</xs:complexType></xs:element>`,
      );
      const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:t" targetNamespace="urn:t">
        <xs:complexType name="Leaf"><xs:attribute name="a"/></xs:complexType>${roots.join('\n')}</xs:schema>`;
      const result = wgen({ path: 't.xsd', content: schema }, { module: 't', docs: false });
      const files = filesOf(result);
      const cases = models.flatMap((model, n) =>
        Array.from({ length: DOCUMENTS }, (_, index) => {
          const children = shuffled(validChildren(model));
          const isWhole = index % 4 !== 3;
          return { n, isWhole, children: isWhole ? children : children.slice(1), path: `${n}-${index}.xml` };
        }).filter(({ children }) => children.length <= 14),
      );
      const call = (n: number, name: string) =>
        files[`t/wrapper/public/R${n}.h`].includes(`(*add${name})`)
          ? `wR${n}.add${name}(node, ${name.endsWith('1') ? `NodeOp.inst("${name}", NULL, ELEMENT_NODE)` : 'wLeaf.inst()'});`
          : `wR${n}.set${name}(node, "x");`;
      const main = `#include <stdio.h>
#include "rocs/public/doc.h"
${[...models.map((_, n) => `R${n}`), 'Leaf'].map((name) => `#include "t/wrapper/public/${name}.h"`).join('\n')}
static void finish(iONode node, int errors, const char* path) {
  iODoc doc = DocOp.inst(node);
  if (errors == 0) puts(path);
  DocOp.save(doc, path, NULL);
  DocOp.close(doc);
}
int main(void) {
  iONode node;
${cases.map(({ n, children, path }) => `node = wR${n}.inst(); ${children.map((name) => call(n, name)).join(' ')} finish(node, wR${n}.validate(node, NULL, NULL), "${path}");`).join('\n')}
  return 0;
}
`;
      const folder = install(scratch({ 'main.c': main, 't.xsd': schema }), result);
      const accepted = buildAndRun(folder).trimEnd().split('\n');
      const { stderr } = attempt(folder, ['xmllint', '--noout', '--schema', 't.xsd', ...cases.map(({ path }) => path)]);
      assert.equal(
        cases.filter(({ isWhole, path }) => isWhole && !accepted.includes(path)),
        [],
      );
      assert.equal(
        accepted,
        [...stderr.matchAll(/^(.*) validates$/gm)].map(([, path]) => path),
      );
      assert.ok(accepted.length > 100 && accepted.length < cases.length - 10);
    });
  },
  ['xmllint'],
);

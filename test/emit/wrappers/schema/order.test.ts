// For random content models, documents are built by setters in random order.
import * as assert from 'uvu/assert';
import { wgen } from '../../../../src/index.js';
import { buildAndRun } from '../../../support/c.js';
import { attempt } from '../../../support/commands.js';
import { below, randomModels, validChildren } from '../../../support/content-models.js';
import { scratch } from '../../../support/files.js';
import { filesOf, install } from '../../../support/generate.js';
import { describe } from '../../../support/suite.js';

const [MODELS, DOCUMENTS] = [24, 16];

const shuffled = (items: string[]) =>
  items
    .map((item) => ({ item, key: below(9999) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);

describe(
  'documents that setters build in random order',
  (test) => {
    test('are valid whenever some order is, and for xmllint exactly when validate says so', () => {
      const { models, schema } = randomModels(MODELS);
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

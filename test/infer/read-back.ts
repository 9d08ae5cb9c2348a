import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import type { Var, Wrapper } from '../../src/model/wrappers/model.js';
import { trimXmlSpace } from '../../src/model/values/values.js';
import { parseDocument } from '../../src/xml/parse.js';
import { isNamespaceAttribute, type XmlElement } from '../../src/xml/tree.js';
import { buildProgram } from '../support/c.js';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { install, wrappers } from '../support/generate.js';
import { modelOf, type Text } from './support.js';

/** A name as it stands in a path, in C and in what C prints. */
const step = (name: string) => Buffer.from(name).toString('hex');

function showVar(node: Wrapper, { name, from, type, accessorName }: Var) {
  const key = { attribute: `/@${step(name)}`, element: `/${step(name)}.0`, text: '' }[from];
  const call = `w${node.wrapperName}.${type.kind === 'bool' ? 'is' : 'get'}${accessorName}(node)`;
  const show = {
    string: `text(${call})`,
    bool: `printf("b%d\\n", ${call})`,
    double: `printf("d%.17g\\n", ${call})`,
    integer: `printf("i%ld\\n", (long)${call})`,
  }[type.kind];
  return `printf("%s${key} ", path); ${show};`;
}

/** A program that validates each document and prints the path and the value of every var, through the accessors alone. */
function reader(definition: string) {
  const { module, nodes, roots } = modelOf(definition);
  const head = ({ wrapperName }: Wrapper) => `static void show${wrapperName}(iONode node, char* end)`;
  const body = (node: Wrapper) => [
    'iONode child = NULL; int i = 0;',
    ...node.vars.map((variable) => showVar(node, variable)),
    ...node.children.map(({ accessorName: c, xmlName, node: inner }) => {
      const w = `w${node.wrapperName}`;
      return `for (i = 0, child = ${w}.get${c}(node); child; child = ${w}.next${c}(node, child))
        show${inner!.wrapperName}(child, end + sprintf(end, "/${step(xmlName)}.%d", i++));`;
    }),
    '(void)node; (void)end; (void)child; (void)i;',
  ];
  return `#include <stdio.h>
    #include <string.h>
    #include "rocs/public/doc.h"
    ${nodes.map(({ wrapperName }) => `#include "${module}/wrapper/public/${wrapperName}.h"`).join('\n')}
    static char path[65536];
    void text(const char* value);
    void text(const char* value) { putchar('s'); while (*value) printf("%02x", *value++ & 255); putchar('\\n'); }
    ${nodes.map((node) => `${head(node)};`).join('\n')}
    ${nodes.map((node) => `${head(node)} {\n${body(node).join('\n')}\n}`).join('\n')}
    int main(int count, char** files) {
      int errors = 0, i;
      for (i = 1; i < count; i++) {
        iODoc doc = DocOp.load(files[i], NULL);
        iONode root = DocOp.getRootNode(doc);
        ${roots
          .map(
            ({ node }) => `if (strcmp(NodeOp.getName(root), w${node!.wrapperName}.name()) == 0) {
              errors += w${node!.wrapperName}.validate(root, NULL, NULL);
              show${node!.wrapperName}(root, path + sprintf(path, "%s", files[i]));
            } else`,
          )
          .join('\n')} errors++;
        DocOp.close(doc);
      }
      return errors != 0;
    }\n`;
}

/** Every attribute and text of a document, by path. */
function* valuesOf({ attributes, text, children }: XmlElement, path: string): Generator<[string, string]> {
  for (const { name, value } of attributes) if (!isNamespaceAttribute(name)) yield [`${path}/@${step(name)}`, value];
  if (trimXmlSpace(text) !== '' && children.length === 0) yield [path, text];
  const counts = new Map<string, number>();
  for (const child of children) {
    const index = counts.get(child.name) ?? 0;
    counts.set(child.name, index + 1);
    yield* valuesOf(child, `${path}/${step(child.name)}.${index}`);
  }
}

function isSame(shown: string, value: string) {
  const rest = shown.slice(1);
  if (shown[0] === 's') return Buffer.from(rest, 'hex').toString() === value;
  if (shown[0] === 'b') return (rest === '1' ? /^(?:true|1)$/i : /^(?:false|0)$/i).test(value.trim());
  return shown[0] === 'i' ? BigInt(rest) === BigInt(value) : Number(rest) === Number(value);
}

/** Compiles a definition, and asserts that its C finds the documents valid and reads every value. Gives their number. */
export function assertReadBack(definition: string, documents: Text[]) {
  const files = Object.fromEntries(documents.map((content, index) => [`${index}.xml`, content]));
  const folder = install(scratch({ ...files, 'main.c': reader(definition) }), wrappers(definition));
  const lines = run(folder, [buildProgram(folder), ...Object.keys(files)]).split('\n');
  const shown = new Map(lines.map((line) => line.split(' ') as [string, string]));
  const values = Object.entries(files).flatMap(([path, content]) => [
    ...valuesOf(parseDocument({ path, content }, new Reporter())!, path),
  ]);
  assert.equal(values.filter(([path, value]) => !isSame(shown.get(path) ?? 's00', value)).slice(0, 5), []);
  return values.length;
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import { wgen } from '../../../src/index.js';
import { parseDocument } from '../../../src/xml/parse.js';
import type { XmlElement } from '../../../src/xml/tree.js';
import { sourcesIn } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { buildStructs } from '../../support/structs.js';
import { describe, once, shared } from '../../support/suite.js';
import { here } from './samples/support.js';

const source = (...parts: string[]) => ({ path: join(...parts), content: readFileSync(join(...parts)) });

const program = once(() => {
  const definition = source(shared, 'rocrail/definitions/rocrail/public/wrapper.xml');
  const folder = install(scratch(), wgen(definition, { structs: true, docs: false, module: 'rocrail' }));
  return buildStructs(folder, [here('rocrail.c'), ...sourcesIn(folder)]);
});

/** The path and the value of each element and attribute. A number may be spelt in another way. */
function contentOf({ attributes, children, text }: XmlElement, path: string): string[] {
  const plain = (value: string) => (/^-?\d+\.\d+$/.test(value) ? Number(value) : value);
  return [
    `${path}: ${text.trim()}`,
    ...attributes.map(({ name, value }) => `${path}/@${name}: ${plain(value)}`),
    ...children.flatMap((child) => {
      const position = children.filter(({ name }) => name === child.name).indexOf(child) + 1;
      return contentOf(child, `${path}/${child.name}${position > 1 ? `[${position}]` : ''}`);
    }),
  ];
}

const load = (...parts: string[]) => contentOf(parseDocument(source(...parts), new Reporter()), '/plan');
const pathsOnlyIn = (lines: string[], others: string[]) =>
  lines.filter((line) => !others.includes(line)).map((line) => line.split(': ')[0]);

describe(
  "Rocrail's plans as structs",
  (test) => {
    for (const name of ['plan.xml', 'rocrail-demo.xml']) {
      test(`${name} loses nothing, and gains only the required attributes that it lacked`, () => {
        const [folder, path] = [scratch(), join(shared, 'rocrail/documents', name)];
        const faults = run(folder, [program(), path]).trimEnd().split('\n');
        const [before, kept] = [load(path), load(folder, 'kept.xml')];
        const missing = faults.flatMap((line) => /^(.*): the required attribute is missing$/.exec(line)?.[1] ?? []);
        assert.ok(before.length > 500);
        assert.equal(pathsOnlyIn(before, kept), []);
        assert.equal(pathsOnlyIn(kept, before).sort(), missing.sort());
      });
    }
  },
  ['shared'],
);

// The C tests of the wrappers, built for Windows and run under Wine. There `long` has 32 bits.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate, wgen } from '../../../src/index.js';
import { sourcesIn } from '../../support/c.js';
import { fixture, read, scratch } from '../../support/files.js';
import { install, wrappers } from '../../support/generate.js';
import { describe, root, shared } from '../../support/suite.js';
import { buildAndRunUnderWine, WINE_NEEDS } from '../../support/wine.js';

const here = join(root, 'test/emit/wrappers');

/** Runs a program on the wrappers of a schema, and checks the two documents that it writes. */
function runOnSchema(module: string, content: string, files: Record<string, string>, flags?: string[]) {
  const schema = { path: `${module}.xsd`, content };
  const folder = install(scratch(files), wgen(schema, { module, docs: false }));
  buildAndRunUnderWine(folder, undefined, flags);
  for (const path of ['new.xml', 'edited.xml']) {
    assert.equal(validate(schema, { path, content: read(folder, path) }).diagnostics, []);
  }
}

describe(
  'wrappers on Windows',
  (test) => {
    test('accessors, dump and validate work', () => {
      const folder = install(scratch(), wrappers(read(fixture('shapes/values.xml'))));
      assert.is(buildAndRunUnderWine(folder, [join(here, 'accessors.c'), ...sourcesIn(folder)]), 'ok\n');
    });

    test('those of a schema write valid documents', () => {
      const prefixed = '<s:shop xmlns:s="urn:shop" version="2"><o:x xmlns:o="urn:other"/></s:shop>';
      runOnSchema('shop', read(here, 'schema/shop.xsd'), {
        'main.c': read(here, 'schema/shop.c'),
        'prefixed.xml': prefixed,
      });
    });
  },
  WINE_NEEDS,
);

describe(
  'the wrappers of lab.xsd on Windows',
  (test) => {
    test('pass their program', () => {
      const files = ['main.c', 'batch.xml', 'awkward.xml'].map((name) => [name, read(shared, 'cases', name)]);
      runOnSchema('lab', read(shared, 'cases/lab.xsd'), Object.fromEntries(files), ['-std=c99']);
    });
  },
  [...WINE_NEEDS, 'shared'],
);

// As small.test.ts, on real formats and the W3C's suite. OWGEN_WHOLE_SUITE takes all of that, and not only a part of Sun's.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { describe, shared } from '../../support/suite.js';
import { compareEngines, type Case } from './small/compare.js';

const isWhole = Boolean(process.env.OWGEN_WHOLE_SUITE);

function assertAlike(cases: Case[], changes: number) {
  const { status, stderr, compared } = compareEngines(cases, changes);
  assert.is(status, 0, stderr);
  assert.ok(compared > cases.length * changes);
}

describe(
  'a runtime that is made for some structs does what the whole one does',
  (test) => {
    test('on real formats', () => {
      const folder = join(shared, 'formats');
      const formats: Record<string, { schema: string; documents: string[] }> = JSON.parse(read(folder, 'formats.json'));
      const cases = Object.values(formats).map(({ schema, documents }) => ({
        schema: join(folder, schema),
        documents: documents.flatMap((path) =>
          run(folder, ['sh', '-c', `ls "$PWD"/${path}`])
            .trim()
            .split('\n'),
        ),
      }));
      assertAlike(cases, isWhole ? 100 : 4);
    });

    test("on the W3C's test suite", () => {
      const folder = scratch();
      run(folder, ['tar', '-xf', join(shared, 'formats/xsd-suite.tar.xz')]);
      const all: { schema: string; documents: object }[] = JSON.parse(read(folder, 'cases.json'));
      const cases = all
        .filter(({ schema }, index) => isWhole || (schema.includes('sunData') && index % 3 === 0))
        .map(({ schema, documents }) => ({
          schema: join(folder, schema),
          documents: Object.keys(documents).map((path) => join(folder, path)),
        }));
      assertAlike(cases, 40);
    });
  },
  ['shared', 'tar', 'xz'],
);

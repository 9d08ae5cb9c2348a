import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { assertSameModel, tryInfer } from '../infer/support.js';
import { sharedCheck } from '../support/commands.js';
import { read, readFile } from '../support/files.js';
import { describe, shared } from '../support/suite.js';

describe(
  'nine real formats',
  (test) => {
    test('get the recorded verdicts from the command and from the wrappers', () => {
      assert.match(
        sharedCheck('formats-check', 'verdicts', 'wrappers'),
        'verdicts 1144 of 1144; wrappers 1144 of 1144',
      );
    });

    test('get them from structs too, which save the same data', () => {
      assert.match(sharedCheck('formats-check', 'structs'), 'structs 1144 of 1144');
    });

    test('give the same model from the schema as through its definition', () => {
      for (const { schema } of Object.values(JSON.parse(read(shared, 'formats', 'formats.json')))) {
        const path = join(shared, 'formats', schema);
        const content = readFileSync(path);
        assertSameModel(tryInfer({ [path]: content }, { readFile }).definition, { path, content }, { readFile });
      }
    });
  },
  ['shared', 'python3', 'xmllint'],
);

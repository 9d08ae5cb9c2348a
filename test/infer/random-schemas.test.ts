import * as assert from 'uvu/assert';
import { attempt } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { randomSchemas } from '../support/random-schemas.js';
import { describe } from '../support/suite.js';
import { assertReadBack } from './read-back.js';
import { assertSameModel, faults, infer } from './support.js';

describe('random schemas', (test) => {
  test('give a definition that wgen --strict accepts, and under which their documents are valid', () => {
    for (const { xsd, documents } of randomSchemas(100)) {
      const { definition } = infer({ 'a.xsd': xsd });
      assertSameModel(definition, { path: 'a.xsd', content: xsd });
      for (const document of documents)
        assert.equal(faults(definition, document), [], `${xsd}\n${definition}\n${document}`);
    }
  });

  test('give C that reads their documents back whole', () => {
    const counts = randomSchemas(2).map(({ xsd, documents }) =>
      assertReadBack(infer({ 'a.xsd': xsd }).definition, documents),
    );
    assert.ok(counts[0] + counts[1] > 50);
  });
});

describe(
  'random schemas, held against xmllint',
  (test) => {
    test('we refuse a damaged document just where xmllint does', () => {
      const DAMAGE: [RegExp, string][] = [
        [/ \S+="[^"]*"/, ''],
        [/<([^\s<>/]+)>[^<]*<\/\1>/, ''],
        [/<([^\s<>/]+)>[^<]*<\/\1>/, '$&$&'],
        [/="[^"]*"/, '="4"'],
        [/>[^<]+</, '>0<'],
        [/(<([^\s<>/]+)>[^<]*<\/\2>)(<([^\s<>/]+)>[^<]*<\/\4>)/, '$3$1'],
      ];
      const verdicts = randomSchemas(20).flatMap(({ xsd, documents }) => {
        const { definition } = infer({ 'a.xsd': xsd });
        const all = documents.flatMap((document) => DAMAGE.map(([pattern, by]) => document.replace(pattern, by)));
        const files = Object.fromEntries(all.map((document, index) => [`${index}.xml`, document]));
        const { stderr } = attempt(scratch({ ...files, 'a.xsd': xsd }), [
          'xmllint',
          '--noout',
          '--schema',
          'a.xsd',
          ...Object.keys(files),
        ]);
        return all.map((document, index) => ({
          document,
          ours: faults(definition, document).length === 0,
          theirs: new RegExp(`^${index}\\.xml validates$`, 'm').test(stderr),
        }));
      });
      assert.equal(
        verdicts.filter(({ ours, theirs }) => theirs !== ours),
        [],
      );
      assert.ok(verdicts.filter(({ theirs }) => theirs).length > 50);
      assert.ok(verdicts.filter(({ ours }) => !ours).length > 50);
    });
  },
  ['xmllint'],
);

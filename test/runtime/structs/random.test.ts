// Random documents of random schemas are read, changed at random, and written. OWGEN_SEED gives other ones.
import * as assert from 'uvu/assert';
import { wgen } from '../../../src/index.js';
import { sourcesIn } from '../../support/c.js';
import { attempt, run } from '../../support/commands.js';
import { randomModels, validChildren } from '../../support/content-models.js';
import { fixture, read, scratch, writeFiles } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { randomSchemas } from '../../support/random-schemas.js';
import { buildStructs } from '../../support/structs.js';
import { describe, once } from '../../support/suite.js';
import { here, samples, samplesFolder } from './samples/support.js';

const SEED = Number(process.env.OWGEN_SEED ?? 3);

/** It compares an element with its fixed value as text, so 1 is not 01; and its decimals have at most 24 digits. */
const LIMITS_OF_LIBXML2 = /Element '[^']*': The actual value .* fixed value|'-?[\d.]{25,}' is not a valid value/;

function contentModels() {
  const { models, schema } = randomModels(30);
  const document = (n: number) =>
    `<t:r${n} xmlns:t="urn:t">${validChildren(models[n])
      .map((name) => `<${name}/>`)
      .join('')}</t:r${n}>`;
  return { xsd: schema, documents: models.flatMap((_, n) => [n, n, n, n].map(document)) };
}

const scrambled = once(() => {
  const folder = scratch(samples());
  const modules = [...randomSchemas(16, SEED), contentModels()].map(({ xsd, documents }, n) => {
    const files = Object.fromEntries(documents.map((text, index) => [`m${n}-${index}.xml`, text]));
    writeFiles(folder, { ...files, [`m${n}.xsd`]: xsd });
    install(folder, wgen({ path: `m${n}.xsd`, content: xsd }, { structs: true, docs: false }));
    return { name: `m${n}`, xsd: `m${n}.xsd`, paths: Object.keys(files), changes: documents.length > 10 ? 10 : 100 };
  });
  const ours = (name: string, documents: string[]) => ({
    name,
    xsd: fixture(`structs/samples/${name}.xsd`),
    paths: documents.map((document) => `${name}/${document}.xml`),
    changes: 600,
  });
  const all = [...modules, ours('estate', ['rooms', 'arrays', 'values', 'open']), ours('ground', ['spots', 'probes'])];
  const calls = all.flatMap(({ name, paths, changes }) =>
    paths.map((path) => `kept += scramble(&${name}_schema, "${path}", ${changes});`),
  );
  writeFiles(folder, {
    'main.c': `#include "${here('scramble.h')}"\n${all.map(({ name }) => `extern const OwSchema ${name}_schema;`).join('\n')}
int main(void) {\nint kept = 0;\n${calls.join('\n')}\nreturn printf("%d", kept) < 0;\n}\n`,
  });
  const sources = [...sourcesIn(folder), here('scramble.c'), here('trips.c'), ...sourcesIn(samplesFolder())];
  const kept = Number(run(folder, [buildStructs(folder, [`-I${samplesFolder()}`, ...sources])]));
  return { folder, modules, all, kept };
});

const namesIn = (xml: string) => xml.match(/(?<=<)[^/?\s>]+/g)?.map((name) => name.replace(/.*:/, ''));

describe('random values of random schemas', (test) => {
  test('come back equal', () => assert.ok(scrambled().kept > 2000, String(scrambled().kept)));
  test('keep their elements in order', () => {
    const { folder, modules } = scrambled();
    for (const path of modules.flatMap(({ paths }) => paths)) {
      assert.equal(namesIn(read(folder, `${path}.first`)), namesIn(read(folder, path)), path);
    }
  });
});

describe(
  'random values of random schemas, held against xmllint',
  (test) => {
    test('are valid', () => {
      const { folder, all } = scrambled();
      for (const { xsd, paths } of all) {
        const saved = paths.flatMap((path) => [`${path}.first`, `${path}.last`]);
        const { stderr } = attempt(folder, ['xmllint', '--noout', '--schema', xsd, ...saved]);
        const lines = stderr.trimEnd().split('\n');
        const verdicts = lines.filter((line) => / (validates|fails to validate)$/.test(line));
        const faults = lines.filter((line) => !verdicts.includes(line) && !LIMITS_OF_LIBXML2.test(line));
        assert.equal(faults, []);
        assert.is(verdicts.length, saved.length);
      }
    });
  },
  ['xmllint'],
);

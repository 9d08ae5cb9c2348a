// The bundles of ogen and wgen, which scripts/split.js cuts into parts, against the whole one.
import { statSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { bin, run } from '../support/commands.js';
import { fixture, scratch, snapshot } from '../support/files.js';
import { describe } from '../support/suite.js';

type Generator = 'ogen' | 'wgen';

const FILES = {
  'loaded.cjs': `process.on('exit', () => require('fs').writeSync(1, '\\n' + JSON.stringify(Object.keys(require.cache))));`,
  'objects.xml': '<Project name="m"><object name="A"><fun name="f" vt="int"/></object></Project>',
  'plain.xml': '<w modulename="m"><a remark="An a."><var name="b" vt="int" range="0-9"/></a></w>',
  'rich.xml': `<!DOCTYPE w [<!ENTITY b '<var name="b" vt="int"/>'>]>
    <w modulename="m" markdown="true"><a remark="**bold**">&b;</a></w>`,
};

/** The size of each file of code that a run loads. */
function loadedSizes(name: Generator, definition: string): number[] {
  const [node, program] = bin(name);
  const printed = run(scratch(FILES), [node, '--require', './loaded.cjs', program, definition, '--out', 'out']);
  const paths: string[] = JSON.parse(printed.split('\n').at(-1));
  return paths.filter((path) => /dist.\w+-.*\.cjs$/.test(path)).map((path) => statSync(path).size);
}

function filesOf(name: Generator, words: string[]) {
  const folder = scratch(FILES);
  // The second run of ogen reviews the skeletons.
  for (let left = name === 'ogen' ? 2 : 1; left > 0; left--) run(folder, [...bin(name), ...words, '--out', 'out']);
  return snapshot(folder);
}

describe('the bundles of the generators', (test) => {
  for (const [name, definition] of [
    ['ogen', 'objects.xml'],
    ['wgen', 'plain.xml'],
  ] as const) {
    test(`${name} loads one part for a plain definition, of less than 550 KB`, () => {
      const sizes = loadedSizes(name, definition);
      assert.is(sizes.length, 1);
      assert.ok(sizes[0] < 550_000, `${sizes[0]} bytes: list what is seldom used in scripts/build.js`);
    });
  }

  const calls: [string, Generator, ...string[]][] = [
    ['Markdown and markup in an entity', 'wgen', 'rich.xml', '--link-docs', 'objects.xml'],
    ['the wrappers of a schema', 'wgen', fixture('reference/survey.xsd')],
    ['the structs of a schema', 'wgen', fixture('reference/survey.xsd'), '--structs'],
    ['a service', 'ogen', fixture('services/league.xml'), '--sync', '--link-docs', fixture('reference/survey.xsd')],
  ];
  for (const [what, name, ...words] of calls) {
    test(`${name} gives what the whole bundle gives, for ${what}`, () => {
      // Users' templates take the whole bundle.
      const templates = scratch({ 'own.txt.njk': '' });
      const whole = filesOf(name, [...words, '--templates', templates]);
      const files = filesOf(name, words);
      assert.ok(Object.keys(files).some((path) => path.endsWith('.html')));
      const common = Object.entries(whole).filter(([path]) => !/own\.txt$|\/\.owgen/.test(path));
      assert.equal(files, Object.fromEntries(common));
    });
  }
});

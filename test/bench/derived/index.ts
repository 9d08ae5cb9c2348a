// How the work on derived lists and maps grows with their size.
import { join } from 'node:path';
import { runtimeFolder, runtimeLibrary, sourcesIn } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { install, objects } from '../../support/generate.js';
import { root } from '../../support/suite.js';
import { median } from '../figures.js';

const ROUNDS = 5;
const [SMALL, LARGE] = [10_000, 100_000];
const BAG = `<project name="app"><object name="Bag" derive="all"><data>
  <var name="list" vt="long" collection="list" access="readwrite"/>
  <var name="map" vt="long" collection="map" access="readwrite"/>
</data></object></project>`;

const folder = install(scratch(), objects(BAG));
const sources = [join(root, 'test/bench/derived/growth.c'), ...sourcesIn(folder), runtimeLibrary(['-O2'])];
run(folder, ['gcc', '-O2', '-I.', `-I${runtimeFolder()}`, ...sources, '-lexpat', '-o', 'growth']);

/** The median of the processor's seconds, for each kind of work. */
function measure(size: number) {
  const output = Array.from({ length: ROUNDS }, () => run(folder, ['./growth', String(size)])).join('');
  const seconds = new Map<string, number[]>();
  for (const [, name, value] of output.matchAll(/(\S+) (\S+)/g))
    seconds.set(name, [...(seconds.get(name) ?? []), +value]);
  return new Map([...seconds].map(([name, all]) => [name, median(all)]));
}

const [small, large] = [measure(SMALL), measure(LARGE)];
const row = (name: string, ...cells: string[]) =>
  console.log(`  ${name.padEnd(28)}${cells.map((cell) => cell.padStart(20)).join('')}`);
console.log('\nA derived collection of 100,000 values (quadratic work would grow 100x)');
row('', 'ns each', 'growth from 10,000');
for (const [name, seconds] of large) {
  row(name.replaceAll('_', ' '), ((seconds / LARGE) * 1e9).toFixed(0), `${(seconds / small.get(name)!).toFixed(1)}x`);
}

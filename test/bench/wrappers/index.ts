// How the wrappers and `validate` grow with long ranges and many siblings, and the speed of doubles as text.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate } from '../../../src/index.js';
import { runtimeFolder, runtimeLibrary, sourcesIn } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { install, wrappers } from '../../support/generate.js';
import { isAvailable, root } from '../../support/suite.js';
import { median } from '../figures.js';

const ROUNDS = 7;
const GCC = ['gcc', '-O2', `-I${join(root, 'test/bench/runtime')}`, '-o', 'program'];
const here = (name: string) => join(root, 'test/bench/wrappers', name);

/** The median of each figure that a task gives as `name value` lines. */
function medians(task: () => string) {
  const rounds = Array.from({ length: ROUNDS }, () => [...task().matchAll(/(\S+) (\S+)/g)]);
  return rounds[0].map(([, name], index) => ({
    name: name.replaceAll('_', ' '),
    value: median(rounds.map((round) => Number(round[index][2]))),
  }));
}

/** Unlike time, this does not grow when the data outgrows the processor's caches. */
function instructions(folder: string) {
  if (!isAvailable('valgrind')) return [];
  run(folder, ['valgrind', '--tool=cachegrind', '--cache-sim=no', '--cachegrind-out-file=counts', './program']);
  return [
    {
      name: 'instructions of all the C, by valgrind',
      value: Number(/^summary: (\d+)/m.exec(read(folder, 'counts'))![1]),
    },
  ];
}

function times(count: number) {
  const words = Array.from({ length: count }, (_, index) => `word${(index * 7919) % count}`);
  const definition = `<w modulename="m"><list><var name="size" vt="int" from="element"/><other/>
    <item><var name="word" defval="word0" range="${words.join(',')}"/></item></list></w>`;
  const document = `<list>\n${words.map((word) => `<item word="${word}"/>\n`).join('')}</list>`;
  const folder = install(scratch({ 'words.xml': document }), wrappers(definition));
  const runtime = [`-I${runtimeFolder()}`, runtimeLibrary(['-O2']), '-lexpat'];
  run(folder, [...GCC, '-I.', here('growth.c'), ...sourcesIn(folder), ...runtime]);
  const inTypeScript = () => {
    const start = process.cpuUsage();
    assert.ok(validate({ path: 'w.xml', content: definition }, { path: 'd.xml', content: document }).ok);
    return `the_same_by_the_library's_validate ${process.cpuUsage(start).user}`;
  };
  const [first, ...rest] = medians(() => run(folder, ['./program']));
  return [first, ...medians(inTypeScript), ...rest, ...instructions(folder)];
}

const print = (name: string, ratio: number) => console.log(`  ${name.padEnd(44)}${ratio.toFixed(1).padStart(6)} x`);

const [small, large] = [times(6000), times(60_000)];
console.log('From 6,000 to 60,000 words and siblings: processor time (quadratic work would grow 100 x)');
large.forEach(({ name, value }, index) => print(name, value / small[index].value));

const folder = scratch();
const common = join(root, 'templates/common');
run(folder, [...GCC, `-I${common}`, here('numbers.c'), join(common, 'number.c')]);
console.log('Doubles: speed against strtod and "%.17g"');
for (const { name, value } of medians(() => run(folder, ['./program']))) print(name, value);

// The runtime beside libxml2, pugixml and bare expat. docs/design/runtime-speed.md explains the figures.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { runtimeFolder, runtimeLibrary, sourcesIn } from '../../support/c.js';
import { owgen, run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { isAvailable, root, shared } from '../../support/suite.js';
import { medians, printTable, ratio } from '../figures.js';
import { plan, shuffled, track } from './documents.js';

const ROUNDS = 9;
const LIBXML2 = '/usr/include/libxml2';

function build(folder: string) {
  const here = (name: string) => join(root, 'test', 'bench', 'runtime', name);
  const definition = join(shared, 'rocrail', 'definitions', 'rocrail', 'public', 'wrapper.xml');
  owgen(folder, 'wgen', definition, '--out', '.', '--no-docs', '--quiet');
  const wrappers = sourcesIn(join(folder, 'rocrail'));
  const runtime = [`-I${runtimeFolder()}`, runtimeLibrary(['-O2']), '-lexpat'];
  const commands = {
    owgen: ['gcc', here('owgen.c'), '-I.', ...wrappers, ...runtime],
    scaling: ['gcc', here('scaling.c'), ...runtime],
    libxml2: ['gcc', here('libxml2.c'), `-I${LIBXML2}`, '-lxml2'],
    pugixml: ['g++', here('pugixml.cpp'), '-lpugixml'],
    expat: ['gcc', here('expat.c'), ...runtime],
  };
  for (const [name, command] of Object.entries(commands)) run(folder, [...command, '-O2', '-o', name]);
}

function measure(folder: string, commands: string[]) {
  return medians(
    folder,
    commands.map((command) => `./${command}`.split(' ')),
    ROUNDS,
  );
}

function loading(folder: string, file: string, size: number) {
  const loaders = {
    libxml2: 'libxml2 load',
    owgen: 'owgen load',
    pugixml: 'pugixml load',
    'expat, with no tree': 'expat load',
    'expat, copying NodeOp': 'expat copy',
  };
  const commands = Object.values(loaders).map((command) => `${command} ${file}`);
  const results = measure(folder, commands);
  const [libxml2] = results;
  printTable(`Loading ${file}, ${(size / 1e6).toFixed(1)} MB`, [
    ['', 'MB/s', "libxml2's speed", "libxml2's memory", "the file's size"],
    ...results.map(({ seconds, bytes }, index) => [
      Object.keys(loaders)[index],
      (size / 1e6 / seconds).toFixed(0),
      ratio(libxml2.seconds, seconds),
      ratio(bytes, libxml2.bytes),
      ratio(bytes, size),
    ]),
  ]);
}

function getters(folder: string) {
  const [ours, theirs] = measure(folder, ['owgen get plan.xml', 'pugixml get plan.xml']);
  assert.equal(
    [ours.attributes, ours.oneSum, ours.allSum, ours.randomSum],
    [83, theirs.oneSum, theirs.allSum, theirs.randomSum],
  );
  printTable('A generated getter, on nodes of 83 attributes', [
    ['', 'owgen, ns', 'pugixml, ns', "pugixml's speed"],
    ...Object.entries({ one: 'one node', all: '20,000 nodes in order', random: '20,000 nodes at random' }).map(
      ([key, name]) => [
        name,
        (ours[key] * 1e9).toFixed(1),
        (theirs[key] * 1e9).toFixed(1),
        ratio(theirs[key], ours[key]),
      ],
    ),
  ]);
}

function streaming(folder: string) {
  const [small, large] = measure(folder, ['owgen stream small.xml', 'owgen stream plan.xml']);
  printTable('Streaming ten times as much', [
    ['time', ratio(large.seconds, small.seconds)],
    ['memory', ratio(large.bytes, small.bytes), `${(large.bytes / 1e6).toFixed(1)} MB`],
  ]);
}

/** Unlike time, this does not grow when the data outgrows the processor's caches. */
function instructions(folder: string, size: number) {
  const valgrind = ['valgrind', '--tool=cachegrind', '--cache-sim=no', '--cachegrind-out-file=counts'];
  run(folder, [...valgrind, './scaling', String(size)]);
  return Number(/^summary: (\d+)/m.exec(read(folder, 'counts'))![1]);
}

function scaling(folder: string) {
  const [small, large] = measure(folder, ['scaling 10000', 'scaling 100000']);
  const rows = Object.keys(small).map((key) => [
    key.replaceAll('_', ' '),
    (large[key] * 1e4).toFixed(0),
    ratio(large[key], small[key]),
  ]);
  const work = isAvailable('valgrind') ? ratio(instructions(folder, 100_000), instructions(folder, 10_000)) : 'skipped';
  printTable('100,000 children or attributes on one node (quadratic work would grow 100x)', [
    ['', 'ns each', 'growth from 10,000'],
    ...rows,
    ['instructions, by valgrind', '', work],
  ]);
}

const missing = ['shared', LIBXML2, '/usr/include/pugixml.hpp'].filter((need) => !isAvailable(need));
if (missing.length > 0) {
  console.log(`skipped: the runtime's benchmark (needs ${missing.join(', ')})`);
} else {
  const documents = { 'plan.xml': plan(20_000), 'shuffled.xml': shuffled(plan(20_000)), 'track.gpx': track(100_000) };
  const folder = scratch({ ...documents, 'small.xml': plan(2000) });
  build(folder);
  for (const [file, text] of Object.entries(documents)) loading(folder, file, text.length);
  getters(folder);
  streaming(folder);
  scaling(folder);
}

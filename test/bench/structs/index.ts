// The structs beside other bindings and parsers. docs/design/structs-speed.md explains the figures.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { isAvailable } from '../../support/suite.js';
import { figuresOf, medians, printTable, ratio } from '../figures.js';
import { codeSynthesis, common, gsoap, LIBXML2, ours, peerFolder } from './programs.js';
import { SHAPES, type Shape } from './shapes.js';
import { printSizes } from './size.js';

const ROUNDS = 9;
const STREAMED_POINTS = 8_000_000;

function compare(shape: Shape) {
  const folder = peerFolder(shape);
  const text = Buffer.from(shape.document());
  const [file, schema] = [join(folder, 'document.xml'), join(folder, basename(shape.schema))];
  writeFileSync(file, text);
  const readers = {
    'owgen, structs': [ours(shape), file, 'write'],
    'expat alone, no checks': [join(common(), 'expat'), 'load', file],
    'pugixml, no checks': [join(common(), 'pugixml'), file, schema],
    gSOAP: [gsoap(shape), file, 'write'],
    'libxml2 with the schema': [join(common(), 'libxml2'), file, schema],
    'CodeSynthesis XSD': [codeSynthesis(shape), file, schema],
  };
  const results = medians(folder, Object.values(readers), ROUNDS);
  const [own, expat, , soap] = results;
  for (const [index, [name, command]] of Object.entries(readers).entries()) {
    if (results[index] === expat) continue;
    const { count, sum } =
      'sum' in results[index] ? results[index] : figuresOf(run(folder, [...command, shape.count, shape.sum]));
    assert.ok(count > 0 && count === own.count && Math.abs(sum / own.sum - 1) < 1e-9, `${name} read ${count}, ${sum}`);
  }
  printTable(`Reading ${shape.name}, ${(text.length / 1e6).toFixed(1)} MB`, [
    ['', 'MB/s', "owgen's time", "the file's size"],
    ...results.map(({ seconds, bytes }, index) => [
      Object.keys(readers)[index],
      (text.length / 1e6 / seconds).toFixed(0),
      ratio(seconds, own.seconds),
      ratio(bytes, text.length),
    ]),
    ["owgen over expat's time", '', ratio(own.seconds, expat.seconds)],
    ['gSOAP, writing', '', ratio(soap.writing, own.writing)],
  ]);
}

function streaming(shape: Shape) {
  const piped = run(common(), [
    'sh',
    '-c',
    '{ "$0" "$1" | "$0"; } 2>&1',
    ours(shape, 'stream'),
    String(STREAMED_POINTS),
  ]);
  const figures = figuresOf(piped);
  assert.is(figures.points, STREAMED_POINTS);
  printTable(`Streaming ${(figures.bytes / 1e9).toFixed(2)} GB through a pipe: the peak of each whole process`, [
    ['writing', `${(figures.out / 1e6).toFixed(1)} MB`],
    ['reading', `${(figures.in / 1e6).toFixed(1)} MB`],
  ]);
}

const needs = ['shared', LIBXML2, '/usr/include/pugixml.hpp', 'soapcpp2', 'xsdcxx', 'arm-none-eabi-gcc'];
const missing = needs.filter((need) => !isAvailable(need));
if (missing.length > 0) {
  console.log(`skipped: the benchmark of structs (needs ${missing.join(', ')})`);
} else {
  SHAPES.forEach(compare);
  streaming(SHAPES[0]);
  printSizes(SHAPES[0]);
}

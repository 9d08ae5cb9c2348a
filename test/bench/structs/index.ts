// The structs beside other bindings and parsers. docs/structs-speed.md explains the figures.
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as assert from 'uvu/assert';
import { sourcesIn } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { isAvailable } from '../../support/suite.js';
import { figuresOf, medians, printTable, ratio } from '../figures.js';
import { codeSynthesis, common, gsoap, LIBXML2, ours, peerFolder, structsOf } from './programs.js';
import { SHAPES, type Shape } from './shapes.js';

const ROUNDS = 9;
const STREAMED_POINTS = 7_500_000;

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

function size(shape: Shape) {
  const folder = structsOf(shape);
  for (const name of ['expat.h', 'expat_external.h']) copyFileSync(join('/usr/include', name), join(folder, name));
  const flags = ['-mcpu=cortex-m4', '-mthumb', '-Os', '-ffunction-sections', '-fdata-sections', '-DOW_NO_FILES'];
  const sources = [...sourcesIn(folder), ...sourcesIn(common())];
  run(folder, ['arm-none-eabi-gcc', ...flags, '-I.', `-I${common()}`, '-c', ...sources]);
  const objects = readdirSync(folder).filter((name) => name.endsWith('.o'));
  const kilobytes = (...files: string[]) => {
    const [, total] = /(\d+)\s+\w+\s+\(TOTALS/.exec(run(folder, ['arm-none-eabi-size', '-t', ...files]))!;
    return `${(Number(total) / 1000).toFixed(1)} KB`;
  };
  const linked = (...functions: string[]) => {
    const used = functions.map((name) => `--undefined=m_Gpx_${name}`);
    run(folder, ['arm-none-eabi-ld', '--gc-sections', '--unresolved-symbols=ignore-all', '-e0', ...used, ...objects]);
    return kilobytes('a.out');
  };
  printTable("The engine and GPX's tables for a Cortex-M4 at -Os, without expat and libc", [
    ['linked, to read', linked('parse')],
    ['linked, to read and write', linked('parse', 'write')],
    ['every function', kilobytes(...objects)],
    ["GPX's share of that", kilobytes('m.o')],
  ]);
}

const needs = ['shared', LIBXML2, '/usr/include/pugixml.hpp', 'soapcpp2', 'xsdcxx', 'arm-none-eabi-gcc'];
const missing = needs.filter((need) => !isAvailable(need));
if (missing.length > 0) {
  console.log(`skipped: the benchmark of structs (needs ${missing.join(', ')})`);
} else {
  SHAPES.forEach(compare);
  streaming(SHAPES[0]);
  size(SHAPES[0]);
}

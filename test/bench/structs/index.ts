// The structs beside other bindings and parsers. docs/design/structs-speed.md explains the figures.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { isAvailable } from '../../support/suite.js';
import { figuresOf, inTurns, median, printTable, ratio, type Figures } from '../figures.js';
import { codeSynthesis, common, gsoap, LIBXML2, ours, peerFolder } from './programs.js';
import { SHAPES, type Shape } from './shapes.js';
import { printSizes } from './size.js';

const [ROUNDS, FEW_ROUNDS] = [41, 7];
const EXPAT = 'expat alone, no checks';
const STREAMED_POINTS = 8_000_000;

function compare(shape: Shape) {
  const folder = peerFolder(shape);
  const text = Buffer.from(shape.document());
  const [file, schema] = [join(folder, 'document.xml'), join(folder, basename(shape.schema))];
  writeFileSync(file, text);
  const own = [ours(shape), file, 'write'];
  const peers: [name: string, command: string[], rounds: number][] = [
    [EXPAT, [join(common(), 'expat'), 'load', file], ROUNDS],
    ['pugixml, no checks', [join(common(), 'pugixml'), file, schema], FEW_ROUNDS],
    ['gSOAP', [gsoap(shape), file, 'write'], ROUNDS],
    ['libxml2 with the schema', [join(common(), 'libxml2'), file, schema], ROUNDS],
    ['CodeSynthesis XSD', [codeSynthesis(shape), file, schema], FEW_ROUNDS],
  ];
  const memory = ({ bytes }: Figures) => ratio(bytes, text.length);
  const read = figuresOf(run(folder, own));
  const rows = peers.map(([name, command, rounds]) => {
    const runs = inTurns(folder, [own, command], rounds);
    const [[, first]] = runs;
    if (name !== EXPAT) {
      const { count, sum } = 'sum' in first ? first : figuresOf(run(folder, [...command, shape.count, shape.sum]));
      assert.ok(count > 0 && count === read.count && Math.abs(sum / read.sum - 1) < 1e-9, `${name}: ${count}, ${sum}`);
    }
    // A shared machine changes its pace from second to second, so only neighbours are compared.
    const times = (figure: string) => ratio(median(runs.map(([a, b]) => b[figure] / a[figure])), 1);
    const pace = text.length / 1e6 / median(runs.map(([, peer]) => peer.seconds));
    return [name, pace.toFixed(0), times('seconds'), memory(first), 'writing' in first ? times('writing') : ''];
  });
  printTable(`Reading ${shape.name}, ${(text.length / 1e6).toFixed(1)} MB`, [
    ['', 'MB/s', "owgen's time", "the file's size", 'time to write'],
    ['owgen, structs', '', ratio(1, 1), memory(read)],
    ...rows,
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

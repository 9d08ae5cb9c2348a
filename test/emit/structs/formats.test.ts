// The structs of real formats, which are not part of the project.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { wgen } from '../../../src/index.js';
import { read, readFile, scratch, writeFiles } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { describe, shared } from '../../support/suite.js';
import { compile, runIn } from './support.js';

function generate(module: string, ...parts: string[]) {
  const path = join(shared, ...parts);
  return wgen({ path, content: readFileSync(path) }, { structs: true, docs: false, module, readFile });
}

describe(
  'the structs of real formats',
  (test) => {
    test('compile as C99, and their headers together as C++', () => {
      const formats: Record<string, { schema: string }> = JSON.parse(read(shared, 'formats', 'formats.json'));
      const results = Object.entries(formats).map(([module, { schema }]) => generate(module, 'formats', schema));
      results.push(generate('rocrail', 'rocrail/definitions/rocrail/public/wrapper.xml'));
      const includes = results.map(({ module }) => `#include "${module}/structs/${module}.h"\n`);
      const folder = install(scratch({ 'all.cpp': includes.join('') }), ...results);
      compile(folder, ['clang', '-std=c99']);
      compile(folder, ['g++'], ['all.cpp']);
    });

    test('the example of the specification runs', () => {
      const [, include, body] = /```c\n(#include.*\n)([^]*?)```/.exec(read(shared, 'spec', 'structs.md')) ?? [];
      const folder = install(scratch(), generate('gpx', 'gpx/gpx.xsd'));
      const point = '<trkpt lat="1" lon="2"><ele>3.5</ele><time>2024-05-01T08:30:00Z</time><fix>3d</fix></trkpt>';
      writeFiles(folder, {
        'main.c': `${include}int main(void) {${body}}\n`,
        'ride.gpx': `<gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="me"><trk><trkseg>${point}</trkseg></trk></gpx>`,
      });
      assert.is(runIn(folder), '2024: 3.5 m\n');
      assert.match(read(folder, 'ride.gpx'), /<trkpt lat="45.25" lon="0">\s+<ele>1396<\/ele>\s+<name>Summit<\/name>/);
    });
  },
  ['shared', 'clang', 'g++'],
);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { buildProgram } from '../support/c.js';
import { owgen, run, tryOwgen } from '../support/commands.js';
import { fixture, listFiles, read, scratch, writeFiles } from '../support/files.js';
import { describe, shared } from '../support/suite.js';
import { assertReadBack } from './read-back.js';
import { fromSamples } from './support.js';

const gpx = (name: string) => join(shared, 'gpx', name);
const RIDE = gpx('around-visnjan-with-car.gpx');

describe(
  'GPX',
  (test) => {
    for (const [from, point] of [
      [gpx('gpx.xsd'), 'Wpt'],
      [RIDE, 'Trkpt'],
    ]) {
      test(`a program reads the 104 track points, starting from ${from.slice(-3)}`, () => {
        const folder = scratch({ 'main.c': read(fixture('infer', 'track.c')).replaceAll('Wpt', point) });
        writeFiles(folder, { 'wrapper.xml': owgen(folder, 'infer', from) });
        owgen(folder, 'wgen', 'wrapper.xml', '--strict', '--no-docs', '--out', '.');
        const printed = run(folder, [buildProgram(folder), RIDE]).trim();
        const points = [...read(RIDE).matchAll(/<trkpt lat="(.*?)" lon="(.*?)">\s*<ele>(.*?)</g)];
        assert.is(points.length, 104);
        assert.equal(
          printed.split('\n').map((line) => line.split(' ').map(Number)),
          points.map((match) => match.slice(1).map(Number)),
        );
      });
    }

    test('the conforming files pass the definition of the schema, and a latitude of 91 does not', () => {
      const folder = scratch({ 'north.gpx': read(RIDE).replace(/lat="[^"]*"/, 'lat="91"') });
      writeFiles(folder, { 'wrapper.xml': owgen(folder, 'infer', gpx('gpx.xsd')) });
      const others = ['gpx1.1_with_all_fields.gpx', 'gpx_with_garmin_extension.gpx', 'track-with-small-floats.gpx'];
      const verdict = owgen(folder, 'validate', 'wrapper.xml', RIDE, ...others.map(gpx));
      assert.match(verdict, '4 documents, 0 errors, 0 warnings');
      const { status, stderr } = tryOwgen(folder, 'validate', 'wrapper.xml', 'north.gpx');
      assert.is(status, 1);
      assert.match(stderr, /trkpt\[1\]\/@lat: "91" must be/);
    });
  },
  ['shared'],
);

const SAMPLES = [
  { what: 'track plans', folder: join(shared, 'rocrail', 'documents'), files: /\.xml$/ },
  { what: 'GPX files', folder: join(shared, 'gpx'), files: /\.gpx$/ },
  { what: 'shared-mime-info', folder: '/usr/share/mime/packages', files: /^freedesktop\.org\.xml$/ },
  { what: 'xkb-data', folder: '/usr/share/X11/xkb/rules', files: /^(?:base|evdev\.extras)\.xml$/ },
  { what: 'wayland-protocols', folder: '/usr/share/wayland-protocols', files: /\.xml$/ },
];

for (const { what, folder, files } of SAMPLES) {
  describe(
    `real samples: ${what}`,
    (test) => {
      test('each is valid, and the C reads all their values', () => {
        const paths = listFiles(folder).filter((path) => files.test(path));
        const samples = paths.map((path) => readFileSync(join(folder, path)));
        assert.ok(assertReadBack(fromSamples(...samples), samples) > 400);
      });
    },
    [folder],
  );
}

// The three documents of the benchmark, each of about 17 MB, and what every reader must find in them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { read } from '../../support/files.js';
import { shared } from '../../support/suite.js';

const SIZE = 17e6;

export interface Shape {
  name: 'gpx' | 'uniprot' | 'musicxml';
  schema: string;
  document: () => string;
  /** In XPath, what the programs give as `count` and `sum`. */
  count: string;
  sum: string;
}

function track() {
  const digits = (value: number, width: number) => String(value % 10 ** width).padStart(width, '0');
  const points = Array.from({ length: 150_000 }, (_, index) => {
    const time = new Date(Date.UTC(2020, 11, 18, 6, 15, index)).toISOString().replace('.000', '');
    const place = `lat="45.${digits(index * 7919, 7)}" lon="13.${digits(index * 104729, 7)}"`;
    return `    <trkpt ${place}>\n      <ele>2${digits(index, 2)}.15</ele>\n      <time>${time}</time>\n    </trkpt>\n`;
  });
  const root = '<gpx version="1.1" creator="bench" xmlns="http://www.topografix.com/GPX/1/1">';
  return `${root}\n<trk>\n  <trkseg>\n${points.join('')}  </trkseg>\n</trk>\n</gpx>\n`;
}

/** What a pattern finds in the documents of a format, over and over. */
function repeated(format: string, pattern: RegExp) {
  const folder = join(shared, 'formats', format, 'documents');
  const once = readdirSync(folder)
    .flatMap((name) => read(folder, name).match(pattern) ?? [])
    .join('\n');
  return `${once}\n`.repeat(Math.round(SIZE / once.length));
}

const all = (name: string) => `//*[local-name()='${name}']`;

export const SHAPES: Shape[] = [
  {
    name: 'gpx',
    schema: join(shared, 'gpx', 'gpx.xsd'),
    document: track,
    count: `count(${all('trkpt')})`,
    sum: `sum(//@lat) + sum(//@lon) + sum(${all('ele')})`,
  },
  {
    name: 'uniprot',
    schema: join(shared, 'formats', 'uniprot', 'schema', 'uniprot.xsd'),
    document: () =>
      `<uniprot xmlns="http://uniprot.org/uniprot">\n${repeated('uniprot', /<entry [^]*?<\/entry>/g)}</uniprot>\n`,
    count: `count(${all('feature')})`,
    sum: `sum(/*/*/*[local-name()='sequence']/@length)`,
  },
  {
    name: 'musicxml',
    schema: join(shared, 'formats', 'musicxml', 'schema', 'musicxml.xsd'),
    document: () => `<score-partwise version="4.0">
  <part-list><score-part id="P1"><part-name>All</part-name></score-part></part-list>
  <part id="P1">\n${repeated('musicxml', / *<measure [^]*?<\/measure>/g).replace(/<!--[^]*?-->/g, '')}  </part>
</score-partwise>\n`,
    count: 'count(//note)',
    sum: 'sum(//note/duration)',
  },
];

// The samples of fixtures/structs/samples, and programs that read them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { wgen } from '../../../../src/index.js';
import { SANITIZERS, sourcesIn } from '../../../support/c.js';
import { fixture, listFiles, read, scratch } from '../../../support/files.js';
import { install } from '../../../support/generate.js';
import { once, root } from '../../../support/suite.js';

export const here = (name: string) => join(root, 'test/runtime/structs/samples', name);

/** With these flags the sanitizer sees each piece of an arena, and each piece can be refused. */
export const EXACT = [...SANITIZERS, '-DOW_EXACT_BLOCKS'];

const SAMPLES = fixture('structs/samples');

/** The documents, by their paths. Some are made from the others: in other encodings, and with faults. */
export const samples = once(() => {
  const paths = listFiles(SAMPLES).filter((path) => path.includes('/'));
  const texts = Object.fromEntries(paths.map((path) => [path, read(SAMPLES, path)]));
  const rooms = (encoding: string) => texts['estate/rooms.xml'].replace('UTF-8', encoding);
  return {
    ...texts,
    'estate/utf-16.xml': Buffer.from(`\ufeff${rooms('UTF-16')}`, 'utf16le'),
    'estate/windows-1252.xml': Buffer.from(rooms('windows-1252'), 'latin1'),
    'estate/wrong.xml': rooms('UTF-8')
      .replace('12.50', '12,50')
      .replace('xsi:nil="false"', 'xsi:nil="no"')
      .replace('<label', '$& xsi:nil="true"')
      .replace('code=', 'g:a:b="1" xmlns:r="http://www.w3.org/2000/xmlns/" r:a="1" $&')
      .replace('<bar/>', '<pool><bar/></pool>')
      .replace('</estate>', '<name/>$&'),
    'estate/broken.xml': texts['estate/open.xml'].replace('</p:unknown>', '</unknown>'),
    'yard/wrong.xml': texts['yard/plain.xml'].replace('siding', 'dock').replace('"7"', '"five"'),
  };
});

export const samplePaths = () => Object.keys(samples());

/** A folder with the documents, and the structs of their modules. */
export const samplesFolder = once(() => {
  const generate = (name: string) => {
    const path = join(SAMPLES, name);
    return wgen(
      { path, content: read(path) },
      { structs: true, docs: false, module: name.split('.')[0], readFile: (other) => readFileSync(other) },
    );
  };
  return install(scratch(samples()), ...['estate.xsd', 'ground.xsd', 'yard.xml'].map(generate));
});

/** The C of a program that reads the samples. */
export function sourcesWith(...names: string[]) {
  return [...[...names, 'trips.c', 'readings.c'].map(here), ...sourcesIn(samplesFolder())];
}

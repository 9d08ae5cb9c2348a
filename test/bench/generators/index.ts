// The commands against Node's own start, their growth at ten times the input, and the size of the compiled wrappers.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runtimeFolder, sourcesIn } from '../../support/c.js';
import { bin, owgen, run } from '../../support/commands.js';
import { listFiles, read, scratch, writeFiles } from '../../support/files.js';
import { shared } from '../../support/suite.js';
import { folder, measure } from '../jobs.js';
import {
  brokenLinks,
  manyAttributes,
  misspeltDefinition,
  misspeltDocument,
  timesObjects,
  timesPlan,
  timesWrappers,
} from './inputs.js';

const definitions = join(shared, 'rocrail/definitions');
if (!existsSync(definitions)) throw new Error('This benchmark needs the Rocrail definitions in ../shared.');
const WRAPPERS = join(definitions, 'rocrail/public/wrapper.xml');
const OBJECTS = join(definitions, 'rocrail/rocrail.xml');

const WGEN_LIMIT = 9;

function againstTheFloor() {
  const ogen = [...bin('ogen'), OBJECTS, join(definitions, 'rocrail')];
  const jobs = {
    'node -e 0': { command: [process.execPath, '-e', '0'] },
    'wgen wrapper.xml, empty folder': { command: [...bin('wgen'), WRAPPERS, '--out', 'fresh'], fresh: true },
    'wgen wrapper.xml, again': { command: [...bin('wgen'), WRAPPERS, '--out', 'again'] },
    'ogen rocrail.xml, empty folder': { command: [...ogen, '--out', 'fresh'], fresh: true },
    'ogen rocrail.xml, again': { command: [...ogen, '--out', 'again'] },
  };
  const results = measure(Object.values(jobs), 21);
  console.log("Rocrail's definitions, pages included: time against the floor, and peak memory");
  for (const [index, name] of Object.keys(jobs).entries()) {
    const { time, memory } = results[index];
    console.log(
      `  ${name.padEnd(32)} ${(time / results[0].time).toFixed(1).padStart(5)} x  ${memory.toFixed(0).padStart(4)} MB`,
    );
  }
  const isWithin = Math.max(results[1].time, results[2].time) <= WGEN_LIMIT * results[0].time;
  console.log(`  wgen is ${isWithin ? 'within' : 'PAST'} its limit of ${WGEN_LIMIT} x`);
}

function growth() {
  for (const times of [1, 10]) {
    const wrappers = timesWrappers(read(WRAPPERS), times);
    writeFiles(folder, {
      [`w${times}.xml`]: wrappers,
      [`changed${times}.xml`]: wrappers.replaceAll('range="0-255"', 'range="0-254"'),
      [`o${times}.xml`]: timesObjects(read(OBJECTS), times),
      [`plan${times}.xml`]: timesPlan(read(shared, 'rocrail/documents/plan.xml'), 100 * times),
      [`links${times}.xml`]: manyAttributes(300 * times, `links${times}.md`),
      [`links${times}.md`]: brokenLinks(300 * times),
      [`car${times}.xml`]: manyAttributes(1000 * times),
      [`typos${times}.xml`]: misspeltDocument(1000 * times),
      [`misspelt${times}.xml`]: misspeltDefinition(1000 * times),
    });
  }
  const calls = {
    wgen: ['wgen', 'wN.xml', '--out', 'fresh'],
    ogen: ['ogen', 'oN.xml', join(definitions, 'rocrail'), '--out', 'fresh'],
    validate: ['validate', WRAPPERS, 'planN.xml'],
    infer: ['infer', 'planN.xml'],
    'export xsd': ['export', 'xsd', 'wN.xml'],
    'export json': ['export', 'json', 'wN.xml'],
    'export descriptions': ['export', 'descriptions', 'wN.xml', '-lang', 'de'],
    diff: ['diff', 'wN.xml', 'changedN.xml'],
    '3,000 broken links': ['wgen', 'linksN.xml', '--out', 'fresh'],
    '  under --allow': ['wgen', 'linksN.xml', '--out', 'fresh', '--allow', 'broken-link'],
    '  under --verbose': ['wgen', 'linksN.xml', '--out', 'fresh', '--verbose'],
    '10,000 misspelt attributes': ['validate', 'carN.xml', 'typosN.xml'],
    '  with --allow': ['validate', 'carN.xml', 'typosN.xml', '--allow', 'undeclared-attribute'],
    '  with --verbose': ['validate', 'carN.xml', 'typosN.xml', '--verbose'],
    '  in a definition': ['wgen', 'misspeltN.xml', '--out', 'fresh', '--no-docs'],
  };
  console.log('Ten times the input: time, and peak memory');
  for (const [name, words] of Object.entries(calls)) {
    const job = (times: number) => ({
      command: [...bin('owgen'), ...words.map((word) => word.replace(/N\.xml$/, `${times}.xml`))],
      fresh: true,
    });
    const [one, ten] = measure([job(1), job(10)], 3);
    console.log(
      `  ${name.padEnd(32)} ${(ten.time / one.time).toFixed(1).padStart(5)} x  ${(ten.memory / one.memory).toFixed(1).padStart(4)} x`,
    );
  }
}

function compiledSize() {
  const build = scratch();
  owgen(build, 'wgen', WRAPPERS, '--out', '.', '--no-docs');
  run(build, ['gcc', '-O2', '-c', '-I.', `-I${runtimeFolder()}`, ...sourcesIn(build)]);
  const objects = listFiles(build).filter((path) => path.endsWith('.o'));
  const bytes = Number(/(\d+)\s+\w+\s+\(TOTALS\)/.exec(run(build, ['size', '--totals', ...objects]))[1]);
  console.log(
    `Rocrail's ${objects.length - 1} wrappers and wrapper.c, by gcc -O2 and size: ${(bytes / 1000).toFixed(0)} KB`,
  );
}

againstTheFloor();
growth();
compiledSize();

// How long a reader waits for the reference of MusicXML, beside that of GPX, which is 25 times smaller.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import { wgen } from '../../../src/index.js';
import { BROWSER_NAMES, start, WIDE } from '../../emit/pages/browsers.js';
import { source } from '../../emit/pages/pages.js';
import { readFile, scratch } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { isAvailable, shared } from '../../support/suite.js';
import { median, printTable, ratio } from '../figures.js';

const ROUNDS = 3;
const WORD = 'notations';
const SCHEMAS = { gpx: 'gpx/gpx.xsd', musicxml: 'formats/musicxml/schema/musicxml.xsd' };

/** In milliseconds from the start of loading; for a key, from that to the frame with its hits. */
function measure(page: Page) {
  return page.evaluate(async (word) => {
    const input = document.querySelector('input');
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const type = async (text: string) => {
      const started = performance.now();
      input.value = text;
      input.dispatchEvent(new Event('input'));
      await frame();
      return performance.now() - started;
    };
    await frame();
    const ready = performance.now();
    const painted = performance.getEntriesByName('first-contentful-paint')[0]?.startTime ?? ready;
    const first = await type(word[0]);
    await new Promise((done) => setTimeout(done, 1500));
    const later = [];
    for (let length = 2; length <= word.length; length++) later.push(await type(word.slice(0, length)));
    return [painted, ready, first, Math.max(...later)];
  }, WORD);
}

if (!isAvailable('shared')) console.log('skipped: the pages (needs shared)');
else {
  const generate = (module: keyof typeof SCHEMAS, structs: boolean) =>
    wgen(source(join(shared, SCHEMAS[module])), { module, structs, readFile });
  const folder = install(scratch(), generate('gpx', false), generate('musicxml', false), generate('musicxml', true));
  const pages = {
    GPX: 'gpx/wrapper/doc/wrapper-en.html',
    'MusicXML, wrappers': 'musicxml/wrapper/doc/wrapper-en.html',
    'MusicXML, structs': 'musicxml/structs/doc/structs-en.html',
  };
  for (const program of BROWSER_NAMES.filter(isAvailable)) {
    const browser = await start(program);
    const page = await browser.newPage();
    await page.setViewport(WIDE);
    const rows = [['ms (times GPX)', 'first text', 'ready', 'first key, at once', 'slowest later key']];
    let base: number[] | undefined;
    for (const [name, path] of Object.entries(pages)) {
      const runs: number[][] = [];
      for (let round = 0; round < ROUNDS; round++) {
        await page.goto('about:blank');
        await page.goto(pathToFileURL(join(folder, path)).href, { timeout: 120_000 });
        runs.push(await measure(page));
      }
      const times = runs[0].map((_, at) => median(runs.map((run) => run[at])));
      base ??= times;
      rows.push([name, ...times.map((time, at) => `${time.toFixed(0)} (${ratio(time, base[at])})`)]);
    }
    await browser.close();
    printTable(`The reference in ${program}`, rows);
  }
}

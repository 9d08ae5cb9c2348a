// What the tests of the reference share.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as assert from 'uvu/assert';
import { ogen, wgen, type GeneratorResult, type Source } from '../../../src/index.js';
import { fixture, readFile } from '../../support/files.js';
import { filesOf } from '../../support/generate.js';
import { once, shared } from '../../support/suite.js';

export const source = (path: string) => ({ path, content: readFileSync(path) });
export const definitions = join(shared, 'rocrail', 'definitions');

/** The pages of a run that must have worked, by file name. */
export function pagesOf(result: GeneratorResult) {
  const pages = Object.entries(filesOf(result)).filter(([path]) => path.endsWith('.html'));
  return Object.fromEntries(pages.map(([path, html]) => [basename(path), html]));
}

export function library(all = false) {
  const descriptions = [source(fixture('reference', 'library-descriptions.xml'))];
  const options = { languages: ['en', 'de-CH', 'ar'], descriptions, readFile, all };
  return wgen(source(fixture('reference', 'library.xml')), options);
}

export const fixturePages = once(() => ({
  ...pagesOf(library()),
  ...pagesOf(ogen(source(fixture('reference', 'shapes.xml')))),
  ...pagesOf(ogen(source(fixture('services', 'gallery.xml')))),
  ...schemaPages(source(fixture('reference', 'survey.xsd')), { structs: true }),
}));

export const schemaPages = (schema: Source, options = {}) =>
  pagesOf(wgen(schema, { readFile, module: 'app', ...options }));
export const surveyPages = once(() => schemaPages(source(fixture('reference', 'survey.xsd'))));

/** The pages of one of Rocrail's definitions. */
export function rocrailPages(path: string) {
  const generate = path.endsWith('wrapper.xml') ? wgen : ogen;
  return pagesOf(generate(source(join(definitions, path)), { readFile, mountpoint: definitions, all: true }));
}

/** The English page of a wrapper definition with these nodes, and what was reported. */
export function wrapperPage(nodes: string, attributes = '', options = {}) {
  const definition = { path: 'wrapper.xml', content: `<w modulename="app" ${attributes}>${nodes}</w>` };
  const result = wgen(definition, options);
  return { ...result, definition, html: pagesOf(result)['wrapper-en.html'] };
}

/** What a reader sees of some HTML. */
export function textOf(html: string) {
  const named = { lt: '<', gt: '>', quot: '"', amp: '&' };
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&(?:#(\d+)|(lt|gt|quot|amp));/g, (_, code, name) => named[name] ?? String.fromCodePoint(Number(code)));
}

/** The HTML of the section, row or member that has an anchor. */
export function partOf(html: string, id: string) {
  const start = html.lastIndexOf('<', html.indexOf(` id="${id}"`));
  assert.ok(html.includes(` id="${id}"`), `no anchor ${id}`);
  const rest = html.slice(start);
  const end = rest.startsWith('<section') ? /<\/section>/ : /<\/tr>|<div class="member"|<h3>|<\/section>/;
  return rest.slice(0, rest.slice(1).search(end) + 1);
}

export function assertShows(html: string, id: string, ...texts: string[]) {
  const text = textOf(partOf(html, id).replaceAll('<td>', '|'));
  for (const wanted of texts) assert.ok(text.includes(wanted), `#${id} lacks ${wanted}:\n${text}`);
}

export function examplesOf(html: string) {
  return [...html.matchAll(/<div class="example">([^]*?)<\/pre>/g)].map(([, code]) => textOf(code));
}

const withoutCode = (html: string) => html.replace(/<(script|style)\b[^]*?<\/\1>/g, '');

export function idsOf(html: string) {
  return [...withoutCode(html).matchAll(/<[^>]* id="([^"]*)"/g)].map(([, id]) => id);
}

/** No anchor stands twice, and every link that stays within these pages leads to one. Gives how many there are. */
export function assertLinksResolve(pages: Record<string, string>) {
  const ids = new Map(Object.entries(pages).map(([name, html]) => [name, new Set(idsOf(html))]));
  let count = 0;
  for (const [name, html] of Object.entries(pages)) {
    assert.equal([...ids.get(name)], idsOf(html), `repeated anchors in ${name}`);
    assert.not(ids.get(name).has(''), `an empty anchor in ${name}`);
    for (const [, file, id] of withoutCode(html).matchAll(/<a [^>]*?href="(?!https:|\.\.\/)([^"#]*)(?:#([^"]*))?"/g)) {
      const targets = ids.get(decodeURIComponent(file) || name);
      assert.ok(targets && (id === undefined || targets.has(id)), `${name} links to ${file}#${id}`);
      count++;
    }
  }
  return count;
}

import * as assert from 'uvu/assert';
import { directionOf } from '../../../src/emit/pages/language.js';
import { owgen, tryOwgen } from '../../support/commands.js';
import { codes, filesOf, objects, wrappers } from '../../support/generate.js';
import { describe } from '../../support/suite.js';
import { read, scratch, writeFiles } from '../../support/files.js';
import { fixturePages, pagesOf, partOf } from './pages.js';

const PROJECT = `<P name="app"><object name="Item" remark="A thing.">
  <fun name="getId" remark="Its id."><param name="inst" vt="this" remark="Which."/></fun></object></P>`;

function described(languages: string[], descriptions = '') {
  const sources = descriptions ? [{ path: 'd.xml', content: `<d>${descriptions}</d>` }] : [];
  return objects(PROJECT, { docs: true, languages, descriptions: sources });
}

const GERMAN = '<description id="Item.getId.inst"><de text="Welches."/></description>';

describe('languages', (test) => {
  test("ogen's first has the plain file name, and gives the comments", () => {
    const result = described(['de', 'en'], GERMAN);
    const pages = pagesOf(result);
    assert.equal(Object.keys(pages), ['object.html', 'object-index.html', 'object-en.html', 'object-en-index.html']);
    assert.match(pages['object.html'], '<html lang="de" dir="ltr">');
    assert.match(pages['object.html'], '<div class="text">Welches.</div>');
    assert.match(pages['object-en.html'], '<div class="text">Which.</div>');
    assert.match(filesOf(result)['app/public/item.h'], '@param inst Welches.');
  });

  test('text that fell back is marked with its language', () => {
    const html = fixturePages()['library-de-CH.html'];
    assert.match(partOf(html, 'shelf.height'), '<div class="text markdown"><p>Die Grösse');
    assert.match(partOf(html, 'book.isbn'), /fallback" lang="de".*Die Nummer/);
    assert.match(partOf(html, 'book.title'), /fallback" lang="en".*As on its cover/);
    assert.match(html, 'Text mit dieser Marke ist nicht übersetzt.');
  });

  test('remarks are not marked on the page of their own language', () => {
    const isMarked = (...call: Parameters<typeof described>) =>
      Object.values(pagesOf(described(...call)))
        .filter((_, index) => index % 2 === 0)
        .map((html) => html.includes(' fallback"'));
    assert.equal(isMarked(['de']), [false]);
    assert.equal(isMarked(['de', 'en-GB'], GERMAN), [true, false]);
    assert.equal(isMarked(['nl', 'de'], GERMAN), [false, true]);
    assert.equal(isMarked(['nl'], GERMAN), [true]);
  });

  test('labels are built in, or given by the user, or English', () => {
    const own = '<description id="@SEARCH"><it text="Cerca &lt;"/><de-AT text="Suach"/></description>';
    const pages = pagesOf(described(['fr', 'nl', 'es', 'de', 'de-AT', 'it', 'sv'], own));
    const found = Object.values(pages).flatMap((html, index) =>
      index % 2 ? [] : [/placeholder="(.*?)"/.exec(html)[1]],
    );
    assert.equal(found, ['Rechercher', 'Zoeken', 'Buscar', 'Suchen', 'Suach', 'Cerca &lt;', 'Search']);
    assert.match(pages['object-de-AT.html'], 'Funktionen');
  });

  test('a misspelt label gets a suggestion', () => {
    const { diagnostics } = described(['de'], '<description id="@serach"><de text="x"/></description>');
    assert.match(diagnostics[0].message, 'did you mean "@search"?');
  });

  test('the title and the intro can be translated', () => {
    const parts =
      '<description id="@title"><de text="Titel"/></description><description id="@intro"><de># Vorwort</de></description>';
    assert.match(
      pagesOf(described(['de'], parts))['object.html'],
      /<h1><bdi>Titel<[^]*<h2 id="@intro.vorwort">Vorwort/,
    );
  });

  test('the direction follows the language, or its script', () => {
    assert.match(fixturePages()['library-ar.html'], '<html lang="ar" dir="rtl">');
    assert.equal(['he_IL', 'az-Arab', 'ks-Deva', 'arn'].map(directionOf), ['rtl', 'rtl', 'ltr', 'ltr']);
  });

  test('no page takes the path of an index', () => {
    assert.equal(codes(described(['en', 'INDEX'])), ['page-clash']);
    assert.equal(codes(described(['index', 'en'])), []);
    const languages = ['de', 'de-index'];
    assert.equal(codes(wrappers('<w modulename="app"><a/></w>', { docs: true, languages })), ['page-clash']);
  });

  test('an exported file, once filled in, translates the page', () => {
    const folder = scratch({ 'app.xml': PROJECT });
    const exported = owgen(folder, 'export', 'descriptions', 'app.xml', '-lang', 'it');
    writeFiles(folder, { 'it.xml': exported.replace(/(source="(Its id.|Functions)">\s*<it text=")/g, '$1it: $2') });
    const { status, stdout, stderr } = tryOwgen(
      folder,
      'ogen',
      'app.xml',
      '-lang',
      'it',
      '-desc',
      'it.xml',
      '--strict',
    );
    assert.is(status, 0, stderr);
    assert.match(stdout + stderr, 'it: 1 of 3 texts translated');
    assert.match(read(folder, 'doc/object.html'), />it: Functions<[^]*>it: Its id\.</);
    assert.fixture(
      owgen(folder, 'export', 'descriptions', 'app.xml', '-lang', 'it', '-desc', 'it.xml'),
      read(folder, 'it.xml'),
    );
  });
});

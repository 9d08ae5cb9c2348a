import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { wgen } from '../../../src/index.js';
import { escapeXml } from '../../../src/xml/escape.js';
import { fixture } from '../../support/files.js';
import { objects } from '../../support/generate.js';
import { describe, root } from '../../support/suite.js';
import { closeBrowser, visit } from './browser.js';
import { settled } from './browsers.js';
import { fixturePages, pagesOf, rocrailPages, source, wrapperPage } from './pages.js';

const PHONE = { viewport: { width: 320, height: 640 } };

const hashOf = (page: Page) => new URL(page.url()).hash;
const overflowOf = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const results = (page: Page) =>
  page.locator('[role=option]').evaluateAll((all) => all.map((one) => one.getAttribute('href')));

async function search(page: Page, query: string) {
  await page.locator('[role=combobox]').fill(query);
  return results(page);
}

/** The element is in the upper part of the window, and nothing lies over it. */
async function assertInView(page: Page, id: string) {
  const isSeen = await page.evaluate((id) => {
    const element = document.getElementById(id);
    const { top, left, width } = element.getBoundingClientRect();
    return top < innerHeight / 2 && element.contains(document.elementFromPoint(left + width / 2, top + 4));
  }, id);
  assert.ok(isSeen, `#${id} is not in view`);
}

async function seriousFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

describe(
  'the reference in a browser',
  (test) => {
    test.after(closeBrowser);
    const inFixture = (address: string, options: object, use: (page: Page) => Promise<unknown>) =>
      visit(fixturePages(), address, options, use);

    test('search works by keyboard', () =>
      inFixture('shapes.html', {}, async (page) => {
        await page.keyboard.press('/');
        await page.keyboard.type('area');
        assert.equal(await results(page), ['#Drawable.area', '#Circle.area', '#Shape.area']);
        for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
        assert.is(hashOf(page), '#Circle.area');
        await assertInView(page, 'Circle.area');
        assert.not(await page.locator('.found').isVisible());
        await page.keyboard.press('/');
        assert.ok(await page.locator('.found').isVisible());
        await page.keyboard.press('Escape');
        assert.not(await page.locator('.found').isVisible());
      }));

    test('search finds text, accessors and other names, and nothing hidden', () =>
      inFixture('library-de-CH.html', {}, async (page) => {
        assert.equal(await search(page, 'ruckseite NUMMER'), ['#book.isbn']);
        assert.equal(await search(page, 'wShelf.getheight'), ['#@c.wShelf.getheight']);
        assert.equal(await search(page, 'anyone may'), ['#@intro.lending-a-book']);
        assert.is((await search(page, 'wTome'))[0], '#book');
        assert.equal(await search(page, 'secret (\\'), []);
        assert.equal(await search(page, 'secret'), []);
        assert.is(await page.getByRole('status').textContent(), 'Nichts gefunden');
      }));

    test('search in the index leads to the page', () =>
      inFixture('library-en-index.html', {}, async (page) => {
        await search(page, 'isbn');
        await page.getByRole('option').click();
        await page.waitForURL(/library-en\.html#book\.isbn$/);
        await assertInView(page, 'book.isbn');
      }));

    test('without script, anchors and the menu of a phone work', () =>
      inFixture('library-en.html#Shelf.height', { ...PHONE, javaScriptEnabled: false }, async (page) => {
        await assertInView(page, 'shelf.height');
        assert.not(await page.locator('.search').isVisible());
        await page.locator('.menu').click();
        await page.locator('.sidebar').getByText('wnote').click();
        assert.is(hashOf(page), '#note');
      }));

    test('the language switch keeps the place', () =>
      inFixture('library-en.html#book.isbn', {}, async (page) => {
        await page.getByRole('link', { name: 'de-CH' }).click();
        await page.waitForURL(/library-de-CH\.html#book\.isbn$/);
        await settled(page);
        await page.evaluate(() => document.getElementById('shelf.height').scrollIntoView());
        await page.locator('[hreflang=ar]').click();
        await page.waitForURL(/library-ar\.html#shelf\.height$/);
        await assertInView(page, 'shelf.height');
        assert.is(await page.locator('.sidebar [aria-current]').getAttribute('href'), '#shelf');
      }));

    test('the button copies a signature', () =>
      inFixture('shapes.html', { permissions: ['clipboard-read', 'clipboard-write'] }, async (page) => {
        await page.locator('[id="Shape.move"]').getByRole('button', { name: 'Copy' }).click();
        await page.getByRole('button', { name: 'Copied' }).waitFor();
        assert.is(await page.evaluate(() => navigator.clipboard.readText()), 'void ShapeOp.move(iOShape inst, int by)');
      }));

    test('the theme follows the system, can be switched, and is light in print', () =>
      inFixture('shapes.html', { colorScheme: 'dark' }, async (page) => {
        const isLight = () =>
          page.evaluate(() => getComputedStyle(document.body).backgroundColor === 'rgb(255, 255, 255)');
        assert.not(await isLight());
        await page.locator('.theme').click();
        await page.reload();
        assert.ok(await isLight());
        await page.locator('.theme').click();
        await page.emulateMedia({ media: 'print' });
        assert.ok(await isLight());
        assert.not(await page.locator('.sidebar').isVisible());
      }));

    for (const [address, options] of [
      ['library-de-CH.html#book.isbn', { colorScheme: 'light' }],
      ['library-ar.html', { colorScheme: 'dark', ...PHONE }],
      ['shapes.html#Shape.move', { colorScheme: 'dark' }],
      ['shapes.html', { colorScheme: 'light', ...PHONE }],
      ['structs-en.html#app_Point', { colorScheme: 'light', ...PHONE }],
      ['object.html#Gallery.search', { colorScheme: 'dark', ...PHONE }],
      ['library-en-index.html', { colorScheme: 'light', ...PHONE }],
    ] as const) {
      test(`${address} fits, and has no serious finding of axe-core (${options.colorScheme})`, () =>
        inFixture(address, options, async (page) => {
          await search(page, 'e');
          assert.is(await overflowOf(page), 0);
          assert.equal(await seriousFindings(page), []);
        }));
    }

    test("the example's page shows its node at its anchor", () => {
      const [wrapper, descriptions] = ['wrapper', 'descriptions'].map((name) =>
        source(fixture('myapp', `${name}.xml`)),
      );
      const pages = pagesOf(wgen(wrapper, { languages: ['en', 'de'], descriptions: [descriptions] }));
      return visit(pages, 'myapp-en.html#Car', { viewport: { width: 1280, height: 892 } }, async (page) => {
        await assertInView(page, 'Car');
        // Takes the picture of the manual again.
        if (process.env.OWGEN_SCREENSHOT) await page.screenshot({ path: join(root, 'docs/images/reference.png') });
      });
    });

    test('hostile text is shown as text', async () => {
      const text = `"'></title></style></script><img src=x onerror=alert(1)><!-- ${'W'.repeat(200)}`;
      const x = escapeXml(text);
      const said = `remark="${x}" since="${x}" deprecated="${x}"`;
      const heading = `title="${x}" source="${x}" revision="${x}"`;
      const labels = ['search', 'default', 'copy', 'required'].map(
        (id) => `<description id="@${id}"><en text="${x}"/></description>`,
      );
      const options = {
        docs: true,
        descriptions: [{ path: 'd', content: `<d>${labels.join('')}</d>` }],
        css: `/* ${text} */ h1 { order: 7 }`,
      };
      const node = `<a title="${x}" ${said}><var name="v" required="true" defval="${x}" range="${x}" unit="${x}" size="${x}" ${said}/>
        <const name="C" val="${x}" unit="${x}" ${said}/></a>`;
      const project = `<P name="app" ${heading}><object name="A" implements="${x}" ${said}><macro def="M ${x}" remark="${x}"/>
        <fun name="f" ${said}><param name="p" vt="int" range="${x}" unit="${x}" remark="${x}"/></fun></object></P>`;
      const pages = {
        'plain.html': wrapperPage(node, heading, options).html,
        'markdown.html': wrapperPage(node, `${heading} markdown="true"`, options).html,
        'objects.html': pagesOf(objects(project, options))['object.html'],
      };
      for (const name of Object.keys(pages)) {
        await visit(pages, name, PHONE, async (page) => {
          assert.ok((await search(page, 'onerror')).length > 0);
          assert.is(await page.locator('img').count(), 0);
          assert.is(await page.locator('h1').textContent(), text);
          assert.is(await page.locator('h1').evaluate((h1) => getComputedStyle(h1).order), '7');
          assert.is(await page.locator('section[class] > .text').first().textContent(), text);
          assert.is(await overflowOf(page), 0, name);
        });
      }
    });
  },
  ['chromium'],
);

describe(
  "Rocrail's reference in a browser",
  (test) => {
    test.after(closeBrowser);

    test('the wrappers fit a phone, and can be searched', () =>
      visit(rocrailPages('rocrail/public/wrapper.xml'), 'wrapper-en.html', PHONE, async (page) => {
        assert.is(await overflowOf(page), 0);
        assert.is((await search(page, 'Loc.addr'))[0], '#lc.addr');
        await page.keyboard.press('Enter');
        await assertInView(page, 'lc.addr');
      }));

    test('the objects fit a phone', () =>
      visit(rocrailPages('rocs/rocs.xml'), 'rocsapi.html', PHONE, async (page) =>
        assert.is(await overflowOf(page), 0),
      ));
  },
  ['chromium', 'shared'],
);

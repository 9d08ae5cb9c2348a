// What a reader does with the pages, step by step.
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import * as assert from 'uvu/assert';
import { ogen, validate, wgen } from '../../../src/index.js';
import { fixture, scratch } from '../../support/files.js';
import { install, objects, wrappers } from '../../support/generate.js';
import { once } from '../../support/suite.js';
import {
  at,
  copied,
  firstHit,
  leave,
  textAt,
  inEachBrowser,
  isInSight,
  PHONE,
  search,
  settled,
  WIDE,
} from './browsers.js';
import { source } from './pages.js';

const SURVEY = 'survey/wrapper/doc/wrapper-en.html';
const YARD = 'yard/wrapper/doc/wrapper-en.html';
const survey = source(fixture('reference', 'survey.xsd'));

/** Enough nodes for the last to be laid out late, with texts that are longer in German. */
function yard() {
  const names = Array.from({ length: 14 }, (_, at) => `v${at}`);
  const vars = names.map((name) => `<var name="${name}" vt="int" remark="Short."/>`).join('');
  const nodes = Array.from({ length: 40 }, (_, at) => `<n${at + 10}>${vars}</n${at + 10}>`).join('');
  const lc = `<lc wrappername="Loc" remark="See [the list](https://example.org/?a=1&amp;amp;b=2).">
    <var name="addr" vt="int"/><const name="stop" val="stop"/>${vars}</lc><sw><var name="stop"/></sw>`;
  const long = (name: string) =>
    `<description id="n40.${name}"><de text="${'Viel länger. '.repeat(30)}"/></description>`;
  const descriptions = [{ path: 'de.xml', content: `<d>${names.map(long).join('')}</d>` }];
  return wrappers(`<w modulename="yard" markdown="true">${lc}${nodes}</w>`, {
    docs: true,
    languages: ['en', 'de'],
    descriptions,
  });
}

const site = once(() => {
  const shapes = source(fixture('reference', 'shapes.xml'));
  const app =
    '<P name="app"><object name="Scene"><fun name="add"><param name="shape" vt="iOShape"/></fun></object></P>';
  return install(
    scratch(),
    wgen(survey),
    wgen(survey, { structs: true }),
    ogen(source(fixture('services', 'gallery.xml'))),
    yard(),
    ogen(shapes),
    objects(app, { docs: true, linkDocs: [shapes] }),
  );
});

const topOf = (page: Page, selector: string) => page.$eval(selector, (one) => one.getBoundingClientRect().top);

/** Scrolls until an element is so far from the top of the window. */
async function scrollTo(page: Page, selector: string, top: number) {
  for (let round = 0; round < 2; round++) {
    await page.$eval(selector, (one, top) => scrollBy(0, one.getBoundingClientRect().top - top), top);
    await settled(page);
  }
}

async function assertAt(page: Page, selector: string, top: number) {
  await settled(page);
  const found = await topOf(page, selector);
  assert.ok(Math.abs(found - top) <= 2, `${selector} is at ${found}, not at ${top}`);
}

inEachBrowser('a reader', (test, open) => {
  test('looks up what an element of a shared type holds, and where that type may stand', () =>
    open(site(), SURVEY, WIDE, async (page) => {
      assert.equal((await search(page, 'stop'))[0], { href: '#stop', says: 'stop|element|wPoint' });
      await page.keyboard.press('Escape');
      await page.click('.sidebar [href="#stop"]');
      await settled(page);
      assert.ok(await isInSight(page, '#stop .model'));
      assert.match(
        await textAt(page, '#stop .model'),
        /^in this order bearing one of height depth note 0\.\.n ground 0\.\.1/,
      );
      assert.match(await textAt(page, '#point .facts'), /^Allowed in survey 0\.\.1 leg <stop> 2\.\.9/);
    }));

  test('reads a bound and an optional number, and copies a valid example', () =>
    open(site(), `${SURVEY}#point`, WIDE, async (page) => {
      assert.match(await textAt(page, at('point.bearing')), 'at least 0, below 360');
      assert.is((await textAt(page, at('survey.crew'))).trim(), 'crew int');
      const content = await copied(page, '#stop .example');
      assert.match(content, /^<\w+:survey [^]*:stop /);
      assert.equal(validate(survey, { path: 'copy.xml', content }).diagnostics, []);
    }));

  test('opens the hit for an accessor, and sees that accessor', () =>
    open(site(), YARD, WIDE, async (page) => {
      await search(page, 'wn45.setv13');
      await page.keyboard.press('Enter');
      await settled(page);
      assert.is(await textAt(page, ':target'), 'void wn45.setv13(iONode node, int value)');
      assert.ok(await isInSight(page, ':target'));
    }));

  test('follows a link to an accessor', () =>
    open(site(), `${YARD}#@c.wn45.setv13`, PHONE, async (page) => {
      await settled(page);
      assert.ok(await isInSight(page, at('@c.wn45.setv13')));
    }));

  test('searches for a handle, a header or a line of C', async () => {
    await open(site(), YARD, WIDE, async (page) => {
      assert.is(await firstHit(page, 'wLoc.validate'), '#@c.wLoc.validate');
      assert.is(await firstHit(page, 'Loc.h'), '#lc');
      assert.is(await firstHit(page, '#include "yard/wrapper/public/Loc.h"'), '#lc');
      assert.is(await firstHit(page, 'if( wLoc.getaddr( data->props ) > 0 ) {'), '#@c.wLoc.getaddr');
      assert.is(await firstHit(page, 'cmd = wLoc.stop;'), '#@c.wLoc.stop');
      assert.is(await firstHit(page, '<lc addr="3"/>'), '#lc');
    });
    await open(site(), 'shapes/doc/shapes.html', WIDE, async (page) => {
      assert.is(await firstHit(page, 'iOShape'), '#Shape');
      assert.is(await firstHit(page, 'canvas.h'), '#Canvas');
      assert.is(await firstHit(page, 'ShapeOp.move(shape, -3);'), '#Shape.move');
      assert.is(await firstHit(page, 'double a = item->area(item);'), '#Drawable.area');
    });
  });

  test('searches for the names of a struct, or for a line that uses them', () =>
    open(site(), 'survey/structs/doc/structs-en.html', PHONE, async (page) => {
      const hit = { href: '#survey_Point.depth', says: 'depth|field|survey_Point' };
      assert.equal((await search(page, 'has_depth'))[0], hit);
      assert.is(await firstHit(page, 'if (point->has_depth) printf("deep");'), hit.href);
      assert.is((await search(page, 'survey_Ground_rock'))[0].says, 'survey_Ground_rock|constant|survey_Ground');
      await search(page, 'survey_Point* stop = survey_Leg_add_stop(root, leg);');
      await page.keyboard.press('Enter');
      await settled(page);
      assert.ok(await isInSight(page, '#survey_Leg_add_stop:target'));
      assert.is(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
    }));

  test('searches for a route and for a key of JSON, and copies a request', () =>
    open(site(), 'gallery/doc/object.html', PHONE, async (page) => {
      assert.is((await search(page, 'GET /rooms'))[0].says, 'GET /rooms/{number}|route|Gallery');
      assert.is((await search(page, 'bought_on'))[0].says, 'bought_on|JSON key|Work');
      await page.keyboard.press('Escape');
      assert.is(
        await copied(page, `${at('Gallery.room')} .sample`),
        'GET /api/rooms/7 HTTP/1.1\nHost: gallery.example',
      );
      assert.is(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
    }));

  test('tells equal names apart, in the hits and in the index', () =>
    open(site(), YARD.replace('.html', '-index.html'), WIDE, async (page) => {
      const says = async () => (await search(page, 'stop')).slice(0, 2).map((hit) => hit.says);
      assert.match(await textAt(page, 'main'), 'stop constant lc attribute sw');
      assert.equal(await says(), ['stop|constant|lc', 'stop|attribute|sw']);
      // What the index lacks, the page is asked for.
      await search(page, 'wLoc.getaddr');
      await leave(page, () => page.keyboard.press('Enter'));
      assert.match(await textAt(page, '[role=option]'), /^wLoc\.getaddr accessor lc/);
      assert.equal(await says(), ['stop|constant|lc (wLoc)', 'stop|attribute|sw (wsw)']);
    }));

  test('unfolds something, scrolls, and is at the same place after a reload or Back', () =>
    open(site(), `${YARD}#n40`, WIDE, async (page) => {
      const line = '#n40 .calls li:nth-child(20)';
      await scrollTo(page, '#n40 summary', 300);
      await page.click('#n40 summary');
      await scrollTo(page, line, 200);
      await page.reload();
      await assertAt(page, line, 200);
      await page.click(`${line} a`);
      await settled(page);
      assert.ok(await isInSight(page, at('n40.v9')));
      await page.evaluate(() => new Promise((done) => (addEventListener('popstate', () => done(0)), history.back())));
      await assertAt(page, line, 200);
      await leave(page, () => page.$eval('.sidebar [href$="index.html"]', (link: HTMLElement) => link.click()));
      await page.evaluate(() => void setTimeout(() => history.back()));
      await page.waitForSelector('#n40 details[open]');
      await assertAt(page, line, 200);
    }));

  test('tabs backward through a page, with the focus in sight', () =>
    open(site(), `${YARD}#n11`, { ...WIDE, height: 360 }, async (page) => {
      await page.focus(`${at('n11.v3')} a`);
      await page.keyboard.down('Shift');
      for (let step = 0; step < 14; step++) {
        await page.keyboard.press('Tab');
        assert.ok(await isInSight(page, ':focus'), `step ${step}`);
      }
      await page.keyboard.up('Shift');
    }));

  test('searches on a phone while the menu is open', () =>
    open(site(), SURVEY, PHONE, async (page) => {
      assert.is(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
      await page.click('.menu');
      await page.keyboard.type('/bearing');
      assert.ok(await isInSight(page, '[role=option] code'));
    }));

  test('switches the language, and stays at the row', () =>
    open(site(), `${YARD}#n40.v1`, WIDE, async (page) => {
      await scrollTo(page, at('n40.v8'), 95);
      await leave(page, () => page.click('[hreflang=de]'));
      assert.match(await page.evaluate(() => location.href), /wrapper-de\.html#n40\.v8$/);
      await assertAt(page, at('n40.v8'), 95);
    }));

  test('follows a type into the reference of another definition', () =>
    open(site(), 'app/doc/object.html#Scene.add', WIDE, async (page) => {
      await leave(page, () => page.click(`${at('Scene.add')} [href^="../"]`));
      assert.match(page.url(), join(site(), 'shapes/doc/shapes.html'));
      assert.ok(await isInSight(page, '#Shape:target h2'));
    }));

  test('finds & in the address of a Markdown link', () =>
    open(site(), YARD, WIDE, async (page) => {
      assert.is(await page.$eval('#lc .markdown a', (link) => link.href), 'https://example.org/?a=1&b=2');
    }));
});

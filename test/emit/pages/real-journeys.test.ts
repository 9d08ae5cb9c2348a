// The steps of journeys.test.ts that depend on what a definition holds, on the pages of GPX and of Rocrail.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { ogen, wgen } from '../../../src/index.js';
import { run } from '../../support/commands.js';
import { readFile, scratch } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { once, shared } from '../../support/suite.js';
import { at, copied, firstHit, inEachBrowser, isInSight, leave, search, settled, textAt, WIDE } from './browsers.js';
import { definitions, source } from './pages.js';

const GPX = 'gpx/wrapper/doc/wrapper-en.html';
const schema = join(shared, 'gpx', 'gpx.xsd');

const site = once(() => {
  const [rocs, rocrail] = ['rocs/rocs.xml', 'rocrail/rocrail.xml'].map((path) => source(join(definitions, path)));
  const options = { readFile, mountpoint: definitions };
  return install(
    scratch(),
    wgen(source(schema)),
    wgen(source(join(definitions, 'rocrail/public/wrapper.xml')), options),
    ogen(rocs, options),
    ogen(rocrail, { ...options, linkDocs: [rocs] }),
  );
});

inEachBrowser(
  'a reader of GPX and Rocrail',
  (test, open) => {
    test('looks up trkpt, copies its example, and reads the rules of its type', () =>
      open(site(), GPX, WIDE, async (page) => {
        assert.equal((await search(page, 'trkpt'))[0], { href: '#trkpt', says: 'trkpt|element|wWpt' });
        await page.keyboard.press('Enter');
        await settled(page);
        assert.is(await textAt(page, '.sidebar [aria-current]'), 'trkpt wWpt');
        assert.match(await textAt(page, '#trkpt .model'), /^in this order ele 0\.\.1 time 0\.\.1 .* link 0\.\.n sym/);
        const folder = scratch({ 'copy.xml': await copied(page, '#trkpt .example') });
        run(folder, ['xmllint', '--nonet', '--noout', '--schema', schema, 'copy.xml']);
        await page.click('#trkpt .facts [href="#wpt"]');
        await settled(page);
        assert.match(await textAt(page, '#wpt .facts'), /^Allowed in gpx 0\.\.n rte <rtept> 0\.\.n trkseg <trkpt>/);
        assert.match(await textAt(page, at('wpt.magvar')), 'at least 0.0, below 360.0');
        assert.match(await textAt(page, at('wpt.ele')), /^ele decimal 0\.\.1 Elevation/);
      }));

    test("finds Rocrail's accessors, and tells its constants from its attributes", () =>
      open(site(), 'rocrail/wrapper/doc/wrapper-en.html', WIDE, async (page) => {
        assert.is(await firstHit(page, 'wLoc.validate'), '#@c.wLoc.validate');
        assert.is(await firstHit(page, 'Loc.h'), '#lc');
        const hits = (await search(page, 'stop')).map(({ says }) => says);
        assert.ok(hits.includes('stop|constant|lc (wLoc)'), hits.join('\n'));
        await search(page, 'int addr = wLoc.getaddr( data->props );');
        await page.keyboard.press('Enter');
        await settled(page);
        assert.is(await textAt(page, ':target'), 'int wLoc.getaddr(iONode node)');
        assert.ok(await isInSight(page, ':target'));
      }));

    test('follows iOList from Rocrail to Rocs, and finds it there', () =>
      open(site(), 'rocrail/doc/rocrailapi.html', WIDE, async (page) => {
        await leave(page, () => page.$eval('a[href$="#List"][href^="../"]', (link) => link.click()));
        assert.ok(await isInSight(page, '#List:target h2'));
        assert.is(await firstHit(page, 'iOList'), '#List');
      }));
  },
  ['shared', 'xmllint'],
);

// Chromium and Firefox through one driver. Playwright, which browser.ts uses, cannot drive a stock Firefox.
import { pathToFileURL } from 'node:url';
import { launch, type Browser, type Page } from 'puppeteer-core';
import type { Test } from 'uvu';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { describe, root } from '../../support/suite.js';

export const WIDE = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 640 };

const BROWSERS = {
  chromium: {
    browser: 'chrome',
    args: ['--no-sandbox', '--disable-gpu', '--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'],
  },
  'firefox-esr': {
    browser: 'firefox',
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
      // The driver loses track of a page that Back takes from the cache.
      'browser.sessionhistory.max_total_viewers': 0,
      'fission.autostart': false,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  },
};

export const BROWSER_NAMES = Object.keys(BROWSERS);

export function start(program: string) {
  const executablePath = run(root, ['sh', '-c', `command -v ${program}`]).trim();
  return launch({ ...BROWSERS[program], executablePath, timeout: 120_000 });
}

/** Opens a file of a folder. The page must throw no error. */
export type Open = (
  folder: string,
  address: string,
  size: typeof WIDE,
  use: (page: Page) => Promise<unknown>,
) => Promise<void>;

/** A suite for each browser. */
export function inEachBrowser(name: string, define: (test: Test, open: Open) => void, needs: string[] = []) {
  for (const program of BROWSER_NAMES) {
    let browser: Promise<Browser> | undefined;
    let tab: Promise<Page> | undefined;
    const open: Open = async (folder, address, size, use) => {
      browser ??= start(program);
      // A new tab takes longer than most tests.
      const page = await (tab ??= (await browser).newPage());
      const faults: string[] = [];
      try {
        page.on('pageerror', (error) => faults.push(String(error)));
        await page.setViewport(size);
        await page.goto(`${pathToFileURL(folder).href}/${address}`);
        await use(page);
      } finally {
        page.removeAllListeners('pageerror');
        await page.goto('about:blank');
      }
      assert.equal(faults, []);
    };
    describe(
      `${name}, in ${program}`,
      (test) => {
        test.after(async () => (await browser)?.close());
        define(test, open);
      },
      [program, ...needs],
    );
  }
}

/** Waits until the page has stood still for some frames. */
export function settled(page: Page) {
  return page.evaluate(async () => {
    for (let still = 0, last = -1; still < 6; last = scrollY) {
      await new Promise(requestAnimationFrame);
      still = scrollY === last ? still + 1 : 0;
    }
  });
}

/** Whether an element is in the window, with nothing over it. */
export function isInSight(page: Page, selector: string) {
  return page.$eval(selector, (element) => {
    const { top, left, width, height } = element.getClientRects()[0];
    return element.contains(document.elementFromPoint(left + width / 2, top + Math.min(height / 2, 8)));
  });
}

/** Puts a query into the search, as by pasting it. Gives the hits. */
export function search(page: Page, query: string) {
  return page.$eval(
    '[role=combobox]',
    (input: HTMLInputElement, query) => {
      input.focus();
      input.value = query;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      return [...document.querySelectorAll('[role=option]')].map((hit) => ({
        href: hit.getAttribute('href'),
        says: [...hit.querySelectorAll(':scope > :not(span)')].map(({ textContent }) => textContent).join('|'),
      }));
    },
    query,
  );
}

export const firstHit = async (page: Page, query: string) => (await search(page, query))[0]?.href;

export const at = (id: string) => `[id="${id}"]`;
export const textAt = (page: Page, selector: string) =>
  page.$eval(selector, (one: HTMLElement) => one.innerText.replace(/\s+/g, ' '));

/** Does something that leads to another page, and waits for that. */
export async function leave(page: Page, step: () => Promise<unknown>) {
  await Promise.all([page.waitForNavigation(), step()]);
  await settled(page);
}

/** What the copy button in an element gives to the clipboard. */
export async function copied(page: Page, selector: string) {
  await page.evaluate(() => (navigator.clipboard.writeText = async (text) => void (document.title = encodeURI(text))));
  await page.$eval(`${selector} .copy`, (button) => button.scrollIntoView({ block: 'center' }));
  await settled(page);
  await page.click(`${selector} .copy`);
  return decodeURI(await page.title());
}

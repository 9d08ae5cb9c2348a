import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';

let browser: Promise<Browser> | undefined;

export async function closeBrowser() {
  await (await browser)?.close();
  browser = undefined;
}

/** Opens one of `pages` as a file in Chromium. It must log no error, and ask for nothing but these pages. */
export async function visit(
  pages: Record<string, string>,
  address: string,
  options: BrowserContextOptions,
  use: (page: Page) => Promise<unknown>,
) {
  const folder = scratch(pages);
  browser ??= chromium.launch({
    executablePath: run(folder, ['sh', '-c', 'command -v chromium']).trim(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
  const context = await (await browser).newContext({ offline: true, ...options });
  const urlOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const faults: string[] = [];
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => faults.push(message.text()));
    page.on('request', (request) => {
      if (!Object.keys(pages).map(urlOf).includes(request.url().split(/[?#]/)[0])) faults.push(request.url());
    });
    await page.goto(`${urlOf('')}/${address}`);
    await use(page);
  } finally {
    await context.close();
  }
  assert.equal(faults, []);
}

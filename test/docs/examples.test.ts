// Runs the examples of the manual. The blocks of one page share a new folder, and count in the order written:
//   ```xml file=NAME   is saved as NAME (any language)
//   ```sh run          is run by bash -e, with owgen, ogen, wgen and ./cc on the PATH
//   ```text output     is what the last run printed, to both streams
//   ```c from=PATH     stands, but for its indentation, in that file of the project
//   ```c in=PATH       likewise in a file that a run has made
// OWGEN_PAGES, a regular expression, picks the pages whose examples run.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { owgen, run } from '../support/commands.js';
import { withEtcd } from '../support/etcd.js';
import { listFiles, read, scratch, snapshot, writeFiles } from '../support/files.js';
import { describe, once, root } from '../support/suite.js';

const pages = [
  'README.md',
  ...listFiles(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const chosen = pages.filter((page) => new RegExp(process.env.OWGEN_PAGES ?? '').test(page));
const needsEtcd = (page: string) => read(root, page).includes('ETCD_URL');
/** What a command may need beyond gcc, make and expat. */
const OPTIONAL: [RegExp, string][] = [
  [/--service|pkg-config/, 'pkg-config'],
  [/--service|-lcurl/, 'curl-config'],
  [/--service|jansson/, '/usr/include/jansson.h'],
  [/--service|microhttpd/, '/usr/include/microhttpd.h'],
  [/-lz\b/, '/usr/include/zlib.h'],
];
const BLOCK = /^```\w* ?(.*)\n([^]*?)^```$/gm;
const unindented = (text: string) => text.replace(/^[ \t]+/gm, '');

/** A folder in build/ that is named for the content of the whole runtime. */
function runtimeObjects() {
  const runtime = scratch();
  owgen(runtime, 'runtime', '.', '--parts', 'rocs,structs,json,client,server');
  const key = createHash('sha256')
    .update(JSON.stringify(snapshot(runtime)))
    .digest('hex');
  const folder = join(root, 'build', 'runtime', `examples-${key.slice(0, 16)}`);
  mkdirSync(folder, { recursive: true });
  return folder;
}

const environment = once(() => {
  const commands = scratch();
  for (const name of ['owgen', 'ogen', 'wgen']) symlinkSync(join(root, 'bin', `${name}.cjs`), join(commands, name));
  symlinkSync(join(root, 'test', 'docs', 'cc'), join(commands, 'cc'));
  return {
    ...process.env,
    PATH: `${commands}:${process.env.PATH}`,
    REAL_CC: run(root, ['bash', '-c', 'command -v cc']).trim(),
    RUNTIME_OBJECTS: runtimeObjects(),
  };
});

function blocksOf(page: string) {
  return [...read(root, page).matchAll(BLOCK)].filter(([, info]) => info !== '');
}

function runExamples(blocks: RegExpExecArray[], more: NodeJS.ProcessEnv = {}) {
  const folder = scratch();
  const env = { ...environment(), ...more };
  let output;
  for (const [, info, text] of blocks) {
    const [mark, path] = info.split('=');
    if (mark === 'file') writeFiles(folder, { [path]: text });
    else if (mark === 'run') output = run(folder, ['bash', '-ec', `exec 2>&1\n${text}`], { env });
    else if (mark === 'output') assert.fixture(output, text);
    else if (mark === 'from' || mark === 'in') {
      const whole = read(mark === 'from' ? root : folder, path);
      assert.ok(unindented(whole).includes(unindented(text).trimEnd()), `${path} does not hold:\n${text}`);
    } else assert.unreachable(`unknown mark on a block: ${info}`);
  }
}

function anchorsOf(page: string) {
  if (page.endsWith('.html')) return [...read(page).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  const headings =
    read(page)
      .replace(BLOCK, '')
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe(
  'the manual, with a real etcd',
  (test) => {
    for (const page of chosen.filter(needsEtcd)) {
      test(`the examples of ${page} work`, () => withEtcd((url) => runExamples(blocksOf(page), { ETCD_URL: url })));
    }
  },
  ['etcd'],
);

for (const page of chosen.filter((one) => !needsEtcd(one))) {
  const blocks = blocksOf(page);
  if (blocks.length === 0) continue;
  const script = blocks.flatMap(([, info, text]) => (info === 'run' ? [text] : [])).join();
  const needs = OPTIONAL.filter(([sign]) => sign.test(script)).map(([, need]) => need);
  describe(`the examples of ${page}`, (test) => test('work', () => runExamples(blocks)), needs);
}

describe('the manual', (test) => {
  test('every link leads somewhere', () => {
    const broken = pages.flatMap((page) => {
      const prose = read(root, page)
        .replace(BLOCK, '')
        .replace(/`[^`\n]*`/g, '');
      return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(root, dirname(page), path) : join(root, page);
          return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`);
    });
    assert.equal(broken, []);
  });
});

// The reference of the runtime's C interface, and what docs/reference/runtime.md says that each part links.
import { basename, join } from 'node:path';
import * as assert from 'uvu/assert';
import { RUNTIME_PARTS, withNeededParts } from '../../src/generate/runtime.js';
import { sourcesIn } from '../support/c.js';
import { owgen, run } from '../support/commands.js';
import { assertRecordedFolder, listFiles, read, scratch } from '../support/files.js';
import { filesOf, objects } from '../support/generate.js';
import { describeServices } from '../support/services.js';
import { describe, once, root } from '../support/suite.js';
import { definitionOf, INTERNAL } from './headers.js';

const source = (path: string) => read(root, 'templates/runtime', path);
const section = (name: string, include: string, ...paths: string[]) => ({ name, include, headers: paths.map(source) });
const SECTIONS = [
  section('base', 'owgen/base/base.h', 'base/base.h', 'base/ow_error.h', 'base/ow_time.h', 'base/ow_io.h'),
  section('structs', 'owgen/structs/structs.h', 'structs/structs.h'),
  section('json', 'owgen/json/ow_json.h', 'json/ow_json.h'),
  section('client', 'owgen/client/client.h', 'client/client.h'),
  section('server', 'owgen/server/server.h', 'server/server.h'),
  section('lookup', 'rocs/public/lookup.h', 'rocs/public/lookup.h'),
];

const pages = once(() => {
  const parts = definitionOf({ name: 'owgen', title: 'The parts of the owgen runtime', docname: 'parts' }, SECTIONS);
  const files = [source('rocs/rocs.xml'), parts].flatMap((definition) => {
    const result = objects(definition, { docs: true });
    assert.equal(result.diagnostics, []);
    return Object.entries(filesOf(result)).filter(([path]) => path.endsWith('.html'));
  });
  return Object.fromEntries(files.map(([path, text]) => [basename(path), text]));
});

const runtime = once(() => {
  const folder = scratch();
  owgen(folder, 'runtime', '.', '--parts', RUNTIME_PARTS.map(({ name }) => name).join());
  return folder;
});

describe("the reference of the runtime's C interface", (test) => {
  test('docs/reference/api is what ogen makes of rocs.xml and the public headers', () => {
    assertRecordedFolder('docs/reference/api', pages());
  });

  test('it has each function that a compiler finds in those headers, as a compiler accepts it', () => {
    const html = pages()['parts.html'];
    const text = html.replace(/<\/(?:li|ul)>/g, '\n').replace(/<[^>]*>/g, '');
    const shown = [...text.matchAll(/^[\w *]+ ((?:ow|rocs)_\w+)\([^)]*\)/gm)];
    const includes = SECTIONS.map(({ include }) => `#include "${include}"\n`).join('');
    const work = scratch({ 'found.c': includes, 'shown.c': includes + shown.map(([line]) => `${line};\n`).join('') });
    const check = ['gcc', '-std=c99', '-Werror', '-fsyntax-only', `-I${runtime()}`];
    run(work, [...check, 'shown.c']);
    run(work, [...check, '-aux-info', 'found.txt', 'found.c']);
    const headers = SECTIONS.flatMap((one) => one.headers).join('');
    const isInternal = (name: string) => new RegExp(`${INTERNAL}[^/]*/\\n.* ${name}\\(`).test(headers);
    const found = read(work, 'found.txt').match(/\b(ow|rocs)_\w+(?= \()/g) ?? [];
    assert.ok(found.length > 40);
    assert.equal(shown.map(([, name]) => name).sort(), found.filter((name) => !isInternal(name)).sort());
  });
});

describeServices('the parts of the runtime', (test) => {
  test('each part has the C standard of its row in runtime.md, and needs exactly its libraries', () => {
    const rows = read(root, 'docs/reference/runtime.md').split('\n');
    const compiled = new Map<string, string[]>();
    for (const { name, root: folder } of RUNTIME_PARTS) {
      const row = rows.find((line) => line.startsWith(`| \`${name}\` |`)) ?? '';
      const work = scratch();
      const standard = `-std=c${/\| C(\d\d) \|/.exec(row)?.[1]}`;
      run(work, [
        'gcc',
        standard,
        '-pedantic-errors',
        '-fPIC',
        '-c',
        `-I${runtime()}`,
        ...sourcesIn(join(runtime(), folder)),
      ]);
      compiled.set(
        name,
        listFiles(work).map((file) => join(work, file)),
      );

      const libraries = row.match(/(?<=[` ])-(l\w+|pthread)/g) ?? [];
      const inputs = withNeededParts([name]).flatMap((part) => compiled.get(part.name) ?? []);
      run(work, ['gcc', '-shared', '-Wl,--no-undefined,--as-needed', ...inputs, ...libraries, '-o', 'part.so']);
      // Today's glibc has pthreads built in, so only the symbols show that need.
      const linked = run(work, ['readelf', '-dsW', 'part.so']);
      const needed = [...linked.matchAll(/NEEDED.*\[lib(?!c\.|pthread)(\w+)/g)].map(([, library]) => `-l${library}`);
      assert.equal([...needed, ...(/UND pthread_/.test(linked) ? ['-pthread'] : [])], libraries, name);
    }
  });
});

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { buildProgram, sourcesIn } from '../support/c.js';
import { attempt, bin, run } from '../support/commands.js';
import { assertRecordedFolder, fixture, listFiles, scratch, snapshot } from '../support/files.js';
import { describe, root } from '../support/suite.js';

/** Generates the example from `cwd`, where `definitions` is the way to its files. */
function generate(cwd: string, definitions: string, env = {}) {
  const out = scratch();
  const options = { env: { ...process.env, ...env } };
  const desc = join(definitions, 'descriptions.xml');
  run(cwd, [...bin('ogen'), join(definitions, 'myapp.xml'), '--out', out, '--strict'], options);
  run(
    cwd,
    [...bin('wgen'), join(definitions, 'wrapper.xml'), '-all', '-lang', 'en', '-desc', desc, '--out', out, '--strict'],
    options,
  );
  return out;
}

describe('the example', (test) => {
  test("the README's command builds and runs it, and changes no source", () => {
    const before = snapshot(fixture('myapp'));
    assert.match(run(root, ['npm', 'run', '--silent', 'example']), /\nid007 is a Beetle with 2 doors\n$/);
    assert.equal(snapshot(fixture('myapp')), before);
    const pages = listFiles(join(root, 'build/example'));
    assert.ok(pages.includes('myapp/doc/myappapi.html') && pages.includes('myapp/wrapper/doc/myapp-en.html'));
  });

  test('it runs clean under the sanitizers', () => {
    const out = generate(fixture('myapp'), '.');
    const sources = [fixture('myapp/main.c'), fixture('myapp/item.c'), ...sourcesIn(join(out, 'myapp/wrapper'))];
    const { status, stdout, stderr } = attempt(out, [buildProgram(out, sources)]);
    assert.equal([status, stdout], [0, 'id007 is a Beetle with 2 doors\n']);
    assert.match(stderr, /^[^\n]*\/Car\/@doors: "9" is outside the range "2-5"; it is set to its default\n$/);
  });

  test('its C is as recorded', () => {
    // wrapper.c is templates/wrappers/engine, joined.
    const files = Object.entries(snapshot(generate(fixture('myapp'), '.'))).filter(
      ([path]) => !/\.html$|wrapper\.[ch]$/.test(path),
    );
    assertRecordedFolder('fixtures/recorded', Object.fromEntries(files));
  });

  test('its bytes do not depend on folder, locale, time zone or user', () => {
    const elsewhere = join(scratch(), 'an öther place');
    cpSync(fixture('myapp'), elsewhere, { recursive: true });
    const env = { LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati', USER: 'nobody', HOME: '/' };
    assert.equal(snapshot(generate(root, elsewhere, env)), snapshot(generate(fixture('myapp'), '.')));
  });
});

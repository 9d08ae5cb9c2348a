import * as assert from 'uvu/assert';
import { buildAndRun } from '../support/c.js';
import { tryOwgen } from '../support/commands.js';
import { assertRecorded, fixture, read, scratch } from '../support/files.js';
import { codes, install, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';
import { faults } from './support.js';

const library = () => read(fixture('infer', 'library.wrapper.xml'));

describe('owgen infer', (test) => {
  test('prints the recorded definition for a schema in three files', () => {
    const { status, stdout, stderr } = tryOwgen(
      fixture(),
      'infer',
      'infer/library.xsd',
      '--prefix',
      'geo=urn:example:geo',
      '--strict',
    );
    assert.equal([status, stderr], [0, '']);
    assertRecorded('fixtures/infer/library.wrapper.xml', stdout);
  });

  test('--module names the module, and a wrong call is refused', () => {
    const folder = scratch({ 'a.xml': '<Rocs/>' });
    assert.match(tryOwgen(folder, 'infer', 'a.xml').stdout, 'modulename="app"');
    assert.match(tryOwgen(folder, 'infer', 'a.xml', '--module', 'libs/net').stdout, 'modulename="libs/net"');
    assert.is(tryOwgen(folder, 'infer', 'a.xml', '--module', '../up').status, 2);
    assert.is(tryOwgen(folder, 'infer', 'a.xml', '--prefix', 'urn:a').status, 2);
  });

  test('reports every bad file, and then prints no definition', () => {
    const folder = scratch({ 'good.xml': '<a/>', 'bad.xml': '<a>', 'bad.xsd': '<schema/>' });
    const { status, stdout, stderr } = tryOwgen(folder, 'infer', 'bad.xml', 'good.xml', 'none.xml', 'bad.xsd');
    assert.equal([status, stdout], [1, '']);
    assert.equal(stderr.match(/\[[\w-]+\]$/gm), ['[malformed-xml]', '[unreadable]', '[bad-schema]']);
  });
});

describe('what the wrapper format has for schemas', (test) => {
  test('works in C', () => {
    buildAndRun(
      install(scratch({ 'main.c': read(fixture('infer', 'library.c')) }), wrappers(library(), { strict: true })),
    );
  });

  test('gets the same verdicts in TypeScript', () => {
    assert.equal(faults(library(), '<book id="1"><title/><copies> </copies><year/></book>'), []);
    assert.equal(faults(library(), '<book id="1"><title/><id/></book>'), ['missing-value', 'wrong-type']);
    assert.equal(faults(library(), '<library open="0"/>'), ['missing-value', 'missing-value']);
    assert.equal(faults(library(), '<library open="2"/>'), ['missing-value', 'missing-value', 'wrong-type']);
    assert.equal(faults(library(), '<clerk><name/></clerk>'), []);
  });

  test('a root in the namespace may have any prefix', () => {
    assert.equal(faults(library(), '<x:shelf xmlns:x="urn:example:library" id="1"/>'), []);
    assert.equal(faults(library(), '<x:shelf xmlns:x="urn:other" id="1"/>'), ['unknown-root']);
  });

  test('is refused where it makes no sense', () => {
    const of = (members: string) => codes(wrappers(`<wrapper modulename="m"><a>${members}</a></wrapper>`));
    assert.equal(of('<b ref="c"/>'), ['bad-value']);
    assert.equal(of('<b ref="a"><var name="x"/></b>'), ['redefined-node']);
    assert.equal(of('<var name="x" vt="int" numeric="true"/>'), ['bad-value']);
    assert.equal(of('<var name="x" allowempty="true"/>'), ['bad-value']);
    assert.equal(of('<b childname="x"/><var name="x"/>'), ['name-clash']);
    assert.equal(of('<b childname="ä"/>'), ['bad-name']);
  });
});

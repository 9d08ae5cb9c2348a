import * as assert from 'uvu/assert';
import { buildAndRun } from '../support/c.js';
import { tryOwgen } from '../support/commands.js';
import { assertRecorded, fixture, read, scratch } from '../support/files.js';
import { codes, install, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';
import { faults, schema } from './support.js';

/** As release 1 inferred it: without `rules`, `content` and `type`. */
const library = () => read(fixture('release-1', 'wrappers', 'library.xml'));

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

  test('the other commands take the schema itself, and tell of its keys only under --verbose', () => {
    const folder = scratch({
      'a.xsd': schema(
        '<xs:import namespace="urn:b" schemaLocation="https://example.invalid/x"/><xs:element name="r" type="b:t"><xs:key name="k"/></xs:element>',
        'xmlns:b="urn:b"',
      ),
      'lib/b.xsd': schema(
        '<xs:simpleType name="t"><xs:restriction base="xs:int"/></xs:simpleType>',
        'targetNamespace="urn:b"',
      ),
      'lib/c.xml': '<catalog><uri name="urn:b" uri="b.xsd"/></catalog>',
      'r.xml': '<r>1</r>',
    });
    const told = (...words: string[]) => {
      const { status, stderr } = tryOwgen(folder, ...words, '--strict');
      return [status, ...(stderr.match(/(?<=\[)[\w-]+(?=\]$)/gm) ?? [])];
    };
    assert.equal(told('infer', 'a.xsd', '--catalog', 'lib/c.xml', '--allow', 'assumed-prefix'), [1, 'lost-rule']);
    assert.equal(told('wgen', 'a.xsd', '--catalog', 'lib/c.xml', '--module', 'm', '--out', '.', '--no-docs'), [0]);
    assert.match(read(folder, 'm/wrapper/public/R.h'), 'int (*getvalue)');
    assert.equal(told('validate', 'a.xsd', 'r.xml', '--catalog', 'lib/c.xml', '--verbose'), [0, 'lost-rule']);
    assert.equal(told('validate', 'a.xsd', 'r.xml'), [0, 'unread-schema']);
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

describe('a definition that release 1 inferred from a schema', (test) => {
  test('works in C', () => {
    const main = read(fixture('release-1', 'wrappers', 'library.c'));
    buildAndRun(install(scratch({ 'main.c': main }), wrappers(library(), { strict: true })));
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

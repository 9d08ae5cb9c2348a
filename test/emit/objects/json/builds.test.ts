import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { partFolder, sourcesIn, WARNINGS } from '../../../support/c.js';
import { run } from '../../../support/commands.js';
import { fixture, read, scratch } from '../../../support/files.js';
import { codes, filesOf, install, objects } from '../../../support/generate.js';
import { describe, once } from '../../../support/suite.js';

const folder = once(() => install(scratch(), objects(read(fixture('json/edges.xml')))));
const item = (derive: string, data: string, more = '') =>
  objects(`<project name="app"><object name="Item" derive="${derive}"><data>${data}</data></object>${more}</project>`);

for (const compiler of ['gcc', 'clang']) {
  describe(
    `the C of JSON under ${compiler}`,
    (test) => {
      test('the part, and rare definitions, compile without a warning', () => {
        const sources = [folder(), join(partFolder('json'), 'owgen/json')].flatMap(sourcesIn);
        const includes = [folder(), partFolder('json')].map((one) => `-I${one}`);
        run(folder(), [compiler, '-std=c99', '-fsyntax-only', ...WARNINGS, ...includes, ...sources]);
      });
    },
    [compiler, '/usr/include/jansson.h'],
  );
}

describe('definitions and JSON', (test) => {
  const textOf = (result: ReturnType<typeof objects>) => Object.values(filesOf(result)).join('');

  test('one without JSON, times or bytes has no trace of them', () => {
    assert.not.match(textOf(objects(read(fixture('derive/shop.xml')))), /[jJ]son|owgen\/|\bOw[A-Z]|WIDE/);
  });

  test('times and bytes need no JSON, and only a converter needs the header of Jansson', () => {
    assert.not.match(textOf(item('all', '<var name="at" vt="OwTime"/><var name="mark" vt="OwBytes"/>')), /json/i);
    assert.not.match(textOf(item('all,json', '<var name="id" vt="int"/>')), 'jansson');
  });

  test('a converter takes one type', () => {
    const pair = (vt: string) =>
      `<var name="a" vt="iOItem" owned="true" convert="c"/><var name="b" ${vt} convert="c"/>`;
    assert.equal(codes(item('all,json', pair('vt="this" owned="true" collection="list"'))), []);
    assert.equal(codes(item('all,json', pair('vt="int"'))), ['bad-json']);
  });

  test('a name that JSON needs in C is reported where something else has it', () => {
    const id = '<var name="id" vt="int"/>';
    const clashes = [
      item('all,json', '<var name="id" vt="int" convert="Item"/>'),
      item('all,json', id, '<enum name="Item_keys"><value name="a"/></enum>'),
      item('all,json', id, '<object name="List"/>'),
    ];
    for (const result of clashes) assert.ok(codes(result).includes('name-clash'));
  });
});

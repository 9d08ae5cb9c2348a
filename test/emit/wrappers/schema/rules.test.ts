import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate, wgen } from '../../../../src/index.js';
import { buildAndRun, buildProgram, runtimeFolder, sourcesIn, WARNINGS } from '../../../support/c.js';
import { run } from '../../../support/commands.js';
import { scratch, writeFiles } from '../../../support/files.js';
import { filesOf, install, wrappers } from '../../../support/generate.js';
import { describe, once, root, shared } from '../../../support/suite.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const here = join(root, 'test/emit/wrappers/schema');
const SHOP = { path: 'shop.xsd', content: read(here, 'shop.xsd') };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const shop = once(() => {
  const prefixed = '<s:shop xmlns:s="urn:shop" version="2"><o:x xmlns:o="urn:other"/></s:shop>';
  const folder = scratch({ 'main.c': read(here, 'shop.c'), 'shop.xsd': SHOP.content, 'prefixed.xml': prefixed });
  install(folder, wgen(SHOP, { module: 'shop', docs: false }));
  return { folder, program: buildProgram(folder) };
});

const FAULTY = [
  '',
  '<nmae/>',
  '<name xmlns=""/>',
  '<name/><name/>',
  '<name/><open>1</open><key/>',
  '<name/><open>1</open><closed>2020-01-01</closed>',
  '<name/><closed>2020-13-01</closed>',
  '<name/><key/>',
  '<name/>stray',
  '<name xsi:nil="true"/>',
  '<name xsi:type="Item"/>',
  '<name/><key/><item xsi:type="Pen"/><key/><item xsi:type="Book"/>',
  '<name/><key/><item xsi:nil="true"><price/></item><key/><item xsi:nil="maybe"/>',
  '<name/><key/><item\n limt="1"\n limit="inf"><price>1.234</price></item>',
];

describe('wrappers with the rules of a schema', (test) => {
  test('write a valid document in any order of calls, and declare each namespace once', () => {
    const { folder, program } = shop();
    run(folder, [program]);
    for (const path of ['new.xml', 'edited.xml']) {
      const content = read(folder, path);
      assert.equal(validate(SHOP, { path, content }).diagnostics, [], content);
      assert.match(content, /first<[^]*>0\.13<[^]*second</);
    }
    assert.is(read(folder, 'new.xml').match(/xmlns="urn:shop"/g)?.length, 1);
    assert.not.match(read(folder, 'new.xml').replace(/<shop[^>]*>/, ''), 'xmlns');
    assert.match(read(folder, 'edited.xml'), /<s:price>[^]*<o:x/);
  });

  test('report what owgen validate reports, in its words and at its places', () => {
    const { folder, program } = shop();
    const documents = FAULTY.map((body, index) => ({
      path: `${index}.xml`,
      content: `<shop xmlns="urn:shop" ${XSI} version="2">\n${body}</shop>`,
    }));
    writeFiles(folder, Object.fromEntries(documents.map(({ path, content }) => [path, content])));
    const expected = documents.flatMap((document) => {
      const { diagnostics } = validate(SHOP, document);
      assert.ok(diagnostics.length > 0, document.content);
      return diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
    });
    const found = run(folder, [program, ...documents.map(({ path }) => path)]);
    assert.equal(found.trimEnd().split('\n').sort(), expected.sort());
  });

  test('have an engine whose files each compile alone', () => {
    const own = ['common', 'wrappers/engine', 'wrappers/schema'].map((path) => join(root, 'templates', path));
    const include = [`${shop().folder}/shop/wrapper/public`, runtimeFolder(), ...own].map((path) => `-I${path}`);
    run(scratch(), ['gcc', '-std=c89', ...WARNINGS, '-DWRAPPER_SCHEMA', '-S', ...include, ...sourcesIn(own[2])]);
  });

  test('state types, facets and content in their headers', () => {
    assert.match(read(shop().folder, 'shop/wrapper/public/Item.h'), 'Type: decimal, fractionDigits 2.');
    assert.match(read(shop().folder, 'shop/wrapper/public/Shop.h'), 'Content: name, (key, item)*');
  });

  test('take a namespace, presence and hex without the engine of schemas, and beside a module that has it', () => {
    const plain = wrappers(`<w modulename="m" namespace="urn:m" presence="true"><a>
      <var name="bits" vt="int" hex="true"/><var name="t" from="element"/><b cardinality="n"/><const name="hast" vt="int" val="7"/></a></w>`);
    assert.not.match(filesOf(plain)['m/wrapper/impl/wrapper.c'], 'CommonSchema');
    const typed = wrappers('<w modulename="n"><c><var name="id" pattern="[A-Z]+"/></c></w>');
    const main = `#include "check.h"
#include "rocs/public/doc.h"
#include "m/wrapper/public/a.h"
#include "n/wrapper/public/c.h"
int main(void) {
  iODoc doc = DocOp.load("a.xml", NULL);
  iONode a = DocOp.getRootNode(doc), c = wc.inst();
  CHECK(wa.getbits(a) == 31 && wa.hasbits(a) && wa.hast == 7 && wa.validate(a, NULL, NULL) == 0);
  CHECK(wa.nextb(a, wa.getb(a)) != NULL);
  wa.setbits(a, 255);
  wa.sett(a, "x");
  CHECK_TEXT(NodeOp.getStr(a, "bits", NULL), "0xFF");
  CHECK_TEXT(NodeOp.getName(NodeOp.getChild(a, 2)), "p:t");
  CHECK(NodeOp.getAttrCnt(c) == 0);
  NodeOp.setStr(c, "ID", "AB");
  CHECK(wc.validate(c, NULL, NULL) == 0);
  wc.setid(c, "ab");
  CHECK(wc.validate(c, NULL, NULL) == 1);
  c->base.del(c);
  DocOp.close(doc);
  return 0;
}
`;
    const document = '<p:a xmlns:p="urn:m" bits="0x1F"><p:b/><b/></p:a>';
    buildAndRun(install(scratch({ 'main.c': main, 'a.xml': document }), plain, typed));
  });
});

describe('the setters of wrappers', (test) => {
  test('spell a value as its facets want it', () => {
    const CASES = [
      ['vt="bool" type="boolean" pattern="0|1"', 'True', '1'],
      ['vt="bool" type="boolean" pattern="0|1"', 'False', '0'],
      ['vt="bool" type="boolean" pattern="true|1"', 'True', 'true'],
      ['vt="int" type="int" pattern="-?\\d{4}"', '-7', '-0007'],
      ['vt="uint64_t" type="unsignedLong" pattern="\\+\\d{20}"', '7', '+00000000000000000007'],
      ['vt="double" type="decimal" pattern="\\d+\\.\\d{2}"', '2', '2.00'],
      ['vt="double" type="decimal" pattern="\\d{3}\\.\\d{2}" fractiondigits="2"', '0.1 + 0.2', '000.30'],
      ['vt="double" type="double" pattern="[0-9.]+"', '5e-7', '0.0000005'],
      ['vt="double" type="decimal" totaldigits="5"', '200.0 / 3', '66.667'],
      // No spelling of these values is valid, and validate says so.
      ['vt="double" type="double" pattern="\\d"', '-5e-324', '-5e-324'],
      ['vt="int" type="int" pattern="\\d{2}"', '123', '123'],
      ['vt="double" type="decimal" totaldigits="5" fractiondigits="2"', '12345.67', '12345.67'],
    ];
    const definition = `<w modulename="m" rules="xsd">
      <a typename="A">${CASES.map(([facets], n) => `<var name="v${n}" ${facets}/>`).join('')}
        <var name="size" membertypes="int, boolean"/><var name="any" membertypes="int, string"/><var name="real" vt="double" type="double"/></a>
      <b root="false" typename="B" derivedfrom="a"><var name="kind" fixed="b" required="true"/></b></w>`;
    const main = `#include "check.h"
#include "m/wrapper/public/a.h"
#include "m/wrapper/public/b.h"
int main(void) {
  iONode a = wa.inst();
  char printed[16];
${CASES.map(([, value, text], n) => `wa.setv${n}(a, ${value}); CHECK_TEXT(NodeOp.getStr(a, "v${n}", NULL), "${text}");`).join('\n')}
  CHECK(wa.validate(a, NULL, NULL) == 3);
  wa.setsize(a, " 3 ");
  wa.setany(a, " x ");
  CHECK_TEXT(wa.getsize(a), "3");
  CHECK_TEXT(wa.getany(a), " x ");
  NodeOp.setStr(a, "real", "NaN");
  sprintf(printed, "%g", wa.getreal(a));
  CHECK_TEXT(printed, "nan");
  wb.setxsitype(a);
  CHECK_TEXT(NodeOp.getStr(a, "kind", NULL), "b");
  a->base.del(a);
  return 0;
}
`;
    buildAndRun(install(scratch({ 'main.c': main }), wrappers(definition)));
  });
});

const lab = once(() => {
  const names = ['lab.xsd', 'main.c', 'batch.xml', 'awkward.xml'];
  const files = Object.fromEntries(names.map((name) => [name, read(shared, 'cases', name)]));
  return install(scratch(files), wgen({ path: 'lab.xsd', content: files['lab.xsd'] }, { module: 'lab', docs: false }));
});

describe(
  'the wrappers of lab.xsd',
  (test) => {
    test('pass their program, and xmllint accepts what it writes', () => {
      buildAndRun(lab(), undefined, ['-std=c99']);
      run(lab(), ['xmllint', '--noout', '--schema', 'lab.xsd', 'new.xml', 'edited.xml']);
    });
  },
  ['shared', 'xmllint'],
);

describe(
  'the wrappers of a schema where long has 32 bits',
  (test) => {
    test('keep 64 bits for xs:long', () => {
      const probe = '#include "shop/wrapper/public/Item.h"\nchar wide[sizeof wItem.getserial(0) == 8 ? 1 : -1];\n';
      const sources = [...sourcesIn(join(shop().folder, 'shop')), join(scratch({ 'probe.c': probe }), 'probe.c')];
      run(shop().folder, [
        'gcc',
        '-m32',
        '-std=c89',
        ...WARNINGS,
        '-fsyntax-only',
        '-I.',
        `-I${runtimeFolder()}`,
        ...sources,
      ]);
    });
  },
  ['32-bit'],
);

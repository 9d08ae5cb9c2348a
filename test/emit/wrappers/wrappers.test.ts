import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { buildAndRun, buildProgram, runtimeFolder, runtimeLibrary, SANITIZERS, sourcesIn } from '../../support/c.js';
import { attempt, run } from '../../support/commands.js';
import { fixture, read, scratch } from '../../support/files.js';
import { codes, filesOf, install, wrappers } from '../../support/generate.js';
import { decimalComma, LOCALE_NEEDS } from '../../support/locale.js';
import { describe, once, root } from '../../support/suite.js';

const definition = (body: string, module = 'app') => `<wrapper modulename="${module}">${body}</wrapper>`;
const accessors = join(root, 'test/emit/wrappers/accessors.c');
const values = once(() => install(scratch(), wrappers(read(fixture('shapes/values.xml')))));
const program = once(() => buildProgram(values(), [accessors, ...sourcesIn(values())]));

/** Headers of the runtime without its interface number, so that generated C takes the paths that it has for Rocs. */
const likeRocs = () =>
  scratch({ 'rocs/public/rocs.h': read(runtimeFolder(), 'rocs/public/rocs.h').replace(/#define OWGEN_RUNTIME.*/, '') });

describe('wgen', (test) => {
  test('accessors, dump and validate work', () => {
    assert.is(run(values(), [program()]), 'ok\n');
  });

  test('they work with only what Rocs has, too', () => {
    const sources = [accessors, ...sourcesIn(values()).filter((path) => !path.endsWith('Point.c'))];
    assert.is(buildAndRun(values(), sources, ['-DLIKE_ROCS', `-I${likeRocs()}`]), 'ok\n');
  });

  test('and with only what the first runtime has', () => {
    const first = (name: string, from: RegExp, to: string) =>
      read(runtimeFolder(), 'rocs/public', name).replace(from, to);
    const headers = scratch({
      'rocs/public/rocs.h': first('rocs.h', /(?<=#define OWGEN_RUNTIME ).*/, '1'),
      'rocs/public/lookup.h': first('lookup.h', /rocs_node_first/g, 'absent'),
    });
    assert.is(buildAndRun(values(), [accessors, ...sourcesIn(values())], [`-I${headers}`]), 'ok\n');
  });

  test('a wrapper that reads text says that it needs the bundled runtime', () => {
    const flags = ['-fsyntax-only', '-I.', `-I${likeRocs()}`, `-I${runtimeFolder()}`];
    assert.match(
      attempt(values(), ['gcc', ...flags, 'values/wrapper/impl/Point.c']).stderr,
      /#error.*owgen runtime DIR/,
    );
  });

  test("one module's objects link beside the archive of another that has a wrapper of the same name", () => {
    const folder = install(
      scratch({
        'main.c': `#include "view/wrapper/public/Same.h"
          #include "core/wrapper/public/Parent.h"
          int main(void) {
            iONode parent = wParent.inst();
            int errors;
            wParent.addSame(parent, wSame.inst());
            errors = wParent.validate(parent, NULL, NULL);
            parent->base.del(parent);
            return errors == 1 && wSame.getwidth(NULL) == 7 ? 0 : 1;
          }`,
      }),
      wrappers(definition('<Same><var name="width" vt="int" defval="7"/></Same>', 'view')),
      wrappers(definition('<Parent><Same><var name="id" required="true"/></Same></Parent>', 'core')),
    );
    const flags = [...SANITIZERS, '-I.', `-I${runtimeFolder()}`];
    run(folder, ['gcc', '-c', ...flags, ...sourcesIn(join(folder, 'core'))]);
    run(folder, ['ar', 'rcs', 'core.a', 'Parent.o', 'Same.o', 'wrapper.o']);
    run(folder, [
      'gcc',
      ...flags,
      'main.c',
      ...sourcesIn(join(folder, 'view')),
      'core.a',
      runtimeLibrary(),
      '-o',
      'main',
    ]);
    assert.is(attempt(folder, ['./main']).status, 0);
  });

  test('the occurrence with content defines a node, wherever it stands', () => {
    const body = `<a><b cardinality="3"/><c extern="true"/><d createwrapper="false"><e/></d></a>
      <b wrappername="Bee" cardinality="1"><var name="x"/><b/></b>
      <f><b required="true"><var name="x"/><b/></b><g extern="true"/></f><g/>`;
    const result = wrappers(definition(body));
    const files = filesOf(result);
    const names = Object.keys(files).flatMap((path) => /public\/(\w+)\.h/.exec(path)?.[1] ?? []);
    assert.equal([names.sort(), codes(result)], [['Bee', 'a', 'e', 'f', 'g', 'wrapper'], []]);
    assert.match(files['app/wrapper/impl/a.c'], '{ "b", 0, 0, 3, &w_app_node_Bee }');
    assert.match(files['app/wrapper/impl/f.c'], '{ "b", 0, 1, WRAPPER_MANY, &w_app_node_Bee }');
  });

  test('a wrappername that does not count is warned of', () => {
    const warned = (name: string) =>
      codes(wrappers(definition(`<a><b wrappername="${name}"/></a><b><var name="x"/></b>`)));
    assert.equal([warned('Bee'), warned('b')], [['redefined-node'], []]);
  });

  test('the functions of a wrapper never meet the shared ones', () => {
    const folder = install(scratch(), wrappers(definition('<rapper><var name="Str"/></rapper><_app/>')));
    const sources = ['rapper', '_app'].map((name) => `app/wrapper/impl/${name}.c`);
    run(folder, ['gcc', '-fsyntax-only', '-Werror', '-I.', `-I${runtimeFolder()}`, ...sources]);
  });

  test('a licence of block comments stays as it is, unless a compiler would read it otherwise', () => {
    const stays = (banner: string) =>
      filesOf(wrappers(definition(''), { banner }))['app/wrapper/impl/wrapper.c'].includes(`*/\n${banner}\n`);
    const banners = ['/* SPDX */\n\n/* one\n * two */', '/* a *\\\n/ b */', '/* a /* b */', '/* a */ b /* c */'];
    assert.equal(banners.map(stays), [true, false, false, false]);
  });

  test('a description replaces the remark in its language, whatever the case of its id', () => {
    const content = `<d><description id="CAR"><de text="Auto"/></description>
      <description id="car.TYPE"><de-CH>Modäll</de-CH><en text="Model"/></description></d>`;
    const body = '<Car remark="A car."><var name="type" remark="Kind."/></Car>';
    const inLanguage = (language: string) =>
      filesOf(wrappers(definition(body), { languages: [language], descriptions: [{ path: 'd.xml', content }] }));
    const said = (language: string) =>
      inLanguage(language)['app/wrapper/public/Car.h'].match(/A car|Auto|Kind|Modäll|Model/g);
    assert.equal([...new Set(said('en'))], ['A car', 'Model']);
    assert.equal([...new Set(said('de'))], ['Auto', 'Kind']);
    assert.equal([...new Set(said('de-CH'))], ['Auto', 'Modäll']);
    assert.match(inLanguage('de')['app/wrapper/impl/Car.c'], 'wCar_remark(void) { return "Auto"; }');
  });

  test('a structname may be the name of a private function', () => {
    const main = '#include "app/wrapper/public/a.h"\nint main(void) { return wa_name.required(); }\n';
    assert.is(buildAndRun(install(scratch({ 'main.c': main }), wrappers(definition('<a structname="a_name"/>')))), '');
  });

  test('English needs no descriptions beside a language that has them', () => {
    const descriptions = [{ path: 'd.xml', content: '<d><description id="a"><de text="A"/></description></d>' }];
    const warned = (...languages: string[]) => codes(wrappers(definition('<a/>'), { languages, descriptions }));
    assert.equal(
      [warned('en', 'de'), warned('en'), warned('fr', 'de')],
      [[], ['unknown-language'], ['unknown-language']],
    );
  });

  test("a change to one var changes that wrapper's two files alone", () => {
    const before = filesOf(wrappers(read(fixture('shapes/values.xml'))));
    const after = filesOf(wrappers(read(fixture('shapes/values.xml')).replace('range="0-9"', 'range="0-8"')));
    const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
    assert.equal(changed, ['values/wrapper/public/Item.h', 'values/wrapper/impl/Item.c']);
  });

  const refused = {
    'a constant called name': ['<a><const name="name" val=""/></a>', 'name-clash'],
    'a constant of the name of a getter': ['<a><var name="x"/><const name="getx" val=""/></a>', 'name-clash'],
    'one attribute twice': ['<a><var name="x"/><var name="x" wrappername="y"/></a>', 'name-clash'],
    'two texts': ['<a><var name="x" from="text"/><var name="y" from="text"/></a>', 'name-clash'],
    'one child twice': ['<a><b/><b/></a>', 'name-clash'],
    'a structname that is a wrapper': ['<a structname="b"/><b/>', 'name-clash'],
    'a wrapper that comes to a keyword': ['<hile/>', 'bad-name'],
    'a wrappername with a path': ['<a wrappername="../b"/>', 'bad-name'],
    'a letter that C lacks': ['<a><var name="größe"/></a>', 'bad-name'],
    'a constant called NULL': ['<a><const name="NULL" val=""/></a>', 'bad-name'],
  };
  for (const [name, [body, code]] of Object.entries(refused)) {
    test(`refuses ${name}`, () => assert.equal(codes(wrappers(definition(body))), [code]));
  }
});

describe(
  'wgen under a locale with a decimal comma',
  (test) => {
    test('numbers keep their point', () => {
      assert.is(run(values(), [program(), 'de'], { env: decimalComma() }), 'ok\n');
    });
  },
  LOCALE_NEEDS,
);

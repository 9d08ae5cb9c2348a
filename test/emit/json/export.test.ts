import { join } from 'node:path';
import * as assert from 'uvu/assert';
import type { Model, ModelConstant, ObjectsModel, WrappersModel } from '../../../src/index.js';
import { buildAndRun, sourcesIn } from '../../support/c.js';
import { owgen, tryOwgen } from '../../support/commands.js';
import { assertRecorded, fixture, read, scratch, writeFiles } from '../../support/files.js';
import { install, objects, wrappers } from '../../support/generate.js';
import { describe, shared } from '../../support/suite.js';

function exported<Kind extends Model>(definition: string): Kind {
  return JSON.parse(owgen(scratch({ 'd.xml': definition }), 'export', 'json', 'd.xml'));
}

function holdsValue({ value }: ModelConstant, member: string) {
  if (value.kind === 'string') return `strcmp(${member}, ${JSON.stringify(value.value)}) == 0`;
  return `${member} == ${value.value}UL`;
}

describe('owgen export json', (test) => {
  for (const name of ['garage', 'shapes']) {
    test(`is as recorded for ${name}.xml, wherever that lies`, () => {
      const text = owgen(fixture('convert'), 'export', 'json', `${name}.xml`);
      assertRecorded(`fixtures/convert/${name}.json`, text);
      assert.equal(exported(read(fixture('convert', `${name}.xml`))), JSON.parse(text));
    });
  }

  test('has the routes of a service, and the keys of JSON', () => {
    const { types } = exported<ObjectsModel>(read(fixture('services', 'gallery.xml')));
    const [work, painting, , gallery] = types;
    assert.equal([painting.discriminator, painting.jsonName, painting.service], ['kind', 'painting', null]);
    assert.equal(work.fields[0].json, { key: 'id', required: false, quoted: true, format: null, convert: null });
    assert.equal([work.fields[3].json.key, work.fields[6].json, work.functions[0].call], ['bought_on', null, null]);
    assert.equal(gallery.service.servers[1], { name: 'debug', url: 'http://127.0.0.1:8080', remark: '' });
    const { inputs, ...call } = gallery.functions[0].call;
    const text = { holds: 'string', cType: 'const char*', list: false, format: null };
    assert.equal(inputs[0], { parameter: 'text', in: 'query', key: 'q', required: true, ...text });
    assert.equal(call, {
      verb: 'GET',
      path: '/works',
      result: { holds: 'object', cType: 'iOWork', list: true, format: null },
      timeoutMs: 8000,
      cache: { ms: 300_000, mode: 'fresh' },
    });
  });

  test('has the rules of a schema', () => {
    const model = exported<WrappersModel>(`<w modulename="m" namespace="urn:a" xmlns:u="urn:u" rules="xsd">
      <var name="code" typedef="true" type="token" pattern="[A-Z]+" maxlength="4"/>
      <var name="g" global="true" itemtype="int"/>
      <a typename="A" content="(u:v | b){2,}, #any[skip ##other]?" attributewildcard="lax ##local">
        <var name="u:v" wrappername="v" from="element" type="code" pattern="A.*" nillable="true"/>
        <var name="far" vt="double" type="double" defval="INF"/>
        <b derivedfrom="a" derivation="restriction" content="EMPTY" block="extension"/>
      </a></w>`);
    const [a, b] = model.nodes;
    assert.equal(
      [model.rules, model.prefixes, model.rootElements.map(({ node }) => node)],
      ['xsd', { u: 'urn:u' }, ['a']],
    );
    const element = (id: string, xmlName: string) => ({ kind: 'element', min: 1, max: 1, id, xmlName });
    assert.equal(a.content, {
      kind: 'sequence',
      min: 1,
      max: 1,
      head: null,
      particles: [
        {
          kind: 'choice',
          min: 2,
          max: null,
          head: null,
          particles: [element(a.vars[0].id, 'u:v'), element('a.b', 'b')],
        },
        { kind: 'any', min: 0, max: 1, wildcard: { process: 'skip', namespaces: ['urn:a', null], negated: true } },
      ],
    });
    const [{ namespace, localName, nillable, simpleType }, far] = a.vars;
    assert.equal([namespace, localName, nillable, simpleType.base], ['urn:u', 'v', true, 'code']);
    assert.equal([simpleType.facets.patterns, simpleType.facets.maxLength], [['A.*', '[A-Z]+'], 4]);
    assert.equal(far.default, { kind: 'code', value: 'INFINITY' });
    assert.equal(
      [b.base, b.empty, a.children[0].block],
      [{ kind: 'node', name: 'a', derivation: 'restriction' }, true, ['extension']],
    );
    assert.equal([model.simpleTypes[0].base, model.globals[0].simpleType.itemType], ['xs:token', 'xs:int']);
  });

  test('has names, types and slots from which a binding compiles', () => {
    const [garage, shapes] = ['garage', 'shapes'].map((name) => read(fixture('convert', `${name}.xml`)));
    const { nodes } = exported<WrappersModel>(garage);
    const { types, enums, baseFunctions } = exported<ObjectsModel>(shapes);
    const bind = ({ cResult, parameters }, member: string) =>
      `{ ${cResult} (*f)(${parameters.map(({ cType }) => cType).join() || 'void'}) = ${member}; CHECK(f); }`;
    const lines = [
      ...baseFunctions.map((one) => bind(one, `ShapeOp.base.${one.name}`)),
      ...enums.flatMap(({ values }) => values.map(({ cName, value }) => `CHECK(${cName} == ${value});`)),
      ...nodes.flatMap(({ cStruct, cSymbol, functions, constants }) => [
        ...functions.map((one) => bind(one, `${cSymbol}.${one.name}`)),
        ...constants.map((one) => `CHECK(${holdsValue(one, `${cSymbol}.${one.name}`)});`),
        ...[...functions, ...constants].map(({ name, slot }) => `CHECK(offsetof(${cStruct}, ${name}) == ${slot} * 8);`),
      ]),
      ...types.flatMap(({ cStruct, cSymbol, functions, constants }) => [
        ...(cSymbol ? functions.map((one) => bind(one, `${cSymbol}.${one.cMember}`)) : []),
        ...[...functions, ...constants].map(
          ({ cMember, slot }) => `CHECK(offsetof(${cStruct}, ${cMember}) == sizeof(struct OBase) + ${slot} * 8);`,
        ),
      ]),
    ];
    const folder = install(scratch(), wrappers(garage), objects(shapes));
    const includes = [...nodes, ...types, ...enums].map(({ cHeader }) => `#include "${cHeader}"\n`).join('');
    const head = `#include <stddef.h>\n#include <string.h>\n#include "check.h"\n${includes}`;
    writeFiles(folder, { 'main.c': `${head}int main(void) {\n${lines.join('\n')}\nputs("bound");\nreturn 0;\n}\n` });
    assert.is(buildAndRun(folder, sourcesIn(folder)), 'bound\n');
  });

  test('gives constants as a program sees them', () => {
    const cases = [
      ['string', 'a\\tb&quot;é', 'string', 'a\tb"é'],
      ['string', '$__DATE__', 'code', '__DATE__'],
      ['string', '\\377', 'code', '"\\377"'],
      ['char', 'xy', 'string', 'x'],
      ['bool', 'TRUE', 'bool', true],
      ['int', '010', 'integer', '8'],
      ['int', '1 &lt;&lt; 3', 'integer', '8'],
      ['long', '-9223372036854775808', 'integer', '-9223372036854775808'],
      ['uint64_t', '0xFFFFFFFFFFFFFFFF', 'integer', '18446744073709551615'],
      ['int', 'sizeof(long)', 'code', 'sizeof(long)'],
      ['double', '-1.5e3', 'double', -1500],
      ['double', '1 / 2', 'double', 0],
      ['void*', '0', 'code', '0'],
    ];
    const constants = cases.map(([vt, val], at) => `<const name="c${at}" vt="${vt}" val="${val}"/>`).join('');
    const { nodes } = exported<WrappersModel>(`<w modulename="m"><a>${constants}</a></w>`);
    assert.equal(
      nodes[0].constants.map(({ value }) => value),
      cases.map(([, , kind, value]) => ({ kind, value })),
    );
  });

  test('finds an external interface under --mountpoint, and gives none of the warnings', () => {
    const folder = scratch({
      'app.xml': '<P name="app"><object name="A" interface="$api.xml:Run" colour="red"/></P>',
      'lib/api.xml': '<P name="api"><interface name="Run"><fun name="go"/></interface></P>',
    });
    assert.match(tryOwgen(folder, 'export', 'json', 'app.xml').stderr, '[unknown-interface]');
    const { status, stdout, stderr } = tryOwgen(folder, 'export', 'json', 'app.xml', '--mountpoint', 'lib', '--strict');
    assert.equal([status, stderr], [0, '']);
    const { types, externalTypes }: ObjectsModel = JSON.parse(stdout);
    assert.equal(types[0].functions[0].declaredBy, { module: 'api', kind: 'interface', name: 'Run' });
    assert.equal(
      externalTypes.map(({ cHeader }) => cHeader),
      ['api/public/run.h'],
    );
  });
});

describe('owgen export', (test) => {
  test('descriptions keeps what is translated, for either kind of definition', () => {
    for (const [name, id, other] of [
      ['garage', 'car', 'garage.name'],
      ['shapes', 'Shape', 'Color.red'],
    ]) {
      const folder = scratch({ 'old.xml': `<d><description id="${id}"><de text="Übersetzt"/></description></d>` });
      const text = owgen(
        folder,
        'export',
        'descriptions',
        fixture('convert', `${name}.xml`),
        '-lang',
        'de',
        '-desc',
        'old.xml',
      );
      assert.match(text, new RegExp(`id="${id}" source=".+">\\s+<de text="Übersetzt"/>`));
      assert.match(text, new RegExp(`id="${other}" source=".+">\\s+<de text=""/>`));
    }
  });

  test('refuses a wrong form and a file that is no definition, and prints nothing', () => {
    const folder = scratch({ 'plan.xml': '<plan><lc id="a"/></plan>' });
    for (const [words, status, message] of [
      ['xsl plan.xml', 2, 'did you mean "xsd"?'],
      ['json', 2, 'FILE is missing'],
      ['json plan.xml', 1, 'plan.xml:1:1: error: this is no definition'],
      ['json none.xml', 1, '[unreadable]'],
      [`json ${fixture('convert', 'garage.xml')} -desc none.xml`, 1, '[unreadable]'],
    ] as const) {
      const done = tryOwgen(folder, 'export', ...words.split(' '));
      assert.equal([done.status, done.stdout], [status, '']);
      assert.match(done.stderr, message);
    }
  });
});

describe(
  "the JSON of Rocrail's definitions",
  (test) => {
    test('has references that all resolve', () => {
      const folder = join(shared, 'rocrail', 'definitions');
      const { nodes, roots }: WrappersModel = JSON.parse(owgen(folder, 'export', 'json', 'rocrail/public/wrapper.xml'));
      const names = new Set(nodes.map(({ name }) => name));
      assert.is(nodes.filter(({ generated }) => generated).length, 160);
      assert.ok(
        [...roots, ...nodes.flatMap(({ children }) => children.flatMap(({ node }) => node ?? []))].every((name) =>
          names.has(name),
        ),
      );

      const { types, externalTypes }: ObjectsModel = JSON.parse(owgen(folder, 'export', 'json', 'rocdigs/rocdigs.xml'));
      assert.equal(
        new Set(types.flatMap((type) => type.interface?.name ?? [])),
        new Set(externalTypes.map(({ name }) => name)),
      );
      assert.ok(externalTypes.length > 0);
    });
  },
  ['shared'],
);

// Random objects, compiled and run under the sanitizers. OWGEN_SEED tries others.
import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { buildAndRun, sourcesIn } from '../../../support/c.js';
import { scratch } from '../../../support/files.js';
import { install, objects } from '../../../support/generate.js';
import { describe, root } from '../../../support/suite.js';

const COUNT = 10;
const WHOLE =
  'char,signed char,byte,short,unsigned short,int,unsigned,long,unsigned long,int64_t,uint64_t,size_t,time_t';
const NAMES = 'value item key name data inst count index self size type remark base id_ xmlns'.split(' ');

const fieldPlan = fc.record({
  type: fc.oneof(
    fc.constantFrom(...WHOLE.split(',')),
    fc.constantFrom('float', 'double', 'Boolean', 'Mood'),
    fc.constant('string'),
    fc.nat(COUNT - 1).map((index) => `iOT${index}`),
  ),
  shape: fc.constantFrom('single', 'single', 'array', 'list', 'map'),
  use: fc.constantFrom(...Array(10).fill(''), 'key', 'transient'),
  hasDefault: fc.boolean(),
});
const objectPlan = fc.record({
  parent: fc.option(fc.nat(), { freq: 2 }),
  fields: fc.array(fieldPlan, { minLength: 2, maxLength: 7 }),
});

/** Each type with the list of its lineage, and all its fields. */
function plan(seed: number) {
  const types = [];
  for (const [index, one] of fc.sample(objectPlan, { seed, numRuns: COUNT, unbiased: true }).entries()) {
    const parent = index === 0 || one.parent === null ? undefined : types[one.parent % index];
    const inherited = parent?.fields ?? [];
    const own = one.fields.map((field, position) => {
      const number = inherited.length + position;
      return {
        ...field,
        home: `T${index}`,
        name: number < NAMES.length ? NAMES[(number + seed) % NAMES.length] : `f${number}`,
      };
    });
    types.push({
      index,
      name: `T${index}`,
      parent,
      own,
      fields: [...inherited, ...own],
      lineage: [...(parent?.lineage ?? []), `T${index}`],
    });
  }
  return types;
}

function definition(types) {
  const field = ({ name, type, shape, use, hasDefault }) => {
    const isCollection = shape === 'list' || shape === 'map';
    const defval = { string: 'a&amp;b', Boolean: 'true', Mood: 'low' }[type] ?? '7';
    return `<var name="${name}${shape === 'array' ? '[3]' : ''}" vt="${type}" access="readwrite"
      ${isCollection ? `collection="${shape}"` : ''} ${use && `${use}="true"`}
      ${type.startsWith('iO') ? 'owned="true"' : hasDefault && !isCollection ? `defval="${defval}"` : ''}/>`;
  };
  const object = ({ name, parent, own }) =>
    `<object name="${name}" ${parent ? `extends="${parent.name}"` : 'derive="all"'}><data>${own.map(field).join('')}</data></object>`;
  const mood = '<enum name="Mood"><value name="high" val="2147483647"/><value name="low" val="-2147483648"/></enum>';
  return `<project name="app">${mood}${types.map(object).join('\n')}</project>`;
}

/** The C that fills a field and compares it, through accessors. */
function fieldCode({ name, type, shape, home }, types) {
  const call = (role, inst, ...rest) =>
    `${home}Op.${role}${name[0].toUpperCase()}${name.slice(1)}(${[`(iO${home})${inst}`, ...rest].join(', ')})`;
  const heirs = types
    .filter(({ lineage }) => lineage.includes(type.slice(2)))
    .map(({ index }) => `\\${index.toString(8)}`);
  const random = {
    string: 'const char* v = anyString();',
    Boolean: 'Boolean v = below(2) ? True : False;',
    Mood: 'Mood v = below(3) ? (below(2) ? Mood_high : Mood_low) : (Mood)below(9);',
  };
  const value = type.startsWith('iO')
    ? `${type} v = depth > 0 && below(3) ? (${type})make("${heirs.join('')}"[below(${heirs.length})], depth - 1) : NULL;`
    : (random[type] ?? `${type} v; anyBytes(&v, sizeof v);`);
  const store = { single: ['set'], array: ['set', '(int)below(3)'], list: ['add'], map: ['add', 'anyText()'] }[shape];
  const isCollection = store[0] === 'add';
  const removal = isCollection
    ? `if (below(2)) ${call('remove', 'inst', shape === 'map' ? call('keyOf', 'inst', 0) : 0)};`
    : '';
  const fill = `${removal} for (i = below(3); i >= 0; i--) { ${value} ${call(store[0], 'inst', ...store.slice(1), 'v')}; }`;

  const [a, b] = ['a', 'b'].map((inst) =>
    call('get', inst, ...({ single: [], map: [call('keyOf', inst, 'i')] }[shape] ?? ['i'])),
  );
  const real = `sameReal(${a}, ${b})`;
  const same = type.startsWith('iO')
    ? `isAlike((obj)${a}, (obj)${b}, inFull)`
    : ({ string: `sameString(${a}, ${b})`, float: real, double: real }[type] ?? `${a} == ${b}`);
  const [left, right] = ['a', 'b'].map((inst) => (shape === 'single' ? '1' : call('count', inst)));
  const keys = shape === 'map' ? ` && sameString(${call('keyOf', 'a', 'i')}, ${call('keyOf', 'b', 'i')})` : '';
  return {
    fill,
    compare: `if (${left} != ${right}) return 0; for (i = 0; i < ${left}; i++) if (!(${same}${keys})) return 0;`,
  };
}

function driver(types) {
  const parts = types.map(({ name, fields }) => {
    const compared = fields.some(({ use }) => use === 'key') ? 'key' : '';
    const code = fields.map((field) => ({ ...field, ...fieldCode(field, types) }));
    const comparisons = code
      .filter(({ use }) => use !== 'transient')
      .map(({ use, compare }) => `if (inFull || ${+(use === compared)}) { ${compare} }`);
    return {
      functions: `static obj inst${name}(void) { return (obj)${name}Op.inst(); }
        static void fill${name}(obj inst, int field, int depth) {
          int i;
          ${code.map(({ fill }, index) => `if (field == ${index}) { ${fill} }`).join('\n')}
        }
        static int alike${name}(obj a, obj b, int inFull) { int i;\n${comparisons.join('\n')}\nreturn 1; }`,
      entry: `{"O${name}", &${name}Op, inst${name}, ${fields.length}, fill${name}, alike${name},
        "${fields.map(({ use }) => (use === compared ? 'c' : '-')).join('')}"}`,
    };
  });
  return [
    ...types.map(({ name }) => `#include "app/public/${name.toLowerCase()}.h"`),
    '#pragma GCC diagnostic ignored "-Wunused-parameter"',
    '#pragma GCC diagnostic ignored "-Wmisleading-indentation"',
    ...parts.map(({ functions }) => functions),
    `static const Class CLASSES[] = {${parts.map(({ entry }) => entry).join(',\n')}};\n`,
  ].join('\n');
}

describe('random derived objects', (test) => {
  for (const seed of process.env.OWGEN_SEED?.split(',').map(Number) ?? [1, 2]) {
    test(`clone, equals and serialize agree with the accessors, and nothing leaks (seed ${seed})`, () => {
      const types = plan(seed);
      const folder = install(scratch({ 'objects.inc': driver(types) }), objects(definition(types)));
      const tried = buildAndRun(folder, [...sourcesIn(folder), join(root, 'test/emit/objects/derive', 'random.c')]);
      assert.is(Number(tried), types.flatMap(({ fields }) => fields).length);
    });
  }
});

// Whatever the generators accept compiles, and its names and texts arrive in C as they were written.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { buildAndRun } from '../support/c.js';
import { scratch } from '../support/files.js';
import { install, objects, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';

const SEED = Number(process.env.OWGEN_SEED ?? 20261225);

const PIECES = [
  '*/',
  '/*',
  '//',
  '"',
  "'",
  '\\',
  '??/',
  '??=',
  '?',
  '%s',
  '%n',
  '\n',
  '\r',
  '\t',
  ' ',
  '<',
  '&',
  '{{0}}',
  '{%',
  '*',
  '/',
];
const text = fc
  .array(
    fc.constantFrom(
      ...PIECES,
      'é',
      '日本',
      '😀',
      'שלום',
      '\u202e',
      '\u0085',
      'q',
      'Z',
      '9',
      '#',
      '@param',
      'w'.repeat(300),
    ),
    { maxLength: 6 },
  )
  .map((pieces) => pieces.join(''));
/** In a value, a backslash before these has a meaning in C. */
const value = text.filter((one) => !/\\[\\'"?]/.test(one));
const PLAIN =
  'a b Item x1 _ _x value node child inst validate data Data self vars children range1 reset0 env pid line other none'.split(
    ' ',
  );
const RISKY =
  'a-b a_b a.b x:y A item name remark dump geta base int class this NULL errno wrapper instCnt obj byte True _del é 1'.split(
    ' ',
  );
const name = fc.oneof(
  { arbitrary: fc.constantFrom(...PLAIN), weight: 3 },
  { arbitrary: fc.constantFrom(...RISKY), weight: 1 },
);
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 2 });

const escape = (raw: string) => raw.replace(/["<&\n\r\t]/g, (c) => `&#${c.charCodeAt(0)};`);
const element = (tag: string, attributes: Record<string, string>, content: string[] = []) =>
  `<${tag}${Object.entries(attributes)
    .map(([key, one]) => ` ${key}="${escape(one)}"`)
    .join('')}>${content.join('')}</${tag}>`;
const hex = (raw: string) => Buffer.from(raw).toString('hex');
const cName = (xmlName: string) => xmlName.replace(/[-.:]/g, '_');

const constants = few(fc.record({ name, val: value, remark: text }));

/** Each gives a generator's result, the header to include, and pairs of a C string expression and its text. */
const wrapperCase = fc
  .record({
    node: name,
    remark: text,
    title: text,
    constants,
    children: few(name),
    vars: few(fc.record({ name, defval: value, range: text, unit: text, remark: text })),
  })
  .map(({ node, remark, title, constants, vars, children }) => (id: number) => {
    const members = [
      ...constants.map((one) => element('const', one)),
      ...vars.map((one) => element('var', one)),
      ...children.map((child) => element(child, { extern: 'true' })),
    ];
    const w = `w${cName(node)}${id}`;
    return {
      result: wrappers(element('w', { modulename: 'm', title }, [element(`${node}${id}`, { remark, title }, members)])),
      header: `m/wrapper/public/${w.slice(1)}.h`,
      reads: [
        [`${w}.name()`, `${node}${id}`],
        [`${w}.remark()`, remark],
        ...constants.map((one) => [`${w}.${one.name}`, one.val]),
        ...vars.map((one) => [`${w}.get${cName(one.name)}(NULL)`, one.defval]),
      ],
    };
  });

const variable = fc.record({
  name,
  vt: fc.constantFrom('int', 'string', 'this', 'obj', 'byte'),
  unit: text,
  remark: text,
});
const method = fc.record({
  name,
  vt: fc.constantFrom('void', 'this', 'div_t', 'Boolean'),
  remark: text,
  deprecated: text,
  parameters: few(variable),
});
const objectCase = fc
  .record({
    object: name,
    remark: text,
    nobase: fc.constantFrom('true', 'false'),
    constants,
    methods: few(method),
    fields: few(variable),
  })
  .map(({ object, constants, methods, fields, ...attributes }) => (id: number) => {
    const members = [
      ...constants.map((one) => element('const', one)),
      ...methods.map(({ parameters, ...one }) =>
        element(
          'fun',
          one,
          parameters.map((parameter) => element('param', parameter)),
        ),
      ),
      element(
        'data',
        {},
        fields.map((field) => element('var', field)),
      ),
    ];
    return {
      result: objects(
        element('P', { name: 'm' }, [element('object', { name: `${object}${id}`, ...attributes }, members)]),
      ),
      header: `m/public/${object.toLowerCase()}${id}.h`,
      reads: constants.map((one) => [`${object}${id}Op.${one.name}`, one.val]),
    };
  });

describe('definitions with awkward names and text', (test) => {
  for (const [kind, arbitrary] of Object.entries({ wrappers: wrapperCase, objects: objectCase })) {
    test(`accepted ${kind} compile and give their values`, () => {
      const cases = fc.sample(arbitrary, { seed: SEED, numRuns: 90 }).map((make, id) => make(id));
      const accepted = cases.filter(({ result }) => result.ok);
      assert.ok(accepted.length > 25 && accepted.length < cases.length, `${accepted.length} were accepted`);
      const reads = accepted.flatMap((one) => one.reads);
      const main = `${accepted.map(({ header }) => `#include "${header}"\n`).join('')}
        int printf(const char*, ...);
        static void show(const char* text) { while (*text) printf("%02x", *text++ & 255); printf("\\n"); }
        int main(void) { ${reads.map(([code]) => `show(${code});\n`).join('')} return 0; }`;
      const folder = install(scratch({ 'main.c': main }), ...accepted.map(({ result }) => result));
      assert.equal(
        buildAndRun(folder).split('\n').slice(0, -1),
        reads.map(([, expected]) => hex(expected)),
      );
    });
  }
});

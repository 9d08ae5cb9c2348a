import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { buildProgram, DIALECTS, runtimeFolder, runtimeLibrary, sourcesIn, WARNINGS } from '../../../support/c.js';
import { owgen, run } from '../../../support/commands.js';
import { assertRecorded, fixture, listFiles, read, scratch, writeFiles } from '../../../support/files.js';
import { codes, install, objects } from '../../../support/generate.js';
import { decimalComma, LOCALE_NEEDS } from '../../../support/locale.js';
import { describe, once, root, shared } from '../../../support/suite.js';

const here = (name: string) => join(root, 'test/emit/objects/derive', name);
const generated = (name: string) => objects(read(fixture('derive', name)));
const shop = once(() => install(scratch(), generated('shop.xml')));
const shopProgram = once(() => buildProgram(shop(), [...sourcesIn(shop()), here('shop.c')]));
// Not recorded, since no change may be made to it: every release must read what an earlier one wrote.
const SAMPLE = 'fixtures/derive/crate-1.xml';

/** The header by which generated C takes the runtime for Rocs. */
const likeRocs = () => ({
  'rocs/public/rocs.h': read(runtimeFolder(), 'rocs/public/rocs.h').replace(/#define OWGEN_RUNTIME.*/, ''),
});

/** The shapes, with the few lines that their user writes. */
const shapes = once(() => {
  const folder = install(scratch(), generated('shapes.xml'));
  const fill = (file: string, name: string, body: string) => {
    const path = `shapes/impl/${file}.c`;
    const text = read(folder, path).replace(new RegExp(`( ${name}\\(.*\\{\n)[^]*?\n\\}`), `$1  ${body}\n}`);
    writeFiles(folder, { [path]: text });
  };
  fill('shape', '_twice', 'return 2 * inst->area(inst);');
  fill('rect', '_area', 'return Data(inst)->width * Data(inst)->height;');
  fill('rect', '_isWide', 'return Data(inst)->width > Data(inst)->height ? True : False;');
  fill('frame', '_area', 'return RectOp.asShape.area(inst) - Data(inst)->hole;');
  fill('frame', '_inst', 'iOFrame f = Frame_new(); Data(f)->asRect.width = 4; Data(f)->asRect.height = 5; return f;');
  return folder;
});

const CASES = {
  item: 'an object needs no hand-written line',
  accessors: 'accessors copy, take over and check as their remarks say',
  enums: 'an enum converts to and from its names',
  borrowedAndTransient: 'borrowed and transient fields are left to the user',
  heirs: "the parent's base functions see the whole of an heir",
  changedDefinition: 'missing fields get their defaults, and unknown ones are skipped',
  badBytes: 'bad bytes change nothing',
  cycles: 'a cycle of owners fails cleanly, and is deleted once',
  depth: 'what is too deep to read back is not written',
  noMemory: 'any one allocation may fail',
  spellings: 'any spelling of the same XML and the same numbers is read',
  longInput: 'long input is read whole',
  nodes: 'owned nodes are compared and stored by their content',
};

describe('derived objects', (test) => {
  for (const [name, claim] of Object.entries(CASES)) test(claim, () => void run(shop(), [shopProgram(), name]));

  test('the stored format is that of the sample', () => {
    assert.fixture(run(shop(), [shopProgram(), 'writeSample']), read(root, SAMPLE));
    run(shop(), [shopProgram(), 'readSample'], { input: read(root, SAMPLE) });
  });

  test('the fixtures give no warning, and the C of Item is as recorded', () => {
    assert.equal([...codes(generated('shop.xml')), ...codes(generated('shapes.xml'))], []);
    for (const path of ['public/color.h', 'public/item.h', 'impl/item_impl.h', 'impl/item.fm', 'impl/item.c']) {
      assertRecorded(`fixtures/derive/shop/${path}`, read(shop(), 'shop', path));
    }
  });

  test('each word of derive brings all that it needs of the engine, and nothing unused', () => {
    for (const word of ['inst', 'clone', 'equals', 'toString', 'serialize']) {
      const folder = install(scratch(), objects(`<project name="app"><object name="A" derive="${word}"/></project>`));
      run(folder, ['gcc', '-std=c89', '-c', ...WARNINGS, '-I.', `-I${runtimeFolder()}`, 'app/impl/app_derived.c']);
      assert.is(read(folder, 'app/impl/app_derived.c').includes('ogen_clone('), word === 'clone');
    }
  });

  test('without serialize, a program needs neither doc.c nor expat', () => {
    const definition = read(fixture('derive', 'shop.xml')).replaceAll('"all"', '"inst,del,clone,equals,toString"');
    const folder = install(scratch({ 'main.c': 'int main(void) { return 0; }' }), objects(definition));
    const program = buildProgram(folder);
    assert.not.match(run(folder, ['nm', program]), /DocOp|XML_/);
    assert.match(run(folder, ['nm', shopProgram()]), /DocOp/);
  });
});

describe('derived objects on a stand-in for Rocs, with its faults', (test) => {
  const program = once(() =>
    buildProgram(shop(), [...sourcesIn(shop()), here('shop.c'), here('faulty-rocs.c')], [`-I${scratch(likeRocs())}`]),
  );
  for (const [name, claim] of Object.entries(CASES)) test(claim, () => void run(shop(), [program(), name]));
  test('the sample is read', () => void run(shop(), [program(), 'readSample'], { input: read(root, SAMPLE) }));
});

describe(
  'derived objects under a locale with a decimal comma',
  (test) => {
    test('the format is the same', () => {
      const options = { env: decimalComma(), input: read(root, SAMPLE) };
      assert.fixture(run(shop(), [shopProgram(), 'writeSample', 'de'], { env: options.env }), read(root, SAMPLE));
      run(shop(), [shopProgram(), 'readSample', 'de'], options);
    });
  },
  LOCALE_NEEDS,
);

describe('inheritance and mocks', (test) => {
  const sources = () => [...sourcesIn(shapes()), here('shapes.c')];

  test('they work under the sanitizers', () => {
    assert.is(run(shapes(), [buildProgram(shapes(), sources())]), 'done\n');
  });

  test('they work at -O2 with link-time optimisation', () => {
    const flags = ['-O2', '-flto', '-fstrict-aliasing'];
    const includes = [shapes(), runtimeFolder(), join(root, 'test', 'support')].map((path) => `-I${path}`);
    const folder = scratch();
    run(folder, [
      'gcc',
      '-std=c89',
      ...WARNINGS,
      ...flags,
      ...includes,
      ...sources(),
      runtimeLibrary(flags),
      '-lexpat',
    ]);
    assert.is(run(folder, ['./a.out']), 'done\n');
  });

  test('the public headers work from C++', () => {
    const headers = [shop(), shapes()].flatMap((folder) =>
      listFiles(folder).filter((path) => path.includes('/public/')),
    );
    const input = headers.map((path) => `#include "${path}"\n`).join('');
    const includes = [shop(), shapes(), runtimeFolder()].map((path) => `-I${path}`);
    run(root, ['g++', '-fsyntax-only', '-Wall', '-Wextra', '-Werror', ...includes, '-xc++', '-'], { input });
  });
});

/** Compiles the C of both fixtures against these headers of Rocs. */
function compile(command: string[], rocs: string) {
  const includes = [shop(), shapes(), rocs, join(root, 'test', 'support')].map((path) => `-I${path}`);
  run(scratch(), [...command, '-c', ...WARNINGS, ...includes, ...sourcesIn(shop()), ...sourcesIn(shapes())]);
}

for (const { name, command, needs } of DIALECTS) {
  describe(`derived code with ${name}`, (test) => test('no warning', () => compile(command, runtimeFolder())), needs);
}

describe(
  'derived code and the headers of real Rocs',
  (test) => {
    test('it uses nothing that Rocs lacks', () => {
      const rocs = scratch({
        ...likeRocs(),
        'rocs/public/objbase.h': read(runtimeFolder(), 'rocs/public/objbase.h'),
      });
      owgen(rocs, 'ogen', join(shared, 'rocrail/definitions/rocs/rocs.xml'), '--out', '.', '--no-docs');
      compile(['gcc', '-ansi'], rocs);
    });
  },
  ['shared'],
);

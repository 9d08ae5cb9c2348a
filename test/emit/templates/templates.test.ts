import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { loadDefinition } from '../../../src/generate/load.js';
import { jsonModel } from '../../../src/emit/json/model.js';
import { renderTemplates } from '../../../src/emit/templates/render.js';
import { SourceText } from '../../../src/base/place.js';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import { owgen, tryOwgen } from '../../support/commands.js';
import { fixture, listFiles, read, scratch, snapshot, writeFiles } from '../../support/files.js';
import { describe } from '../../support/suite.js';

const garage = read(fixture('convert', 'garage.xml'));
const project = (...names: string[]) =>
  `<P name="app"><interface name="Run"/>${names.map((name) => `<object name="${name}" remark="One."/>`).join('')}</P>`;

/** Fills templates in this process. */
function fill(templates: Record<string, string>, content = garage) {
  const reporter = new Reporter();
  const model = jsonModel(loadDefinition({ path: 'd.xml', content }, {}, reporter), ({ remark }) => remark);
  const folder = { names: Object.keys(templates).sort(), read: (name) => new SourceText(name, templates[name]) };
  const files = renderTemplates(folder, model, ['public/item.h', 'bin/'], reporter);
  return {
    files: Object.fromEntries(files.map(({ path, content }) => [path, content])),
    faults: reporter.diagnostics.map(
      ({ file, line, column, message }) => `${[file, line, column].filter(Boolean).join(':')}: ${message}`,
    ),
  };
}

describe('templates', (test) => {
  test('give a file for each object, interface, node or project, unless it is blank', () => {
    const templates = {
      'py/{object.lower}.py.njk': '{{ object.cSymbol }}',
      'I{interface}.njk': '{{ interface.cHandle }}',
      '{module.upper}/{node}.njk': '{% if node.children | length %}\n{{ node.remark }}\n{% endif %}\n',
      'py/__init__.py.njk': '{{ model.kind }} {{ model.version }}',
      '_part.njk': 'no',
      '_parts/a.njk': 'no',
      'notes.txt': 'no',
    };
    assert.equal(fill(templates, project('Item', 'Box')), {
      files: { IRun: 'iIRun', 'py/__init__.py': 'objects 1', 'py/item.py': 'ItemOp', 'py/box.py': 'BoxOp' },
      faults: [],
    });
    assert.equal(fill(templates), {
      files: { 'py/__init__.py': 'wrappers 1', 'GARAGE/garage': 'A place for <cars>.\n', 'GARAGE/Car': 'A car.\n' },
      faults: [],
    });
  });

  test('have the whole language', () => {
    const { files, faults } = fill({
      '_base.njk': '[{% block body %}base{% endblock %}]',
      '_lib/macros.njk': '{% macro tag(name, end="!") %}<{{ name }}{{ caller() if caller }}{{ end }}>{% endmacro %}',
      'sub/_line.njk': '{{ node.name }}{{ "," if not loop.last }}',
      'sub/all.njk': [
        '{% extends "_base.njk" %}{% block body %}{% from "../_lib/macros.njk" import tag %}{{ super() }}',
        '{% for node in model.nodes %}{% include "./_line.njk" %}{% endfor %}{% include "none" ignore missing %}',
        '{{ tag("a") }}{% call tag("b", end="?") %}c{% endcall %}{% filter upper %}d{% endfilter %}',
        '{% set e %}e{% endset %}{{ e ~ 1 }}{{ no.such.thing | default("f") }}{{ "g" if nothing is not defined }}',
        '{{ model.revision or "h" }}{% for k, v in { i: 2 } %}{{ k }}{{ v }}{% endfor %}{{ "j" if model.revision is none }}{% endblock %}',
      ].join(''),
    });
    assert.equal(faults, []);
    assert.equal(files, { 'sub/all': '[basegarage,car,plate<a!><bc?>De1fghi2j]' });
  });

  for (const [text, fault, others = {}] of [
    ['a\n  {{ modle }}', '2:6: "modle" is not defined; did you mean "model"?'],
    ['{% if model.markdwon %}{% endif %}', '1:13: "markdwon" is not defined; did you mean "markdown"?'],
    ['{% for x in model.things %}{% endfor %}', '1:19: "things" is not defined'],
    ['{{ process | upper }}', '1:4: "process" is not defined'],
    ['{{ model.revision }}', '1:10: "revision" is null'],
    ['{{ "v" ~ model.revision }}', '1:16: "revision" is null'],
    ['{{ model.revision.length }}', '1:19: "length" is asked of a value that is null'],
    ['{{ model.nodes }}', '1:10: "nodes" is a list, not text'],
    ['{% if false %}{{ 1 | uper }}{% endif %}', '1:22: there is no filter "uper"; did you mean "upper"?'],
    ['{{ [1] | random }}', '1:10: there is no filter "random"'],
    ['{{ 1 is evn }}', '1:9: there is no test "evn"; did you mean "even"?'],
    ['{{ 1 | join }}', '1:8: '],
    ['{{ model.module() }}', '1:16: Unable to call'],
    ['{{ model.nodes.pop() }}', '1:19: the model cannot be changed'],
    ['x\n{% fro x in y %}', '2:4: unknown block tag: fro'],
    ['{% if a %}\nx\n', '2:2: expected elif, else, or endif, got end of file'],
    ['{{ a +  }}', '1:9: unexpected token: }}'],
    ['{{ a.', '1:6: this tag is incomplete'],
    ['a\n{# b', '2:5: expected end of comment'],
    ['{% include "../secret" %}', '1:12: "../secret" is outside the folder'],
    ['{% include "/a/b" ignore missing %}', '1:12: "/a/b" is outside the folder'],
    [
      '{% import "_bb.njk" as b %}',
      '1:11: the folder of the templates has no file "_bb.njk"; did you mean "_b.njk"?',
      { '_b.njk': '' },
    ],
    ['{% from "_b.njk" import c %}', "1:9: cannot import 'c'", { '_b.njk': '' }],
    ['{% include "a.njk" %}', '1:12: templates or macros call each other without end'],
    ['{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', '1:'],
  ] as [string, string, Record<string, string>?][]) {
    test(`locate the fault in ${JSON.stringify(text)}`, () => {
      const { files, faults } = fill({ 'a.njk': text, ...others });
      assert.equal(files, {});
      assert.is(faults.length, 1, faults.join('\n'));
      assert.ok(faults[0].startsWith(`a.njk:${fault}`), faults[0]);
    });
  }

  test('locate a fault in the file that has it, once for all nodes, and go on to the next template', () => {
    const { faults } = fill({
      '_m.njk': '{% macro m(n) %}\n{{ n.nmae }}{% endmacro %}',
      '_broken.njk': '\n\n{% endif %}',
      '{node}.a.njk': '{% import "_m.njk" as lib %}{{ lib.m(node) }}',
      '{node}.b.njk': '{% for i in [1, 2] %}{% include "_broken.njk" %}{% endfor %}',
    });
    assert.equal(faults, [
      '_m.njk:2:6: "nmae" is not defined; did you mean "name"? (for garage)',
      '_broken.njk:3:4: unknown block tag: endif',
    ]);
  });

  test('cannot take a path twice, or one that is unfit', () => {
    for (const [names, fault] of [
      [['public/ITEM.h.njk'], '"public/ITEM.h" is in the way of a file from the generator itself'],
      [['public.njk'], '"public" is in the way'],
      [['bin.njk'], '"bin" is in the way'],
      [['car.njk', '{node}.njk'], '{node}.njk: "Car" is in the way of a file from car.njk'],
      [['{nod}.njk'], '"{nod}" stands for nothing; did you mean "{node}"?'],
      [['{object}{node}.njk'], 'cannot have both {object} and {node}'],
      [['a/...njk'], '"a/.." cannot be the path of a file'],
      [['..\\a.njk'], 'cannot be the path of a file'],
    ] as const) {
      assert.match(fill(Object.fromEntries(names.map((name) => [name, 'x']))).faults.join(), fault);
    }
  });
});

describe('--templates', (test) => {
  const CALL = ['ogen', 'app.xml', '--no-docs', '--out', 'out', '--templates', 'tpl'];
  const start = () =>
    scratch({
      'app.xml': project('Item', 'Box'),
      'tpl/py/{object}.py.njk': '{% include "head.txt" %}\n{{ object.name }}: {{ object.remark }}\n',
      'tpl/head.txt': '# head\n',
      'tpl/unused.txt': '{{',
    });
  const refused = (folder: string, message: string | RegExp, ...words: string[]) => {
    const before = snapshot(folder);
    const { status, stderr } = tryOwgen(folder, ...CALL, ...words);
    assert.match(stderr, message);
    assert.equal([status, snapshot(folder)], [1, before]);
  };

  test('works with --dry-run, --check, --depfile and -lang', () => {
    const folder = start();
    assert.match(owgen(folder, ...CALL, '--dry-run'), 'out/app/py/Item.py\nout/app/py/Box.py\n');
    assert.not.ok(existsSync(join(folder, 'out')));
    owgen(folder, ...CALL, '--depfile', 'out/app.d');
    assert.is(read(folder, 'out/app/py/Item.py'), '# head\nItem: One.\n');
    const inputs = read(folder, 'out/app.d')
      .split('\n\n')[0]
      .split(/[\s\\]+/);
    assert.equal(inputs, ['out/app.d:', 'app.xml', 'tpl', 'tpl/py', 'tpl/py/{object}.py.njk', 'tpl/head.txt']);
    owgen(folder, ...CALL, '--check');

    writeFiles(folder, {
      'tpl/head.txt': '',
      'de.xml': '<d><description id="Item"><de text="Eins"/></description></d>',
    });
    refused(folder, 'out/app/py/Item.py: error: this file is out of date', '--check');
    owgen(folder, ...CALL, '-lang', 'de', '-desc', 'de.xml');
    assert.is(read(folder, 'out/app/py/Item.py'), 'Item: Eins\n');
  });

  test('works for wgen, whose files lie beside those of ogen', () => {
    const folder = start();
    writeFiles(folder, { 'w.xml': '<w modulename="app"><car/></w>', 'tpl/py/{node}.py.njk': '{{ node.cSymbol }}' });
    owgen(folder, ...CALL);
    owgen(folder, 'wgen', 'w.xml', ...CALL.slice(2));
    assert.equal(listFiles(join(folder, 'out/app/py')), ['Box.py', 'Item.py', 'car.py']);
  });

  test('never replaces a file that was written or changed by hand', () => {
    const folder = start();
    writeFiles(folder, { 'out/app/py/Box.py': 'mine' });
    refused(folder, 'out/app/py/Box.py: error: a file that no template wrote');
    rmSync(join(folder, 'out'), { recursive: true });
    owgen(folder, ...CALL);
    writeFiles(folder, { 'out/app/py/Item.py': '# head\r\nItem: One.\r\n', 'out/app/py/Box.py': 'mine' });
    refused(folder, /^out\/app\/py\/Box.py: error: a file that was changed by hand[^\n]*\n$/);
  });

  test('removes what it no longer gives, unless that was changed by hand', () => {
    const folder = start();
    owgen(folder, ...CALL);
    const ledger = read(folder, 'out/app/.ogen-app.xml.sha256');
    writeFiles(folder, {
      'app.xml': project('Other'),
      'out/app/py/Box.py': 'mine',
      'out/outside': read(folder, 'out/app/py/Item.py'),
      'out/app/.ogen-app.xml.sha256': `${ledger}${ledger.slice(0, 66)}../outside\n`,
    });
    refused(folder, 'out/app/py/Item.py: error: this file is stale', '--check');
    owgen(folder, ...CALL);
    assert.equal(listFiles(join(folder, 'out/app/py')), ['Box.py', 'Other.py']);
    assert.ok(existsSync(join(folder, 'out/outside')));
  });

  test('writes nothing after a fault, and follows no link out of its folder', () => {
    const folder = start();
    rmSync(join(folder, 'tpl/head.txt'));
    refused(folder, 'tpl/py/{object}.py.njk:1:12: error: the folder of the templates has no file "head.txt"');
    symlinkSync('../app.xml', join(folder, 'tpl/head.txt'));
    refused(folder, 'tpl/head.txt: error: this is a link that leads out');
    rmSync(join(folder, 'tpl/py'), { recursive: true });
    refused(folder, 'tpl: error: cannot take templates from here: it is not a folder with files that end in .njk');
    rmSync(join(folder, 'tpl'), { recursive: true });
    refused(folder, 'tpl: error: cannot take templates from here: there is no such file');
  });
});

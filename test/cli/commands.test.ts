import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { COMMANDS } from '../../src/cli/commands/index.js';
import { attempt, bin, owgen, run, tryOwgen } from '../support/commands.js';
import { listFiles, read, scratch } from '../support/files.js';
import { describe, root, shared } from '../support/suite.js';

const slips = (count: number) =>
  `<w modulename="m"><a>\n${Array.from({ length: count }, (_, i) => `<var name="v${i}" remork=""/>\n`).join('')}</a></w>`;

describe('the command line', (test) => {
  const wrongCalls = [
    ['wgen', 'FILE is missing'],
    ['wgen w.xml more', '"more" is one argument too many'],
    ['wgen w.xml --strcit', 'unknown flag --strcit; did you mean --strict?'],
    ['wgen w.xml -strict', 'unknown flag -strict; did you mean --strict?'],
    ['wgen w.xml --constructor', 'unknown flag --constructor'],
    ['wgen w.xml --force', 'unknown flag --force'],
    ['wgen w.xml -lang', '-lang needs a value'],
    ['wgen w.xml -lang -all', '-lang needs a value'],
    ['wgen w.xml --all=no', '-all takes no value'],
    ['wgen w.xml --out a --out b', '--out is given twice'],
    ['wgen w.xml --format xml', '--format is text or json'],
    ['wgen w.xml --allow bad-rang', 'did you mean bad-range?'],
    ['wgen w.xml --allow bad-name', 'bad-name is an error'],
    ['wgen w.xml --check --dry-run', 'exclude each other'],
    ['wgen w.xml --depfile w.xml', 'would replace an input'],
    ['ogen o.xml --depfile impl/item.c', 'would replace a skeleton'],
    ['ogen o.xml --only Item', '--only goes with --force'],
    ['ogen o.xml --force --only Itme', 'did you mean Item?'],
    ['validate w.xml', 'DOCUMENT is missing'],
    ['runtme x', 'unknown command runtme; did you mean runtime?'],
  ];
  for (const [call, message] of wrongCalls) {
    test(`owgen ${call}`, () => {
      const folder = scratch({ 'w.xml': slips(0), 'o.xml': '<P name="p"><object name="Item"/></P>' });
      const { status, stdout, stderr } = tryOwgen(folder, ...call.split(' '));
      assert.match(stderr, message);
      assert.equal([status, stdout, stderr.split('\n').length, readdirSync(folder)], [2, '', 2, ['o.xml', 'w.xml']]);
    });
  }

  test('each command has help, whose flags the manual lists, and a version', () => {
    const { version } = JSON.parse(read(root, 'package.json'));
    const manual = read(root, 'docs/reference/commands.md');
    for (const name of Object.keys(COMMANDS)) {
      const help = owgen(root, name, '--help');
      assert.match(help, new RegExp(`^Usage: (owgen )?${name} `));
      for (const flag of help.match(/(?<=^ {2})--?[\w-]+/gm)) assert.match(manual, `\`${flag}`);
    }
    for (const name of ['owgen', 'ogen', 'wgen'] as const)
      assert.is(run(root, [...bin(name), '--version']), `${version}\n`);
  });

  test('a reader may close the pipe early, but a full disk is an error', () => {
    const folder = scratch({ 'w.xml': slips(2000) });
    const shell = (rest: string) =>
      attempt(folder, ['bash', '-c', `"$@" export json w.xml ${rest}`, '-', ...bin('owgen')]);
    assert.equal(shell('| head -c 1'), { status: 0, stdout: '{', stderr: '' });
    const stderr = 'owgen export: error: cannot write the output: the disk is full\n';
    assert.equal(shell('> /dev/full'), { status: 1, stdout: '', stderr });
  });

  test('ogen and wgen give the status of owgen ogen and owgen wgen', () => {
    const folder = scratch();
    for (const name of ['ogen', 'wgen'] as const) {
      for (const words of [['absent.xml'], ['--wrong']]) {
        assert.equal(attempt(folder, [...bin(name), ...words]), tryOwgen(folder, name, ...words));
      }
    }
  });

  test('flags may come first, with either spelling, and a file may be called 007 or true', () => {
    const folder = scratch({ '007': slips(0), true: slips(0) });
    owgen(folder, 'wgen', '-all', '-lang', 'de', '007');
    owgen(folder, 'wgen', '--lang=fr', '--all', 'true');
    assert.equal(
      listFiles(join(folder, 'wrapper/doc')).filter((name) => !name.includes('index')),
      ['wrapper-de.html', 'wrapper-fr.html'],
    );
  });

  test('--strict, --allow and --quiet', () => {
    const folder = scratch({ 'w.xml': slips(1) });
    assert.match(tryOwgen(folder, 'wgen', 'w.xml', '--strict').stderr, /^w.xml:2:16: error: /);
    assert.equal(readdirSync(folder), ['w.xml']);
    assert.equal(tryOwgen(folder, 'wgen', 'w.xml', '--quiet'), { status: 0, stdout: '', stderr: '' });
    assert.is(tryOwgen(folder, 'wgen', 'w.xml', '--strict', '--allow', 'unknown-attribute').status, 0);
  });

  test('a code that repeats is summed up, except in JSON and under --verbose', () => {
    const folder = scratch({ 'w.xml': slips(9) });
    const { stderr } = tryOwgen(folder, 'wgen', 'w.xml');
    assert.is(stderr.match(/warning:/g).length, 5);
    assert.match(stderr, 'w.xml: note: 4 more [unknown-attribute], at lines 7, 8, 9, 10;');
    assert.is(tryOwgen(folder, 'wgen', 'w.xml', '--verbose').stderr.match(/warning:/g).length, 9);
    const { diagnostics, files } = JSON.parse(owgen(folder, 'wgen', 'w.xml', '--format', 'json'));
    const { file, line, column, severity, code } = diagnostics[8];
    assert.equal([file, line, column, severity, code], ['w.xml', 10, 16, 'warning', 'unknown-attribute']);
    assert.equal(files[0], { path: 'wrapper/public/a.h', kind: 'source', state: 'unchanged' });
  });

  test('all faults come in one run, in order, and control characters never reach the terminal', () => {
    const content =
      '<w modulename="m">\n<a><const name="if" val=""/>\n<var vt="in\u009b&#10;t" name="x" name="y"/></a>\n<A/></w>';
    const { stderr } = tryOwgen(scratch({ 'w.xml': content }), 'wgen', 'w.xml');
    assert.equal(stderr.match(/\[[a-z-]+\]$/gm), [
      '[bad-name]',
      '[unknown-type]',
      '[repeated-attribute]',
      '[name-clash]',
    ]);
    assert.not.match(stderr, /(?!\n)\p{Cc}/u);
  });
});

describe(
  'on a terminal',
  (test) => {
    test('diagnostics have colour, unless NO_COLOR is set', () => {
      const folder = scratch({ 'w.xml': slips(1) });
      const printed = (NO_COLOR: string) =>
        attempt(
          folder,
          [
            'script',
            '-qc',
            `${bin('wgen')
              .map((word) => `'${word}'`)
              .join(' ')} w.xml`,
            '/dev/null',
          ],
          {
            env: { ...process.env, TERM: 'xterm', NO_COLOR },
          },
        ).stdout;
      assert.match(printed(''), '\x1b[1;35mwarning:');
      assert.match(printed('1'), 'w.xml:2:16: warning:');
    });
  },
  ['script'],
);

describe(
  "Rocrail's wrapper definition",
  (test) => {
    test('has its real slips found, in a short report', () => {
      const call = ['wgen', join(shared, 'rocrail/definitions/rocrail/public/wrapper.xml'), '--no-docs'];
      const { diagnostics } = JSON.parse(owgen(scratch(), ...call, '--format', 'json'));
      const linesOf = (wanted: string) => diagnostics.filter(({ code }) => code === wanted).map(({ line }) => line);
      assert.equal(linesOf('unknown-attribute'), [1132, 1328]);
      assert.equal(linesOf('default-type'), [1302, 1303, 1304, 1862]);
      assert.equal(linesOf('bad-range'), [276, 277, 1791, 1792, 2040, 2041, 2535]);
      assert.is(linesOf('default-range').length, 10);
      assert.ok(tryOwgen(scratch(), ...call).stderr.split('\n').length < 60);
    });
  },
  ['shared'],
);

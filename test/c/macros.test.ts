// What the generators accept compiles, whatever macros the compiler, the headers and the definition have.
import * as assert from 'uvu/assert';
import { mayBeTaken } from '../../src/c/library.js';
import { codeTokens } from '../../src/c/shield.js';
import { buildAndRun, runtimeFolder, sourcesIn, WARNINGS } from '../support/c.js';
import { run, tryOwgen } from '../support/commands.js';
import { listFiles, read, scratch, writeFiles } from '../support/files.js';
import { codes, install, objects, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';

const wrapper = (content: string, options = {}) => wrappers(`<w modulename="w">${content}</w>`, options);
const project = (content: string, options = {}) => objects(`<p name="p">${content}</p>`, options);
const each = (names: string[], write: (name: string) => string) => names.map(write).join('');
const constants = (names: string[]) => each(names, (name) => `<const name="${name}" vt="int" val="7"/>`);
const fields = (names: string[]) => each(names, (name) => `<var name="${name}" vt="int" access="readwrite"/>`);
const GNU = ['-std=gnu17'];

function compile(folder: string, command: string[], files = sourcesIn(folder)) {
  return run(folder, [...command, '-fsyntax-only', `-I${folder}`, `-I${runtimeFolder()}`, ...WARNINGS, ...files]);
}

const RICH = `<interface name="I" mock="true">@<fun name="run"><param name="inst" vt="this"/><param name="s" vt="string"/></fun></interface>
  <object name="A" interface="I" derive="all"><data include="$rocs/public/node">
    <var name="a" vt="string" access="readwrite"/><var name="b" vt="int" collection="list" access="readwrite"/>
    <var name="c" vt="string" collection="map" access="readwrite"/><var name="d[2]" vt="double" access="readwrite"/>
  </data></object><object name="B" extends="A"/>`;

describe('names that are macros', (test) => {
  test('a constant named linux or unix can be read, in gcc’s default dialect and under -ansi', () => {
    const content = constants(['linux', 'unix', 'EOF', 'asm']);
    const results = [wrapper(`<os>${content}</os>`), project(`<object name="Os">${content}</object>`)];
    const main = `#include <stdio.h>\n#include "w/wrapper/public/os.h"\n#include "p/public/os.h"
#if defined(linux) == defined(__STRICT_ANSI__)\n#error\n#endif
      int main(void) { printf("%d %d %d", wos.linux, OsOp.unix, EOF); return 0; }\n`;
    const folder = install(scratch({ 'main.c': main }), ...results);
    assert.is(buildAndRun(folder, undefined, GNU), '7 7 -1');
    writeFiles(folder, { 'main.c': main.replace('wos.linux', 'wos.asm') });
    compile(folder, ['gcc', '-ansi']);
  });

  test('fields, parameters, functions, structs, enum values and defs may have such names', () => {
    const names = ['linux', 'errno', 'BIG_ENDIAN', 'WNOHANG', 'typeof', '__x86_64'];
    const parameters = each(names, (name) => `<param name="${name}" vt="int"/>`);
    const functions = each(
      [...names, 'alloca', 'htobe16'],
      (name) => `<fun name="${name}"><param name="inst" vt="this"/>${parameters}</fun>`,
    );
    const result = project(`<enum name="LITTLE"><value name="ENDIAN"/></enum>
      <interface name="I" mock="true">${functions}</interface><object name="A" interface="I"/><object name="B" extends="A"/>
      <object name="C" derive="all"><fun name="inst" vt="this">${parameters}</fun><fun name="f" implname="WEXITED"/>
        <def name="unix" vt="int" val="2"/><struct name="NFDBITS" public="true"><var name="linux" vt="int"/></struct>
        <data include="#errno">${fields(names)}<var name="e" vt="LITTLE" defval="ENDIAN"/></data></object>`);
    const main = `#include "p/public/${result.files
      .find(({ path }) => /mock/.test(path))
      .path.split('/')
      .at(-1)}"\n`;
    const folder = install(scratch({ 'main.c': main }), result);
    for (const dialect of ['-ansi', ...GNU]) compile(folder, ['gcc', dialect]);
  });

  test('a constant may have the name of any macro that its header sees', () => {
    const types = each(['time_t', 'uint8_t', 'off_t', 'size_t'], (vt) => `<var name="v${vt}" vt="${vt}"/>`);
    const plain = install(
      scratch({ 'main.c': '#include <string.h>\n#include <stdio.h>\n#include "w/wrapper/impl/n.c"\n' }),
      wrapper(`<n>${types}</n>`),
    );
    const defined = run(plain, ['gcc', '-dM', '-E', '-I.', `-I${runtimeFolder()}`, 'main.c']);
    const names = [...defined.matchAll(/^#define (\w+)(?: |$)/gm)].map(([, name]) => name);
    const accepted = names.filter(
      (name) => !/^__[A-Z]+__$|^(?:NULL|EXIT_\w+|RAND_MAX|MB_CUR_MAX|OWGEN_RUNTIME)$/.test(name),
    );
    assert.ok(accepted.length > 500);
    assert.equal(
      accepted.filter((name) => !mayBeTaken(name)),
      [],
    );
    const some = accepted.filter(
      (name, index) => !name.startsWith('_') || (index % 20 === 0 && !name.startsWith('__STDC')),
    );
    compile(install(plain, wrapper(`<n>${types}${constants(some)}</n>`)), ['gcc'], ['main.c']);
  });

  test('a macro may have the name of anything in derived code, a mock or a skeleton', () => {
    const { files } = project(RICH.replace('@', ''));
    const words = files.filter(({ path }) => !/derived\.c$/.test(path)).flatMap(({ content }) => codeTokens(content));
    const folder = scratch({ 'main.c': `#include "p/${files.find(({ path }) => /mock/.test(path)).path}"\n` });
    const macro = (name: string) => `<macro def="${name} 3"/>`;
    // Keywords, types and functions of the library are the user's to leave alone.
    const library =
      /^(?:void|char|int|long|double|unsigned|const|static|extern|struct|union|enum|typedef|return|if|else|for|while|sizeof|offsetof|obj|byte|size_t|mem...|str(?:cmp|len)|i[OI]\w+|ogen_\w+)$/;
    const names = [...new Set(words)].filter(
      (word) => /^[a-z]/.test(word) && !library.test(word) && project(RICH.replace('@', macro(word))).ok,
    );
    assert.ok(['size', 'kind'].every((name) => names.includes(name)) && names.length > 30, names.join());
    compile(install(folder, project(RICH.replace('@', each(names, macro)))), ['gcc', '-ansi']);
  });

  test('a macro that the definition uses stays in force, unless the C needs its name too', () => {
    const object = (name: string, more = '') =>
      project(
        `<object name="A" derive="all"><macro def="${name} 3"/>${more}<data><var name="a[${name}]" vt="int"/></data></object>`,
      );
    compile(install(scratch(), object('width')), ['gcc']);
    const joined = '<macro def="tail &quot;x&quot;"/><const name="c" val="$__DATE__ tail"/>';
    compile(install(scratch(), object('height', joined)), ['gcc']);
    assert.equal(codes(object('width', '<fun name="width"/>')), ['macro-clash']);
  });

  test('a name that <stdlib.h> always declares is refused', () => {
    for (const node of ['char_t', 'ctomb', 'cstombs']) assert.equal(codes(wrapper(`<${node}/>`)), ['bad-name']);
    assert.equal(codes(project('<enum name="div"><value name="a"/></enum>')), ['bad-name']);
    assert.equal(codes(wrapper('<char_t wrappername="Char"/>')), []);
  });
});

describe(
  'beside Xlib',
  (test) => {
    test('our headers compile before and after it, as C and as C++', () => {
      const folder = install(
        scratch(),
        wrapper('<n><var name="v" vt="bool"/></n>'),
        project(RICH.replace('@', '<enum name="E"><value name="a"/></enum>')),
      );
      const ours = [runtimeFolder(), folder].flatMap(listFiles).filter((path) => /public\/.*\.h$/.test(path));
      const [xlib, headers] = ['#include <X11/Xlib.h>\n', each(ours, (path) => `#include "${path}"\n`)];
      const use = 'typedef char agree[True == 1 && False == 0 && sizeof(Boolean) == sizeof(int) ? 1 : -1];\n';
      writeFiles(folder, { 'after.c': xlib + headers + use, 'before.c': headers + xlib + use });
      compile(folder, ['gcc'], ['after.c', 'before.c']);
      compile(folder, ['gcc', '-include', 'X11/Xlib.h']);
      run(folder, ['g++', '-xc++', '-fsyntax-only', '-I.', `-I${runtimeFolder()}`, 'after.c', 'before.c']);
    });
  },
  ['/usr/include/X11/Xlib.h', 'g++'],
);

describe('files with the names of devices', (test) => {
  const NODES = '<top><aux><var name="v" vt="int" defval="4"/></aux><COM1/><auxiliary/></top>';
  const OBJECTS =
    '<enum name="Nul"><value name="a"/></enum><object name="Con"><fun name="f" vt="Nul"/></object><object name="B" extends="Con"/>';
  const devices = ({ files }) => files.map(({ path }) => path).filter((path) => /\/(?:aux|com1|con|nul)\./i.test(path));

  test('keep their names, with a warning, so that programs still find them', () => {
    assert.equal([codes(wrapper(NODES)), devices(wrapper(NODES)).length], [['windows-name', 'windows-name'], 4]);
    assert.equal(codes(project(OBJECTS)), ['windows-name', 'windows-name']);
  });

  test('get names that Windows can hold where the user asks, and the C keeps its own', () => {
    const options = { portableNames: true, docs: true };
    const results = [wrapper(NODES, options), project(OBJECTS, options)];
    assert.equal([...results.flatMap(devices), ...results.flatMap(codes)], []);
    assert.not(results.some(({ files }) => files.some(({ content }) => /\/(?:aux|con)\.h/.test(content))));
    const main =
      '#include "w/wrapper/public/aux_.h"\n#include "p/public/con_.h"\nint main(void) { return waux.getv(NULL) - 4 + (int)ConOp.f(); }\n';
    buildAndRun(install(scratch({ 'main.c': main }), ...results));
    assert.ok(codes(wrapper('<aux/><aux_/>', options)).includes('bad-path'));
  });

  test('--sync finds such a skeleton', () => {
    const folder = scratch();
    for (const content of ['', '<fun name="later"/>']) {
      writeFiles(folder, { 'p.xml': `<p name="p"><object name="Con">${content}</object></p>` });
      assert.is(tryOwgen(folder, 'ogen', 'p.xml', '--no-docs', '--portable-names', '--sync').status, 0);
    }
    assert.match(read(folder, 'impl/con_.c'), '_later(void)');
  });
});

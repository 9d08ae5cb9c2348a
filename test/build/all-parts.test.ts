// All parts of the runtime as one shared library, which must export what generated code calls, and nothing of its inside.
import * as assert from 'uvu/assert';
import { listFiles, read, writeFiles } from '../support/files.js';
import { describe, once } from '../support/suite.js';
import { environment, HELPERS, Project, TASKS } from './projects.js';

const [, cmake] = HELPERS;

const READER = `#include <stdio.h>
#include "memo/structs/memo.h"
int main(void) {
  memo_memo* memo = memo_memo_parse("<memo side='left'/>", 19, NULL, NULL);
  return !memo_memo_add_line(memo, memo) || !memo_memo_write(memo, ow_file_sink(stdout), NULL, NULL);
}`;

describe(
  'all parts in one shared library',
  (test) => {
    // A symbol that two parts define would stop the linking of the library.
    const project = once(() => {
      const made = new Project(cmake, environment(), '--service');
      const memo =
        '<wrapper modulename="memo"><memo><var name="side" range="left,right"/><line cardinality="n"/></memo></wrapper>';
      writeFiles(made.folder, { 'memo.xml': memo, 'src/reader.c': READER });
      made.edit('CMakeLists.txt', /$/, 'add_executable(reader src/reader.c)\nowgen_add_structs(reader memo.xml)');
      made.configure('-DOWGEN_RUNTIME_TYPE=SHARED').build();
      return made;
    });

    test('serve structs, a client and a server', () => {
      assert.match(project().run(['sh', 'demo.sh', 'build']), TASKS);
      assert.match(project().run(['build/reader']), /<memo side="left">\s*<line\/>/);
    });

    test('export only their interfaces', () => {
      const symbols = project().run([
        'nm',
        '--dynamic',
        '--defined-only',
        '--format=posix',
        'build/libowgen_runtime.so',
      ]);
      const names = symbols.match(/^\w+/gm);
      const folder = `${project().folder}/build/generated`;
      const marked = listFiles(folder).filter(
        (path) => /\.h$/.test(path) && read(folder, path).includes('OWGEN_EXPORT'),
      );
      const words = new Set(marked.flatMap((path) => read(folder, path).match(/\w+/g)));
      assert.equal(
        names.filter((name) => !words.has(name) || !/^(?:ow_|rocs_)|Op$/.test(name)),
        [],
      );
      for (const name of ['ow_load', 'ow_fail', 'ow_json_read', 'ow_client_call', 'ow_server_start', 'NodeOp']) {
        assert.ok(names.includes(name), name);
      }
    });
  },
  [...cmake.needs, 'pkg-config'],
);

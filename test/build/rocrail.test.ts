import * as assert from 'uvu/assert';
import { read, writeFiles } from '../support/files.js';
import { describe, shared } from '../support/suite.js';
import { environment, HELPERS, NOTHING, Project } from './projects.js';

const MAIN = '#include "rocrail/wrapper/public/Plan.h"\nint main(void) { return wPlan.validate(NULL, NULL, NULL); }\n';
const USER = '#include "rocrail/wrapper/public/Loc.h"\nint address(void) { return wLoc.getaddr(NULL); }\n';

for (const tool of HELPERS) {
  describe(
    `Rocrail's wrappers under ${tool.name}`,
    (test) => {
      test('a change to one var compiles its wrapper and what includes the header', () => {
        const project = new Project(tool, environment({ CFLAGS: '-pipe' }));
        const definition = read(shared, 'rocrail/definitions/rocrail/public/wrapper.xml');
        writeFiles(project.folder, { 'wrapper.xml': definition, 'src/main.c': MAIN, 'src/user.c': USER });
        project.edit('CMakeLists.txt', 'src/main.c', 'src/main.c src/user.c');
        for (const file of ['Makefile', 'CMakeLists.txt'])
          project.edit(file, '-lang en,de -desc descriptions.xml', '--no-docs');
        project.edit('meson.build', "'src/main.c'", "'src/main.c', 'src/user.c'");
        project.edit('meson.build', /'-lang'.*'descriptions.xml'/, "'--no-docs'");
        assert.ok(project.configure().build().compiled.length > 160);
        assert.equal(project.build(), NOTHING);

        project.edit('wrapper.xml', /(wrappername="Loc"[^]*?<var name="V_min" vt="int" defval=")/, '$11');
        assert.equal(project.build().compiled, ['Loc', 'user']);
        assert.equal(project.build(), NOTHING);
      });
    },
    ['shared', ...tool.needs],
  );
}

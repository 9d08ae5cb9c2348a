// The project of `owgen init --service`, and how the helpers find and divide the libraries of a service.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { describe, once } from '../support/suite.js';
import { environment, HELPERS, NOTHING, Project, TASKS } from './projects.js';

/** An environment in which pkg-config has Jansson and expat, and no library for HTTP. */
const withoutHttp = once(() => {
  const folder = scratch();
  for (const name of ['jansson', 'expat']) {
    symlinkSync(run(folder, ['pkg-config', '--path', name]).trim(), join(folder, `${name}.pc`));
  }
  return environment({ PKG_CONFIG_LIBDIR: folder, PKG_CONFIG_PATH: '' });
});

for (const tool of HELPERS) {
  describe(
    `a service under ${tool.name}`,
    (test) => {
      // Without this the linker would drop a library that it was wrongly given.
      const project = once(() => new Project(tool, environment({ LDFLAGS: '-Wl,--no-as-needed' }), '--service'));

      test('a missing library is named, with its package', () => {
        const { status, stdout, stderr } = new Project(tool, withoutHttp(), '--service').attempt(
          tool.configure ?? tool.build,
        );
        const said = (stdout + stderr).replace(/\s+/g, ' ');
        assert.is.not(status, 0);
        assert.match(said, /part "(client" needs libcurl|server" needs libmicrohttpd), .* \(lib\S+-dev on Debian\)/);
      });

      test('the client calls the server, and a second build does nothing', () => {
        project().configure().build();
        assert.match(project().run(['sh', 'demo.sh', 'build']), TASKS);
        assert.equal(project().build(), NOTHING);
      });

      test('neither end links the library of the other', () => {
        const needed = (end: string) =>
          project()
            .run(['readelf', '--dynamic', `build/myapp-${end}`])
            .match(/libcurl|libmicrohttpd/g);
        assert.equal([needed('client'), needed('server')], [['libcurl'], ['libmicrohttpd']]);
      });
    },
    [...tool.needs, 'pkg-config'],
  );
}

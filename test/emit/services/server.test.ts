import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { partFolder, SANITIZERS, sourcesIn, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { codes, install, objects } from '../../support/generate.js';
import { describeServices, leagueFolder, serviceLibraries } from '../../support/services.js';
import { root } from '../../support/suite.js';

const fun = (name: string, http: string, vt = 'void', parameters = '') =>
  `<fun name="${name}" vt="${vt}" http="${http}"><param name="inst" vt="this"/>${parameters}<param name="e" vt="OwError*"/></fun>`;
const text = (name: string) => `<param name="${name}" vt="string"/>`;

// The wider routes come first, and the names are those of the generated C's own variables.
const FILES = `<project name="app">
  <interface name="Empty" service="true"/>
  <interface name="Alive" service="true">${fun('ping', 'GET /')}</interface>
  <interface name="Files" interface="Alive" service="true" order="document" mock="true">
    ${fun('allOf', 'GET /{out}/all', 'void', text('out'))}
    ${fun('any', 'GET /files/{self}', 'string', text('self'))}
    ${fun('text', 'GET /files/{in}.txt', 'void', text('in'))}
    ${fun('all', 'GET /files/all')}
    ${fun('erase', 'DELETE /files/{name}', 'void', text('name'))}
    ${fun('copy', 'POST /v{version}:copy/', 'void', '<param name="version" vt="uint8_t"/>')}
    ${fun('resize', 'PUT /size', 'void', '<param name="size" vt="long" in="body"/>')}
  </interface>
  <object name="Store" interface="Files"><fun name="inst" vt="this"/></object>
</project>`;

describeServices('the server of a service', (test) => {
  test('its routing needs neither libmicrohttpd nor threads, and takes the closest route', () => {
    const folder = install(scratch(), objects(FILES));
    const sources = [
      ...sourcesIn(folder).filter((path) => !path.endsWith('_client.c')),
      ...sourcesIn(join(partFolder('server'), 'owgen/server')),
      join(root, 'test/emit/services/routing.c'),
    ];
    const includes = ['.', partFolder('server'), join(root, 'test/support')].map((one) => `-I${one}`);
    const flags = ['-std=c99', '-DOW_NO_DAEMON', ...WARNINGS, ...SANITIZERS, ...includes];
    run(folder, ['gcc', ...flags, ...sources, ...serviceLibraries([])]);
    assert.is(run(folder, ['./a.out']), 'ok\n');
    assert.not.match(run(folder, ['nm', '--undefined-only', 'a.out']), /MHD_|curl_|pthread_create/);
  });

  test('its header and the mock serve C++', () => {
    const folder = leagueFolder();
    const input = '#include "league/public/heroes_server.h"\n#include "league/public/heroes_mock.h"\n';
    const flags = ['-std=c++11', '-Wall', '-Wextra', '-pedantic', '-Werror', '-I.', `-I${partFolder('server')}`];
    run(folder, ['g++', ...flags, '-fsyntax-only', '-xc++', '-'], { input });
  });

  test("a name of the user's cannot be that of its functions", () => {
    const clash = '<enum name="EmptyServer"><value name="start"/></enum><interface name="Empty" service="true"/>';
    assert.equal(codes(objects(`<project name="app">${clash}</project>`)), ['name-clash']);
  });
});

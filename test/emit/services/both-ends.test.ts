import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { SANITIZERS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { fixture, read, scratch } from '../../support/files.js';
import { install, objects } from '../../support/generate.js';
import { buildService, describeServices, leagueFolder, THREAD_SANITIZER } from '../../support/services.js';
import { root } from '../../support/suite.js';

for (const [name, flags] of Object.entries({ ASan: SANITIZERS, TSan: THREAD_SANITIZER })) {
  const passes = (folder: string, main: string) => {
    const program = buildService(folder, ['client', 'server'], [join(root, 'test/emit/services', main)], flags);
    assert.is(run(folder, [program]), 'ok\n');
  };

  describeServices(`both ends of a service, under ${name}`, (test) => {
    test('the heroes', () => passes(install(scratch(), objects(read(fixture('services/heroes.xml')))), 'heroes.c'));
    test('one test passes against the object, and through a client and a server', () =>
      passes(leagueFolder(), 'both-ends.c'));
  });
}

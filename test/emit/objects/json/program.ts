// One program for the tests of JSON: fixtures/json/zoo.xml, the runtime, and the C files of this folder.
import { join } from 'node:path';
import { sourcesIn } from '../../../support/c.js';
import { fixture, read, scratch } from '../../../support/files.js';
import { install, objects } from '../../../support/generate.js';
import { buildService } from '../../../support/services.js';
import { once, root } from '../../../support/suite.js';

export const program = once(() => {
  const folder = install(scratch(), objects(read(fixture('json/zoo.xml'))));
  const own = sourcesIn(join(root, 'test/emit/objects/json'));
  return buildService(folder, [], [...own, '-Wl,--wrap=malloc,--wrap=realloc']);
});

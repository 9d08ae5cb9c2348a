// One program for the tests of JSON: fixtures/json/zoo.xml, the runtime, and the C files of this folder.
import { join } from 'node:path';
import { buildProgram, sourcesIn } from '../../../support/c.js';
import { owgen } from '../../../support/commands.js';
import { read, scratch } from '../../../support/files.js';
import { install, objects } from '../../../support/generate.js';
import { once, root } from '../../../support/suite.js';

export const program = once(() => {
  const folder = install(scratch(), objects(read(root, 'fixtures/json/zoo.xml')));
  owgen(folder, 'runtime', '.', '--parts', 'json');
  const sources = [join(folder, 'zoo'), join(folder, 'owgen'), join(root, 'test/emit/objects/json')].flatMap(sourcesIn);
  const flags = ['-std=c99', '-Wl,--wrap=malloc,--wrap=realloc,--no-as-needed', '-ljansson'];
  return buildProgram(folder, sources, flags);
});

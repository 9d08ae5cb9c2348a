import { join } from 'node:path';
import { buildProgram, sourcesIn } from '../../../support/c.js';
import { run } from '../../../support/commands.js';
import { scratch } from '../../../support/files.js';
import { install, objects } from '../../../support/generate.js';
import { describe, once, root } from '../../../support/suite.js';

const BAG = `<project name="app"><object name="Bag" derive="inst,del"><data>
  <var name="one" vt="int"/>
  <var name="row[2]" vt="int" access="read"/>
  <var name="list" vt="int" collection="list" access="read"/>
  <var name="map" vt="int" collection="map" access="read"/>
  <var name="cache" vt="int" transient="true" defval="7"/>
</data></object></project>`;

const program = once(() => {
  const [engine, common] = ['objects/derived/engine', 'common'].map((path) => join(root, 'templates', path));
  const folder = install(scratch(), objects(BAG));
  const own = [join(common, 'number.c'), join(root, 'test/emit/objects/derive/engine.c')];
  const narrow = sourcesIn(engine).filter((path) => !path.endsWith('wide.c'));
  return buildProgram(folder, [...sourcesIn(folder), ...narrow, ...own], [`-I${engine}`, `-I${common}`]);
});

describe('the engine of derived code, with each file compiled alone', (test) => {
  const cases = {
    list: 'a list agrees with an array, and its block stays small',
    map: 'a map agrees with an array, and stays balanced under any order of keys',
    walk: 'a second copy of the engine fills and reads a generated object by its table',
  };
  for (const [name, claim] of Object.entries(cases)) test(claim, () => void run(root, [program(), name]));
});

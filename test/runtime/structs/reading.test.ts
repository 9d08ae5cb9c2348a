import { join } from 'node:path';
import { SANITIZERS, sourcesIn } from '../../support/c.js';
import { owgen, run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { buildStructs } from '../../support/structs.js';
import { describe, once, root } from '../../support/suite.js';

const GROUPS = ['values', 'open content', 'faults', 'lenient', 'input', 'limits', 'streams'];
const here = (name: string) => join(root, 'test', 'runtime', 'structs', 'reading', name);

const folder = once(() => {
  const made = scratch();
  owgen(made, 'wgen', here('depot.xsd'), '--structs', '--out', '.', '--no-docs', '--strict');
  return made;
});

for (const [way, flags] of Object.entries({ 'with short cuts': [], without: ['-DOW_NO_SHORTCUTS'] })) {
  describe(`reading structs, ${way}`, (test) => {
    const program = once(() =>
      buildStructs(folder(), [here('main.c'), ...sourcesIn(folder())], [...SANITIZERS, ...flags]),
    );
    for (const group of GROUPS) test(group, () => void run(folder(), [program(), group]));
  });
}

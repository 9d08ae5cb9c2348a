// Each file of fixtures/diagnostics is named for a code (`CODE.xml`, or `CODE.MORE.xml`), and starts with a comment
// that holds the call and the place at which that code must be reported:
//   <!-- ogen FILE => 3:11 -->
// FILE stands for the file itself; it and the files of inputs/ are in the working directory. A place in another file
// is `NAME:3:11`, and a whole file is `NAME`. Each call must report its own code, and no other.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { catalogue } from '../../../src/base/diagnostics/catalogue.js';
import { tryOwgen } from '../../support/commands.js';
import { fixture, scratch, snapshot } from '../../support/files.js';
import { describe } from '../../support/suite.js';

const names = readdirSync(fixture('diagnostics')).filter((name) => /\.(?:xml|xsd)$/.test(name));

describe('a fixture for each diagnostic', (test) => {
  for (const name of names) {
    test(name, () => {
      const content = readFileSync(fixture('diagnostics', name));
      const [, call, place] = /<!-- (.*) => (.*) -->/.exec(content.toString('latin1'));
      const folder = scratch({ [name]: content });
      cpSync(fixture('diagnostics', 'inputs'), folder, { recursive: true });
      const before = snapshot(folder);
      // A comment cannot hold two dashes, so `++check` stands for `--check`.
      const { status, stderr } = tryOwgen(folder, ...call.replaceAll('FILE', name).replaceAll('++', '--').split(' '));

      const code = name.split('.')[0];
      const { severity } = catalogue[code];
      const found = [...stderr.matchAll(/^(\S+): (error|warning): .* \[([\w-]+)\]$/gm)];
      assert.equal([...new Set(found.map((match) => `${match[2]} ${match[3]}`))], [`${severity} ${code}`], stderr);
      assert.is(found[0][1], /^\d/.test(place) ? `${name}:${place}` : place.replace('FILE', name), stderr);
      assert.is(status, severity === 'error' ? 1 : 0);
      if (severity === 'error') assert.equal(snapshot(folder), before);
    });
  }

  test('no code is without one', () => {
    const covered = names.map((name) => name.split('.')[0]);
    assert.equal([...new Set(covered)].sort(), Object.keys(catalogue).sort());
  });
});

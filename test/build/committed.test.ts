// A project that commits its generated files builds without the generator, and can check them.
import { cpSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as assert from 'uvu/assert';
import { scratch, snapshot } from '../support/files.js';
import { describe, once } from '../support/suite.js';
import { environment, HELPERS, OWGEN, Project, STOCK } from './projects.js';

const [make, cmake, meson] = HELPERS;

/** The PATH without any installed owgen. Its folder may be that of node or make too, so links stand in for the rest. */
const pathWithoutOwgen = once(() =>
  process.env.PATH.split(':')
    .map((folder) => {
      if (!existsSync(join(folder, 'owgen'))) return folder;
      const links = scratch();
      for (const name of readdirSync(folder))
        if (name !== 'owgen') symlinkSync(resolve(folder, name), join(links, name));
      return links;
    })
    .join(':'),
);
const withoutOwgen = () => environment({ PATH: pathWithoutOwgen() });

/** A fresh checkout, in another place, of a project that has generated into its source tree. */
function checkout(tool, generate: string[]) {
  const first = new Project(tool, { ...withoutOwgen(), OWGEN: `node '${OWGEN}'` });
  first.edit('Makefile', 'include tools', 'OWGEN_DIR = generated\ninclude tools');
  first.edit('CMakeLists.txt', 'include(tools', 'set(OWGEN_DIR generated)\ninclude(tools');
  first.edit('meson.build', 'subdir(', "owgen_dir = 'generated'\nsubdir(");
  first.run(generate);
  rmSync(join(first.folder, 'build'), { recursive: true });
  const second = new Project(tool, withoutOwgen());
  cpSync(first.folder, second.folder, { recursive: true });
  return second;
}

const cases = [
  { tool: make, generate: ['make', '--dry-run'], check: () => ['make', 'owgen-check', `OWGEN=${OWGEN}`] },
  {
    tool: cmake,
    generate: cmake.configure,
    check: () => ['cmake', '-B', scratch(), `-DOWGEN=${OWGEN}`, '-DOWGEN_CHECK=ON'],
  },
  {
    tool: meson,
    generate: meson.configure,
    check: () => ['env', `OWGEN=${OWGEN}`, 'OWGEN_CHECK=ON', 'meson', 'setup', scratch()],
  },
];

for (const { tool, generate, check } of cases) {
  describe(
    `committed files under ${tool.name}`,
    (test) => {
      test('build without owgen, and the check fails once they are out of date', () => {
        const project = checkout(tool, generate).configure();
        assert.not(project.build().generated);
        assert.match(project.run(['build/myapp']), STOCK);
        project.run(check());

        project.edit('wrapper.xml', 'defval="1"', 'defval="2"');
        const before = snapshot(join(project.folder, 'generated'));
        const { status, stdout, stderr } = project.attempt(check());
        assert.ok(status !== 0 && /Product.c: error: this file is out of date/.test(stdout + stderr), stdout + stderr);
        assert.equal(snapshot(join(project.folder, 'generated')), before);
      });

      test('without them and without owgen, the build says what to do', () => {
        const { status, stdout, stderr } = new Project(tool, withoutOwgen()).attempt(tool.configure ?? tool.build);
        assert.ok(status !== 0 && /put (?:it|owgen) on the PATH, or set OWGEN/.test(stdout + stderr), stdout + stderr);
      });
    },
    tool.needs,
  );
}

import * as assert from 'uvu/assert';
import { environment } from '../build/projects.js';
import { run } from '../support/commands.js';
import { read, scratch } from '../support/files.js';
import { describe, root } from '../support/suite.js';

describe(
  'the make include',
  (test) => {
    test('finds the sources however their folders are spelt', () => {
      const folder = scratch({
        'owgen.mk': read(root, 'make/owgen.mk'),
        'o.xml': '<P name="m"><object name="A"/></P>',
        Makefile: `OWGEN_DIR = ./gen/
include owgen.mk
$(call owgen_objects,o.xml,./src/,--no-docs)
all: ; @echo $(OWGEN_SOURCES) and $(sort $(OWGEN_FILES))
`,
      });
      const printed = run(folder, ['make', '-s'], { env: environment() }).trimEnd().split('\n').at(-1);
      assert.is(printed, 'src/a.c and gen/m/impl/a.fm gen/m/impl/a_impl.h gen/m/public/a.h');
    });
  },
  ['make'],
);

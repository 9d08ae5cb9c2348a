// Builds and runs compare.c.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ABILITIES, abilitiesHeader, abilitiesStatedIn, EVERYTHING } from '../../../../src/emit/structs/abilities.js';
import { wgen } from '../../../../src/index.js';
import { cachedLibrary, SANITIZERS, WARNINGS } from '../../../support/c.js';
import { attempt, owgen, run } from '../../../support/commands.js';
import { readFile, scratch, writeFiles } from '../../../support/files.js';
import { filesOf } from '../../../support/generate.js';
import { root } from '../../../support/suite.js';
import { here } from '../samples/support.js';

export interface Case {
  schema: string;
  documents: string[];
  /** Changes what the engine is told that the structs need. */
  without?: string;
}

/** The preprocessor decides by these. */
const CONSTANT = [EVERYTHING, 'MEDIUM_TABLES', 'LARGE_TABLES', 'CODE_PAGES', 'ENTITIES', 'HINTS'];
const VARIABLE = ABILITIES.filter((name) => !CONSTANT.includes(name));
const EXTRAS = ['-DOW_WITH_CODE_PAGES', '-DOW_WITH_DOCTYPE', '-DOW_WITH_HINTS'];

/** An engine that takes its abilities from a variable. */
function runtimeFor(isLarge: boolean) {
  const folder = scratch();
  owgen(folder, 'runtime', '.', '--parts', 'structs');
  const header = abilitiesHeader(new Set([...VARIABLE, 'MEDIUM_TABLES', ...(isLarge ? ['LARGE_TABLES'] : [])])).replace(
    /^#define COMMON_ABLE_(\w+) 1$/gm,
    (line, name) =>
      VARIABLE.includes(name)
        ? `#ifdef IN_TABLES\n${line}\n#else\n#define COMMON_ABLE_${name} (abilities[${VARIABLE.indexOf(name)}] == '1')\n#endif`
        : line,
  );
  writeFiles(folder, { 'owgen/structs/abilities.h': `extern const char* abilities;\n${header}` });
  return folder;
}

function generate(path: string, module: string, small: boolean) {
  return filesOf(wgen({ path, content: readFileSync(path) }, { structs: true, docs: false, module, small, readFile }));
}

export const needsOf = (schema: string) => abilitiesStatedIn(generate(schema, 'm', true)['m/structs/m.c']);

/** The usual tables too get the narrow numbers of this engine. */
const asIfSmall = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(`COMMON_HAS(${EVERYTHING})`, '1')]),
  );

/** Each document is changed so many times. */
export function compareEngines(cases: Case[], changes: number) {
  const folder = scratch();
  let isLarge = false;
  const rows = cases.map(({ schema, documents, without }, n) => {
    const small = generate(schema, `s${n}`, true);
    writeFiles(folder, { ...small, ...asIfSmall(generate(schema, `u${n}`, false)) });
    const needs = abilitiesStatedIn(small[`s${n}/structs/s${n}.c`]).filter((name) => name !== without);
    isLarge ||= needs.includes('LARGE_TABLES');
    const paths = `(const char* const[]){${documents.map((path) => `"${path}", `).join('')}NULL}`;
    return `{"${schema}", &s${n}_schema, &u${n}_schema, "${VARIABLE.map((name) => Number(needs.includes(name))).join('')}", ${paths}},`;
  });
  const names = cases.flatMap((_, n) => [`s${n}`, `u${n}`]);
  writeFiles(folder, {
    'modules.h': `#include "owgen/structs/ow_tables.h"
#define EVERY_ABILITY "${'1'.repeat(VARIABLE.length)}"
typedef struct { const char* name; const OwSchema *small, *usual; const char* needs; const char* const* paths; } Fitted;
extern const OwSchema ${names.map((name) => `${name}_schema`).join(', ')};
static const Fitted MODULES[] = {\n${rows.join('\n')}\n{NULL, NULL, NULL, NULL, NULL}};\n`,
  });
  const runtime = runtimeFor(isLarge);
  const includes = ['.', runtime, here(''), join(root, 'test/support')].map((one) => `-I${one}`);
  const compile = ['gcc', '-std=c99', ...WARNINGS, ...EXTRAS, ...includes];
  run(folder, [...compile, '-DIN_TABLES', '-c', ...names.map((name) => `${name}/structs/${name}.c`)], {
    timeout: 1_200_000,
  });
  const engine = cachedLibrary(runtime, 'owgen', ['-std=c99', ...SANITIZERS, ...EXTRAS]);
  const sources = ['../small/compare.c', 'trips.c', 'scramble.c', 'mutate.c'].map(here);
  run(folder, [...compile, ...SANITIZERS, ...sources, ...names.map((name) => `${name}.o`), engine, '-lexpat', '-lm']);
  const { status, stdout, stderr } = attempt(folder, ['./a.out', String(changes)], { timeout: 1_200_000 });
  const [compared, refused] = stdout.split(' ').map(Number);
  return {
    status,
    stderr: stderr.length > 8000 ? `${stderr.slice(0, 4000)}\n...\n${stderr.slice(-4000)}` : stderr,
    compared,
    refused,
  };
}

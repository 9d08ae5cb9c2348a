import { wgen, type GeneratorResult, type WgenOptions } from '../../../src/index.js';
import { partFolder, sourcesIn, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { filesOf, install } from '../../support/generate.js';
import { buildStructs } from '../../support/structs.js';

export const schema = (body: string, more = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${more}>${body}</xs:schema>`;

/** A schema whose root `r` has this content. */
export const rootWith = (content: string, rest = '', more = '') =>
  schema(`<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>${rest}`, more);

/** The structs of a schema or a definition, as the module `m`. */
export function structs(content: string, options: WgenOptions = {}) {
  return wgen({ path: 'm.xml', content }, { docs: false, structs: true, module: 'm', ...options });
}

export const headerOf = (result: GeneratorResult) => filesOf(result)['m/structs/m.h'];

export const engine = () => partFolder('structs');

/** Checks files with a compiler, which must not warn. */
export function compile(folder: string, command: string[], files = sourcesIn(folder)) {
  const warnings = WARNINGS.filter((flag) => !command[0].endsWith('++') || flag !== '-Wstrict-prototypes');
  run(folder, [...command, '-fsyntax-only', ...warnings, '-I.', `-I${engine()}`, ...files]);
}

/** Builds all C of a folder with the engine and `more`, and gives what it prints. */
export function runIn(folder: string, more: string[] = []) {
  return run(folder, [buildStructs(folder, [...sourcesIn(folder), ...more])]);
}

/** Runs statements against the module `m`. PARSE gives the root `r` of a text, and SHOW prints a document. */
export function runWith(result: GeneratorResult, statements: string) {
  const main = `#include <math.h>\n#include "check.h"\n#include "m/structs/m.h"
#define PARSE(text) ow_parse(&m_schema, text, strlen(text), NULL, &error)
#define SHOW(root) CHECK(ow_write(root, ow_file_sink(stdout), &(OwOptions){.compact = true}, &error) || !fputs(error.message, stderr))
int main(void) {\nOwError error;\n(void)error;\n${statements}\nreturn 0;\n}\n`;
  return runIn(install(scratch({ 'main.c': main }), result))
    .replace(/<\?xml.*?\?>\n?/g, '')
    .trim();
}

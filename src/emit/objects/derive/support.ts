// The two files that the derived objects of one definition share: the engine, with only the parts that they use.
import header from '../../../../templates/objects/derived/header.njk';
import { isDescribed } from '../../../model/objects/derive/read.js';
import { isWide } from '../../../model/objects/derive/storage.js';
import { derivesJson } from '../../../model/objects/json/model.js';
import { needsSupport, supportPath, supportPrefix } from '../../../model/objects/generated-names.js';
import { DERIVATIONS, fieldsOf, type Derivation, type Project } from '../../../model/objects/model.js';
import { COMMON } from '../../common.js';
import { joinSources } from '../../join.js';
import { textTemplate } from '../../render.js';
import { engineFiles } from './engine.js';

interface HeaderView {
  readonly prefix: string;
  /** The functions that the objects call, without `ogen_`. */
  readonly functions: readonly string[];
  readonly tables: string;
  readonly declarations: string;
}

const renderHeader = textTemplate<HeaderView>(header);

/** The sources that a word of `derive` adds to `instances.c`. */
const SOURCES: Partial<Record<Derivation, readonly string[]>> = {
  clone: ['clone.c'],
  equals: ['equals.c'],
  toString: ['to_string.c'],
  serialize: ['serialize.c', 'deserialize.c'],
};

/** The shared C by path. */
export function supportFiles(project: Project): [string, string][] {
  if (!needsSupport(project)) return [];
  const path = supportPath(project);
  const used = DERIVATIONS.filter((one) => project.types.some((type) => type.generated && type.derives.includes(one)));
  const wide = project.types.some((type) => isDescribed(type) && (derivesJson(type) || fieldsOf(type).some(isWide)));
  const engine = engineFiles(wide);
  const tables = ['tables.h', ...(wide ? ['wide_tables.h'] : [])];
  const declarations = joinSources({ ...engine, 'tables.h': '', 'wide_tables.h': '' }, ['derived.h']);
  const view: HeaderView = {
    prefix: supportPrefix(project),
    functions: declarations.match(/(?<=\bogen_)\w+(?=\()/g) ?? [],
    // They keep their guards, so that other code with the same tables can be included beside it.
    tables: tables.map((name) => engine[name]?.replace('#include "tables.h"\n', '')).join('\n'),
    declarations,
  };
  const files = { ...COMMON, ...engine, 'derived.h': `#include "${project.module}/${path}.h"\n` };
  const source = joinSources(files, ['instances.h', ...used.flatMap((one) => SOURCES[one] ?? [])]);
  return [
    [`${path}.h`, renderHeader(view)],
    [`${path}.c`, `\n${source}`],
  ];
}

import deserialize from '../../../../templates/objects/derived/deserialize.c?text';
import header from '../../../../templates/objects/derived/header.njk';
import instances from '../../../../templates/objects/derived/instances.c?text';
import serialize from '../../../../templates/objects/derived/serialize.c?text';
import source from '../../../../templates/objects/derived/source.njk';
import text from '../../../../templates/objects/derived/text.c?text';
import toString from '../../../../templates/objects/derived/to-string.c?text';
import values from '../../../../templates/objects/derived/values.c?text';
import { textTemplate } from '../../render.js';
import type { Derivation, Project } from '../../../model/objects/model.js';
import { needsSupport, supportPath, supportPrefix } from '../../../model/objects/generated-names.js';

const render = { header: textTemplate(header), source: textTemplate(source) };
const ALWAYS = ['new', 'discard', 'del', 'clone', 'equals', 'setString', 'append', 'put', 'remove', 'find'];

/** The shared C by path, with only the parts that the project uses. */
export function supportFiles(project: Project): [string, string][] {
  if (!needsSupport(project)) return [];
  const uses = (one: Derivation): boolean => project.types.some((type) => type.generated && type.derives.includes(one));
  const [hasToString, hasSerialize] = [uses('toString'), uses('serialize')];
  const path = supportPath(project);
  const view = {
    hasToString,
    hasSerialize,
    header: `${project.module}/${path}.h`,
    prefix: supportPrefix(project),
    functions: [
      ...ALWAYS,
      ...(hasToString ? ['toString'] : []),
      ...(hasSerialize ? ['serialize', 'deserialize', 'properties'] : []),
    ],
    sections: [
      values,
      instances,
      ...(hasToString || hasSerialize ? [text] : []),
      ...(hasToString ? [toString] : []),
      ...(hasSerialize ? [serialize, deserialize] : []),
    ],
  };
  return [
    [`${path}.h`, render.header(view)],
    [`${path}.c`, render.source(view)],
  ];
}

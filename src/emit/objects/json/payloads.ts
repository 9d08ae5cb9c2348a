// The `OwJsonType` of templates/runtime/json/ow_json.h for each value that a service sends.
import { heldType } from '../../../model/objects/derive/family.js';
import { kindOf } from '../../../model/objects/derive/storage.js';
import { jsonFamily } from '../../../model/objects/json/model.js';
import type { Project } from '../../../model/objects/model.js';
import type { Payload } from '../../../model/objects/services/model.js';
import { objectOf } from './keys-view.js';

/** The initializer of an `OwJsonType`. With `isRequired` it refuses `null`. It needs `payloadDeclarations`. */
export function payloadInitializer(payload: Payload & { isRequired?: boolean }, project: Project): string {
  const { holds, type, isList, format, isRequired } = payload;
  const flags = [format === 'url' && 'OW_JSON_URL', isList && 'OW_JSON_LIST', isRequired && 'OW_JSON_REQUIRED'];
  const held = heldType(payload, project);
  const members = [
    kindOf({ holds, type, isOwned: true }),
    `sizeof(${holds.kind === 'object' ? 'obj' : type})`,
    flags.filter(Boolean).join(' | ') || '0',
    holds.kind === 'enum' ? `ogen_names_${holds.enum.name}` : 'NULL',
    held ? `ogen_objects_${held.name}` : 'NULL',
  ];
  return `{ ${members.join(', ')} }`;
}

/**
 * The static tables that the initializers of these payloads point to, as C with an empty line after each. They stand
 * after the includes of the service's header and of "owgen/json/ow_json.h".
 */
export function payloadDeclarations(payloads: readonly Payload[], project: Project): string {
  const tables = payloads.map((payload) => {
    const { holds } = payload;
    if (holds.kind === 'enum') {
      const rows = holds.enum.values.map(({ name, constant }) => `  { "${name}", ${constant} },\n`);
      return `static const OgenName ogen_names_${holds.enum.name}[] = {\n${rows.join('')}  { NULL, 0 }\n};\n\n`;
    }
    const held = heldType(payload, project);
    if (!held) return '';
    const objects = jsonFamily(held, project).map(objectOf);
    const list = `ogen_objects_${held.name}[] = { ${objects.map((one) => `&${one}, `).join('')}NULL }`;
    return `extern const OwJsonObject ${objects.join(', ')};\nstatic const OwJsonObject* const ${list};\n\n`;
  });
  return [...new Set(tables)].join('');
}

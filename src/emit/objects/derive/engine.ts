import cloneSource from '../../../../templates/objects/derived/engine/clone.c?text';
import derivedHeader from '../../../../templates/objects/derived/engine/derived.h?text';
import deserializeSource from '../../../../templates/objects/derived/engine/deserialize.c?text';
import equalsSource from '../../../../templates/objects/derived/engine/equals.c?text';
import fieldsSource from '../../../../templates/objects/derived/engine/fields.c?text';
import fieldsHeader from '../../../../templates/objects/derived/engine/fields.h?text';
import instancesSource from '../../../../templates/objects/derived/engine/instances.c?text';
import instancesHeader from '../../../../templates/objects/derived/engine/instances.h?text';
import listSource from '../../../../templates/objects/derived/engine/list.c?text';
import listHeader from '../../../../templates/objects/derived/engine/list.h?text';
import mapSource from '../../../../templates/objects/derived/engine/map.c?text';
import mapHeader from '../../../../templates/objects/derived/engine/map.h?text';
import plainSource from '../../../../templates/objects/derived/engine/plain.c?text';
import plainHeader from '../../../../templates/objects/derived/engine/plain.h?text';
import rocsXmlSource from '../../../../templates/objects/derived/engine/rocs_xml.c?text';
import rocsXmlHeader from '../../../../templates/objects/derived/engine/rocs_xml.h?text';
import serializeSource from '../../../../templates/objects/derived/engine/serialize.c?text';
import storedHeader from '../../../../templates/objects/derived/engine/stored.h?text';
import tablesHeader from '../../../../templates/objects/derived/engine/tables.h?text';
import textSource from '../../../../templates/objects/derived/engine/text.c?text';
import textHeader from '../../../../templates/objects/derived/engine/text.h?text';
import toStringSource from '../../../../templates/objects/derived/engine/to_string.c?text';
import valuesSource from '../../../../templates/objects/derived/engine/values.c?text';
import valuesHeader from '../../../../templates/objects/derived/engine/values.h?text';
import wideSource from '../../../../templates/objects/derived/engine/wide.c?text';
import wideHeader from '../../../../templates/objects/derived/engine/wide.h?text';
import wideTablesHeader from '../../../../templates/objects/derived/engine/wide_tables.h?text';
import xmlSource from '../../../../templates/objects/derived/engine/xml.c?text';
import xmlHeader from '../../../../templates/objects/derived/engine/xml.h?text';
import type { CFiles } from '../../join.js';

/**
 * The C that does the work of derived functions, by walking the tables of `tables.h`. It is written as
 * templates/common/linkage.h says, with the prefix `ogen_`. What `derived.h` declares stays visible to the objects.
 */
const ENGINE = {
  'clone.c': cloneSource,
  'derived.h': derivedHeader,
  'deserialize.c': deserializeSource,
  'equals.c': equalsSource,
  'fields.c': fieldsSource,
  'fields.h': fieldsHeader,
  'instances.c': instancesSource,
  'instances.h': instancesHeader,
  'list.c': listSource,
  'list.h': listHeader,
  'map.c': mapSource,
  'map.h': mapHeader,
  'plain.c': plainSource,
  'plain.h': plainHeader,
  'rocs_xml.c': rocsXmlSource,
  'rocs_xml.h': rocsXmlHeader,
  'serialize.c': serializeSource,
  'stored.h': storedHeader,
  'tables.h': tablesHeader,
  'text.c': textSource,
  'text.h': textHeader,
  'to_string.c': toStringSource,
  'values.c': valuesSource,
  'values.h': valuesHeader,
  'wide.c': wideSource,
  'wide.h': wideHeader,
  'wide_tables.h': wideTablesHeader,
  'xml.c': xmlSource,
  'xml.h': xmlHeader,
};

/** The lines up to the `#else` or `#endif` of an `#if`. They may hold another `#if`. */
const BRANCH = String.raw`((?:#if[^]*?^#endif\n|(?!#if).*\n)*?)`;
const WIDE = new RegExp(String.raw`^#ifdef OGEN_WIDE\n${BRANCH}(?:#else\n${BRANCH})?#endif\n`, 'gm');

/**
 * The engine, with each `#ifdef OGEN_WIDE` decided. The wide one knows `OwTime` and `OwBytes`, and so needs the
 * runtime's part `base`. The part `json` has a copy of it that fills the same instances, so its layouts must stay.
 */
export function engineFiles(isWide: boolean): CFiles {
  const decided = (text: string): string => text.replace(WIDE, isWide ? '$1' : '$2');
  return Object.fromEntries(Object.entries(ENGINE).map(([name, text]) => [name, decided(text)]));
}

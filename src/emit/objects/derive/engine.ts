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
import wideTablesHeader from '../../../../templates/objects/derived/engine/wide_tables.h?text';
import xmlSource from '../../../../templates/objects/derived/engine/xml.c?text';
import xmlHeader from '../../../../templates/objects/derived/engine/xml.h?text';

/**
 * The C that does the work of derived functions, by walking the tables of `tables.h`. It is written as
 * templates/common/linkage.h says, with the prefix `ogen_`. What `derived.h` declares stays visible to the objects.
 */
export const ENGINE = {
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
  'wide_tables.h': wideTablesHeader,
  'xml.c': xmlSource,
  'xml.h': xmlHeader,
};

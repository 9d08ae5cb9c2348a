import accessSource from '../../../templates/wrappers/engine/access.c?text';
import checkSource from '../../../templates/wrappers/engine/check.c?text';
import checkHeader from '../../../templates/wrappers/engine/check.h?text';
import defaultsSource from '../../../templates/wrappers/engine/defaults.c?text';
import dumpSource from '../../../templates/wrappers/engine/dump.c?text';
import reportSource from '../../../templates/wrappers/engine/report.c?text';
import reportHeader from '../../../templates/wrappers/engine/report.h?text';
import treeSource from '../../../templates/wrappers/engine/tree.c?text';
import treeHeader from '../../../templates/wrappers/engine/tree.h?text';
import validateSource from '../../../templates/wrappers/engine/validate.c?text';
import verdictSource from '../../../templates/wrappers/engine/verdict.c?text';
import verdictHeader from '../../../templates/wrappers/engine/verdict.h?text';
import bindingSource from '../../../templates/wrappers/engine/binding.c?text';
import bindingHeader from '../../../templates/wrappers/engine/binding.h?text';
import namesSource from '../../../templates/wrappers/engine/names.c?text';
import namesHeader from '../../../templates/wrappers/engine/names.h?text';
import schemaBindingSource from '../../../templates/wrappers/schema/binding.c?text';
import orderSource from '../../../templates/wrappers/schema/order.c?text';
import orderHeader from '../../../templates/wrappers/schema/order.h?text';
import prefixesSource from '../../../templates/wrappers/schema/prefixes.c?text';
import prefixesHeader from '../../../templates/wrappers/schema/prefixes.h?text';
import schemaSource from '../../../templates/wrappers/schema/schema.c?text';
import schemaHeader from '../../../templates/wrappers/schema/schema.h?text';
import schemaValidateSource from '../../../templates/wrappers/schema/validate.c?text';
import { COMMON } from '../common.js';
import { joinSources } from '../join.js';

const FILES = {
  ...COMMON,
  // wrapper.c starts with its module's own wrapper.h instead.
  'tables.h': '',
  'access.c': accessSource,
  'binding.c': bindingSource,
  'binding.h': bindingHeader,
  'names.c': namesSource,
  'names.h': namesHeader,
  'check.c': checkSource,
  'check.h': checkHeader,
  'defaults.c': defaultsSource,
  'dump.c': dumpSource,
  'report.c': reportSource,
  'report.h': reportHeader,
  'tree.c': treeSource,
  'tree.h': treeHeader,
  'validate.c': validateSource,
  'verdict.c': verdictSource,
  'verdict.h': verdictHeader,
};

const SCHEMA_FILES = {
  ...FILES,
  'module.h': '#include "rules.h"\n#include "names.h"\n\n@TABLES@\n',
  'binding.c': schemaBindingSource,
  'order.c': orderSource,
  'order.h': orderHeader,
  'prefixes.c': prefixesSource,
  'prefixes.h': prefixesHeader,
  'schema.c': schemaSource,
  'schema.h': schemaHeader,
  'validate.c': schemaValidateSource,
};

const ENTRIES = ['access.c', 'dump.c', 'validate.c', 'defaults.c'];
let plain: string | undefined;
let withSchema: string | undefined;

/** The code of wrapper.c. Without the tables of a schema it is the same for every module. */
export function engine(tables?: string): string {
  if (tables === undefined) return (plain ??= joinSources(FILES, ENTRIES));
  return (withSchema ??= joinSources(SCHEMA_FILES, ENTRIES)).replace('@TABLES@', () => tables);
}

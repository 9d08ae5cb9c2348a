import accessSource from '../../../templates/wrappers/engine/access.c?text';
import checkSource from '../../../templates/wrappers/engine/check.c?text';
import checkHeader from '../../../templates/wrappers/engine/check.h?text';
import defaultsSource from '../../../templates/wrappers/engine/defaults.c?text';
import dumpSource from '../../../templates/wrappers/engine/dump.c?text';
import formersSource from '../../../templates/wrappers/engine/formers.c?text';
import formersHeader from '../../../templates/wrappers/engine/formers.h?text';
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
import { joinSources, type CFiles } from '../join.js';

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
  'formers.c': formersSource,
  'formers.h': formersHeader,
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
const FOR_FORMERS = /^#ifdef WRAPPER_FORMERS\n([^]*?)^#endif\n/gm;
const joined = new Map<string, string>();

function join(files: CFiles, hasFormers: boolean): string {
  const chosen = Object.entries(files).map(
    ([name, text]) =>
      [name, text.includes('WRAPPER_FORMERS') ? text.replace(FOR_FORMERS, hasFormers ? '$1' : '') : text] as const,
  );
  return joinSources(Object.fromEntries(chosen), ENTRIES);
}

/** The code of wrapper.c. Only a module with `hasFormers` carries what former names need. */
export function engine(tables: string | undefined, hasFormers: boolean): string {
  const key = [tables === undefined, hasFormers].join();
  const code = joined.get(key) ?? join(tables === undefined ? FILES : SCHEMA_FILES, hasFormers);
  joined.set(key, code);
  return tables === undefined ? code : code.replace('@TABLES@', () => tables);
}

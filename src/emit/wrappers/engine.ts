import accessSource from '../../../templates/wrappers/engine/access.c?text';
import checkSource from '../../../templates/wrappers/engine/check.c?text';
import checkHeader from '../../../templates/wrappers/engine/check.h?text';
import dumpSource from '../../../templates/wrappers/engine/dump.c?text';
import reportSource from '../../../templates/wrappers/engine/report.c?text';
import reportHeader from '../../../templates/wrappers/engine/report.h?text';
import treeSource from '../../../templates/wrappers/engine/tree.c?text';
import treeHeader from '../../../templates/wrappers/engine/tree.h?text';
import validateSource from '../../../templates/wrappers/engine/validate.c?text';
import verdictSource from '../../../templates/wrappers/engine/verdict.c?text';
import verdictHeader from '../../../templates/wrappers/engine/verdict.h?text';
import { COMMON } from '../common.js';
import { joinSources } from '../join.js';

const FILES = {
  ...COMMON,
  // wrapper.c starts with its module's own wrapper.h instead.
  'tables.h': '',
  'access.c': accessSource,
  'check.c': checkSource,
  'check.h': checkHeader,
  'dump.c': dumpSource,
  'report.c': reportSource,
  'report.h': reportHeader,
  'tree.c': treeSource,
  'tree.h': treeHeader,
  'validate.c': validateSource,
  'verdict.c': verdictSource,
  'verdict.h': verdictHeader,
};

let joined: string | undefined;

/** The code of wrapper.c, which is the same for every module. */
export function engine(): string {
  return (joined ??= joinSources(FILES, ['access.c', 'dump.c', 'validate.c']));
}

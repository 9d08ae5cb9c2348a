import linkageHeader from '../../templates/common/linkage.h?text';
import numberSource from '../../templates/common/number.c?text';
import numberHeader from '../../templates/common/number.h?text';
import { neededFiles, type CFiles } from './join.js';

/** The files of templates/common. */
export const COMMON: CFiles = {
  'linkage.h': linkageHeader,
  'number.c': numberSource,
  'number.h': numberHeader,
};

/**
 * What a part of the runtime gets for some headers of templates/common, as name and text. Its symbols start with
 * `prefix`, which no other part may have.
 *
 *     commonFiles(['number.h'], 'rocs_')
 */
export function commonFiles(headers: readonly string[], prefix: string): [string, string][] {
  return neededFiles(COMMON, headers).map((name) => {
    // The head of linkage.h is about owgen's own source.
    const text = name === 'linkage.h' ? linkageHeader.slice(linkageHeader.indexOf('#ifndef')) : (COMMON[name] ?? '');
    return [name, text.replace(/\bcommon_/g, prefix)];
  });
}

import codePagesSource from '../../templates/common/code-pages.c?text';
import codePagesHeader from '../../templates/common/code-pages.h?text';
import encodingSource from '../../templates/common/encoding.c?text';
import encodingHeader from '../../templates/common/encoding.h?text';
import entitiesSource from '../../templates/common/entities.c?text';
import entitiesHeader from '../../templates/common/entities.h?text';
import filesSource from '../../templates/common/files.c?text';
import filesHeader from '../../templates/common/files.h?text';
import linkageHeader from '../../templates/common/linkage.h?text';
import numberSource from '../../templates/common/number.c?text';
import numberHeader from '../../templates/common/number.h?text';
import savePosixSource from '../../templates/common/save-posix.c?text';
import saveWindowsSource from '../../templates/common/save-windows.c?text';
import saveSource from '../../templates/common/save.c?text';
import saveHeader from '../../templates/common/save.h?text';
import valueBytesSource from '../../templates/common/value-bytes.c?text';
import valueBytesHeader from '../../templates/common/value-bytes.h?text';
import valueFaultSource from '../../templates/common/value-fault.c?text';
import valueFaultHeader from '../../templates/common/value-fault.h?text';
import valueNumberSource from '../../templates/common/value-number.c?text';
import valueNumberHeader from '../../templates/common/value-number.h?text';
import valuePatternSource from '../../templates/common/value-pattern.c?text';
import valuePatternHeader from '../../templates/common/value-pattern.h?text';
import valueRuleHeader from '../../templates/common/value-rule.h?text';
import valueTextSource from '../../templates/common/value-text.c?text';
import valueTextHeader from '../../templates/common/value-text.h?text';
import valueTimeSource from '../../templates/common/value-time.c?text';
import valueTimeHeader from '../../templates/common/value-time.h?text';
import valueSource from '../../templates/common/value.c?text';
import valueHeader from '../../templates/common/value.h?text';
import { neededFiles, type CFiles } from './join.js';

/** The files of templates/common. */
export const COMMON: CFiles = {
  'code-pages.c': codePagesSource,
  'code-pages.h': codePagesHeader,
  'encoding.c': encodingSource,
  'encoding.h': encodingHeader,
  'entities.c': entitiesSource,
  'entities.h': entitiesHeader,
  'files.c': filesSource,
  'files.h': filesHeader,
  'linkage.h': linkageHeader,
  'number.c': numberSource,
  'number.h': numberHeader,
  'save-posix.c': savePosixSource,
  'save-windows.c': saveWindowsSource,
  'save.c': saveSource,
  'save.h': saveHeader,
  'value-bytes.c': valueBytesSource,
  'value-bytes.h': valueBytesHeader,
  'value-fault.c': valueFaultSource,
  'value-fault.h': valueFaultHeader,
  'value-number.c': valueNumberSource,
  'value-number.h': valueNumberHeader,
  'value-pattern.c': valuePatternSource,
  'value-pattern.h': valuePatternHeader,
  'value-rule.h': valueRuleHeader,
  'value-text.c': valueTextSource,
  'value-text.h': valueTextHeader,
  'value-time.c': valueTimeSource,
  'value-time.h': valueTimeHeader,
  'value.c': valueSource,
  'value.h': valueHeader,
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

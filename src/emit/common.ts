import abilitiesHeader from '../../templates/common/abilities.h?text';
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
import ruleAttributesSource from '../../templates/common/rule-attributes.c?text';
import ruleAttributesHeader from '../../templates/common/rule-attributes.h?text';
import ruleCheckHeader from '../../templates/common/rule-check.h?text';
import ruleContentSource from '../../templates/common/rule-content.c?text';
import ruleContentHeader from '../../templates/common/rule-content.h?text';
import ruleElementsSource from '../../templates/common/rule-elements.c?text';
import ruleElementsHeader from '../../templates/common/rule-elements.h?text';
import ruleEventsSource from '../../templates/common/rule-events.c?text';
import ruleEventsHeader from '../../templates/common/rule-events.h?text';
import ruleHintsSource from '../../templates/common/rule-hints.c?text';
import ruleHintsHeader from '../../templates/common/rule-hints.h?text';
import ruleNamesSource from '../../templates/common/rule-names.c?text';
import ruleNamesHeader from '../../templates/common/rule-names.h?text';
import ruleTextSource from '../../templates/common/rule-text.c?text';
import ruleTextHeader from '../../templates/common/rule-text.h?text';
import ruleTypesSource from '../../templates/common/rule-types.c?text';
import ruleTypesHeader from '../../templates/common/rule-types.h?text';
import ruleWordsSource from '../../templates/common/rule-words.c?text';
import ruleWordsHeader from '../../templates/common/rule-words.h?text';
import rulesHeader from '../../templates/common/rules.h?text';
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
import valueRangeSource from '../../templates/common/value-range.c?text';
import valueRangeHeader from '../../templates/common/value-range.h?text';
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
  'abilities.h': abilitiesHeader,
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
  'rule-attributes.c': ruleAttributesSource,
  'rule-attributes.h': ruleAttributesHeader,
  'rule-check.h': ruleCheckHeader,
  'rule-content.c': ruleContentSource,
  'rule-content.h': ruleContentHeader,
  'rule-elements.c': ruleElementsSource,
  'rule-elements.h': ruleElementsHeader,
  'rule-events.c': ruleEventsSource,
  'rule-events.h': ruleEventsHeader,
  'rule-hints.c': ruleHintsSource,
  'rule-hints.h': ruleHintsHeader,
  'rule-names.c': ruleNamesSource,
  'rule-names.h': ruleNamesHeader,
  'rule-text.c': ruleTextSource,
  'rule-text.h': ruleTextHeader,
  'rule-types.c': ruleTypesSource,
  'rule-types.h': ruleTypesHeader,
  'rule-words.c': ruleWordsSource,
  'rule-words.h': ruleWordsHeader,
  'rules.h': rulesHeader,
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
  'value-range.c': valueRangeSource,
  'value-range.h': valueRangeHeader,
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
export function commonFiles(headers: readonly string[], prefix: string, files = COMMON): [string, string][] {
  return neededFiles(files, headers).map((name) => {
    // The head of linkage.h is about owgen's own source.
    const text = name === 'linkage.h' ? linkageHeader.slice(linkageHeader.indexOf('#ifndef')) : (files[name] ?? '');
    return [name, text.replace(/\b(?:common|ogen)_/g, prefix)];
  });
}

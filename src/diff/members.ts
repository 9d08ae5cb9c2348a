// What one var or child means for documents: its place, its count, and what adding it breaks.
import { quote } from '../base/diagnostics/entry.js';
import {
  boundsOf,
  isElement,
  isVar,
  rulesOf,
  textOf,
  type Child,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../model/wrappers/model.js';
import { expandedName } from '../xml/namespaces.js';
import type { RuleChanges } from './rules.js';
import { BLANKS } from './spellings.js';
import { lossText } from './vars.js';
import { refusedValue, type Values } from './witness.js';

export type Rule = Var | Child;

const ANY_TEXT: Values = { type: { kind: 'string' }, allowEmpty: false };

/** `@name`, `<name>` or `text()`. */
export function placeInDocuments(rule: Rule): string {
  if ('xmlName' in rule) return `<${rule.xmlName}>`;
  return { attribute: `@${rule.name}`, element: `<${rule.name}>`, text: 'text()' }[rule.from];
}

/** Its place in documents, under whatever prefix. */
export function exactPlace(rule: Rule): string {
  return isVar(rule) && rule.from === 'text' ? '' : `${isElement(rule) ? '<' : '@'}${expandedName(rule.qname)}`;
}

export function countOf(rule: Rule): string {
  if (!('min' in rule)) return rule.required ? 'required' : 'optional';
  return rule.min === rule.max ? String(rule.min) : `${rule.min}-${rule.max === Infinity ? 'n' : rule.max}`;
}

export function whatIs(rule: Rule): string {
  return 'min' in rule ? 'the child' : 'the var';
}

/** The text of a child that can have nothing else. */
export function textOnly(child: Child): Var | undefined {
  const node = rulesOf(child);
  const [text, other] = node?.vars ?? [];
  if (!node || text?.from !== 'text' || other) return undefined;
  const isOpen = node.children.length > 0 || node.anyChild || node.anyAttribute;
  return isOpen || (node.content ?? node.attributeWildcard ?? node.textMode ?? node.isAbstract) ? undefined : text;
}

export function whyAddingBreaks(
  rule: Rule,
  old: Wrapper,
  { isStrict }: WrapperSet,
  rules?: RuleChanges,
): string | false {
  const { min, max } = boundsOf(rule);
  if (min > 0) return `it is required, so a document without ${placeInDocuments(rule)} is no longer valid`;
  if ('min' in rule || rule.from === 'element') {
    const isChecked = max < Infinity || ('min' in rule && rulesOf(rule) !== undefined);
    return old.anyChild && isChecked && 'any child of this name was valid, and is now checked';
  }
  const isText = rule.from === 'text';
  if (rules) {
    const anyText = { ...rule, ...ANY_TEXT, range: undefined, simpleType: undefined, fixed: undefined, hex: false };
    if (!isText && old.attributeWildcard) return rules.whyWildcardBreaks(rule, old, anyText);
    if (isText && isStrict && old.textMode !== 'mixed' && !textOf(old)) {
      return lossText((old.textMode ? [''] : BLANKS).find((text) => !rules.spellings.takes(rule, text)));
    }
    return (isText || old.anyAttribute) && lossText(rules.spellings.loss([anyText, rule]));
  }
  // No check minds text that no var reads.
  const lost = isText || old.anyAttribute ? refusedValue(ANY_TEXT, { ...rule, allowEmpty: isText }) : undefined;
  return lost !== undefined && `any value was valid, and one such as ${quote(lost)} no longer is`;
}

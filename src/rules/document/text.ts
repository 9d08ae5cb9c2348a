// The checks of values: those of attributes, and the text of elements.
import { unexpectedChild, unexpectedText } from '../../base/diagnostics/codes/document.js';
import { ownCopy, type Place } from '../../base/place.js';
import { normalizeSpace } from '../../model/values/builtins.js';
import { readWhole } from '../../model/values/numbers.js';
import { describeType, isInRange, isOfType, listedWord, trimXmlSpace } from '../../model/values/values.js';
import { hasDefault, presetOf, textOf, type Var } from '../../model/wrappers/model.js';
import type { ElementRule, TypeRule } from '../tables.js';
import { checkValue, describeFault, sameValue, type ValueRule } from '../values/check.js';
import type { Context, Frame } from './context.js';

/** A value in a document. `suffix` ends its path: `/@name` for an attribute. */
export interface Value {
  readonly text: string;
  readonly place: Place;
  readonly suffix: string;
}

/** What a value is held against. Each part may be absent. */
export interface Demands {
  readonly rule: ValueRule | undefined;
  readonly variable: Var | undefined;
  readonly fixed: string | undefined;
}

export function checkText({ rules, faults }: Context, { step, scope }: Frame, given: Value, demands: Demands): void {
  const { text, place, suffix } = given;
  const { rule, variable, fixed } = demands;
  const fault = rule && checkValue(rule, text, scope.namespaceOf);
  const verdict = fault ? undefined : variable && judge(text, variable, rule, rules.isStrict);
  const isOther = fixed !== undefined && !(rule ? sameValue(rule, text, scope.namespaceOf, fixed) : text === fixed);
  if (!fault && !verdict && !isOther) return;

  const value = ownCopy(text.slice(0, 100));
  const at = (path: string): { path: string; value: string } => ({ path: path + suffix, value });
  if (fault) {
    const code = fault.kind === 'type' ? 'wrong-type' : 'out-of-range';
    faults.add(code, place, step, (path) => ({ ...at(path), fault: describeFault(fault) }));
  } else if (isOther) {
    faults.add('out-of-range', place, step, (path) => ({ ...at(path), fixed }));
  } else if (variable && verdict) {
    const { type, range } = variable;
    const word = (range?.kind === 'words' && listedWord(text, range.words)) || value;
    faults.add(verdict, place, step, (path) => ({
      ...at(path),
      type: describeType(type),
      range: range?.text ?? '',
      word,
    }));
  }
}

type Verdict = 'wrong-type' | 'out-of-range' | 'word-case' | 'too-wide';

/** Holds a text against the type in C and the `range`. With a `rule`, it is known to be spelt right. */
export function judge(
  given: string,
  { type, range, hex }: Var,
  rule: ValueRule | undefined,
  isStrict: boolean,
): Verdict | undefined {
  if (type.kind !== 'integer' && !range && (rule || type.kind === 'string')) return undefined;
  let text = rule ? normalizeSpace(given, rule.whiteSpace) : given;
  const whole = hex ? readWhole(text, { hex }) : undefined;
  if (whole?.faults === 0) text = String(whole.value);
  if (!rule && (!isOfType(text, type) || (isStrict && type.kind === 'bool' && /[A-Z]/.test(text)))) return 'wrong-type';
  if (range && !isInRange(text, type, range)) return 'out-of-range';
  if (range?.kind === 'words' && type.kind === 'string' && listedWord(text, range.words) !== text) {
    return isStrict ? 'out-of-range' : 'word-case';
  }
  return rule && type.kind === 'integer' && !isOfType(text, type) ? 'too-wide' : undefined;
}

/** The var that reads the text of an element, whose type `xsi:type` may have changed. */
function variableOf(element: ElementRule | undefined, type: TypeRule): Var | undefined {
  return element?.type === type ? element.variable : type.node && textOf(type.node);
}

/** Whether the text of an element must be kept until its end. Free text is not, however long it is. */
export function needsText(element: ElementRule | undefined, type: TypeRule): boolean {
  if (element?.variable?.fixed !== undefined) return true;
  if (type.text !== 'value') return false;
  const variable = variableOf(element, type);
  if (variable && (variable.type.kind !== 'string' || variable.range)) return true;
  const rule = type.value;
  if (!rule) return false;
  return (
    rule.form !== 'string' ||
    rule.patterns.length > 0 ||
    (rule.enumeration ?? rule.minLength ?? rule.maxLength) !== undefined
  );
}

export function addText({ faults }: Context, frame: Frame, piece: string): void {
  if (frame.text !== undefined) frame.text += piece;
  if (frame.textSeen === 'words' || piece === '') return;
  const before = frame.textSeen;
  frame.textSeen = /[^ \t\r\n]/.test(piece) ? 'words' : 'space';
  const { isNil, type, place, step } = frame;
  const isStray =
    isNil || type.text === 'none' ? before === 'none' : type.text === 'space' && frame.textSeen === 'words';
  if (!isStray) return;
  const cause = isNil
    ? unexpectedText.nil
    : frame.textSeen === 'space'
      ? unexpectedText.space
      : unexpectedText.words({ text: ownCopy(trimXmlSpace(piece).slice(0, 100)) });
  faults.add('unexpected-text', place, step, (path) => ({ path, cause }));
}

/** Checks the text of an element that has ended. */
export function endText(context: Context, frame: Frame): void {
  const { element, type, place, step, textSeen } = frame;
  const declared = element?.variable;
  const fixed = declared?.fixed;
  if (frame.isNil || (type.text !== 'value' && (fixed === undefined || type.text !== 'any'))) return;
  if (type.text === 'any' && frame.counts) {
    context.faults.add('unexpected-child', place, step, (path) => ({ path, cause: unexpectedChild.fixed }));
    return;
  }
  const variable = variableOf(element, type);
  let [text, rule] = [frame.text, type.value];
  // XML Schema gives the default to an element without any text; a var without a `type` takes white space for none.
  const isEmpty = textSeen === 'none' || (textSeen === 'space' && !type.value && type.text === 'value');
  if (isEmpty && declared && (declared.allowEmpty || fixed !== undefined)) {
    if (type === element.type) return;
    // The default is a value of the declared type, and has no one spelling for a pattern to judge.
    [text, rule] = [presetOf(declared), rule && { ...rule, patterns: [] }];
  } else if (textSeen !== 'words' && variable?.from === 'text') {
    if (variable.required && !(context.withDefaults && hasDefault(variable)))
      context.faults.add('missing-value', place, step, (path) => ({ path, what: 'text' as const }));
    if (variable.required || (!type.value && fixed === undefined)) return;
  }
  if (text !== undefined) checkText(context, frame, { text, place, suffix: '' }, { rule, variable, fixed });
}

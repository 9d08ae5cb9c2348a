// What the JSON of both kinds of definition shares.
import { ownC } from '../../c/constants.js';
import { evaluate, ExpressionFault } from '../../c/expressions.js';
import { integerType } from '../../c/numbers.js';
import { readEscapedText } from '../../c/strings.js';
import type { Constant, DefinitionRoot, Documented } from '../../model/definition/model.js';
import type { Context } from '../context.js';
import type { ModelConstant, ModelItem, ModelRoot, ModelSignature, ModelValue } from './schema.js';

export type Describe = Context['describe'];

export function rootJson<Kind>(root: DefinitionRoot & { kind: Kind }): ModelRoot & { kind: Kind } {
  const { kind, module, title = null, revision = null, markdown } = root;
  return { version: 1, kind, module, title, revision, markdown };
}

export function itemJson(item: Documented, describe: Describe): ModelItem {
  const { name, ids, since = null, deprecated: reason } = item;
  const deprecated = reason === undefined ? null : { reason };
  return { name, id: ids[0] ?? name, remark: describe(item), since, deprecated };
}

/** A function of the generator's own, whose parameters are each a type and a name. */
export function signatureJson(signature: { name: string; result: string; parameters: string }): ModelSignature {
  const declared = signature.parameters === 'void' ? [] : signature.parameters.split(', ');
  const parameters = declared.map((one) => {
    const space = one.lastIndexOf(' ');
    return { name: one.slice(space + 1), cType: one.slice(0, space) };
  });
  return { name: signature.name, cResult: signature.result, parameters };
}

export function constantJson(constant: Constant, slot: number, describe: Describe): ModelConstant {
  const { type, literal, unit = null } = constant;
  return { ...itemJson(constant, describe), slot, cType: type, cValue: literal, value: valueOf(constant), unit };
}

/** The value of a constant where it needs no compiler. */
export function valueOf({ type, literal, value }: Pick<Constant, 'type' | 'literal' | 'value'>): ModelValue {
  const code = { kind: 'code', value: literal } as const;
  const typed = type === 'const char*' ? value : value.trim();
  if (ownC(typed) !== undefined) return code;
  if (type === 'Boolean') return /^(?:True|False)$/.test(literal) ? { kind: 'bool', value: literal === 'True' } : code;
  if (type === 'const char*' || type === 'char') {
    const { bytes } = readEscapedText(value);
    const meant = type === 'char' ? bytes.subarray(0, 1) : bytes;
    const text = meant.toString();
    return Buffer.from(text).equals(meant) ? { kind: 'string', value: text } : code;
  }
  if (type !== 'double' && integerType(type)?.name !== type) return code;
  const number = numberIn(typed);
  if (number === undefined) return code;
  return type === 'double' ? { kind: 'double', value: Number(number) } : { kind: 'integer', value: String(number) };
}

function numberIn(code: string): bigint | number | undefined {
  // As typed, the extremes have no type in C.
  if (/^[+-]?[1-9]\d*$/.test(code)) return BigInt(code);
  try {
    const result = evaluate(code);
    return result.kind === 'unknown' ? undefined : result.value;
  } catch (fault) {
    if (fault instanceof ExpressionFault) return undefined;
    throw fault;
  }
}

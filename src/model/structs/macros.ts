// The constants of a node that no enum stands for.
import { namesIn } from '../../c/expressions.js';
import type { Constant } from '../definition/model.js';
import type { Macro, Struct } from './model.js';
import type { ModuleNames } from './names.js';

/** Undefined for C of the user's own, which may need Rocs or other headers. */
function literalOf({ type, literal }: Constant): string | undefined {
  if (type === 'Boolean') return /^(?:True|False)$/.test(literal) ? literal.toLowerCase() : undefined;
  if (/^(?:"(?:[^"\\]|\\.){0,4095}"|'(?:[^'\\]|\\.)+'|\d[\w.]*)$/.test(literal)) return literal;
  return /^[-+~(\d][-+~()\w.<>|&^*% ]*$/.test(literal) && namesIn(literal).length === 0 ? `(${literal})` : undefined;
}

/** Those of a var are its listed values. They belong to the struct that holds it, unless it holds an enum. */
export function macrosOf({ name, node, fields }: Struct, names: ModuleNames): Macro[] {
  const held = new Set(fields.flatMap(({ held, variable }) => (held.kind === 'string' && variable) || []));
  const leftOut = new Set(node?.vars.flatMap((one) => (held.has(one) ? [] : one.constants)));
  return (node?.constants ?? []).flatMap((constant) => {
    const literal = leftOut.has(constant) ? undefined : literalOf(constant);
    return literal === undefined ? [] : { name: names.within(name, constant.name), literal, constant };
  });
}

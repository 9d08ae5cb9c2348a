import { accessorsOf, cTypeOf, ownerOf, type Accessor } from '../../model/wrappers/members.js';
import type { Child, Range, Var, Wrapper, WrapperSet } from '../../model/wrappers/model.js';
import { constantJson, itemJson, rootJson, signatureJson, type Describe } from './items.js';
import type { ModelChild, ModelNode, ModelRange, ModelValue, ModelVar, WrappersModel } from './schema.js';

/** The names of the functions for one var or child. */
type Names = Partial<Record<Accessor['role'], string>>;

export function wrappersJson(set: WrapperSet, describe: Describe): WrappersModel {
  return {
    ...rootJson(set),
    namespace: set.namespace ?? null,
    roots: [...new Set(set.roots.flatMap(({ node }) => node?.name ?? []))],
    nodes: set.nodes.map((node) => nodeJson(node, set.module, describe)),
  };
}

function nodeJson(node: Wrapper, module: string, describe: Describe): ModelNode {
  const { xmlName, wrapperName, title = null, generated, alias, anyChild, anyAttribute } = node;
  const accessors = accessorsOf(node);
  const names = new Map<Var | Child, Names>();
  for (const accessor of accessors) {
    const owner = ownerOf(accessor);
    if (owner) names.set(owner, { ...names.get(owner), [accessor.role]: accessor.name });
  }
  return {
    ...itemJson(node, describe),
    xmlName,
    wrapperName,
    title,
    generated,
    public: node.isPublic,
    cHeader: `${module}/wrapper/public/${wrapperName}.h`,
    cStruct: `struct __w${wrapperName}`,
    cSymbol: `w${wrapperName}`,
    cAlias: alias === undefined ? null : `w${alias}`,
    anyChild,
    anyAttribute,
    vars: node.vars.map((variable) => varJson(variable, names.get(variable) ?? {}, describe)),
    children: node.children.map((child) => childJson(child, names.get(child) ?? {}, describe)),
    functions: accessors.map((accessor, slot) => ({ ...signatureJson(accessor), slot })),
    constants: node.constants.map((constant, index) => constantJson(constant, accessors.length + index, describe)),
  };
}

function varJson(variable: Var, { get = '', set, nameOf }: Names, describe: Describe): ModelVar {
  const { accessorName, from, type, range, unit = null, required, hidden } = variable;
  return {
    ...itemJson(variable, describe),
    accessorName,
    from,
    type: type.kind,
    cType: cTypeOf(type),
    limits: type.kind === 'integer' ? { min: String(type.integer.min), max: String(type.integer.max) } : null,
    default: defaultJson(variable),
    range: range ? rangeJson(range) : null,
    unit,
    required,
    numeric: type.kind === 'bool' && type.numeric === true,
    allowEmpty: variable.allowEmpty,
    hidden,
    cGet: get,
    cSet: set ?? null,
    cGetName: nameOf ?? null,
  };
}

function defaultJson({ default: fallback, type: { kind } }: Var): ModelValue {
  if (fallback.kind === 'null') return { kind: 'null', value: null };
  if (fallback.kind === 'code') return { kind: 'code', value: fallback.code };
  if (kind === 'bool') return { kind, value: fallback.text === 'true' };
  return kind === 'double' ? { kind, value: Number(fallback.text) } : { kind, value: fallback.text };
}

function rangeJson(range: Range): ModelRange {
  const { text } = range;
  if (range.kind === 'words') return { kind: 'words', text, words: range.words };
  return { kind: 'numbers', text, intervals: range.intervals.map(({ min = null, max = null }) => ({ min, max })) };
}

function childJson(child: Child, { first = '', next = '', replace, add }: Names, describe: Describe): ModelChild {
  const { xmlName, accessorName, node, min, max } = child;
  const item = itemJson(child, describe);
  return {
    ...item,
    remark: item.remark || (node ? describe(node) : ''),
    xmlName,
    accessorName,
    node: node?.name ?? null,
    min,
    max: max === Infinity ? null : max,
    public: child.isPublic,
    cGet: first,
    cNext: next,
    cSet: replace ?? null,
    cAdd: add ?? null,
  };
}

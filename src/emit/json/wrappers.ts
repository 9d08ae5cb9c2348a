import { accessorsOf, cTypeOf, ownerOf, type Accessor } from '../../model/wrappers/members.js';
import type { Child, Range, Var, Wrapper, WrapperSet } from '../../model/wrappers/model.js';
import { constantJson, itemJson, rootJson, signatureJson, type Describe } from './items.js';
import { declarationJson, nameJson, nodeRulesJson, simpleTypeJson } from './rules.js';
import type { ModelChild, ModelGlobal, ModelNode, ModelRange, ModelValue, ModelVar, WrappersModel } from './schema.js';

/** The names of the functions for one var or child. */
type Names = Partial<Record<Accessor['role'] | 'has' | 'unset', string>>;

const NOT_FINITE = new Map(Object.entries({ INF: 'INFINITY', '-INF': '-INFINITY', NaN: 'NAN' }));

export function wrappersJson(set: WrapperSet, describe: Describe): WrappersModel {
  return {
    ...rootJson(set),
    namespace: set.namespace ?? null,
    roots: [...new Set(set.roots.flatMap(({ node }) => node?.name ?? []))],
    nodes: set.nodes.map((node) => nodeJson(node, set.module, describe)),
    prefixes: Object.fromEntries(set.prefixes),
    rules: set.isStrict ? 'xsd' : 'rocs',
    presence: set.hasPresence,
    rootElements: set.roots.flatMap((root) =>
      root.node && (root.isRoot || !set.isStrict)
        ? { xmlName: root.xmlName, node: root.node.name, ...declarationJson(root) }
        : [],
    ),
    simpleTypes: set.simpleTypes.map(simpleTypeJson),
    globals: set.globals.map((variable) => valueJson(variable, describe)),
    abstractElements: set.abstractElements.map(nameJson),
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
    ...nodeRulesJson(node),
  };
}

function varJson(variable: Var, { get = '', set, nameOf, has, unset }: Names, describe: Describe): ModelVar {
  const accessors = {
    cGet: get,
    cSet: set ?? null,
    cGetName: nameOf ?? null,
    cHas: has ?? null,
    cUnset: unset ?? null,
  };
  return {
    ...itemJson(variable, describe),
    accessorName: variable.accessorName,
    ...valueJson(variable, describe),
    ...accessors,
  };
}

function valueJson(variable: Var, describe: Describe): ModelGlobal {
  const { simpleType, fixed = null, hex, from, type, range, unit = null, required, hidden } = variable;
  return {
    ...itemJson(variable, describe),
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
    ...declarationJson(variable),
    simpleType: simpleType ? simpleTypeJson(simpleType) : null,
    fixed,
    hex,
    formerNames: variable.formerNames ?? [],
  };
}

function defaultJson({ default: fallback, type: { kind } }: Var): ModelValue {
  if (fallback.kind === 'null') return { kind: 'null', value: null };
  if (fallback.kind === 'code') return { kind: 'code', value: fallback.code };
  if (kind === 'bool') return { kind, value: fallback.text === 'true' };
  // JSON has no number for these.
  const code = kind === 'double' && NOT_FINITE.get(fallback.text);
  if (code) return { kind: 'code', value: code };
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
    ...declarationJson(child),
  };
}

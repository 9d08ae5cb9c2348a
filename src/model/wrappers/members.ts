import type { Child, ValueType, Var, Wrapper } from './model.js';

/** A function member of `struct __wW`. */
export type Accessor = { readonly name: string; readonly result: string; readonly parameters: string } & (
  | { readonly role: 'name' | 'remark' | 'required' | 'cardinality' | 'dump' | 'inst' | 'validate' | 'setType' }
  | { readonly role: 'get' | 'set' | 'nameOf' | 'has' | 'unset' | 'isNil' | 'setNil'; readonly variable: Var }
  | { readonly role: 'first' | 'next' | 'replace' | 'add' | 'isNilChild' | 'setNilChild'; readonly child: Child }
);

const NODE = 'iONode node';

/** The members that the Rocs generator gives every node. */
const NODE_ACCESSORS: readonly Accessor[] = [
  { role: 'name', name: 'name', result: 'const char*', parameters: 'void' },
  { role: 'remark', name: 'remark', result: 'const char*', parameters: 'void' },
  { role: 'required', name: 'required', result: 'Boolean', parameters: 'void' },
  { role: 'cardinality', name: 'cardinality', result: 'const char*', parameters: 'void' },
  { role: 'dump', name: 'dump', result: 'Boolean', parameters: NODE },
];

const EXTRA_ACCESSORS: readonly Accessor[] = [
  { role: 'inst', name: 'inst', result: 'iONode', parameters: 'void' },
  { role: 'validate', name: 'validate', result: 'int', parameters: `${NODE}, WrapperReport report, void* context` },
];

const C_TYPES = { string: 'const char*', bool: 'Boolean', double: 'double' };

export function cTypeOf(type: ValueType): string {
  return type.kind === 'integer' ? type.integer.name : C_TYPES[type.kind];
}

/** The `vt` that gives a type. */
export function vtOf(type: ValueType): string {
  return type.kind === 'integer' ? type.integer.name : type.kind;
}

function varAccessors(variable: Var, node: Wrapper): Accessor[] {
  const { accessorName: x, type } = variable;
  const result = cTypeOf(type);
  const accessors: Accessor[] = [
    { role: 'get', name: type.kind === 'bool' ? `is${x}` : `get${x}`, result, parameters: NODE, variable },
  ];
  if (!variable.readonly) {
    accessors.push({ role: 'set', name: `set${x}`, result: 'void', parameters: `${NODE}, ${result} value`, variable });
  }
  if (node.hasNameGetters) {
    accessors.push({ role: 'nameOf', name: `name${x}`, result: 'const char*', parameters: 'void', variable });
  }
  return accessors;
}

function childAccessors(child: Child): Accessor[] {
  const c = child.accessorName;
  const parameters = `${NODE}, iONode child`;
  const readers: Accessor[] = [
    { role: 'first', name: `get${c}`, result: 'iONode', parameters: NODE, child },
    { role: 'next', name: `next${c}`, result: 'iONode', parameters, child },
  ];
  const writers: Accessor[] = [
    { role: 'replace', name: `set${c}`, result: 'void', parameters, child },
    { role: 'add', name: `add${c}`, result: 'void', parameters, child },
  ];
  return child.readonly ? readers : [...readers, ...writers];
}

/** What `presence`, `nillable` and derived types add. Each gives way to any older member of its name. */
function schemaAccessors({ vars, children, hasPresence, base, typeName }: Wrapper): Accessor[] {
  const accessors: Accessor[] = [];
  const [asks, does] = [
    { result: 'Boolean', parameters: NODE },
    { result: 'void', parameters: NODE },
  ];
  for (const variable of vars) {
    const { accessorName: x, nillable, readonly } = variable;
    if (hasPresence) accessors.push({ role: 'has', name: `has${x}`, ...asks, variable });
    if (hasPresence && !readonly) accessors.push({ role: 'unset', name: `unset${x}`, ...does, variable });
    if (nillable) accessors.push({ role: 'isNil', name: `isnil${x}`, ...asks, variable });
    if (nillable && !readonly) accessors.push({ role: 'setNil', name: `setnil${x}`, ...does, variable });
  }
  for (const child of children.filter(({ nillable }) => nillable)) {
    const [c, parameters] = [child.accessorName, 'iONode child'];
    accessors.push({ role: 'isNilChild', name: `isnil${c}`, ...asks, parameters, child });
    if (!child.readonly) accessors.push({ role: 'setNilChild', name: `setnil${c}`, ...does, parameters, child });
  }
  return base && typeName ? [...accessors, { role: 'setType', name: 'setxsitype', ...does }] : accessors;
}

/** The var or child that a function is for; undefined for one that every wrapper has. */
export function ownerOf(accessor: Accessor): Var | Child | undefined {
  return 'variable' in accessor ? accessor.variable : 'child' in accessor ? accessor.child : undefined;
}

/** Whether the Rocs generator lacks it, so that it gives way to a constant of its name. */
export function isExtra({ role }: Accessor): boolean {
  return role === 'inst' || role === 'validate' || role === 'add';
}

/** All function members of a wrapper, in member order. The constants follow them. */
export function accessorsOf(node: Wrapper): readonly Accessor[] {
  const accessors = known.get(node) ?? listAccessors(node);
  known.set(node, accessors);
  return accessors;
}

/** The checks, the C and the pages all ask. */
const known = new WeakMap<Wrapper, readonly Accessor[]>();

function listAccessors(node: Wrapper): Accessor[] {
  const accessors = [...NODE_ACCESSORS, ...EXTRA_ACCESSORS];
  for (const variable of node.vars) accessors.push(...varAccessors(variable, node));
  for (const child of node.children) accessors.push(...childAccessors(child));
  const constants = new Set(node.constants.map(({ name }) => name));
  const kept = accessors.filter((accessor) => !isExtra(accessor) || !constants.has(accessor.name));
  const added = schemaAccessors(node);
  if (added.length === 0) return kept;
  const taken = new Set([...constants, ...accessors.map(({ name }) => name)]);
  return kept.concat(added.filter(({ name }) => !taken.has(name) && Boolean(taken.add(name))));
}

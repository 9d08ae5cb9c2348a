// Works out the structs of a definition: which nodes get one, and how they derive from and hold each other.
import { expandedName, XSD_NAMESPACE } from '../../xml/namespaces.js';
import { itemTypeOf } from '../values/builtins.js';
import { pascalCase } from '../wrappers/build/c-names.js';
import {
  isElement,
  isSimpleNode,
  isVar,
  isWrapper,
  rulesOf,
  textOf,
  type Member,
  type Open,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../wrappers/model.js';
import { fillStruct, isOptionalText, type Content } from './fields.js';
import { functionsOf } from './functions.js';
import { macrosOf } from './macros.js';
import { familyOf, heldBy, lineOf, type Struct, type StructOptions, type StructSet } from './model.js';
import { ModuleNames, prefixOf } from './names.js';
import { initialOf, Scalars } from './scalars.js';

type Draft = Open<Struct> & { derived: Struct[]; roots: Member[] };

/** The structs of a sound definition. The same definition and options always give the same names. */
export function layOutStructs(set: WrapperSet, options: StructOptions = {}): StructSet {
  return new Layout(set, options).result();
}

/** An element of `xs:anyType` may hold anything, so it stays XML. */
function isUntyped({ typeName }: Wrapper): boolean {
  return typeName?.namespace === XSD_NAMESPACE && typeName.local === 'anyType';
}

/** The text of a node that needs no struct for its own sake. */
function bareTextOf(node: Wrapper): Var | undefined {
  const text = isSimpleNode(node) ? textOf(node) : undefined;
  return text && !isOptionalText(text) ? text : undefined;
}

class Layout {
  readonly #names: ModuleNames;
  readonly #scalars: Scalars;
  readonly #structOf = new Map<Wrapper | Var, Draft>();
  readonly #nillable = new Set<Struct>();

  constructor(
    private readonly set: WrapperSet,
    options: StructOptions,
  ) {
    this.#names = new ModuleNames(prefixOf(set.module));
    this.#scalars = new Scalars(this.#names, options, set.nodes);
  }

  result(): StructSet {
    const { set } = this;
    this.draftNodes();
    this.findRoots();
    const filled = new Set<Struct>();
    const context = { names: this.#names, isStrict: set.isStrict, contentOf: this.contentOf.bind(this) };
    // The map grows as it is walked, by the structs that values turn out to need.
    for (const struct of this.#structOf.values()) {
      for (const one of lineOf(struct).reverse()) {
        if (filled.has(one)) continue;
        filled.add(one);
        if (one.node && isUntyped(one.node)) fillUntyped(one);
        else fillStruct(one, context);
      }
    }
    const structs = inReadingOrder([...new Set(this.#structOf.values())]);
    for (const struct of structs) this.finish(struct);
    for (const struct of structs) (struct as Draft).functions = functionsOf(struct, this.#names);
    for (const struct of structs) (struct as Draft).macros = macrosOf(struct, this.#names);
    return {
      wrappers: set,
      prefix: this.#names.prefix,
      header: `structs/${set.module.slice(set.module.lastIndexOf('/') + 1)}.h`,
      structs,
      enumerations: [
        ...new Set(structs.flatMap(heldBy).flatMap((held) => (held.kind === 'enum' ? held.enumeration : []))),
      ],
      structOf: this.#structOf,
    };
  }

  /** Nodes that differ only in the default of their text are one type, and share the struct of one without. */
  private draftNodes(): void {
    const nodes = this.set.nodes.filter(({ generated }) => generated);
    const types = new Map<string | Wrapper, Wrapper>();
    const keyOf = (node: Wrapper): string | Wrapper => (node.typeName ? expandedName(node.typeName) : node);
    const hasPreset = (node: Wrapper): boolean => node.vars.some((one) => one.from === 'text' && initialOf(one));
    for (const node of nodes) {
      const known = types.get(keyOf(node));
      if (!known || (hasPreset(known) && !hasPreset(node))) types.set(keyOf(node), node);
    }
    const typeOf = (node: Wrapper): Wrapper => types.get(keyOf(node)) ?? node;
    const complex = nodes.filter((node) => !isUntyped(node) && !bareTextOf(node));
    for (const node of complex) this.#structOf.set(node, this.ofNode(typeOf(node)));
    for (const struct of new Set(this.#structOf.values())) {
      const base = struct.node?.base;
      const parent = base && isWrapper(base) ? this.#structOf.get(base) : undefined;
      struct.base = parent;
      parent?.derived.push(struct);
    }
  }

  private draft(key: Wrapper | Var, name: () => string, origin: Pick<Struct, 'node' | 'variable'>): Draft {
    const struct = this.#structOf.get(key) ?? {
      name: name(),
      ...origin,
      derived: [],
      roots: [],
      hasDocument: false,
      hasNil: false,
      fields: [],
      slots: new Map(),
      order: [],
      functions: [],
      macros: [],
    };
    this.#structOf.set(key, struct);
    return struct;
  }

  private ofNode(node: Wrapper): Draft {
    return this.draft(node, () => this.#names.type([node.wrapperName, `${node.wrapperName}Element`]), { node });
  }

  private ofVar(variable: Var, owner?: Wrapper): Draft {
    const name = pascalCase(variable.qname.local);
    const wishes = owner ? [owner.wrapperName + name] : [name, `${name}Element`];
    return this.draft(variable, () => this.#names.type(wishes), { variable });
  }

  /** Unless the rules are strict, a document may start with any node. */
  private findRoots(): void {
    const { roots, nodes, globals, isStrict } = this.set;
    const inner = isStrict ? [] : nodes.flatMap(({ children }) => children);
    const starts = [...roots.filter(({ isRoot }) => isRoot || !isStrict), ...inner];
    for (const [index, child] of starts.entries()) {
      const node = rulesOf(child);
      const struct = node && (index < starts.length - inner.length ? this.ofNode(node) : this.#structOf.get(node));
      const isNew = (known: Member): boolean => expandedName(known.qname) !== expandedName(child.qname);
      if (struct?.roots.every(isNew)) struct.roots.push(child);
      if (struct && child.nillable) this.#nillable.add(struct);
    }
    for (const variable of globals.filter(isElement)) {
      const struct = this.ofVar(variable);
      struct.roots.push(variable);
      if (variable.nillable) this.#nillable.add(struct);
    }
  }

  private contentOf(member: Member, owner: Wrapper | undefined, isRepeated: boolean): Content {
    const node = isVar(member) ? owner : rulesOf(member);
    const variable = isVar(member) ? member : node && bareTextOf(node);
    const isList = variable?.simpleType !== undefined && itemTypeOf(variable.simpleType) !== undefined;
    if (variable && !(isRepeated && (isList || member.nillable))) {
      return { ...this.#scalars.of(variable, node), variable };
    }
    const struct = isVar(member) ? this.ofVar(member, owner) : node && !isUntyped(node) && this.ofNode(node);
    if (struct && member.nillable) this.#nillable.add(struct);
    return { held: struct ? { kind: 'struct', struct } : { kind: 'any' }, isList: false };
  }

  private finish(struct: Open<Struct>): void {
    const bases = lineOf(struct).slice(1);
    const isUntypedRoot = struct.node !== undefined && isUntyped(struct.node);
    struct.hasNil = this.#nillable.has(struct) && !isUntypedRoot && !bases.some((base) => this.#nillable.has(base));
    if (struct.base) return;
    const family = familyOf(struct);
    struct.hasDocument = family.some(({ roots }) => roots.length > 0);
    if (family.length === 1) return;
    const type = this.#names.within(struct.name, 'Type');
    const constants = family.map(({ name }) => this.#names.within(name, 'type'));
    for (let number = family.length - 1; number >= 0; number--) {
      const one = family[number] as Draft;
      one.tag = { type, constant: constants[number] ?? '', number, last: one.derived.at(-1)?.tag?.last ?? number };
    }
  }
}

/** A root without a type is all in one value. */
function fillUntyped(struct: Open<Struct>): void {
  struct.fields = [{ name: 'value', held: { kind: 'any' }, occurs: { min: 1, max: 1 }, isList: false }];
}

/** From the roots down, as a reader meets them. */
function inReadingOrder(structs: readonly Struct[]): Struct[] {
  const childrenOf = (struct: Struct): Struct[] =>
    heldBy(struct).flatMap((held) => (held.kind === 'struct' ? [held.struct] : []));
  const ordered = new Set<Struct>();
  const stack = [...structs.filter(({ roots }) => roots.length > 0), ...structs].reverse();
  for (let struct; (struct = stack.pop());) {
    const fresh = lineOf(struct).filter((one) => !ordered.has(one));
    for (const one of fresh.toReversed()) ordered.add(one);
    for (const one of fresh) stack.push(...[...childrenOf(one), ...one.derived].reverse());
  }
  return [...ordered];
}

import { parse } from 'node:path';
import { badSchema } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { primitiveOf } from '../../model/values/builtins.js';
import { Assembler } from '../../model/wrappers/build/assembler.js';
import { moduleName } from '../../model/wrappers/build/c-names.js';
import type { Child, Open, Var, WrapperSet } from '../../model/wrappers/model.js';
import { Abandoned } from '../../xml/fault.js';
import { localName, XML_NAMESPACE } from '../../xml/namespaces.js';
import type { XmlElement } from '../../xml/tree.js';
import { Budget } from './budget.js';
import { ComplexTypes } from './complex-types.js';
import { Components, type TypeRef } from './components.js';
import { isSimple } from './content.js';
import type { SchemaContext } from './context.js';
import { Declarations } from './declarations.js';
import { documentation } from './documentation.js';
import { Hierarchy } from './hierarchy.js';
import { loadSchemas, type SchemaFiles, type SchemaSearch } from './load.js';
import { Members } from './members.js';
import { DocumentNames, type Prefixes } from './names.js';
import { Nodes } from './nodes.js';
import { SimpleTypes } from './simple-types.js';
import { Subtypes } from './subtypes.js';
import type { Xsd } from './syntax.js';

export interface SchemaOptions extends SchemaSearch {
  /** By default the module is named for the root element, or for the file of a schema that has several. */
  readonly module?: string;
  /** The prefixes that accessors are named by. By default they are those of the schema. */
  readonly prefixes?: Prefixes;
}

/** The model of what some schemas allow, given the `xs:schema` of each. Undefined after an error. */
export function readSchemas(
  roots: readonly XmlElement[],
  options: SchemaOptions,
  reporter: Reporter,
): WrapperSet | undefined {
  const errors = reporter.errorCount;
  try {
    const set = new SchemaReader(loadSchemas(roots, options, reporter), options, reporter).read();
    return reporter.errorCount === errors ? set : undefined;
  } catch (fault) {
    if (fault instanceof Abandoned) return undefined;
    throw fault;
  }
}

class SchemaReader {
  readonly #context: SchemaContext;
  readonly #declarations: Declarations;
  readonly #assembler: Assembler;
  readonly #members: Members;
  readonly #nodes: Nodes;

  constructor(
    private readonly files: SchemaFiles,
    private readonly options: SchemaOptions,
    private readonly reporter: Reporter,
  ) {
    const components = new Components(files, reporter);
    const budget = new Budget(files.parts.length, reporter);
    const context = (this.#context = {
      components,
      budget,
      reporter,
      simpleTypes: new SimpleTypes(components, budget, reporter),
      names: new DocumentNames(files, options.prefixes ?? new Map(), reporter),
      hierarchy: new Hierarchy(components, budget, reporter),
    });
    this.#declarations = new Declarations(context);
    const assembler = (this.#assembler = new Assembler(reporter));
    const members = (this.#members = new Members(context, assembler));
    const complexTypes = new ComplexTypes(context, this.#declarations);
    this.#nodes = new Nodes(context, {
      complexTypes,
      subtypes: new Subtypes(context, complexTypes, files.parts),
      members,
      assembler,
    });
  }

  read(): WrapperSet | undefined {
    const { components, simpleTypes, names } = this.#context;
    const [main] = this.files.schemas;
    if (!main) return undefined;
    const elements = components.all('element');
    const concrete = elements.filter((element) => !element.flag('abstract'));
    const roots = this.mainRoots(concrete);
    if (elements.length === 0 && !components.all('type').some((type) => !isSimple(type))) {
      if (this.reporter.errorCount === 0) this.reporter.report('bad-schema', main.element, { cause: badSchema.noRoot });
      return undefined;
    }
    this.#nodes.fill();
    // Putting a missing file in place must not rename the wrappers that a schema has without it.
    for (const node of this.#nodes.from(this.files.standIns)) this.#assembler.closed.add(node);
    this.#assembler.place([...roots.values()]);
    const [first] = roots.values();
    const module =
      this.options.module ??
      moduleName(roots.size !== 1 ? parse(main.element.source.path).name : localName(first?.xmlName ?? ''));

    const others = this.otherGlobals(concrete.filter((element) => !roots.has(element)));
    this.addTypes(roots.size === 0);
    const attributes = this.globalAttributes();
    for (const type of components.all('type'))
      if (isSimple(type) && components.nameOf(type)) simpleTypes.of(type, type);
    this.#assembler.place(others.roots, this.#nodes.typesAlone);
    const set = this.#assembler.finish({
      module,
      place: main.element,
      namespace: main.targetNamespace,
      isStrict: true,
      comment: documentation(main),
      globals: [...others.values, ...attributes],
      abstractElements: elements.flatMap((one) => (one.flag('abstract') && names.of(one)?.qname) || []),
    });
    // `derivedfrom` finds a node before a simple type.
    const [bases, taken] = [new Set(set.nodes.map(({ base }) => base)), new Set(set.nodes.map(({ name }) => name))];
    const moduleSource = this.options.module !== undefined ? undefined : roots.size === 1 ? 'root' : 'file';
    return {
      ...set,
      moduleSource,
      simpleTypes: simpleTypes.finish((type, name) => bases.has(type) && taken.has(name)),
    };
  }

  private isOwn(component: Xsd): boolean {
    return this.files.ownNamespaces.has(component.targetNamespace);
  }

  /** The roots from which all elements of the schema's own namespace can be reached. */
  private mainRoots(elements: readonly Xsd[]): Map<Xsd, Open<Child>> {
    const { components, hierarchy } = this.#context;
    const own = elements.filter((element) => this.isOwn(element));
    // An element that others contain is such a root only if nothing leads to it, as in a cycle.
    const contained = new Set(
      this.files.parts.map((part) => part.kind === 'element' && components.peek('element', part, 'ref')),
    );
    const rank = (element: Xsd): number =>
      (contained.has(element) || element.get('substitutionGroup') ? 2 : 0) +
      (isSimple(hierarchy.typeOf(element)) ? 1 : 0);
    const roots = new Map<Xsd, Open<Child>>();
    for (const declaration of (own.length > 0 ? own : elements).toSorted((a, b) => rank(a) - rank(b))) {
      const element = this.#nodes.reached.has(declaration) ? undefined : this.#declarations.elementUse(declaration);
      if (element) roots.set(declaration, this.#nodes.root(element));
    }
    return roots;
  }

  /** A document may start with any global element, and wildcards find them all. */
  private otherGlobals(declarations: readonly Xsd[]): { roots: Open<Child>[]; values: Open<Var>[] } {
    const elements = declarations.flatMap((declaration) => this.#declarations.elementUse(declaration) ?? []);
    for (const { type } of elements) this.#nodes.elementTypes.add(type);
    return {
      roots: elements.filter(({ type }) => !isSimple(type)).map((element) => this.#nodes.root(element)),
      values: elements.filter(({ type }) => isSimple(type)).map((element) => this.#members.value(element, element)),
    };
  }

  /** Adds the complex types that `xsi:type` may choose, and warns of those that no element can have. */
  private addTypes(wantsAll: boolean): void {
    const { components, hierarchy } = this.#context;
    const nodes = this.#nodes;
    let left = components.all('type').filter((type) => !isSimple(type) && components.nameOf(type));
    for (let isGrowing = true; isGrowing;) {
      nodes.complete();
      left = left.filter((type) => !nodes.has(type));
      // In place of a union may stand what is derived from any of its members.
      if ([...nodes.elementTypes].some((type) => this.isUnion(type))) nodes.elementTypes.add('anySimpleType');
      const chosen = left.filter(
        (type) =>
          wantsAll || nodes.hasOpenContent || [...hierarchy.lineOf(type)].some((one) => nodes.elementTypes.has(one)),
      );
      for (const type of chosen) nodes.ofType(type);
      isGrowing = chosen.length > 0;
    }
    for (const type of left.filter((one) => this.isOwn(one))) {
      this.reporter.report('unused-type', type.place('name'), { name: type.get('name') ?? '' });
    }
  }

  private isUnion(type: TypeRef): boolean {
    if (typeof type === 'string' || !isSimple(type)) return false;
    return primitiveOf(this.#context.simpleTypes.of(type, type).type) === 'union';
  }

  /** Only wildcards need them. */
  private globalAttributes(): Open<Var>[] {
    if (!this.#nodes.hasOpenAttributes && !this.#nodes.hasOpenContent) return [];
    return this.#context.components
      .all('attribute')
      .filter(({ targetNamespace }) => targetNamespace !== XML_NAMESPACE || this.files.usesXml)
      .flatMap((declaration) => this.#declarations.attributeUse(declaration) ?? [])
      .map((attribute) => this.#members.attribute(attribute, attribute));
  }
}

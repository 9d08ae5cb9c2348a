import type { Reporter } from '../../base/diagnostics/reporter.js';
import { Abandoned } from '../../xml/fault.js';
import type { Draft, DraftChild } from '../../infer/draft.js';
import { Budget } from './budget.js';
import { ComplexTypes } from './complex-types.js';
import { Components } from './components.js';
import { Declarations, isSimple } from './declarations.js';
import { documentation } from './documentation.js';
import type { SchemaFiles } from './load.js';
import { DocumentNames, type Prefixes } from './names.js';
import { Nodes } from './nodes.js';
import { SimpleTypes } from './simple-types.js';
import { Subtypes } from './subtypes.js';
import type { Xsd } from './syntax.js';

/** A draft that allows the documents of a set of schemas. It is sound only if no error was reported. */
export function draftOfSchemas(files: SchemaFiles, prefixes: Prefixes, reporter: Reporter): Draft | undefined {
  try {
    const [main] = files.schemas;
    const roots = readRoots(files, prefixes, reporter);
    if (main && roots.length === 0 && reporter.errorCount === 0) {
      reporter.report('bad-schema', main.element, {
        cause: 'the schema has no global element for a document to start with',
      });
    }
    return { namespace: main?.targetNamespace, remark: documentation(main), roots };
  } catch (fault) {
    if (fault instanceof Abandoned) return undefined;
    throw fault;
  }
}

function readRoots(files: SchemaFiles, prefixes: Prefixes, reporter: Reporter): DraftChild[] {
  const { parts } = files;
  const components = new Components(files, reporter);
  const budget = new Budget(parts.length, reporter);
  const simpleTypes = new SimpleTypes(components, budget, reporter);
  const names = new DocumentNames(files, prefixes, reporter);
  const context = { components, simpleTypes, names, budget, reporter };
  const declarations = new Declarations(context);
  const complexTypes = new ComplexTypes(context, declarations);
  const nodes = new Nodes(context, new Subtypes(context, declarations, complexTypes, parts));

  const isOwn = (component: Xsd): boolean => files.ownNamespaces.has(component.targetNamespace);
  const globals = components.all('element').filter((element) => !element.flag('abstract'));
  const candidates = globals.some(isOwn) ? globals.filter(isOwn) : globals;
  // An element that others contain is a root only if nothing leads to it, as in a cycle.
  const contained = new Set(parts.map((part) => part.kind === 'element' && components.peek('element', part, 'ref')));
  const rank = (element: Xsd): number =>
    (contained.has(element) || element.get('substitutionGroup') ? 2 : 0) +
    (isSimple(declarations.typeOf(element)) ? 1 : 0);
  const roots = candidates
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((declaration) => {
      const name = nodes.reached.has(declaration) ? undefined : names.of(declaration);
      const type = declarations.typeOf(declaration);
      return name === undefined ? [] : [nodes.root(name, { use: declaration, declaration, type, min: 1, max: 1 })];
    });
  nodes.fill();

  for (const type of roots.length > 0 ? components.all('type') : []) {
    if (type.kind !== 'complexType' || !isOwn(type) || complexTypes.used.has(type)) continue;
    reporter.report('unused-type', type.place('name'), { name: type.get('name') ?? '' });
  }
  return roots;
}

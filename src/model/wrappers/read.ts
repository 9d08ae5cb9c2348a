import type { Reporter } from '../../base/diagnostics/reporter.js';
import { badRule } from '../../base/diagnostics/codes/rules.js';
import { Fields } from '../../xml/fields.js';
import type { XmlElement } from '../../xml/tree.js';
import { Ids } from '../definition/ids.js';
import { checkKind } from '../definition/kind.js';
import { checkFileName, checkModuleName } from '../definition/paths.js';
import { readRoot } from '../definition/read.js';
import { checkWrappers } from './check.js';
import { wrapperFormat } from './format.js';
import type { Range, Var, WrapperSet } from './model.js';
import { memberKind } from './occurrences.js';
import { NodeReader } from './read-nodes.js';
import { TypeReader, type VarFields } from './read-types.js';
import { readVar, type ReadContext } from './read-var.js';
import { XmlNames } from './xml-names.js';

/** Reads and checks a wrapper definition. The model is sound only if no error was reported. */
export function readWrappers(root: XmlElement, reporter: Reporter): WrapperSet | undefined {
  if (!checkKind(root, 'wrappers', reporter)) return undefined;
  const fields = new Fields(root, wrapperFormat.root, reporter);
  const module = fields.text('modulename');
  const docname = fields.text('docname');
  checkModuleName(module, 'modulename', fields.place('modulename'), reporter);
  checkFileName(docname, 'docname', fields.place('docname'), reporter);
  for (const child of root.children)
    if (memberKind(child) !== 'node' && !isDeclaration(child)) fields.unknownChild(child);

  const namespace = fields.optional('namespace');
  const isStrict = fields.text('rules') === 'xsd';
  const names = new XmlNames(
    root,
    { namespace: namespace ?? '', isQualified: fields.flag('qualified'), isStrict },
    reporter,
  );
  const declarations = root.children.filter(isDeclaration).map((one) => new Fields(one, wrapperFormat.var, reporter));
  const types = new TypeReader(
    declarations.filter((one) => one.flag('typedef')),
    names,
    reporter,
  );
  const context = { ids: new Ids(), names, types, ranges: new Map<string, Range>(), reporter };
  const set: WrapperSet = {
    kind: 'wrappers',
    module,
    docname,
    namespace,
    prefixes: names.prefixes,
    isStrict,
    hasPresence: fields.flag('presence'),
    ...readRoot(fields),
    ...new NodeReader(root, context).read(),
    simpleTypes: types.typedefs,
    globals: declarations.filter((one) => one.flag('global')).map((one) => readGlobal(one, context)),
    abstractElements: fields.list('abstract').map((name) => names.ofReference(name, fields.place('abstract'))),
  };
  if (set.hasPresence) for (const node of set.nodes) Object.assign(node, { hasPresence: true });
  checkWrappers(set, reporter);
  return set;
}

/** Any other `var` at the top belongs to no node, and is passed over. */
function isDeclaration(element: XmlElement): boolean {
  return (
    memberKind(element) === 'var' &&
    element.attributes.some(({ name, value }) => /^(?:typedef|global)$/i.test(name) && /^\s*true\s*$/i.test(value))
  );
}

function readGlobal(fields: VarFields, context: ReadContext): Var {
  const variable = readVar(fields, [], context);
  if (variable.from === 'text')
    context.reporter.report('bad-rule', fields.place('from'), { cause: badRule.globalText });
  return { ...variable, exactCase: context.names.naming.isStrict };
}

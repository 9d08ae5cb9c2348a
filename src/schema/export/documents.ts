// A schema for the documents of a wrapper definition. Where XSD 1.0 cannot say a rule, it accepts more.
import { looseSchema } from '../../base/diagnostics/codes/convert.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { isElement, isVar, xmlNameOf, type Member, type WrapperSet } from '../../model/wrappers/model.js';
import { XML_NAMESPACE } from '../../xml/namespaces.js';
import { ComplexTypes } from './complex-types.js';
import { SimpleTypes } from './simple-types.js';
import { annotation, declare, named, occurs, schemaText, typesUsedBy, xs, type Tag } from './tags.js';
import { isPlainName, Target, type ExportOptions } from './target.js';
import { valueHelpers } from './values.js';

const SKIP = { processContents: 'skip' };
/** xs:anyType would check whatever inside it has the name of a root. */
const UNCHECKED = xs(
  'complexType',
  { mixed: true },
  xs('sequence', {}, xs('any', { ...SKIP, ...occurs(0, Infinity) })),
  xs('anyAttribute', SKIP),
);

export function documentSchema(set: WrapperSet, options: ExportOptions, reporter: Reporter): string {
  const target = new Target(set, options, reporter);
  const simpleTypes = new SimpleTypes(target);
  const roots = rootsOf(target);
  const complexTypes = new ComplexTypes(target, simpleTypes, roots);
  // The types come first, since they settle the substitution groups.
  const types = set.nodes.flatMap((node) => complexTypes.definitions(node));
  const elements = [...roots].map(([name, root]) => {
    const note = isVar(root) ? target.varNote(root) : root.node && target.note(root.node);
    return complexTypes.element(root, { name, substitutionGroup: complexTypes.heads.get(name) }, note);
  });
  const abstract = set.abstractElements.flatMap(({ namespace, local }) => {
    if (namespace !== target.namespace) target.warnOfNamespace(set.place, namespace);
    return namespace === target.namespace && !roots.has(local) ? local : [];
  });
  const own = [
    ...elements,
    ...[...new Set([...abstract, ...complexTypes.heads.values()])].map((name) =>
      xs('element', { name, abstract: true }),
    ),
    ...globalAttributes(target, simpleTypes),
    ...types,
    ...simpleTypes.typedefs(),
    ...complexTypes.shared.values(),
  ];
  const used = typesUsedBy(own);
  const helpers = { unchecked: UNCHECKED, ...valueHelpers(set.isStrict) };
  const namespace = target.namespace || undefined;
  const prefixes = Object.fromEntries([...target.prefixes].map(([uri, prefix]) => [`xmlns:${prefix}`, uri]));
  return schemaText(
    { xmlns: namespace, ...prefixes, targetNamespace: namespace, elementFormDefault: namespace && 'qualified' },
    annotation(set.title, `Written by owgen for the documents of the module ${set.module}.`),
    options.xmlSchema !== undefined && xs('import', { namespace: XML_NAMESPACE, schemaLocation: options.xmlSchema }),
    own,
    (Object.keys(helpers) as (keyof typeof helpers)[])
      .filter((name) => used.has(target.helper(name)))
      .map((name) => named(target.helper(name), helpers[name])),
  );
}

/** Whether a member can be declared at the top, where each name is in the namespace of the schema. */
function canBeGlobal(member: Member, target: Target): boolean {
  const { namespace, local } = member.qname;
  if (!isPlainName(local)) return false;
  if (namespace === target.namespace) return true;
  if (target.set.isStrict || xmlNameOf(member).includes(':')) target.warnOfNamespace(member.place, namespace);
  return false;
}

/**
 * The elements that a document may start with, by name. Unless the rules are strict, any node may be the root; of
 * several with one name, that at the top of the definition counts, or else none is checked.
 */
function rootsOf(target: Target): Map<string, Member> {
  const { roots, nodes, globals, isStrict } = target.set;
  const top = [...roots.filter(({ isRoot }) => isRoot || !isStrict), ...globals.filter(isElement)];
  const byName = new Map<string, Member>();
  for (const members of [top, isStrict ? [] : nodes.flatMap(({ children }) => children)]) {
    const settled = new Set(byName.keys());
    for (const member of members) {
      const name = member.qname.local;
      if (settled.has(name) || (!isVar(member) && !member.node) || !canBeGlobal(member, target)) continue;
      const rival = byName.get(name);
      if (!rival) byName.set(name, member);
      else if (!isVar(rival) && !isVar(member) && rival.node !== member.node) {
        target.warn(member.place, looseSchema.twoRoots({ name }));
        byName.set(name, { ...rival, node: undefined });
      }
    }
  }
  return byName;
}

function globalAttributes(target: Target, types: SimpleTypes): Tag[] {
  return target.set.globals
    .filter((one) => !isElement(one) && one.qname.namespace !== XML_NAMESPACE && canBeGlobal(one, target))
    .map((one) =>
      declare('attribute', { name: one.qname.local, ...types.preset(one) }, types.ofVar(one), target.varNote(one)),
    );
}

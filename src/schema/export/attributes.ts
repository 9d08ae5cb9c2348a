// The attributes of a node.
import { looseSchema } from '../../base/diagnostics/codes/convert.js';
import { ownFacets } from '../../model/values/builtins.js';
import type { Wildcard } from '../../model/wrappers/content.js';
import { formersOf } from '../../model/wrappers/formers.js';
import type { Var, Wrapper } from '../../model/wrappers/model.js';
import { expandedName, XML_NAMESPACE } from '../../xml/namespaces.js';
import { isNamespaceAttribute } from '../../xml/tree.js';
import { ANY_UNCHECKED, joined, standIn } from './content.js';
import type { SimpleTypes } from './simple-types.js';
import { declare, xs, type Tag } from './tags.js';
import type { Target } from './target.js';

export interface AttributeSet {
  /** By `{namespace}local`. */
  readonly declared: ReadonlyMap<string, { readonly variable: Var; readonly tag: Tag }>;
  readonly wildcard: Wildcard | undefined;
}

export function attributesOf(node: Wrapper, target: Target, types: SimpleTypes): AttributeSet {
  const declared = new Map<string, { variable: Var; tag: Tag }>();
  const own = node.attributeWildcard ?? (node.anyAttribute ? ANY_UNCHECKED : undefined);
  const wildcards = own ? [own] : [];
  for (const variable of node.vars.flatMap((one) => spellingsOf(one, target))) {
    const { from, name, qname, isDerived } = variable;
    if (from !== 'attribute' || isDerived || isNamespaceAttribute(name)) continue;
    const tag = declaration(variable, target, types);
    const wildcard = tag ? undefined : standIn(variable, target);
    if (tag) declared.set(expandedName(qname), { variable, tag });
    if (wildcard) wildcards.push(wildcard);
  }
  const wildcard = joined(wildcards);
  return { declared, wildcard: wildcard && target.sayable(wildcard, node.place) };
}

/** XSD 1.0 has no choice among attributes, so each name is optional. */
function spellingsOf(variable: Var, target: Target): readonly Var[] {
  if (!variable.formerNames || variable.from !== 'attribute') return [variable];
  target.warn(variable.place, looseSchema.formerNames({ name: variable.name }));
  return [{ ...variable, required: false }, ...formersOf(variable)];
}

function declaration(variable: Var, target: Target, types: SimpleTypes): Tag | undefined {
  const { name, qname, required, place, simpleType, range } = variable;
  const rest = { use: required && 'required', ...types.preset(variable) };
  const note = target.varNote(variable);
  if (qname.namespace !== XML_NAMESPACE) {
    if (!target.canDeclare(variable)) return undefined;
    return declare('attribute', { ...target.local(variable), ...rest }, types.ofVar(variable), note);
  }
  if (target.options.xmlSchema === undefined) {
    target.warn(place, looseSchema.xmlAttribute({ name }));
    return undefined;
  }
  const hasOwnRule = range !== undefined || (simpleType !== undefined && Object.keys(ownFacets(simpleType)).length > 0);
  if (hasOwnRule && qname.local !== 'space') target.warn(place, looseSchema.ownXmlRule({ name }));
  return xs('attribute', { ref: `xml:${qname.local}`, ...rest }, note);
}

// What `xsi:type` and `xsi:nil` say of an element.
import { badXsi } from '../../base/diagnostics/codes/document.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import { ownCopy, type Place } from '../../base/place.js';
import { trimXmlSpace } from '../../model/values/values.js';
import type { XmlStartTag } from '../../xml/events.js';
import { expandedName, XSI_NAMESPACE } from '../../xml/namespaces.js';
import type { NamespaceScope } from '../../xml/scope.js';
import type { XmlAttribute } from '../../xml/tree.js';
import { isDerivedFrom, type ElementRule, type TypeRule } from '../tables.js';
import type { Context } from './context.js';
import type { Step } from './faults.js';

/** An element whose type is still to be settled. */
export interface Arrival {
  readonly tag: XmlStartTag;
  readonly scope: NamespaceScope;
  readonly step: Step;
  readonly element: ElementRule | undefined;
}

export function xsiAttribute(
  { attributes }: XmlStartTag,
  scope: NamespaceScope,
  local: 'type' | 'nil',
): XmlAttribute | undefined {
  for (const attribute of attributes) {
    if (!attribute.name.endsWith(local)) continue;
    const name = scope.attribute(attribute.name);
    if (name?.namespace === XSI_NAMESPACE && name.local === local) return attribute;
  }
  return undefined;
}

function refuse({ faults }: Context, place: Place, step: Step, cause: Cause<'bad-xsi'>): undefined {
  const kept = ownCopy(cause) as typeof cause;
  faults.add('bad-xsi', place, step, (path) => ({ path, cause: kept }));
}

/** The type of an element; undefined after a fault. Rules that are not strict pass over a type that does not fit. */
export function typeOf(
  context: Context,
  { tag, scope, step, element }: Arrival,
  declared: TypeRule,
): TypeRule | undefined {
  const { rules } = context;
  const attribute = xsiAttribute(tag, scope, 'type');
  let type = declared;
  if (attribute) {
    const name = trimXmlSpace(attribute.value);
    const qname = scope.element(name);
    const named = qname && rules.namedType(expandedName(qname));
    if (named && isDerivedFrom(named, declared, [...(element?.block ?? []), ...declared.block])) {
      if (named.name !== declared.name) type = named;
    } else if (rules.isStrict) {
      const cause = !named ? badXsi.noType : isDerivedFrom(named, declared, []) ? badXsi.blocked : badXsi.notDerived;
      return refuse(context, attribute, step, cause({ name }));
    }
  }
  if (!type.isAbstract) return type;
  const choices = [...rules.nodes.values()].filter((one) => !one.isAbstract && isDerivedFrom(one, type, []));
  const names = new Set(choices.flatMap(({ node }) => node?.typeName?.local ?? []));
  return refuse(context, attribute ?? tag, step, badXsi.abstract({ names: [...names] }));
}

/** Whether an element is nil. Rules that are not strict pass over `xsi:nil` where it may not stand. */
export function isNil(context: Context, { tag, scope, step, element }: Arrival): boolean {
  const attribute = xsiAttribute(tag, scope, 'nil');
  if (!attribute || !element || (!element.nillable && !context.rules.isStrict)) return false;
  const value = trimXmlSpace(attribute.value);
  const saysNil = value === 'true' || value === '1';
  if (!element.nillable) refuse(context, attribute, step, badXsi.notNillable);
  else if (!saysNil && value !== 'false' && value !== '0') refuse(context, attribute, step, badXsi.nilValue({ value }));
  else if (saysNil && element.variable?.fixed !== undefined) refuse(context, attribute, step, badXsi.nilFixed);
  return saysNil;
}

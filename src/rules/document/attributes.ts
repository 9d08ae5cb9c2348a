import { ownCopy } from '../../base/place.js';
import { allowsNamespace } from '../../model/wrappers/content.js';
import { hasDefault } from '../../model/wrappers/model.js';
import { expandedName, prefixOf, XSI_NAMESPACE, type QName } from '../../xml/namespaces.js';
import { isDeclaration } from '../../xml/scope.js';
import type { XmlAttribute } from '../../xml/tree.js';
import type { AttributeRule } from '../tables.js';
import type { Context, Frame } from './context.js';
import { checkText } from './text.js';

const XSI_NAMES = new Set(['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation']);

export function checkAttributes(context: Context, frame: Frame, attributes: readonly XmlAttribute[]): void {
  const { type, scope, place, step } = frame;
  if (attributes.length === 0 && type.attributes.length === 0) return;
  const names = context.namesOf(type.attributes);
  const found: (XmlAttribute | undefined)[] = [];
  let prefixed: Set<string> | undefined;
  for (const attribute of attributes) {
    const { name } = attribute;
    const qname = scope.attribute(name);
    if (context.rules.isStrict && qname?.namespace) {
      // Two prefixes may stand for one namespace.
      const { size } = (prefixed ??= new Set());
      if (prefixed.add(expandedName(qname)).size === size) {
        const repeated = { name: ownCopy(name) };
        context.faults.add('repeated-attribute', attribute, step, () => repeated);
      }
    }
    const number = names.find(name, qname);
    if (number < 0) checkOther(context, frame, attribute, qname);
    else if (found[number] && type.attributes[number]?.variable.formerNames) {
      const shown = context.rules.isStrict ? ownCopy(name) : type.attributes[number].xmlName;
      context.faults.add('two-names', attribute, step, (path) => ({ path: `${path}/@${shown}` }));
    }
    // As for a getter, the exact name wins, and then the first.
    else if (!found[number] || name === type.attributes[number]?.xmlName) found[number] = attribute;
  }
  for (let number = 0, rule; (rule = type.attributes[number]); number++) {
    const attribute = found[number];
    const { xmlName } = rule;
    if (attribute) checkOne(context, frame, attribute, rule);
    else if (rule.variable.required && !(context.withDefaults && hasDefault(rule.variable))) {
      context.faults.add('missing-value', place, step, (path) => ({
        path: `${path}/@${xmlName}`,
        what: 'attribute' as const,
      }));
    }
  }
}

function checkOne(
  context: Context,
  frame: Frame,
  attribute: XmlAttribute,
  { xmlName, variable, value }: AttributeRule,
): void {
  const suffix = `/@${context.rules.isStrict ? attribute.name : xmlName}`;
  checkText(
    context,
    frame,
    { text: attribute.value, place: attribute, suffix },
    { rule: value, variable, fixed: variable.fixed },
  );
}

/** An attribute that the type does not name. */
function checkOther(context: Context, frame: Frame, attribute: XmlAttribute, qname: QName | undefined): void {
  const { rules, faults } = context;
  const { type, step } = frame;
  const isXsi = qname?.namespace === XSI_NAMESPACE;
  if (isDeclaration(attribute.name)) return;
  if (rules.isStrict ? isXsi && XSI_NAMES.has(qname.local) : isXsi || attribute.name.startsWith('xsi:')) return;
  const wildcard = type.otherAttributes;
  const isAllowed = wildcard && (qname || !rules.isStrict) && allowsNamespace(wildcard, qname?.namespace ?? '');
  if (isAllowed && wildcard.process === 'skip') return;
  const global = isAllowed
    ? rules.attributes[context.namesOf(rules.attributes).find(attribute.name, qname)]
    : undefined;
  if (global) checkOne(context, frame, attribute, global);
  if (global || (isAllowed && wildcard.process === 'lax')) return;

  const name = ownCopy(attribute.name);
  const names = context.namesOf(type.attributes);
  if (!rules.isStrict) {
    faults.add('undeclared-attribute', attribute, step, (path) => ({
      path: `${path}/@${name}`,
      suggestion: () => names.near(name),
    }));
  } else if (!qname) {
    faults.add('undeclared-prefix', attribute, step, () => ({ name, prefix: prefixOf(name) }));
  } else {
    const [local, namespace] = [ownCopy(qname.local), names.namespaceOf(qname)];
    faults.add('unexpected-attribute', attribute, step, (path) => ({
      path: `${path}/@${name}`,
      namespace,
      suggestion: () => names.near(local),
    }));
  }
}

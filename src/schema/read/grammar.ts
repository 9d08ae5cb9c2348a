import { lostRule } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { Xsd } from './syntax.js';

const OCCURS = 'minOccurs maxOccurs';
const PARTICLES = 'group all choice sequence';
const ATTRIBUTES = 'attribute attributeGroup anyAttribute';
const TYPES = 'simpleType complexType';
const FACETS =
  'enumeration minInclusive maxInclusive minExclusive maxExclusive totalDigits fractionDigits pattern length minLength ' +
  'maxLength whiteSpace';

/** The attributes and the children that are read, for each element of XML Schema. */
const GRAMMAR = new Map(
  Object.entries({
    schema: [
      'targetNamespace elementFormDefault attributeFormDefault version blockDefault finalDefault',
      `include import redefine override element attribute ${TYPES} group attributeGroup notation`,
    ],
    include: ['schemaLocation'],
    import: ['schemaLocation namespace'],
    redefine: ['schemaLocation', `${TYPES} group attributeGroup`],
    override: ['schemaLocation', `element attribute ${TYPES} group attributeGroup`],
    notation: ['name public system'],
    element: [`name ref type ${OCCURS} default fixed nillable abstract substitutionGroup form block final`, TYPES],
    attribute: ['name ref type use default fixed form', 'simpleType'],
    complexType: ['name mixed abstract block final', `simpleContent complexContent ${PARTICLES} ${ATTRIBUTES}`],
    simpleContent: ['', 'restriction extension'],
    complexContent: ['mixed', 'restriction extension'],
    extension: ['base', `${PARTICLES} ${ATTRIBUTES}`],
    restriction: ['base', `simpleType ${FACETS} ${PARTICLES} ${ATTRIBUTES}`],
    group: [`name ref ${OCCURS}`, 'all choice sequence'],
    attributeGroup: ['name ref', ATTRIBUTES],
    all: [OCCURS, 'element any group'],
    choice: [OCCURS, 'element any group choice sequence'],
    sequence: [OCCURS, 'element any group choice sequence'],
    any: [`namespace processContents ${OCCURS}`],
    anyAttribute: ['namespace processContents'],
    simpleType: ['name final', 'restriction list union'],
    list: ['itemType', 'simpleType'],
    union: ['memberTypes', 'simpleType'],
    ...Object.fromEntries(FACETS.split(' ').map((facet) => [facet, ['value fixed']])),
  }).map(([kind, [attributes = '', children = '']]) => [
    kind,
    { attributes: ['id', ...attributes.split(' ')], children: children.split(' ').filter(Boolean) },
  ]),
);

/** What XML Schema 1.0 and 1.1 have beyond that. */
const UNREAD = new Set(
  `key keyref unique assert assertion alternative openContent defaultOpenContent explicitTimezone defaultAttributes
   defaultAttributesApply xpathDefaultNamespace targetNamespace inheritable notNamespace notQName`.split(/\s+/),
);

export function isFacet({ kind }: Xsd): boolean {
  return FACETS.split(' ').includes(kind);
}

/** Warns of all in a schema that no reader will look at. */
export function checkGrammar({ kind, element, children }: Xsd, reporter: Reporter): void {
  const rule = GRAMMAR.get(kind) ?? { attributes: [], children: [] };
  for (const attribute of element.attributes) {
    const { name } = attribute;
    if (name.includes(':') || name === 'xmlns' || rule.attributes.includes(name)) continue;
    if (UNREAD.has(name)) reporter.report('lost-rule', attribute, { cause: lostRule.unread({ name }) });
    else {
      const suggestion = suggest(name, rule.attributes);
      reporter.report('unknown-attribute', attribute, { element: element.name, name, suggestion });
    }
  }
  for (const child of children) {
    const { name } = child.element;
    if (rule.children.includes(child.kind)) checkGrammar(child, reporter);
    else if (UNREAD.has(child.kind)) {
      reporter.report('lost-rule', child.element, { cause: lostRule.unread({ name: `<${name}>` }) });
    } else {
      const suggestion = suggest(child.kind, rule.children);
      reporter.report('unknown-element', child.element, { parent: element.name, name, suggestion });
    }
  }
}

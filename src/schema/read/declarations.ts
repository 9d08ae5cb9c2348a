import { standIn } from '../../base/diagnostics/codes/infer.js';
import { ANY_NAME, ONCE } from '../../model/wrappers/content.js';
import { expandedName } from '../../xml/namespaces.js';
import { leaf, NOTHING, oneOf, type AttributeUse, type Content, type ElementUse } from './content.js';
import type { SchemaContext } from './context.js';
import type { Xsd } from './syntax.js';
import { presetOf } from './values.js';

/** Stands for a name that no definition can hold. */
const UNNAMED = { ...ANY_NAME, process: 'skip' } as const;

/** Reads `xs:element` and `xs:attribute`. */
export class Declarations {
  constructor(private readonly context: SchemaContext) {}

  /** What may stand once where an `xs:element` does: that element, or one of its substitution group. */
  element(use: Xsd): Content {
    const { components, hierarchy } = this.context;
    const head = (use.get('ref') === undefined ? use : components.find('element', use, 'ref', standIn.element)) ?? use;
    const members = [...hierarchy.groupOf(head)].filter((declaration) => !declaration.flag('abstract'));
    const branches = members.map((declaration) => {
      const element = this.elementUse(declaration, use, declaration === head ? use : declaration);
      if (!element) return leaf({ kind: 'any', wildcard: UNNAMED, ...ONCE });
      const key = expandedName(element.qname);
      return leaf({ kind: 'element', member: key, ...ONCE }, new Map([[key, element]]));
    });
    const [only] = branches;
    if (only && members.length === 1 && members[0] === head) return only;
    const particles = members.flatMap(
      (member, index) => (hierarchy.mayStandFor(member, head) && branches[index]?.model) || [],
    );
    return {
      ...oneOf(branches),
      model: { kind: 'choice', particles, head: head.get('name') ?? '', ...ONCE },
      depth: 1,
      hasModel: true,
    };
  }

  /** Undefined, and reported, if no definition can hold the name that `named` gives. */
  elementUse(declaration: Xsd, use = declaration, named = declaration): ElementUse | undefined {
    const name = this.context.names.of(named);
    return name && { ...name, use, declaration, type: this.context.hierarchy.typeOf(declaration), ...ONCE };
  }

  attribute(use: Xsd): Content {
    const presence = use.word('use', ['optional', 'required', 'prohibited'], this.context.reporter);
    const attribute = this.attributeUse(use, presence === 'required');
    if (!attribute) return { ...NOTHING, otherAttributes: UNNAMED };
    return presence === 'prohibited'
      ? NOTHING
      : { ...NOTHING, attributes: new Map([[expandedName(attribute.qname), attribute]]) };
  }

  attributeUse(use: Xsd, required = false): AttributeUse | undefined {
    const { components, simpleTypes, names } = this.context;
    const declaration =
      (use.get('ref') === undefined ? use : components.find('attribute', use, 'ref', standIn.attribute)) ?? use;
    const name = names.of(use);
    if (!name) return undefined;
    const named =
      declaration.get('type') === undefined ? 'anySimpleType' : components.type(declaration, 'type', 'string');
    const scalar = simpleTypes.of(declaration.child('simpleType') ?? named, declaration);
    const origin = [use, declaration].find((one) => presetOf(one) !== undefined);
    return { ...name, use, declaration, scalar, origin, required };
  }
}

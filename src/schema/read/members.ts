import { lostRule } from '../../base/diagnostics/codes/infer.js';
import type { Assembler } from '../../model/wrappers/build/assembler.js';
import { newChild, newVar } from '../../model/wrappers/build/parts.js';
import { joinRemarks } from '../../model/wrappers/build/remarks.js';
import { MAX_COUNT } from '../../model/wrappers/content.js';
import type { Child, Open, Var, Wrapper } from '../../model/wrappers/model.js';
import { isSimple, type AttributeUse, type ElementUse } from './content.js';
import type { SchemaContext } from './context.js';
import { documentation } from './documentation.js';
import { blockOf } from './hierarchy.js';
import type { Scalar } from './scalar.js';
import type { Xsd } from './syntax.js';
import { presetOf, valueOf, type Value } from './values.js';

/** An element that is there at most once and has a simple type is a var. Any other is a child with a node. */
export function isValue({ type, max }: ElementUse): boolean {
  return max === 1 && isSimple(type);
}

/** The declaration whose default or fixed value holds for all elements of a name, if there is one. */
export function originOf({ declaration, others = [] }: ElementUse): Xsd | undefined {
  const terms = (one: Xsd): string => JSON.stringify([one.raw('fixed'), one.raw('default')]);
  const isShared = others.every((other) => terms(other.declaration) === terms(declaration));
  return isShared && presetOf(declaration) !== undefined ? declaration : undefined;
}

/**
 * Makes the members of nodes. Each has two sides: what the node's own type says of it, which gives its rules, and
 * what its accessors must cover, which may be more where derived types differ.
 */
export class Members {
  constructor(
    private readonly context: SchemaContext,
    private readonly assembler: Assembler,
  ) {}

  attribute(own: AttributeUse | undefined, inC: AttributeUse): Open<Var> {
    const { name, qname, use, declaration, scalar, origin, required } = own ?? inC;
    const remark = joinRemarks(documentation(use), documentation(declaration), scalar.remark);
    const given = {
      name,
      qname,
      place: use.element,
      from: 'attribute',
      required: required && !!own,
      isDerived: !own,
      remark,
    } as const;
    return this.variable(given, valueOf(scalar, inC.scalar, origin), use);
  }

  /** `needsText`: no element of the node may be without it. */
  text(own: Scalar | undefined, inC: Scalar, origin: Xsd | undefined, needsText: boolean, where: Xsd): Open<Var> {
    const value = valueOf(own ?? inC, inC, origin);
    const required = needsText && !!own && !origin && value.type.kind !== 'string';
    const given = {
      name: '',
      qname: { namespace: '', local: '' },
      place: where.element,
      from: 'text',
      required,
    } as const;
    const allowEmpty = origin !== undefined && value.fixed === undefined;
    return this.variable({ ...given, allowEmpty, isDerived: !own, remark: inC.remark ?? '' }, value, where);
  }

  value(own: ElementUse | undefined, inC: ElementUse): Open<Var> {
    const { simpleTypes } = this.context;
    const element = this.exact(own ?? inC, !!own);
    const { name, use, declaration } = element;
    const wide = simpleTypes.of(inC.type, inC.declaration);
    const scalar = isSimple(element.type) ? simpleTypes.of(element.type, declaration) : wide;
    const value = valueOf(scalar, wide, originOf(element));
    const allowEmpty =
      value.fixed === undefined && (element.others ?? [element]).some((one) => presetOf(one.declaration) !== undefined);
    const { remark, ...facts } = this.facts(element, !own);
    return this.variable(
      { ...facts, name, from: 'element', allowEmpty, remark: joinRemarks(remark, scalar.remark) },
      value,
      use,
    );
  }

  child(own: ElementUse | undefined, inC: ElementUse, node: Wrapper): Open<Child> {
    const element = own ?? inC;
    const child = newChild({
      ...this.facts(element, !own),
      xmlName: element.name,
      node,
      max: inC.max > MAX_COUNT ? Infinity : inC.max,
    });
    this.context.budget.spendOnText(child.remark.length, element.use);
    return child;
  }

  /** An element with the type that its declarations agree on. `warns` tells of what one rule for them all loses. */
  exact(element: ElementUse, warns: boolean): ElementUse {
    const [first, ...rest] = element.others ?? [];
    const last = rest.at(-1);
    if (!first || !last) return element;
    const isOneType = rest.every(({ type }) => type === first.type);
    const cause = isOneType ? lostRule.twoPresets : lostRule.twoTypes;
    if (warns) this.context.reporter.report('lost-rule', last.use.element, { cause });
    return isOneType ? { ...element, type: first.type } : element;
  }

  private facts(
    element: ElementUse,
    isDerived: boolean,
  ): Pick<Child, 'qname' | 'place' | 'nillable' | 'block' | 'isDerived' | 'remark'> {
    const { qname, use, declaration, others = [element] } = element;
    const nillable = others.some((one) => one.declaration.flag('nillable'));
    const remark = joinRemarks(documentation(use), documentation(declaration));
    return { qname, place: use.element, nillable, block: blockOf(declaration), isDerived, remark };
  }

  private variable(
    given: Omit<Parameters<typeof newVar>[0], 'type'>,
    { listed, ...value }: Value,
    where: Xsd,
  ): Open<Var> {
    const variable = newVar({ ...given, ...value });
    if (listed) this.assembler.listed.set(variable, listed);
    const { budget } = this.context;
    for (const one of listed ?? []) budget.spendOnText(one.value.length + (one.remark?.length ?? 0), where);
    budget.spendOnText(variable.remark.length + (value.defval ?? value.fixed ?? '').length, where);
    return variable;
  }
}

// A node lists all its members, the inherited ones too. A derived type of a schema says only how it differs.
import { baseOf, unionMembersOf } from '../../model/values/builtins.js';
import type { SimpleType as Spelling } from '../../model/values/simple-type.js';
import { allowsNamespace, combineWildcards, group, partsOf, type Wildcard } from '../../model/wrappers/content.js';
import type { Var } from '../../model/wrappers/model.js';
import { expandedName } from '../../xml/namespaces.js';
import type { AttributeSet } from './attributes.js';
import { isOptional } from './attribution.js';
import { stepsOf, type Part } from './content.js';
import { rulesIn, xs, type SimpleType, type Tag } from './tags.js';

/** All that a complex type allows. */
export interface Shape extends AttributeSet {
  readonly model: Part | undefined;
  readonly isMixed: boolean;
  /** For simple content. */
  readonly text?: { readonly variable: Var; readonly type: SimpleType };
}

/** What stands inside an `extension` or a `restriction`. */
export interface Difference {
  readonly model?: Part;
  readonly textType?: SimpleType;
  readonly attributes: readonly Tag[];
  readonly wildcard?: Wildcard;
}

/** Undefined if XSD knows no such extension. `keyOf` is equal for parts that say the same. */
export function extension(own: Shape, base: Shape, keyOf: (part: Part) => string): Difference | undefined {
  const [steps, inherited] = [stepsOf(own.model), stepsOf(base.model)];
  const added = steps.slice(inherited.length);
  const isBare = !base.text && !base.isMixed && inherited.length === 0;
  const fits =
    rulesIn(own.text?.type) === rulesIn(base.text?.type) &&
    (own.isMixed === base.isMixed || isBare) &&
    inherited.every((part, at) => steps[at] && keyOf(steps[at]) === keyOf(part)) &&
    (inherited.length === 0 || added.length === 0 || !steps.some(({ kind }) => kind === 'all')) &&
    [...base.declared].every(([name, { tag }]) => rulesIn(own.declared.get(name)?.tag) === rulesIn(tag)) &&
    covers(own.wildcard, base.wildcard);
  if (!fits) return undefined;
  return {
    model: added.length > 0 ? group('sequence', added) : undefined,
    attributes: [...own.declared].flatMap(([name, { tag }]) => (base.declared.has(name) ? [] : tag)),
    wildcard: rulesIn(own.wildcard) === rulesIn(base.wildcard) ? undefined : own.wildcard,
  };
}

/** Undefined if it allows a name or a value that its base does not. The order of the children is taken on trust. */
export function restriction(own: Shape, base: Shape): Difference | undefined {
  const changed = [...own.declared].filter(([name, { tag }]) => rulesIn(base.declared.get(name)?.tag) !== rulesIn(tag));
  const gone = [...base.declared].flatMap(([name, one]) => (own.declared.has(name) ? [] : one));
  const isSameText = rulesIn(own.text?.type) === rulesIn(base.text?.type);
  const takesText = base.text
    ? own.text && narrows(own.text.variable, base.text.variable)
    : base.isMixed && (!base.model || isOptional(base.model));
  const fits =
    (isSameText || takesText) &&
    (base.isMixed || !own.isMixed) &&
    hasNamesOf(base.model, own.model) &&
    covers(base.wildcard, own.wildcard) &&
    gone.every(({ variable }) => !variable.required) &&
    changed.every(([name, { variable, tag }]) => {
      const was = base.declared.get(name);
      if (!was) return base.wildcard && allowsNamespace(base.wildcard, variable.qname.namespace);
      const isSameType = rulesIn([typeIn(tag)]) === rulesIn([typeIn(was.tag)]) && !typeIn(tag).children?.some(isInline);
      return (variable.required || !was.variable.required) && (isSameType || narrows(variable, was.variable));
    });
  if (!fits) return undefined;
  const prohibited = gone.map(
    ({
      tag: {
        attributes: { name, ref, form },
      },
    }) => xs('attribute', { name, ref, form, use: 'prohibited' }),
  );
  return {
    model: own.model,
    textType: isSameText ? undefined : own.text?.type,
    attributes: [...changed.map(([, { tag }]) => tag), ...prohibited],
    wildcard: own.wildcard,
  };
}

const isInline = ({ name }: Tag): boolean => name === 'xs:simpleType';
const typeIn = (tag: Tag): Tag => ({ ...tag, attributes: { type: tag.attributes.type } });

function covers(wide: Wildcard | undefined, narrow: Wildcard | undefined): boolean {
  if (!wide || !narrow) return !narrow;
  const rest = combineWildcards(narrow, { ...wide, isNegated: !wide.isNegated }, false);
  return !rest.isNegated && rest.namespaces.length === 0;
}

function hasNamesOf(base: Part | undefined, own: Part | undefined): boolean {
  const parts = base ? partsOf(base) : [];
  const names = new Set(parts.flatMap((part) => (part.kind === 'element' ? expandedName(part.member.qname) : [])));
  const wildcards = parts.flatMap((part) => (part.kind === 'any' ? part.wildcard : []));
  return (own ? partsOf(own) : []).every((part) => {
    if (part.kind !== 'element') return part.kind !== 'any' || wildcards.length > 0;
    const { qname } = part.member;
    return names.has(expandedName(qname)) || wildcards.some((one) => allowsNamespace(one, qname.namespace));
  });
}

/** Whether the type of a var is derived from that of another. */
function narrows({ simpleType }: Var, { simpleType: base, range, hex }: Var): boolean {
  const leadsTo = (wanted: Spelling): boolean => {
    for (let step = simpleType; step; step = baseOf(step)) if (step === wanted) return true;
    return wanted.name === 'anySimpleType' || (unionMembersOf(wanted) ?? []).some(leadsTo);
  };
  return base !== undefined && !range && !hex && leadsTo(base);
}

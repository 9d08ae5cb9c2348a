// What the comments of a header say about the rules of a schema.
import { effectiveFacets, itemTypeOf, originOf, unionMembersOf } from '../../model/values/builtins.js';
import { SINGLE_FACETS, type SimpleType } from '../../model/values/simple-type.js';
import { mapMembers } from '../../model/wrappers/content.js';
import { isWrapper, xmlNameOf, type Var, type Wrapper, type WrapperSet } from '../../model/wrappers/model.js';
import { printContent } from '../../model/wrappers/notation.js';
import { describeEnumeration } from '../../rules/values/fault.js';

function nameOf(type: SimpleType): string {
  const builtin = originOf(type);
  const item = builtin.kind === 'list' ? itemTypeOf(builtin) : undefined;
  const members = unionMembersOf(builtin)?.map((member) => member.name ?? originOf(member).name ?? 'a list or union');
  const form = item
    ? `a list of ${item.name ?? originOf(item).name ?? 'values'}`
    : (members?.join(' or ') ?? builtin.name ?? '');
  return type.name === undefined || type.name === form ? form : `${type.name} (${form})`;
}

export function typeFacts({ simpleType, fixed, nillable, hex }: Var): string | undefined {
  if (!simpleType && fixed === undefined && !nillable && !hex) return undefined;
  const facets = simpleType && simpleType.kind !== 'builtin' ? effectiveFacets(simpleType) : {};
  const limits = [...SINGLE_FACETS, 'pattern' as const].flatMap((name) => {
    const value = facets[name];
    return value === undefined || name === 'whiteSpace' ? [] : [`${name} ${value}`];
  });
  const facts = [
    simpleType && `Type: ${[nameOf(simpleType), ...limits].join(', ')}.`,
    facets.enumeration && `It is ${describeEnumeration(facets.enumeration)}.`,
    fixed !== undefined && `It is always "${fixed}".`,
    nillable && 'It may be nil.',
    hex && 'It may be hexadecimal, as 0x1F.',
  ];
  return facts.filter(Boolean).join(' ') || undefined;
}

export function contentFacts({ content, textMode, base, isAbstract }: Wrapper, set: WrapperSet): string | undefined {
  const order = content && printContent(mapMembers(content, xmlNameOf), set.namespace ?? '');
  const facts = [
    order && `Content: ${order}.`,
    textMode === 'mixed' && 'Text may stand between its children.',
    base && isWrapper(base) && `It is derived from w${base.wrapperName}.`,
    isAbstract && 'It is abstract: use the wrapper of a derived type.',
  ];
  return facts.filter(Boolean).join(' ') || undefined;
}

// The JSON of what a schema can say: names, content, simple types and derivation.
import {
  baseOf,
  effectiveFacets,
  itemTypeOf,
  ownFacets,
  primitiveOf,
  unionMembersOf,
  whiteSpaceOf,
} from '../../model/values/builtins.js';
import type { SimpleType } from '../../model/values/simple-type.js';
import type { Particle, Wildcard } from '../../model/wrappers/content.js';
import { isWrapper, xmlNameOf, type Member, type Wrapper } from '../../model/wrappers/model.js';
import type { QName } from '../../xml/namespaces.js';
import type {
  ModelDeclaration,
  ModelName,
  ModelNode,
  ModelParticle,
  ModelSimpleType,
  ModelWildcard,
} from './schema.js';

type NodeRules = 'content' | 'mixed' | 'empty' | 'attributeWildcard' | 'typeName' | 'base' | 'abstract' | 'blockTypes';

export function nameJson({ namespace, local }: QName): ModelName {
  return { namespace: namespace || null, localName: local };
}

export function declarationJson({ qname, nillable, block, isDerived }: Member): ModelDeclaration {
  return { ...nameJson(qname), nillable, block: [...block], derived: isDerived };
}

export function nodeRulesJson(node: Wrapper): ModelName & Pick<ModelNode, NodeRules> {
  const { content, textMode, attributeWildcard, typeName, base, derivation } = node;
  return {
    ...nameJson(node.qname),
    content: content ? particleJson(content) : null,
    mixed: textMode === 'mixed',
    empty: textMode === 'empty',
    attributeWildcard: attributeWildcard ? wildcardJson(attributeWildcard) : null,
    typeName: typeName ? nameJson(typeName) : null,
    base: !base
      ? null
      : isWrapper(base)
        ? { kind: 'node', name: base.name, derivation }
        : { kind: 'simpleType', name: nearestName(base) ?? '', derivation },
    abstract: node.isAbstract,
    blockTypes: [...node.blockTypes],
  };
}

function wildcardJson({ process, namespaces, isNegated }: Wildcard): ModelWildcard {
  return { process, namespaces: namespaces.map((one) => one || null), negated: isNegated };
}

function particleJson(part: Particle<Member>): ModelParticle {
  const count = { min: part.min, max: part.max === Infinity ? null : part.max };
  if (part.kind === 'any') return { kind: 'any', ...count, wildcard: wildcardJson(part.wildcard) };
  if (part.kind !== 'element')
    return { kind: part.kind, ...count, head: part.head ?? null, particles: part.particles.map(particleJson) };
  return { kind: 'element', ...count, id: part.member.ids[0] ?? part.member.name, xmlName: xmlNameOf(part.member) };
}

function nearestName(type: SimpleType | undefined): string | undefined {
  return type && (type.kind === 'builtin' ? `xs:${type.name}` : (type.name ?? nearestName(baseOf(type))));
}

export function simpleTypeJson(type: SimpleType): ModelSimpleType {
  const facets = effectiveFacets(type);
  const patterns: string[] = [];
  for (let step: SimpleType | undefined = type; step; step = baseOf(step))
    patterns.push(...[ownFacets(step).pattern ?? []].flat());
  const count = (text: string | undefined): number | null => (text === undefined ? null : Number(text));
  return {
    name: type.name === undefined ? null : (nearestName(type) ?? null),
    typeName: type.typeName ? nameJson(type.typeName) : null,
    remark: type.remark ?? '',
    base: nearestName(baseOf(type)) ?? null,
    primitive: primitiveOf(type),
    itemType: nearestName(itemTypeOf(type)) ?? null,
    memberTypes: unionMembersOf(type)?.flatMap((member) => nearestName(member) ?? []) ?? null,
    facets: {
      patterns,
      enumeration: facets.enumeration ? [...facets.enumeration] : null,
      length: count(facets.length),
      minLength: count(facets.minLength),
      maxLength: count(facets.maxLength),
      minInclusive: facets.minInclusive ?? null,
      minExclusive: facets.minExclusive ?? null,
      maxInclusive: facets.maxInclusive ?? null,
      maxExclusive: facets.maxExclusive ?? null,
      totalDigits: count(facets.totalDigits),
      fractionDigits: count(facets.fractionDigits),
      whiteSpace: whiteSpaceOf(type),
    },
  };
}

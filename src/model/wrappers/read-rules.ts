// What a node of a definition says about its content and its type.
import { badNotation, badRule } from '../../base/diagnostics/codes/rules.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { inOrderOfNeed } from '../../base/order.js';
import type { Fields } from '../../xml/fields.js';
import type { SimpleType } from '../values/simple-type.js';
import { hasSoundAll, mapMembers, partsOf, type Wildcard } from './content.js';
import {
  DERIVATIONS,
  isElement,
  isVar,
  isWrapper,
  xmlNameOf,
  type Derivation,
  type Member,
  type Wrapper,
} from './model.js';
import { readContent, readWildcard } from './notation.js';
import type { Occurrence } from './occurrences.js';

type NodeFields = Occurrence['fields'];

/** Reads `content` and `mixed`. `namespace` is that of the definition. */
export function readNodeContent(
  fields: NodeFields,
  members: readonly Member[],
  namespace: string,
  reporter: Reporter,
): Pick<Wrapper, 'content' | 'textMode'> {
  const textMode = fields.flag('mixed') ? 'mixed' : undefined;
  const text = fields.optional('content');
  if (text === undefined) return { textMode };
  const place = fields.place('content');
  const said = readContent(text, namespace);
  if (typeof said === 'string' || !hasSoundAll(said.particle)) {
    reporter.report('bad-notation', place, {
      name: 'content',
      cause: typeof said === 'string' ? said : badNotation.all,
    });
    return { textMode };
  }

  const elements = members.filter(isElement);
  // A child whose name in documents is not that of its element in the definition may be called by either.
  const byName = new Map([
    ...elements.map((member) => [member.name, member] as const),
    ...elements.map((member) => [xmlNameOf(member), member] as const),
  ]);
  const names = partsOf(said.particle).flatMap((part) => (part.kind === 'element' ? [part.member] : []));
  const strangers = names.filter((name) => !byName.has(name));
  for (const name of strangers) {
    const suggestion = (): string | undefined => suggest(name, byName.keys());
    reporter.report('bad-rule', place, { cause: badRule.noMember({ name }), suggestion });
  }
  if (strangers.length > 0) return { textMode };
  const named = new Set(names.map((name) => byName.get(name)));
  for (const member of elements.filter((one) => !named.has(one) && !one.isDerived)) {
    reporter.report('bad-rule', member.place, { cause: badRule.notInContent({ name: xmlNameOf(member) }) });
  }
  const hasValue = members.some((member) => isVar(member) && member.from === 'text' && !member.isDerived);
  return {
    content: mapMembers(said.particle, (name) => byName.get(name) as Member),
    textMode: textMode ?? (hasValue ? undefined : said.hasText ? 'mixed' : said.isEmpty ? 'empty' : undefined),
  };
}

export function readAttributeWildcard(fields: NodeFields, namespace: string, reporter: Reporter): Wildcard | undefined {
  const name = 'attributewildcard';
  const wildcard = fields.has(name) ? readWildcard(fields.text(name), namespace) : undefined;
  if (typeof wildcard !== 'string') return wildcard;
  reporter.report('bad-notation', fields.place(name), { name, cause: wildcard });
  return undefined;
}

const NONE: readonly Derivation[] = [];

export function readDerivations<Name extends string>(
  fields: Pick<Fields<Name>, 'has' | 'text' | 'place'>,
  name: Name,
  reporter: Reporter,
): readonly Derivation[] {
  if (!fields.has(name)) return NONE;
  const words: string[] =
    fields
      .text(name)
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  for (const word of words.filter((one) => !DERIVATIONS.some((known) => known === one))) {
    reporter.report('bad-rule', fields.place(name), {
      cause: badRule.derivation({ word }),
      suggestion: suggest(word, DERIVATIONS),
    });
  }
  return DERIVATIONS.filter((derivation) => words.includes(derivation));
}

/** Reads `derivedfrom` and `derivation`. A name is sought among the nodes first. */
export function readBase(
  fields: NodeFields,
  nodes: ReadonlyMap<string, Wrapper>,
  findSimple: (name: string) => SimpleType | undefined,
  reporter: Reporter,
): Pick<Wrapper, 'base' | 'derivation'> {
  const name = fields.optional('derivedfrom');
  const derivation =
    DERIVATIONS.find((one) => one === fields.optional('derivation')) ?? (name ? 'extension' : 'restriction');
  if (name === undefined || name === 'xs:anyType') return { derivation };
  const base = nodes.get(name) ?? findSimple(name);
  if (!base) {
    const suggestion = (): string | undefined => suggest(name, nodes.keys());
    reporter.report('bad-rule', fields.place('derivedfrom'), { cause: badRule.noBase({ name }), suggestion });
  }
  return { base, derivation };
}

/** Reports each node that is derived from itself. */
export function checkBases(nodes: readonly Wrapper[], reporter: Reporter): void {
  const order = inOrderOfNeed(
    nodes.filter(({ base }) => base),
    ({ base }) => (base && isWrapper(base) ? [base] : []),
    ({ name, place }) => reporter.report('bad-rule', place, { cause: badRule.circular({ name }) }),
  );
  Array.from(order);
}

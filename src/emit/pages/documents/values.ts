// Simple types, facets and wildcards in plain words.
import { baseOf, effectiveFacets, ownFacets, primitiveOf } from '../../../model/values/builtins.js';
import type { Facets, SimpleType } from '../../../model/values/simple-type.js';
import type { Wildcard } from '../../../model/wrappers/content.js';
import { escapeXml } from '../../../xml/escape.js';
import { SPELLINGS } from '../examples/samples.js';
import type { Page } from '../page.js';
import type { Shown } from './shown.js';

/** Where a type with a name is only mentioned, so many of its values are listed. Its own entry has them all. */
const MAX_MENTIONED = 8;
/** Unions and lists within each other are spelt out this deep. */
const MAX_DEPTH = 2;

const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;

export function code(text: string): string {
  return `<code>${escapeXml(text)}</code>`;
}

export class ValueWords {
  readonly #mentions = new Map<SimpleType, string>();

  constructor(
    private readonly page: Page,
    private readonly shown: Shown,
  ) {}

  /** The nearest name that a type has, as a link if it has an entry. */
  name(type: SimpleType): string {
    let step = type;
    while (step.kind === 'restriction' && step.name === undefined) step = step.base;
    const entry = this.shown.types.get(step);
    return entry ? this.page.link(entry) : escapeXml(step.name ?? step.kind);
  }

  /** What a type allows, in short. */
  mention(type: SimpleType): string {
    let html = this.#mentions.get(type);
    if (html === undefined) this.#mentions.set(type, (html = this.phrases(type, false, 0).join('; ')));
    return html;
  }

  /** All that a type allows. */
  whole(type: SimpleType): string[] {
    return this.phrases(type, true, 0);
  }

  private phrases(type: SimpleType, isWhole: boolean, depth: number): string[] {
    const { page } = this;
    const steps: SimpleType[] = [];
    let origin = type;
    for (; origin.kind === 'restriction'; origin = origin.base) steps.push(origin);
    const facets = effectiveFacets(type);
    if (facets.enumeration) {
      const source = steps.find((step) => ownFacets(step).enumeration);
      const entry = isWhole ? undefined : source && this.shown.types.get(source);
      const values = entry ? facets.enumeration.slice(0, MAX_MENTIONED) : facets.enumeration;
      const more = facets.enumeration.length - values.length;
      const rest = entry && more > 0 ? [page.link(entry, page.phrase('more', String(more)))] : [];
      return [page.phrase('oneOf', [...values.map((one) => code(one || '""')), ...rest].join(', '))];
    }
    const part = (one: SimpleType): string => {
      const inner = depth < MAX_DEPTH ? this.phrases(one, isWhole && one.name === undefined, depth + 1).join('; ') : '';
      if (one.name === undefined && effectiveFacets(one).enumeration && inner) return inner;
      return `<code>${this.name(one)}</code>${inner && ` (${inner})`}`;
    };
    const patterns = new Set(steps.flatMap((step) => ownFacets(step).pattern ?? []));
    const spelling = steps.length === 0 && depth === 0 ? SPELLINGS[origin.name ?? ''] : undefined;
    return [
      origin.kind === 'list' && page.phrase('listOf', part(origin.item)),
      origin.kind === 'union' && origin.members.map(part).join(` ${page.labels.or} `),
      origin.kind === 'builtin' && steps.some(({ name }) => name !== undefined) && code(origin.name),
      spelling !== undefined && page.phrase('suchAs', code(spelling)),
      ...this.limits(facets, baseOf(origin) ? effectiveFacets(origin) : {}, primitiveOf(type)),
      ...[...patterns].map((pattern) => page.phrase('pattern', code(pattern))),
    ].filter((phrase): phrase is string => Boolean(phrase));
  }

  /** The facets that go beyond those of the built-in type, whose name says enough. */
  private limits(facets: Facets, builtin: Facets, primitive: string): string[] {
    const { page } = this;
    const own = (name: Exclude<keyof Facets, 'enumeration'>): string | undefined =>
      facets[name] === builtin[name] ? undefined : facets[name]?.trim();
    const say = (label: Parameters<Page['phrase']>[0], value: string | undefined): string[] =>
      value === undefined ? [] : [page.phrase(label, `<bdi>${escapeXml(value)}</bdi>`)];
    const bounds = BOUNDS.flatMap((name) => say(name, own(name))).join(', ');
    const lengths = [
      ...say('exactly', own('length')),
      ...say('minInclusive', own('minLength')),
      ...say('maxInclusive', own('maxLength')),
    ].join(', ');
    const unit = primitive === 'list' ? 'items' : primitive.endsWith('Binary') ? 'bytes' : 'characters';
    return [
      bounds,
      lengths && page.phrase(unit, lengths),
      ...say('totalDigits', own('totalDigits')),
      ...say('fractionDigits', own('fractionDigits')),
    ];
  }
}

/** Which namespaces a wildcard allows, and whether what it takes must be declared. */
export function wildcardWords(page: Page, { namespaces, isNegated, process }: Wildcard): string {
  const names = namespaces.map((one) => (one === '' ? page.labels.noNamespace : code(one))).join(', ');
  const where =
    names === '' ? page.labels.anyNamespace : page.phrase(isNegated ? 'notInNamespace' : 'inNamespace', names);
  return `${where}; ${page.labels[`process.${process}`]}`;
}

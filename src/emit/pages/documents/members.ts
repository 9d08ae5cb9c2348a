// The tables of a node's attributes, text and children.
import { countsOf, partsOf, type Count } from '../../../model/wrappers/content.js';
import { vtOf } from '../../../model/wrappers/members.js';
import {
  boundsOf,
  isElement,
  isVar,
  xmlNameOf,
  type Child,
  type Member,
  type Var,
  type Wrapper,
} from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import { aside, headings, row, table } from '../markup.js';
import type { Page } from '../page.js';
import { cardinality, type Shown, type ShownNode } from './shown.js';
import { code, ValueWords, wildcardWords } from './values.js';

export class MemberTables {
  readonly words: ValueWords;
  readonly #counts = new Map<Wrapper, Map<Member, Count>>();

  constructor(
    private readonly page: Page,
    private readonly shown: Shown,
  ) {
    this.words = new ValueWords(page, shown);
  }

  /** Attributes, or values in text. */
  vars(vars: readonly Var[]): string {
    const { page } = this;
    const { labels } = page;
    const isTyped = this.shown.set.isStrict || vars.some(({ simpleType }) => simpleType);
    const rows = vars.map((variable) => {
      const { name, from, type, required } = variable;
      const badges = (from === 'text' ? page.badge('ownText') : '') + this.badges(variable, required);
      const cells = isTyped
        ? [this.typeOf(variable), this.defaultOf(variable), page.text(variable)]
        : [vtOf(type), this.defaultOf(variable), this.limitsOf(variable), page.text(variable)];
      return row(page, variable, badges, cells, escapeXml(from === 'element' ? `<${name}>` : name));
    });
    if (isTyped) return table('typed', headings(page, 'name', 'type', 'default', 'description'), rows);
    return table(
      'vars',
      [labels.name, labels.type, labels.default, `${labels.range} / ${labels.unit}`, labels.description],
      rows,
    );
  }

  /** Children in any order. */
  children(children: readonly Child[]): string {
    const rows = children.map((child) => this.elementRow(child, child, [cardinality(child)]));
    return table('children', headings(this.page, 'name', 'occurs', 'description'), rows);
  }

  /** All that a node holds as elements, in the order of its content model. */
  elements({ node }: ShownNode): string {
    const { page, shown } = this;
    const parts = node.content ? partsOf(node.content) : [];
    const ordered = new Set([
      ...parts.flatMap((part) => (part.kind === 'element' ? [part.member] : [])),
      ...node.members.filter(isElement),
    ]);
    const rows = [...ordered].filter(shown.has).map((member) => {
      const count = this.countOf(member, node);
      return this.elementRow(member, count, [this.elementType(member), member.isDerived ? '' : cardinality(count)]);
    });
    const wildcards = new Set(
      parts.flatMap((part) => (part.kind === 'any' ? [wildcardWords(page, part.wildcard)] : [])),
    );
    const notes = [...wildcards].map((words) => `<p class="note"><i>${page.labels.anyElement}</i>: ${words}</p>`);
    return table('typed elements', headings(page, 'name', 'type', 'occurs', 'description'), rows) + notes.join('');
  }

  /** How often a member may stand in its node, over all the turns and choices of the content model. */
  countOf(member: Member, parent: Wrapper): Count {
    if (!parent.content) return boundsOf(member);
    const counts = this.#counts.get(parent) ?? countsOf(parent.content);
    this.#counts.set(parent, counts);
    return counts.get(member) ?? boundsOf(member);
  }

  /** What an element holds: its node, or its value with the default. */
  elementType(member: Member): string {
    const { page } = this;
    if (isVar(member)) {
      const preset = this.defaultOf(member);
      return this.typeOf(member) + (preset && `<p>${page.labels.default}: <code>${preset}</code></p>`);
    }
    return member.node && member.node.xmlName !== member.xmlName
      ? page.link(member.node, escapeXml(member.node.xmlName))
      : '';
  }

  private elementRow(member: Member, { min }: Count, cells: readonly string[]): string {
    const { page } = this;
    const node = isVar(member) ? undefined : member.node;
    const text = page.text(member) || (node ? page.brief(node) : '');
    const target = this.shown.elementOf.get(member) ?? node;
    return row(page, member, this.badges(member, min > 0), [...cells, text], escapeXml(xmlNameOf(member)), target);
  }

  private badges(member: Member, isRequired: boolean): string {
    const { page } = this;
    const node = isVar(member) ? undefined : member.node;
    return (
      (isRequired && !member.isDerived ? page.badge('required') : '') +
      (member.readonly ? page.badge('readonly') : '') +
      (isVar(member)
        ? member.fixed === undefined
          ? ''
          : page.badge('fixed')
        : node
          ? ''
          : page.linkElsewhere(`<${member.xmlName}>`, page.badge('external'))) +
      (isVar(member) && member.formerNames
        ? ` <small>${page.labels.formerly} ${member.formerNames.map((name) => code(name)).join(', ')}</small>`
        : '') +
      (member.nillable ? page.badge('nillable') : '') +
      (member.isDerived ? page.badge('inDerived') : '') +
      page.history({ since: member.since ?? node?.since, deprecated: member.deprecated ?? node?.deprecated })
    );
  }

  private typeOf(variable: Var): string {
    const { simpleType, type, hex } = variable;
    const words = [
      simpleType && this.words.mention(simpleType),
      hex && this.page.phrase('hex', code('0x1F')),
      this.limitsOf(variable),
    ];
    const said = words.filter(Boolean).join('; ');
    return (simpleType ? this.words.name(simpleType) : vtOf(type)) + (said && `<p>${said}</p>`);
  }

  private limitsOf({ rangeText = '', unit, size }: Var): string {
    return (
      (rangeText && `<bdi>${escapeXml(rangeText).replaceAll(',', ',<wbr>')}</bdi>`) +
      aside(unit) +
      (size ? ` <small>${this.page.labels.size} ${escapeXml(size)}</small>` : '')
    );
  }

  /** What a getter gives for an absent value is no default of a schema. */
  private defaultOf({ default: fallback, defval, fixed, simpleType, type }: Var): string {
    if (fixed !== undefined) return escapeXml(fixed);
    const isOfSchema = this.shown.set.isStrict || simpleType !== undefined;
    if (isOfSchema && (defval === undefined || fallback.kind === 'null')) return '';
    if (fallback.kind !== 'value') return `<i>${fallback.kind === 'code' ? escapeXml(fallback.code) : 'NULL'}</i>`;
    return escapeXml(isOfSchema && type.kind !== 'string' ? (defval ?? '') : fallback.text) || (isOfSchema ? '""' : '');
  }
}

// The entries of nodes, of the other element names and of simple types.
import { groupBy } from '../../../base/group.js';
import { baseOf } from '../../../model/values/builtins.js';
import { isVar, isWrapper, xmlNameOf, type Member, type Wrapper } from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Block, Section } from '../book.js';
import type { Examples } from '../examples/examples.js';
import { aside, codeBlock, constantTable, headings, list, table } from '../markup.js';
import type { Page } from '../page.js';
import { diagram } from './diagram.js';
import { MemberTables } from './members.js';
import {
  cardinality,
  ownElement,
  rootCardinality,
  type Shown,
  type ShownElement,
  type ShownNode,
  type ShownType,
  type Standing,
} from './shown.js';
import { code, wildcardWords } from './values.js';

/** The members of a node are repeated under its other names only so far, lest the page grow as their product. */
const MAX_REPEATED = 100;

/** How a generator gives a node to C. */
export interface InC {
  readonly otherName: string;
  readonly badges: string;
  readonly facts: readonly Block[];
  readonly blocks: readonly Block[];
}

export class Sections {
  readonly tables: MemberTables;

  constructor(
    private readonly page: Page,
    private readonly shown: Shown,
    private readonly examples: Examples,
  ) {
    this.tables = new MemberTables(page, shown);
  }

  node(one: ShownNode, inC: InC): Section {
    const { page, tables, shown } = this;
    const { labels } = page;
    const { node, vars, children, places, derived } = one;
    const own = ownElement(one);
    const isOrdered = shown.set.isStrict || node.content !== undefined;
    const note = (isSo: boolean, html: string): string => (isSo ? `<p class="note">${html}</p>` : '');
    const otherAttributes = node.attributeWildcard
      ? note(true, `${labels.anyAttribute} (${wildcardWords(page, node.attributeWildcard)})`)
      : note(node.anyAttribute, labels.anyAttribute);
    const content = vars.filter(({ from }) => from === 'text' || (from === 'element' && !isOrdered));
    const elements = isOrdered ? this.diagram(node) + tables.elements(one) : tables.children(children);
    const isOnlyConstants = vars.length + children.length === 0 && node.constants.length > 0;
    const isType = shown.set.isStrict && !own;
    const { anchor, aliases } = page.place(node);
    return {
      anchor,
      aliases,
      kind: isType ? 'type' : 'node',
      label: kindOf(shown, one),
      name: escapeXml(node.xmlName),
      otherName: inC.otherName,
      badges:
        (isType ? page.badge('kind.type') : '') +
        (node.isAbstract ? page.badge('abstract') : '') +
        page.history(node) +
        inC.badges,
      text: titleOf(node) + page.text(node),
      facts: [
        this.parents(places, node.xmlName),
        this.namespace(own),
        { heading: labels.typeName, html: node.typeName ? code(node.typeName.local) : '' },
        { heading: labels[node.derivation === 'extension' ? 'extends' : 'restricts'], html: this.base(node) },
        {
          heading: labels.derivedTypes,
          html: list(
            'inline',
            derived.map((type) => this.nodeLink(type)),
          ),
        },
        ...inC.facts,
      ],
      blocks: [
        {
          heading: labels.attributes,
          label: 'kind.attribute',
          html: tables.vars(vars.filter(({ from }) => from === 'attribute')) + otherAttributes,
        },
        {
          heading: labels.content,
          label: 'kind.text',
          html: tables.vars(content) + note(node.textMode === 'mixed', labels.mixed),
        },
        { heading: labels.children, label: 'kind.child', html: elements + note(node.anyChild, labels.anyChild) },
        { heading: labels.constants, label: 'kind.constant', html: constantTable(page, node.constants) },
        this.example(isOnlyConstants ? '' : this.examples.of(node, own ?? places[0]?.member)),
        ...inC.blocks,
      ],
    };
  }

  element(element: ShownElement, otherName: string): Section {
    const { page } = this;
    const { labels } = page;
    const { name, node, places } = element;
    const [{ member }] = places;
    const type = node && this.shown.nodes.get(node);
    const entry = {
      ...page.place(element),
      kind: 'node',
      label: 'kind.element',
      name: escapeXml(name),
      otherName,
      badges: '',
    } as const;
    if (!type)
      return {
        ...entry,
        text: '',
        facts: [this.namespace(member)],
        blocks: [{ heading: '', html: this.uses(places) }],
      };

    const isSmall = node.members.length <= MAX_REPEATED;
    const links = (members: readonly Member[]): string =>
      isSmall
        ? list(
            'inline',
            members.map((one) => page.link(one, code(xmlNameOf(one)))),
          )
        : '';
    const rest = [...type.vars.filter(({ from }) => from === 'element'), ...type.children];
    return {
      ...entry,
      text: page.text(member) || page.brief(node),
      facts: [
        this.parents(places, name),
        this.namespace(member),
        { heading: labels.sameAs, html: this.nodeLink(node) },
      ],
      blocks: [
        { heading: labels.attributes, html: links(type.vars.filter(({ from }) => from === 'attribute')) },
        { heading: labels.content, html: links(type.vars.filter(({ from }) => from === 'text')) },
        { heading: labels.children, html: node.content && isSmall ? this.diagram(node) : links(rest) },
        this.example(this.examples.of(undefined, member)),
      ],
    };
  }

  type(entry: ShownType): Section {
    const { page } = this;
    const { words } = this.tables;
    const { type, name } = entry;
    const base = baseOf(type);
    return {
      ...page.place(entry),
      kind: 'type',
      label: 'kind.valueType',
      name: escapeXml(name),
      otherName: '',
      badges: page.badge('kind.valueType'),
      text: type.place ? page.remark(type.remark ?? '', type.place) : '',
      facts: [
        { heading: page.labels.restricts, html: base ? `<code>${words.name(base)}</code>` : '' },
        { heading: page.labels.allows, html: words.whole(type).join('; ') },
      ],
      blocks: [],
    };
  }

  /** An element that only holds a value may have another type in each parent. Equal ones share a row. */
  private uses(places: readonly Standing[]): string {
    const { page } = this;
    const byType = groupBy(places, ({ member }) => this.tables.elementType(member));
    const rows = [...byType].map(([type, alike]) => {
      const parents = list(
        'inline',
        alike.map((place) => this.standing(place, undefined)),
      );
      return `<tr><th>${parents}</th><td>${type}</td><td>${page.brief(alike[0].member)}</td></tr>\n`;
    });
    return table('typed uses', headings(page, 'parents', 'type', 'description'), rows);
  }

  private parents(places: readonly Standing[], name: string): Block {
    return {
      heading: this.page.labels.parents,
      html: list(
        'inline',
        places.map((place) => this.standing(place, name)),
      ),
    };
  }

  /** `usual` is the name that needs no mention. */
  private standing({ parent, member }: Standing, usual: string | undefined): string {
    const { page } = this;
    const name = usual === undefined || xmlNameOf(member) === usual ? '' : `<${xmlNameOf(member)}> `;
    if (parent) {
      const link = page.link(isVar(member) ? member : parent, code(parent.xmlName));
      return link + aside(name + cardinality(this.tables.countOf(member, parent)));
    }
    if (this.shown.set.isStrict || isVar(member)) return page.labels.documentRoot + aside(name.trim());
    return page.labels.topLevel + aside(rootCardinality(member));
  }

  /** The overview has that of the definition. */
  private namespace(member: Member | undefined): Block {
    const { labels } = this.page;
    const { namespace: usual = '' } = this.shown.set;
    const { namespace, local } = member?.qname ?? { namespace: usual, local: '' };
    const isUsual = namespace === usual || local.includes(':');
    return { heading: labels.namespace, html: isUsual ? '' : namespace ? code(namespace) : labels.noNamespace };
  }

  private base({ base }: Wrapper): string {
    if (!base) return '';
    if (!isWrapper(base)) return `<code>${this.tables.words.name(base)}</code>`;
    return this.shown.has(base) ? this.nodeLink(base) : '';
  }

  private nodeLink(node: Wrapper): string {
    return this.page.link(node, code(node.xmlName));
  }

  private diagram({ content }: Wrapper): string {
    return content ? diagram(this.page, this.shown, content) : '';
  }

  private example(html: string): Block {
    return { heading: this.page.labels.example, html: html && `<div class="example">${codeBlock(html)}</div>` };
  }
}

export function kindOf({ set }: Shown, one: ShownNode): Section['label'] {
  return !set.isStrict ? 'kind.node' : ownElement(one) ? 'kind.element' : 'kind.type';
}

/** A title that only repeats the name, as `Car:` does, would say nothing under the heading. */
function titleOf({ title, xmlName }: Wrapper): string {
  return title && title.replace(/:$/, '') !== xmlName ? `<p class="title" dir="auto">${escapeXml(title)}</p>` : '';
}

// A struct as HTML: its members, its items, its family and its functions.
import { cTypeOf, membersOf, type Choice, type CMember, type Field } from '../../../model/structs/model.js';
import { signatureOf } from '../../../model/structs/signatures.js';
import { isElement, isVar, xmlNameOf } from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Named } from '../anchors.js';
import type { Block, Section } from '../book.js';
import { cardinality } from '../documents/shown.js';
import { aside, declared, explained, headings, includeLine, row, table } from '../markup.js';
import type { Page } from '../page.js';
import { placeOfVerb } from './calls.js';
import type { Placed, ShownEnumeration, ShownStruct, ShownStructs } from './shown.js';

/** A list with more functions than this starts folded. */
const MAX_OPEN = 16;

export class StructBlocks {
  constructor(
    private readonly page: Page,
    private readonly shown: ShownStructs,
    /** As it stands in an `#include`. */
    private readonly header: string,
  ) {}

  of(struct: ShownStruct): Block[] {
    const { labels } = this.page;
    return [
      { heading: labels['struct.inC'], label: 'kind.struct', html: includeLine(this.header) + this.members(struct) },
      { heading: labels['struct.items'], label: 'kind.struct', html: this.items(struct) },
      { heading: labels['struct.family'], label: 'enum', html: this.family(struct) },
      { heading: labels.functions, label: 'kind.function', html: this.functions(struct) },
    ];
  }

  /** For a struct that only holds a value, and so has no node. */
  section(struct: ShownStruct): Section {
    const { page } = this;
    const { variable } = struct.thing;
    return {
      anchor: `@struct.${struct.name}`,
      aliases: '',
      kind: 'type',
      label: 'kind.struct',
      name: struct.name,
      otherName: '',
      badges: page.badge('kind.struct'),
      text: variable ? page.brief(variable) : '',
      facts: [],
      blocks: this.of(struct),
    };
  }

  enumeration(one: ShownEnumeration): Section {
    const { page } = this;
    const { remark, place } = one.thing.simpleType;
    const rows = one.values.map((value) => {
      const { text, number, constant } = value.thing;
      return row(page, value, '', [
        `&quot;${escapeXml(text)}&quot;`,
        String(number),
        constant ? page.text(constant) : '',
      ]);
    });
    const columns = ['C', 'XML', ...headings(page, 'value', 'description')];
    return {
      ...page.place(one),
      kind: 'type',
      label: 'enum',
      name: one.name,
      otherName: '',
      badges: page.badge('enum'),
      text: place ? page.remark(remark ?? '', place) : '',
      facts: [],
      blocks: [
        { heading: page.labels.constants, label: 'kind.constant', html: table('values wide', columns, rows) },
        { heading: page.labels.functions, label: 'kind.function', html: explained(page, one.conversions) },
      ],
    };
  }

  private members(struct: ShownStruct): string {
    const fields = new Map(struct.fields.map((one) => [one.thing, one]));
    const rows = membersOf(struct.thing).flatMap((member) => {
      if (!member.field) return this.ours(member);
      const field = member.role === 'field' ? fields.get(member.field) : undefined;
      return field ? this.field(field, member.type) : [];
    });
    return this.declaration('struct', struct, 'kind.field', this.table(rows));
  }

  private ours({ name, type, role }: CMember): string {
    const texts = { base: 'ow.base', document: 'ow.document', type: 'ow.type', nil: 'ow.nil' } as const;
    const text = role in texts ? this.page.labels[texts[role as keyof typeof texts]] : undefined;
    return text ? `<tr><th>${name}</th><td>${this.linked(type)}</td><td></td><td>${text}</td></tr>\n` : '';
  }

  private field(field: Placed<Field>, type: string): string {
    const { count, has, nil, occurs, part, held } = field.thing;
    const companions = [count && `size_t ${count}`, has && `bool ${has}`, nil && `bool ${nil}`];
    const more = companions.map((code) => (code ? `<p><code>${code}</code></p>` : '')).join('');
    const often = typeof part === 'object' ? aside(cardinality(occurs)) : '';
    const text = held.kind === 'items' ? this.page.labels['ow.items'] : this.textOf(field.thing);
    const unit = aside(field.thing.variable?.unit);
    return row(this.page, field, this.historyOf(field.thing), [
      this.linked(type) + unit + more,
      this.inXml(field.thing) + often,
      text,
    ]);
  }

  private items({ items, choices }: ShownStruct): string {
    if (!items) return '';
    const { kindType, kindMember } = items.thing;
    const tag = `<tr><th>${kindMember}</th><td>${kindType}</td><td></td><td>${this.page.labels['ow.kind']}</td></tr>\n`;
    const rows = choices.map((one) => {
      const type = `${this.linked(cTypeOf(one.thing.held))}<p><code>${one.thing.constant}</code></p>`;
      return row(this.page, one, this.historyOf(one.thing), [type, this.inXml(one.thing), this.textOf(one.thing)]);
    });
    return this.declaration('struct', items, 'kind.field', this.table([tag, ...rows]));
  }

  private family({ tagType, tags }: ShownStruct): string {
    if (!tagType) return '';
    const rows = tags.map((one) =>
      row(this.page, one, '', [String(one.thing.tag?.number), this.linked(one.thing.name)]),
    );
    const html = table('fields wide', headings(this.page, 'name', 'value', 'type'), rows);
    return this.declaration('enum', tagType, 'kind.constant', html);
  }

  /** The name of each leads to where its kind is explained. */
  private functions({ thing, functions }: ShownStruct): string {
    const { page } = this;
    const lines = functions.map((one) => {
      const { result, parameters } = signatureOf(thing, one.thing);
      const name = page.link(placeOfVerb(one.thing), one.name, ' class="name"');
      return declared(page, one, `${this.linked(result)} ${name}(${this.linked(parameters.join(', '))})`, '', '');
    });
    const html = `<div class="inherited">${lines.join('')}</div>`;
    if (lines.length <= MAX_OPEN) return html;
    return `<details><summary><code>${thing.name}_&hellip;</code> <small>${lines.length}</small></summary>${html}</details>`;
  }

  /** `kind` is what the search calls the rows. */
  private declaration(keyword: string, type: Named, kind: 'kind.field' | 'kind.constant', rows: string): string {
    const { page } = this;
    const code = `<b>${keyword}</b> ${page.link(type, type.name, ' class="name"')}`;
    return declared(
      page,
      type,
      code,
      '',
      `<div data-kind="${page.labels[kind]}" data-owner="${type.name}">${rows}</div>`,
    );
  }

  private table(rows: readonly string[]): string {
    const { labels } = this.page;
    return table('typed struct', [labels.name, labels.type, 'XML', labels.description], rows.filter(Boolean));
  }

  /** A link to the row that has its rules. */
  private inXml({ part, variable }: Field | Choice): string {
    const { page } = this;
    if (typeof part === 'object' && !(isVar(part) && part.from === 'text')) {
      return page.link(part, escapeXml(isElement(part) ? `<${xmlNameOf(part)}>` : `@${xmlNameOf(part)}`));
    }
    if (part === 'attributes') return '@*';
    if (part === 'elements') return '&lt;*&gt;';
    return variable ? page.link(variable, page.labels['kind.text']) : part ? page.labels['kind.text'] : '';
  }

  private textOf({ part, variable }: Field | Choice): string {
    const { page } = this;
    if (typeof part !== 'object') return variable ? page.brief(variable) : '';
    return page.brief(part) || (!isVar(part) && part.node ? page.brief(part.node) : '');
  }

  private historyOf({ part }: Field | Choice): string {
    return typeof part === 'object' ? this.page.history(part) : '';
  }

  /** C without a sign that HTML minds, in which each type of the module is a link. */
  private linked(code: string): string {
    return code.replace(/\w+/g, (word) => {
      const type = this.shown.types.get(word);
      return type ? this.page.link(type, word) : word;
    });
  }
}

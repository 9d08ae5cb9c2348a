import { publicStructs, type Method, type ObjectType, type Struct, type Variable } from '../../objects/model.js';
import { handleOf, headerOf, parameterName } from '../../objects/signatures.js';
import { escapeXml } from '../../xml/escape.js';
import type { Block, Section } from '../book.js';
import { aside, constantTable, declared, headings, includeLine, list, row, table } from '../markup.js';
import type { Page } from '../page.js';
import type { Code } from './code.js';
import type { NamedSnippet, ShownType } from './shown.js';

/** With more functions than this, their names are listed first. */
const MAX_WITHOUT_SUMMARY = 4;

export function typeSection(page: Page, code: Code, shown: ShownType): Section {
  const { type, isExternal, functions, typedefs, macros, heirs } = shown;
  const { labels } = page;
  const names = (types: readonly ObjectType[]): string[] =>
    types.map((one) => page.link(one, `<code>${one.name}</code>`));
  const snippet = (keyword: string, one: NamedSnippet): string =>
    declared(page, one, `<b>${keyword}</b> ${code.declaring(one.code, one)}`, '', page.remark(one.remark, one.place));
  const summary =
    functions.length > MAX_WITHOUT_SUMMARY
      ? list(
          'summary',
          functions.map((one) => page.link(one)),
        )
      : '';
  const implemented = [
    ...names(type.interface ? [type.interface] : []),
    ...(type.implementsNote ? [escapeXml(type.implementsNote)] : []),
  ];
  return {
    anchor: page.anchors.of(type) ?? '',
    aliases: page.aliases(type),
    kind: 'type',
    name: type.name,
    otherName: '',
    badges:
      page.badge(type.kind) +
      (isExternal ? page.badge('external') : '') +
      (type.generated ? '' : page.badge('documentedOnly')) +
      page.history(type),
    text: page.text(type) + (type.generated ? includeLine(headerOf(type)) : ''),
    facts: [
      { heading: labels.handle, html: `<code>${handleOf(type)}</code>` },
      { heading: labels.implements, html: list('inline', implemented) },
      { heading: labels.implementedBy, html: list('inline', names(heirs.map((heir) => heir.type))) },
      { heading: labels.base, html: type.hasBase ? '<a href="#@base"><code>base</code></a>' : '' },
    ],
    blocks: [
      {
        heading: labels.functions,
        html: summary + functions.map((one) => functionEntry(page, code, one, type)).join(''),
      },
      ...inheritedBlocks(page, code, shown),
      { heading: labels.constants, html: constantTable(page, type.constants) },
      { heading: labels.typedefs, html: typedefs.map((one) => snippet('typedef', one)).join('') },
      {
        heading: labels.structs,
        html: publicStructs(type)
          .map((one) => structEntry(page, code, one, type))
          .join(''),
      },
      { heading: labels.macros, html: macros.map((one) => snippet('#define', one)).join('') },
    ],
  };
}

function functionEntry(page: Page, code: Code, method: Method, owner: ObjectType): string {
  const term = (name: string, said: string): string => said && `<dt><var>${name}</var></dt><dd>${said}</dd>`;
  const parameters =
    method.parameters.map((one) => term(parameterName(one), page.text(one) + limits(page, one))).join('') +
    term('...', page.remark(method.variadic ?? '', method.place));
  const body = page.text(method) + (parameters && `<dl class="parameters">${parameters}</dl>`);
  return declared(page, method, code.signature({ method, owner }, owner), page.history(method), body);
}

function limits({ labels }: Page, { range, unit }: Variable): string {
  const fact = (label: string, value?: string): string =>
    value ? ` <small>${label} <code>${escapeXml(value)}</code></small>` : '';
  return fact(labels.range, range) + fact(labels.unit, unit);
}

/** One line for each inherited function, whose name leads to where it is explained. */
function inheritedBlocks(page: Page, code: Code, { type, inherited }: ShownType): Block[] {
  return [...new Set(inherited.map(({ owner }) => owner))].map((owner) => {
    const lines = inherited
      .filter((slot) => slot.owner === owner)
      .map((slot) => declared(page, slot, code.signature(slot, type), '', ''));
    return {
      heading: `${page.labels.inherited} ${page.link(owner)}`,
      html: `<div class="inherited">${lines.join('')}</div>`,
    };
  });
}

function structEntry(page: Page, code: Code, struct: Struct, owner: ObjectType): string {
  const head = `<b>struct</b> ${page.link(struct, struct.name, ' class="name"')}`;
  const rows = struct.fields.map((field) =>
    row(page, field, page.history(field), [code.typeOf(field, owner) + aside(field.unit), page.text(field)]),
  );
  const body = page.text(struct) + table('fields', headings(page, 'name', 'type', 'description'), rows);
  const declaration = struct.typedef ? `<b>typedef</b> ${head} ${escapeXml(struct.typedef)}` : head;
  return declared(page, struct, declaration, page.history(struct), body);
}

import { derivedBaseFunctions } from '../../../model/objects/base.js';
import { publicStructs, type ObjectType, type Project } from '../../../model/objects/model.js';
import { handleOf, headerOf } from '../../../model/objects/signatures.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Block, Section } from '../book.js';
import { constantTable, declared, includeLine, list } from '../markup.js';
import type { Page } from '../page.js';
import { jsonHtml } from '../services/json.js';
import { callHtml, endBlocks, serviceBlocks } from '../services/service.js';
import { isLibrary, type Code } from './code.js';
import { fieldTable, functionEntry, snippetEntry, structEntry } from './members.js';
import { mockHtml } from './mock.js';
import type { ShownType } from './shown.js';

/** With more functions than this, their names are listed first. */
const MAX_WITHOUT_SUMMARY = 4;

export function typeSection(page: Page, code: Code, shown: ShownType, project: Project): Section {
  const { type, isExternal, functions, fields, typedefs, macros } = shown;
  const { labels } = page;
  const names = functions.length > MAX_WITHOUT_SUMMARY ? functions.map(({ method }) => page.link(method)) : [];
  const entries = functions.map((one) => {
    const { call } = one.method;
    return functionEntry(page, code, one, type, call ? callHtml(page, call, type, project) : '');
  });
  const structs = publicStructs(type).map((one) => structEntry(page, code, one, type));
  const badges =
    page.badge(type.kind) +
    (type.service ? page.badge('service') : '') +
    (type.order === 'document' ? page.badge('ordered') : '') +
    (isExternal ? page.linkElsewhere(handleOf(type), page.badge('external')) : '') +
    (type.generated ? '' : page.badge('documentedOnly'));
  return {
    ...page.place(type),
    kind: 'type',
    label: type.kind,
    name: type.name,
    otherName: '',
    badges: (isLibrary(type) ? '' : badges) + page.history(type),
    text: page.text(type) + (type.generated ? includeLine(headerOf(type)) : ''),
    facts: factsOf(page, shown),
    blocks: [
      { heading: labels.fields, label: 'kind.field', html: fieldTable(page, code, fields, type) },
      { heading: 'JSON', label: 'kind.key', html: jsonHtml(page, type, shown.keys, project) },
      ...serviceBlocks(page, type, shown.service),
      { heading: labels.functions, label: 'kind.function', html: list('summary', names) + entries.join('') },
      ...inheritedBlocks(page, code, shown),
      { heading: labels.constants, label: 'kind.constant', html: constantTable(page, type.constants) },
      {
        heading: labels.typedefs,
        label: 'kind.type',
        html: typedefs.map((one) => snippetEntry(page, code, 'typedef', one)).join(''),
      },
      { heading: labels.structs, label: 'kind.struct', html: structs.join('') },
      {
        heading: labels.macros,
        label: 'kind.macro',
        html: macros.map((one) => snippetEntry(page, code, '#define', one)).join(''),
      },
      ...endBlocks(page, type, shown.service),
      { heading: labels.mock, label: 'kind.function', html: mockHtml(page, type, shown.mock) },
    ],
  };
}

function factsOf(page: Page, { type, heirs }: ShownType): Block[] {
  const { labels } = page;
  const links = (types: readonly (ObjectType | undefined)[]): string[] =>
    types.flatMap((one) => (one ? [page.link(one, `<code>${one.name}</code>`)] : []));
  const note = type.implementsNote ? [escapeXml(type.implementsNote)] : [];
  return [
    { heading: labels.handle, html: isLibrary(type) ? '' : `<code class="handle">${handleOf(type)}</code>` },
    { heading: labels.extends, html: list('inline', links([type.parent])) },
    { heading: labels.implements, html: list('inline', [...links([type.interface]), ...note]) },
    {
      heading: type.kind === 'object' ? labels.extendedBy : labels.implementedBy,
      html: list('inline', links(heirs.map((heir) => heir.type))),
    },
    { heading: labels.base, html: type.hasBase ? baseLinks(page, type) : '' },
  ];
}

/** The way to the base functions, and those of them that ogen writes. */
function baseLinks(page: Page, { derives }: ObjectType): string {
  const derived = derives
    .flatMap((word) => derivedBaseFunctions({ derives: [word] }))
    .map(({ name }) => `<a href="#@base.${name}"><code>${name}</code></a>`);
  const base = '<a href="#@base"><code>base</code></a>';
  return list('inline', derived.length > 0 ? [base, page.badge('derived'), ...derived] : [base]);
}

/** One line for each inherited function, whose name leads to where it is explained. */
function inheritedBlocks(page: Page, code: Code, { type, inherited }: ShownType): Block[] {
  return [...new Set(inherited.map(({ owner }) => owner))].map((owner) => {
    const lines = inherited
      .filter((slot) => slot.owner === owner)
      .map((slot) => declared(page, slot, code.signature(slot, type, false), '', ''));
    return {
      heading: `${page.labels.inherited} ${page.link(owner)}`,
      label: 'kind.function',
      html: `<div class="inherited">${lines.join('')}</div>`,
    };
  });
}

import type { Child, Var, Wrapper } from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Section } from '../book.js';
import { aside, codeBlock, constantTable, headings, list, row, table } from '../markup.js';
import type { Page } from '../page.js';
import { accessorList } from './accessors.js';
import type { Examples } from './example.js';
import { cardinality, rootCardinality, type ShownNode } from './shown.js';

export function nodeSection(page: Page, shown: ShownNode, module: string, examples: Examples): Section {
  const { node, vars, children, places } = shown;
  const { labels } = page;
  const attributes = vars.filter(({ from }) => from === 'attribute');
  const content = vars.filter(({ from }) => from !== 'attribute');
  const note = (isSo: boolean, label: string): string => (isSo ? `<p class="note">${label}</p>` : '');
  const parents = places.map(({ parent, child }) => {
    if (!parent) return labels.topLevel + aside(rootCardinality(child));
    const name = child.xmlName === node.xmlName ? '' : `<${child.xmlName}> `;
    return page.link(parent, `<code>${escapeXml(parent.xmlName)}</code>`) + aside(name + cardinality(child));
  });
  const example = examples.of(shown);
  return {
    ...page.place(node),
    kind: 'node',
    name: escapeXml(node.xmlName),
    otherName: node.generated ? `w${node.wrapperName}${node.alias ? `, w${node.alias}` : ''}` : '',
    badges: page.history(node) + (node.generated ? '' : page.badge('documentedOnly')),
    text: titleOf(node) + page.text(node),
    facts: [{ heading: labels.parents, html: list('inline', parents) }],
    blocks: [
      { heading: labels.attributes, html: varTable(page, attributes) + note(node.anyAttribute, labels.anyAttribute) },
      { heading: labels.content, html: varTable(page, content) },
      { heading: labels.children, html: childTable(page, children) + note(node.anyChild, labels.anyChild) },
      { heading: labels.constants, html: constantTable(page, node.constants) },
      { heading: labels.example, html: example && `<div class="example">${codeBlock(example)}</div>` },
      { heading: labels.accessors, html: node.generated ? accessorList(page, shown, module) : '' },
    ],
  };
}

/** A title that only repeats the name, as `Car:` does, would say nothing under the heading. */
function titleOf({ title, xmlName }: Wrapper): string {
  return title && title.replace(/:$/, '') !== xmlName ? `<p class="title" dir="auto">${escapeXml(title)}</p>` : '';
}

function varTable(page: Page, vars: readonly Var[]): string {
  const { labels } = page;
  const rows = vars.map((variable) => {
    const { name, from, type, required, readonly, rangeText = '', unit, size } = variable;
    const badges =
      (from === 'text' ? page.badge('ownText') : '') +
      (required ? page.badge('required') : '') +
      (readonly ? page.badge('readonly') : '') +
      page.history(variable);
    const cells = [
      type.kind === 'integer' ? type.integer.name : type.kind,
      shownDefault(variable),
      (rangeText && `<bdi>${escapeXml(rangeText).replaceAll(',', ',<wbr>')}</bdi>`) +
        aside(unit) +
        (size ? ` <small>${labels.size} ${escapeXml(size)}</small>` : ''),
      page.text(variable),
    ];
    return row(page, variable, badges, cells, escapeXml(from === 'element' ? `<${name}>` : name));
  });
  const columns = [labels.name, labels.type, labels.default, `${labels.range} / ${labels.unit}`, labels.description];
  return table('vars', columns, rows);
}

function shownDefault({ default: fallback }: Var): string {
  if (fallback.kind === 'value') return escapeXml(fallback.text);
  return `<i>${fallback.kind === 'code' ? escapeXml(fallback.code) : 'NULL'}</i>`;
}

function childTable(page: Page, children: readonly Child[]): string {
  const rows = children.map((child) => {
    const { node, xmlName, min, readonly } = child;
    const badges =
      (min > 0 ? page.badge('required') : '') +
      (readonly ? page.badge('readonly') : '') +
      (node ? '' : page.badge('external')) +
      page.history({ since: child.since ?? node?.since, deprecated: child.deprecated ?? node?.deprecated });
    const text = page.text(child) || (node ? page.brief(node) : '');
    return row(page, child, badges, [cardinality(child), text], escapeXml(xmlName), node);
  });
  return table('children', headings(page, 'name', 'occurs', 'description'), rows);
}

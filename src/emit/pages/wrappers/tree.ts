import type { Child, Wrapper } from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import { aside } from '../markup.js';
import type { Page } from '../page.js';
import { picture, type Branch } from '../tree.js';
import { cardinality, rootCardinality, type Shown } from './shown.js';

const ELSEWHERE = '&#x2197;&#xfe0e;';

/**
 * The tree of nodes. The children of a node are drawn once, where it is defined, so the picture is no larger and no
 * deeper than the definition, however nodes share or contain each other.
 */
export function nodePicture(page: Page, { nodes, roots }: Shown): string {
  const drawn = new Set<Wrapper>();
  const repeated = new Set<Wrapper>();
  const below = (node: Wrapper): Branch[] => {
    drawn.add(node);
    return nodes.get(node)?.children.map((child) => branch(child, aside(cardinality(child)))) ?? [];
  };
  const branch = ({ node, xmlName, isDefinition }: Child, count: string): Branch => {
    const html = (node ? page.link(node, escapeXml(xmlName)) : escapeXml(xmlName)) + count;
    if (node && isDefinition && !drawn.has(node)) return { html, branches: below(node) };
    if (!node || !nodes.get(node)?.children.length) return { html, branches: [] };
    repeated.add(node);
    return { html: `${html} <small>${ELSEWHERE}</small>`, branches: [] };
  };
  // A node without children that is defined at the top needs no box there if it has one in a parent.
  const trees = roots
    .filter(({ node }) => {
      const shown = node && nodes.get(node);
      return !shown || shown.children.length > 0 || !shown.places.some(({ parent }) => parent);
    })
    .map((root) => branch(root, aside(rootCardinality(root))));
  // A node may be defined inside a second, ignored definition of its parent.
  for (const { node, children } of nodes.values()) {
    if (!drawn.has(node) && children.length > 0)
      trees.push({ html: page.link(node, escapeXml(node.xmlName)), branches: below(node) });
  }
  return picture(trees) + (repeated.size > 0 ? `<p class="note">${ELSEWHERE} ${page.labels.seeElsewhere}</p>` : '');
}

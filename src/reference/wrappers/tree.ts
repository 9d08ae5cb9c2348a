import type { Child, Wrapper } from '../../wrappers/model.js';
import { escapeXml } from '../../xml/escape.js';
import { aside } from '../markup.js';
import type { Page } from '../page.js';
import { picture, type Branch } from '../tree.js';
import { cardinality, type Shown } from './shown.js';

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
  const trees = roots.map((root) => branch(root, root.min > 0 || root.max < Infinity ? aside(cardinality(root)) : ''));
  // A node may be defined inside a second, ignored definition of its parent.
  for (const node of nodes.keys()) {
    if (!drawn.has(node)) trees.push({ html: page.link(node, escapeXml(node.xmlName)), branches: below(node) });
  }
  return picture(trees) + (repeated.size > 0 ? `<p class="note">${ELSEWHERE} ${page.labels.seeElsewhere}</p>` : '');
}

import type { Child, Wrapper } from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import { aside } from '../markup.js';
import type { Page } from '../page.js';
import { picture, type Branch } from '../tree.js';
import { cardinality, rootCardinality, type Shown } from './shown.js';

/** Deeper than this, a schema's picture would be too wide. */
const MAX_DEPTH = 6;
const ELSEWHERE = '&#x2197;&#xfe0e;';

/**
 * The tree of nodes. The children of a node are drawn once, where it is defined, so the picture is no larger and no
 * deeper than the definition, however nodes share or contain each other.
 */
export function nodePicture(page: Page, shown: Shown): string {
  const { nodes, roots, set } = shown;
  if (set.isStrict) return schemaPicture(page, shown);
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
  return picture(trees) + legend(page, repeated.size > 0);
}

function legend({ labels }: Page, isNeeded: boolean): string {
  return isNeeded ? `<p class="note">${ELSEWHERE} ${labels.seeElsewhere}</p>` : '';
}

/** A schema defines its types apart from where they stand. Each is drawn where it is nearest to a root. */
function schemaPicture(page: Page, { nodes, roots, elementOf }: Shown): string {
  const drawn = new Set<Wrapper>();
  const queue: { node: Wrapper; branches: Branch[]; depth: number }[] = [];
  let isRepeated = false;
  const branch = (child: Child, depth: number): Branch => {
    const { node, xmlName } = child;
    const html =
      page.link(elementOf.get(child) ?? node ?? child, escapeXml(xmlName)) +
      (depth > 0 ? aside(cardinality(child)) : '');
    const branches: Branch[] = [];
    if (!node || !nodes.get(node)?.children.length) return { html, branches };
    if (drawn.has(node) || depth === MAX_DEPTH) {
      isRepeated = true;
      return { html: `${html} <small>${ELSEWHERE}</small>`, branches };
    }
    drawn.add(node);
    queue.push({ node, branches, depth: depth + 1 });
    return { html, branches };
  };
  // Many schemas declare all their elements at the top. Those that stand in no other are the true roots.
  const isInner = ({ node }: Child): boolean =>
    Boolean(node && nodes.get(node)?.places.some(({ parent }) => parent && parent !== node));
  const outer = roots.filter((root) => !isInner(root));
  const trees = (outer.length > 0 ? outer : roots).map((root) => branch(root, 0));
  for (const { node, branches, depth } of queue) {
    for (const child of nodes.get(node)?.children ?? []) if (!child.isDerived) branches.push(branch(child, depth));
  }
  return picture(trees) + legend(page, isRepeated);
}

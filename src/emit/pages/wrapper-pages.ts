import type { Context } from '../context.js';
import type { GeneratedFile } from '../../base/file.js';
import type { WrapperSet } from '../../model/wrappers/model.js';
import { Anchors, type Listing, type Named } from './anchors.js';
import { referenceFiles } from './files.js';
import { appendix } from './markup.js';
import { sortedBy } from './name-index.js';
import { ACCESSOR_PLACES } from './wrappers/accessors.js';
import { Examples } from './wrappers/example.js';
import { nodeSection } from './wrappers/section.js';
import { showNodes, type ShownNode } from './wrappers/shown.js';
import { nodePicture } from './wrappers/tree.js';

/** The reference of a sound definition. With `all`, it shows the nodes that are not public too. */
export function wrapperPages(set: WrapperSet, context: Context, all: boolean): GeneratedFile[] {
  const shown = showNodes(set, all);
  const nodes = sortedBy([...shown.nodes.values()], ({ node }) => node.xmlName);
  const examples = new Examples(shown, set.namespace);
  const hasC = nodes.some(({ node }) => node.generated);
  return referenceFiles(
    {
      root: set,
      folder: 'wrapper/doc',
      stem: (language) => `${set.docname}-${language}`,
      anchors: anchorsOf(nodes, hasC ? ACCESSOR_PLACES : []),
      listings: nodes.flatMap(listingsOf),
      content: (page) => ({
        overview: [{ heading: page.labels.structure, html: nodePicture(page, shown) }],
        groups: [{ label: 'nodes', sections: nodes.map((one) => nodeSection(page, one, set.module, examples)) }],
        appendix: hasC ? appendix(page, 'accessors', ACCESSOR_PLACES) : undefined,
      }),
    },
    context,
  );
}

function membersOf({ node, vars, children }: ShownNode): Named[] {
  return [...vars, ...children, ...node.constants];
}

function anchorsOf(nodes: readonly ShownNode[], others: readonly Named[]): Anchors {
  const anchors = new Anchors([...nodes.map(({ node }) => node), ...nodes.flatMap(membersOf), ...others]);
  // The ids of descriptions ignore case, so they lack the `Car` of `<car wrappername="Car">`. Anchors do not.
  for (const shown of nodes) {
    const { ids, wrapperName } = shown.node;
    if (ids.includes(wrapperName)) continue;
    anchors.addAlias(shown.node, wrapperName);
    for (const member of membersOf(shown)) anchors.addAlias(member, `${wrapperName}.${member.name}`);
  }
  return anchors;
}

function listingsOf(shown: ShownNode): Listing[] {
  const { node, vars, children } = shown;
  const owner = node.xmlName;
  const otherNames = new Set([node.name, node.wrapperName, node.alias ?? owner]);
  otherNames.delete(owner);
  return [
    { name: owner, item: node },
    ...[...otherNames].map((name) => ({ name, owner, item: node })),
    ...[...vars, ...node.constants].map((item) => ({ name: item.name, owner, item })),
    ...children.map((item) => ({ name: item.xmlName, owner, item })),
  ];
}

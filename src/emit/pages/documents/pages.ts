// The reference of some documents, whichever way C gets at them.
import type { GeneratedFile } from '../../../base/file.js';
import { groupBy } from '../../../base/group.js';
import { isElement, type Wrapper, type WrapperSet } from '../../../model/wrappers/model.js';
import type { Rules } from '../../../rules/tables.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Context } from '../../context.js';
import { Anchors, type Listing, type Named } from '../anchors.js';
import type { Content, Elsewhere, Section } from '../book.js';
import { Examples } from '../examples/examples.js';
import { referenceFiles } from '../files.js';
import { sortedBy } from '../name-index.js';
import type { Page } from '../page.js';
import { kindOf, Sections, type InC } from './section.js';
import type { Shown, ShownNode } from './shown.js';
import { nodePicture } from './tree.js';
import { code } from './values.js';

/** A sound definition, with its rules if it has those of a schema. */
export interface Described {
  readonly set: WrapperSet;
  readonly rules?: Rules;
}

/** What the wrappers or the structs add to the reference. */
export interface Binding {
  readonly folder: string;
  readonly docname: string;
  readonly elsewhere: Elsewhere;
  readonly places: readonly Named[];
  readonly listings: readonly Listing[];
  /** The name of a node in C; empty if it has none. */
  readonly nameOf: (node: Wrapper) => string;
  readonly node: (page: Page, shown: ShownNode) => InC;
  readonly rest: (page: Page) => Pick<Content, 'groups' | 'appendix'>;
}

export function documentPages(
  shown: Shown,
  rules: Rules | undefined,
  binding: Binding,
  context: Context,
): GeneratedFile[] {
  const { set, elements } = shown;
  const nodes = sortedBy([...shown.nodes.values()], ({ node }) => node.xmlName);
  const types = sortedBy([...shown.types.values()], ({ name }) => name);
  const attributes = set.globals.filter((one) => !isElement(one) && shown.has(one));
  const examples = new Examples(set, rules, shown.has);
  const anchors = anchorsOf(nodes);
  anchors.add([...elements, ...types, ...attributes, ...binding.places]);
  const content = (page: Page): Content => {
    const { labels } = page;
    const sections = new Sections(page, shown, examples);
    const entries = [
      ...nodes.map((one) => sections.node(one, binding.node(page, one))),
      ...elements.map((one) => sections.element(one, one.node ? binding.nameOf(one.node) : '')),
    ];
    const sorted = (kind: Section['kind']): Section[] =>
      sortedBy(
        entries.filter((one) => one.kind === kind),
        ({ name }) => name,
      );
    const { groups, appendix } = binding.rest(page);
    return {
      facts: [
        { heading: labels.namespace, html: set.namespace ? code(set.namespace) : '' },
        ...[...set.prefixes].map(([prefix, uri]) => ({ heading: escapeXml(`xmlns:${prefix}`), html: code(uri) })),
      ],
      text: page.remark(set.comment ?? '', set.place),
      overview: [
        { heading: labels.structure, html: nodePicture(page, shown) },
        { heading: labels.attributes, html: sections.tables.vars(attributes) },
      ],
      groups: [
        { label: set.isStrict ? 'elements' : 'nodes', sections: sorted('node') },
        { label: 'typedefs', sections: sorted('type') },
        { label: 'valueTypes', sections: types.map((one) => sections.type(one)) },
        ...groups,
      ],
      appendix,
    };
  };
  const stem = (language: string): string => `${binding.docname}-${language}`;
  const listings = [...listingsOf(shown, nodes, binding), ...binding.listings];
  const { folder, elsewhere } = binding;
  return referenceFiles({ root: set, folder, elsewhere, stem, anchors, listings, content }, context);
}

function membersOf({ node, vars, children }: ShownNode): Named[] {
  return ([] as Named[]).concat(vars, children, node.constants);
}

function anchorsOf(nodes: readonly ShownNode[]): Anchors {
  const anchors = new Anchors([...nodes.map(({ node }) => node), ...nodes.flatMap(membersOf)]);
  // The ids of descriptions ignore case, so they lack the `Car` of `<car wrappername="Car">`. Anchors do not.
  for (const shown of nodes) {
    const { ids, wrapperName } = shown.node;
    if (ids.includes(wrapperName)) continue;
    anchors.addAlias(shown.node, wrapperName);
    for (const member of membersOf(shown)) anchors.addAlias(member, `${wrapperName}.${member.name}`);
  }
  return anchors;
}

function listingsOf(shown: Shown, nodes: readonly ShownNode[], { nameOf }: Binding): Listing[] {
  const namesakes = groupBy(
    [...nodes.map(({ node }) => node.xmlName), ...shown.elements.map(({ name }) => name)],
    (name) => name,
  );
  const told = (name: string, node: Wrapper | undefined): string =>
    node && namesakes.get(name)?.length !== 1 ? `${name} (${nameOf(node) || node.name})` : name;
  const listings: Listing[] = [];
  for (const one of nodes) {
    const { node, vars, children } = one;
    const [owner, kind] = [told(node.xmlName, node), kindOf(shown, one)];
    listings.push({ name: node.xmlName, kind, title: owner, item: node });
    for (const name of new Set([node.name, node.wrapperName, node.alias ?? node.name])) {
      if (name !== node.xmlName) listings.push({ name, kind, owner, item: node });
    }
    for (const item of vars) {
      const isChild = item.from === 'element' && (shown.set.isStrict || node.content !== undefined);
      listings.push({
        name: item.name,
        kind: item.from === 'attribute' ? 'kind.attribute' : isChild ? 'kind.child' : 'kind.text',
        owner,
        item,
      });
    }
    for (const item of node.constants) listings.push({ name: item.name, kind: 'kind.constant', owner, item });
    for (const item of children) listings.push({ name: item.xmlName, kind: 'kind.child', owner, item });
  }
  for (const item of shown.elements)
    listings.push({ name: item.name, kind: 'kind.element', title: told(item.name, item.node), item });
  for (const item of shown.types.values()) listings.push({ name: item.name, kind: 'kind.valueType', item });
  return listings;
}

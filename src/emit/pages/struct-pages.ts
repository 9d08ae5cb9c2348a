import type { GeneratedFile } from '../../base/file.js';
import type { StructSet } from '../../model/structs/model.js';
import type { Wrapper, WrapperSet } from '../../model/wrappers/model.js';
import type { Rules } from '../../rules/tables.js';
import type { Context } from '../context.js';
import type { Elsewhere } from './book.js';
import { documentPages, type Binding } from './documents/pages.js';
import { showNodes } from './documents/shown.js';
import { appendix } from './markup.js';
import { StructBlocks } from './structs/blocks.js';
import { CALL_PLACES } from './structs/calls.js';
import { listingsOf, showStructs, type ShownStruct } from './structs/shown.js';

/** Where the pages lie. Without a `docname` of the user's they are not named after wrappers. */
export function structPagesOf({ docname }: WrapperSet): Pick<Binding, 'folder' | 'docname'> {
  return { folder: 'structs/doc', docname: docname === 'wrapper' ? 'structs' : docname };
}

/** The reference of a module's structs. With `all`, it shows the nodes that are not public too. */
export function structPages(
  set: StructSet,
  rules: Rules | undefined,
  context: Context,
  { all, elsewhere }: { all: boolean; elsewhere: Elsewhere },
): GeneratedFile[] {
  const nodes = showNodes(set.wrappers, all);
  const shown = showStructs(set, nodes);
  const listings = listingsOf(shown);
  const header = `${set.wrappers.module}/${set.header}`;
  const structOf = (node: Wrapper): ShownStruct | undefined => {
    const struct = set.structOf.get(node);
    return struct && shown.structs.get(struct);
  };
  const binding: Binding = {
    ...structPagesOf(set.wrappers),
    elsewhere,
    places: [...listings.map(({ item }) => item), ...CALL_PLACES],
    listings,
    nameOf: (node) => structOf(node)?.name ?? '',
    node: (page, { node }) => {
      const struct = structOf(node);
      return {
        otherName: struct?.name ?? '',
        badges: node.generated ? '' : page.badge('documentedOnly'),
        facts: struct
          ? [{ heading: page.labels['struct.inC'], html: page.link(struct, `<code>${struct.name}</code>`) }]
          : [],
        blocks: struct?.thing.node === node ? new StructBlocks(page, shown, header).of(struct) : [],
      };
    },
    rest: (page) => {
      const blocks = new StructBlocks(page, shown, header);
      const others = [...shown.structs.values()].filter(({ thing }) => !thing.node);
      return {
        groups: [
          { label: 'structs', sections: others.map((one) => blocks.section(one)) },
          { label: 'enums', sections: shown.enums.map((one) => blocks.enumeration(one)) },
        ],
        appendix: appendix(page, 'calls', CALL_PLACES),
      };
    },
  };
  return documentPages(nodes, rules, binding, context);
}

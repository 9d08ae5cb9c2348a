import type { GeneratedFile } from '../../base/file.js';
import type { Wrapper } from '../../model/wrappers/model.js';
import type { Context } from '../context.js';
import type { Elsewhere } from './book.js';
import { documentPages, type Binding, type Described } from './documents/pages.js';
import { showNodes } from './documents/shown.js';
import { appendix } from './markup.js';
import { ACCESSOR_PLACES, accessorList } from './wrappers/accessors.js';

/** The reference of a sound definition. With `all`, it shows the nodes that are not public too. */
export function wrapperPages(
  { set, rules }: Described,
  context: Context,
  all: boolean,
  elsewhere: Elsewhere,
): GeneratedFile[] {
  const shown = showNodes(set, all);
  const isOffered = ({ name }: { name: string }): boolean => set.hasPresence || !/\.(?:has|unset)x$/.test(name);
  const places = [...shown.nodes.keys()].some(({ generated }) => generated) ? ACCESSOR_PLACES.filter(isOffered) : [];
  const binding: Binding = {
    folder: 'wrapper/doc',
    docname: set.docname,
    elsewhere,
    places,
    listings: [],
    nameOf,
    node: (page, one) => ({
      otherName: nameOf(one.node),
      badges: one.node.generated ? '' : page.badge('documentedOnly'),
      facts: [],
      blocks: one.node.generated
        ? [{ heading: page.labels.accessors, label: 'kind.accessor', html: accessorList(page, one, set.module) }]
        : [],
    }),
    rest: (page) => ({ groups: [], appendix: places.length > 0 ? appendix(page, 'accessors', places) : undefined }),
  };
  return documentPages(shown, rules, binding, context);
}

function nameOf({ generated, wrapperName, alias }: Wrapper): string {
  return generated ? `w${wrapperName}${alias ? `, w${alias}` : ''}` : '';
}

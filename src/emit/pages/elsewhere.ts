import type { Definition } from '../../model/definition/either.js';
import type { Elsewhere } from './book.js';
import { showProject } from './object-pages.js';
import { typesByName } from './objects/code.js';
import { structPagesOf } from './struct-pages.js';

/** Where the references of other definitions show their types and nodes. Of two with one name, the first counts. */
export function addressesIn(definitions: readonly Definition[], ofStructs = false): Elsewhere {
  const addresses = new Map<string, (language: string) => string>();
  for (const definition of definitions.toReversed()) {
    const { module, docname } = definition;
    const address = (path: string, anchor = ''): string =>
      `${`${module}/${path}.html`.split('/').map(encodeURIComponent).join('/')}#${anchor}`;
    if (definition.kind === 'objects') {
      const { types, enums, anchors } = showProject(definition);
      const own = types.filter(({ isExternal }) => !isExternal);
      // This page is there whatever the languages are.
      for (const [name, type] of typesByName(own, enums))
        addresses.set(name, () => address(`doc/${docname}`, anchors.of(type)));
    } else {
      const pages = ofStructs ? structPagesOf(definition) : { folder: 'wrapper/doc', docname };
      for (const { xmlName, ids } of definition.nodes.filter(({ isPublic }) => isPublic).reverse()) {
        addresses.set(`<${xmlName}>`, (language) => address(`${pages.folder}/${pages.docname}-${language}`, ids[0]));
      }
    }
  }
  return addresses;
}

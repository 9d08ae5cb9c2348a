import type { Context } from '../context.js';
import type { Enum, Project } from '../../model/objects/model.js';
import type { GeneratedFile } from '../../base/file.js';
import { Anchors } from './anchors.js';
import type { Elsewhere, Section } from './book.js';
import { referenceFiles } from './files.js';
import { appendix, type Explained } from './markup.js';
import { sortedBy } from './name-index.js';
import { BASE_PLACES } from './objects/base.js';
import { Code } from './objects/code.js';
import { enumListings, enumPlaces, enumSection, showEnum, type ShownEnum } from './objects/enums.js';
import { overviewOf } from './objects/overview.js';
import { typeSection } from './objects/section.js';
import { listingsOf, placesOf, showTypes, type ShownType } from './objects/shown.js';

interface ShownProject {
  readonly types: readonly ShownType[];
  readonly enums: readonly Enum[];
  readonly shownEnums: readonly ShownEnum[];
  readonly base: readonly Explained[];
  readonly anchors: Anchors;
}

export function showProject(project: Project): ShownProject {
  const types = showTypes(project);
  const enums = sortedBy(project.enums, ({ name }) => name);
  const shownEnums = enums.map(showEnum);
  // The definition's own names come first, so that they have the plain anchors.
  const places = [
    ...types.filter(({ isExternal }) => !isExternal).flatMap(placesOf),
    ...shownEnums.flatMap(enumPlaces),
    ...types.filter(({ isExternal }) => isExternal).flatMap(placesOf),
  ];
  const base = types.some(({ type }) => type.hasBase) ? BASE_PLACES : [];
  return { types, enums, shownEnums, base, anchors: new Anchors([...places, ...base]) };
}

/** The reference of a sound project. The first language has the plain file name. */
export function objectPages(project: Project, context: Context, elsewhere: Elsewhere): GeneratedFile[] {
  const { types, enums, shownEnums, base, anchors } = showProject(project);
  return referenceFiles(
    {
      root: project,
      folder: 'doc',
      stem: (language) => (language === context.languages[0] ? project.docname : `${project.docname}-${language}`),
      anchors,
      elsewhere,
      listings: [...types.flatMap(listingsOf), ...shownEnums.flatMap(enumListings)],
      content: (page) => {
        const code = new Code(page, types, enums);
        const sections = (kind: string): Section[] =>
          types.filter(({ type }) => type.kind === kind).map((shown) => typeSection(page, code, shown, project));
        return {
          overview: overviewOf(page, types, enums),
          groups: [
            { label: 'interfaces', sections: sections('interface') },
            { label: 'objects', sections: sections('object') },
            { label: 'enums', sections: shownEnums.map((one) => enumSection(page, one)) },
          ],
          appendix: base.length > 0 ? appendix(page, 'base', base) : undefined,
        };
      },
    },
    context,
  );
}

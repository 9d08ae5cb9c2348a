import type { Context } from '../generation.js';
import type { Project } from '../objects/model.js';
import type { GeneratedFile } from '../output/file.js';
import { Anchors } from './anchors.js';
import type { Section } from './book.js';
import { referenceFiles } from './files.js';
import { appendix } from './markup.js';
import { BASE_PLACES } from './objects/base.js';
import { Code } from './objects/code.js';
import { overviewOf } from './objects/overview.js';
import { typeSection } from './objects/section.js';
import { listingsOf, placesOf, showTypes } from './objects/shown.js';

/** The reference of a sound project. The first language has the plain file name. */
export function objectPages(project: Project, context: Context): GeneratedFile[] {
  const types = showTypes(project);
  const base = types.some(({ type }) => type.hasBase) ? BASE_PLACES : [];
  return referenceFiles(
    {
      root: project,
      folder: 'doc',
      stem: (language) => (language === context.languages[0] ? project.docname : `${project.docname}-${language}`),
      anchors: new Anchors([...placesOf(types), ...base]),
      listings: types.flatMap(listingsOf),
      content: (page) => {
        const code = new Code(page, types);
        const sections = (kind: string): Section[] =>
          types.filter(({ type }) => type.kind === kind).map((shown) => typeSection(page, code, shown));
        return {
          overview: overviewOf(page, types),
          groups: [
            { label: 'interfaces', sections: sections('interface') },
            { label: 'objects', sections: sections('object') },
          ],
          appendix: base.length > 0 ? appendix(page, 'base', base) : undefined,
        };
      },
    },
    context,
  );
}

import enumHeader from '../../../templates/objects/enum.njk';
import functionMap from '../../../templates/objects/function-map.njk';
import implementationHeader from '../../../templates/objects/implementation-header.njk';
import mock from '../../../templates/objects/mock.njk';
import publicHeader from '../../../templates/objects/public-header.njk';
import skeleton from '../../../templates/objects/skeleton.njk';
import unused from '../../../templates/objects/unused.h?text';
import { banner, skeletonBanner } from '../../c/banner.js';
import type { Context } from '../context.js';
import type { GeneratedFile } from '../../base/file.js';
import { textTemplate } from '../render.js';
import { supportFiles } from './derive/support.js';
import { enumView } from './enum-view.js';
import { dataHeaderView, dataPath, implementationHeaderView, publicHeaderView } from './header-view.js';
import { functionMapView } from './map-view.js';
import { mockView } from './mock-view.js';
import { mockPath } from '../../model/objects/generated-names.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import { skeletonView } from './skeleton-view.js';

const render = {
  publicHeader: textTemplate(publicHeader),
  implementationHeader: textTemplate(implementationHeader),
  functionMap: textTemplate(functionMap),
  skeleton: textTemplate(skeleton),
  enumHeader: textTemplate(enumHeader),
  mock: textTemplate(mock),
};

/** The C of a sound project. */
export function objectSources(project: Project, { origin, options, describe }: Context): GeneratedFile[] {
  const head = banner(origin, options.banner);
  const source = (path: string, body: string, owner?: string): GeneratedFile => ({
    path,
    content: head + body,
    kind: 'source',
    owner,
  });

  const filesOf = (type: ObjectType): GeneratedFile[] => {
    const { filename, name } = type;
    const header = source(`public/${filename}.h`, render.publicHeader(publicHeaderView(type, project, describe)), name);
    if (type.kind === 'interface') {
      return type.hasMock
        ? [header, source(mockPath(type), render.mock({ ...mockView(type), unused }), name)]
        : [header];
    }
    const privateHeader = (path: string, view: object): GeneratedFile =>
      source(path, render.implementationHeader({ ...view, unused }), name);
    const content = skeletonBanner(origin, options.banner) + render.skeleton(skeletonView(type, describe));
    return [
      header,
      ...(type.isExtended ? [privateHeader(dataPath(type), dataHeaderView(type, project, describe))] : []),
      privateHeader(`impl/${filename}_impl.h`, implementationHeaderView(type, project, describe)),
      source(`impl/${filename}.fm`, render.functionMap(functionMapView(type, project)), name),
      { path: `impl/${filename}.c`, content, kind: 'skeleton', owner: name },
    ];
  };

  return [
    ...project.enums.map((one) =>
      source(`public/${one.filename}.h`, render.enumHeader({ ...enumView(one, describe), unused }), one.name),
    ),
    ...project.types.filter(({ generated }) => generated).flatMap(filesOf),
    ...supportFiles(project).map(([path, body]) => source(path, body)),
  ];
}

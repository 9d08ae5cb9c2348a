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
import { serviceFiles } from '../services/sources.js';
import { supportFiles } from './derive/support.js';
import { enumView, type EnumView } from './enum-view.js';
import {
  dataHeaderView,
  dataPath,
  implementationHeaderView,
  publicHeaderView,
  type PrivateHeaderView,
  type PublicHeaderView,
} from './header-view.js';
import { functionMapView, type FunctionMapView } from './map-view.js';
import { mockView, type MockView } from './mock-view.js';
import { mockPath } from '../../model/objects/generated-names.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import { skeletonView, type SkeletonView } from './skeleton-view.js';

/** The definition of the macro `OGEN_UNUSED`, for a header with static functions. */
interface Unused {
  readonly unused: string;
}

const render = {
  publicHeader: textTemplate<PublicHeaderView>(publicHeader),
  implementationHeader: textTemplate<PrivateHeaderView & Unused>(implementationHeader),
  functionMap: textTemplate<FunctionMapView>(functionMap),
  skeleton: textTemplate<SkeletonView>(skeleton),
  enumHeader: textTemplate<EnumView & Unused>(enumHeader),
  mock: textTemplate<MockView & Unused>(mock),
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
      const mocks = type.hasMock ? [source(mockPath(type), render.mock({ ...mockView(type), unused }), name)] : [];
      return [header, ...mocks, ...serviceFiles(type, project).map(([path, body]) => source(path, body, name))];
    }
    const privateHeader = (path: string, view: PrivateHeaderView): GeneratedFile =>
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

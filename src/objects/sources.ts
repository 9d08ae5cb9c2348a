import functionMap from '../../templates/objects/function-map.njk';
import implementationHeader from '../../templates/objects/implementation-header.njk';
import publicHeader from '../../templates/objects/public-header.njk';
import skeleton from '../../templates/objects/skeleton.njk';
import { banner, skeletonBanner } from '../c/banner.js';
import type { Context } from '../generation.js';
import type { GeneratedFile } from '../output/file.js';
import { textTemplate } from '../render.js';
import { implementationHeaderView, publicHeaderView } from './header-view.js';
import type { ObjectType, Project } from './model.js';
import { functionMapView, skeletonView } from './skeleton-view.js';

const render = {
  publicHeader: textTemplate(publicHeader),
  implementationHeader: textTemplate(implementationHeader),
  functionMap: textTemplate(functionMap),
  skeleton: textTemplate(skeleton),
};

/** The C of a sound project. */
export function objectSources(project: Project, context: Context): GeneratedFile[] {
  return project.types.filter(({ generated }) => generated).flatMap((type) => filesOf(type, context));
}

function filesOf(type: ObjectType, { origin, options, describe }: Context): GeneratedFile[] {
  const { filename, name: owner } = type;
  const head = banner(origin, options.banner);
  const source = (path: string, body: string): GeneratedFile => ({ path, content: head + body, kind: 'source', owner });
  const header = source(`public/${filename}.h`, render.publicHeader(publicHeaderView(type, describe)));
  if (type.kind === 'interface') return [header];
  const content = skeletonBanner(origin, options.banner) + render.skeleton(skeletonView(type, describe));
  return [
    header,
    source(`impl/${filename}_impl.h`, render.implementationHeader(implementationHeaderView(type, describe))),
    source(`impl/${filename}.fm`, render.functionMap(functionMapView(type))),
    { path: `impl/${filename}.c`, content, kind: 'skeleton', owner },
  ];
}

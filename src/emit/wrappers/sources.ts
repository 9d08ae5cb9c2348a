import header from '../../../templates/wrappers/header.njk';
import moduleHeader from '../../../templates/wrappers/module-header.njk';
import sharedHeader from '../../../templates/wrappers/shared-header.njk';
import sharedSource from '../../../templates/wrappers/shared-source.njk';
import source from '../../../templates/wrappers/source.njk';
import { banner } from '../../c/banner.js';
import type { Context } from '../context.js';
import type { GeneratedFile } from '../../base/file.js';
import { textTemplate } from '../render.js';
import { engine } from './engine.js';
import { headerView, type HeaderView } from './header-view.js';
import { accessorsOf } from '../../model/wrappers/members.js';
import { sharedNodes, type WrapperSet } from '../../model/wrappers/model.js';
import type { Rules } from '../../rules/tables.js';
import { SchemaView } from './schema-view.js';
import { sourceView, symbolPrefix, type SourceView } from './source-view.js';

/** The header that all wrappers of a module share. No change of a node changes it. */
export const SHARED_HEADER = 'wrapper/public/wrapper.h';

/** No wrapper can have this name, because of its hyphen. */
const MODULE_HEADER = 'wrapper/public/all-wrappers.h';

const render = {
  moduleHeader: textTemplate<{ module: string; names: readonly string[] }>(moduleHeader),
  header: textTemplate<HeaderView>(header),
  source: textTemplate<SourceView>(source),
  sharedHeader: textTemplate<{ prefix: string; warnsOfDeprecated: boolean }>(sharedHeader),
  sharedSource: textTemplate<{ module: string; engine: string; hasSchema: boolean }>(sharedSource),
};

/** The C of a sound definition. */
export function wrapperSources(
  set: WrapperSet,
  { origin, options, describe }: Context,
  rules?: Rules,
  warnsOfDeprecated = false,
): GeneratedFile[] {
  const { nodes, module } = set;
  const shared = sharedNodes(set);
  const schema = rules && new SchemaView(set, rules);
  const hasFormers = nodes.some(({ vars }) => vars.some(({ formerNames }) => formerNames));
  const head = banner(origin, options.banner);
  const file = (path: string, body: string, owner?: string): GeneratedFile => ({
    path,
    content: head + body,
    kind: 'source',
    owner,
  });
  const generated = nodes.filter((node) => node.generated);
  const own = generated.flatMap((node) => {
    const { wrapperName } = node;
    const accessors = accessorsOf(node);
    return [
      file(
        `wrapper/public/${wrapperName}.h`,
        render.header(headerView(node, accessors, set, describe, warnsOfDeprecated)),
        wrapperName,
      ),
      file(
        `wrapper/impl/${wrapperName}.c`,
        render.source(sourceView(node, accessors, module, describe, shared, schema)),
        wrapperName,
      ),
    ];
  });
  return [
    ...own,
    file(
      'wrapper/impl/wrapper.c',
      render.sharedSource({ module, engine: engine(schema?.print(), hasFormers), hasSchema: Boolean(schema) }),
    ),
    file(MODULE_HEADER, render.moduleHeader({ module, names: generated.map(({ wrapperName }) => wrapperName).sort() })),
    file(SHARED_HEADER, render.sharedHeader({ prefix: symbolPrefix(module), warnsOfDeprecated })),
  ];
}

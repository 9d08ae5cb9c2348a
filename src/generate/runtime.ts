import { banner, type Origin } from '../c/banner.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import { commonFiles } from '../emit/common.js';
import { createContext } from '../emit/context.js';
import { documentedItems } from '../model/objects/model.js';
import { readProject } from '../model/objects/read.js';
import { objectSources } from '../emit/objects/sources.js';
import type { GeneratedFile } from '../base/file.js';
import { parseDefinition } from '../xml/parse.js';

const DEFINITION = 'rocs.xml';

export const RUNTIME_ORIGIN: Origin = { generator: 'owgen runtime', definition: DEFINITION, module: 'rocs' };

/** The module `rocs`, from the files of templates/runtime/rocs: ogen's headers for its definition, and the C beside them. */
export function runtimeFiles(templates: ReadonlyMap<string, string>): GeneratedFile[] {
  const reporter = new Reporter();
  const root = parseDefinition({ path: DEFINITION, content: templates.get(DEFINITION) ?? '' }, reporter);
  const project = root && readProject(root, {}, reporter);
  if (!project || reporter.failed)
    throw new Error(`The runtime's own definition is faulty: ${JSON.stringify(reporter.diagnostics)}`);
  const context = createContext(RUNTIME_ORIGIN.generator, project, documentedItems(project), {}, reporter);
  const headers = objectSources(project, context).filter(({ kind }) => kind === 'source');
  const common = commonFiles(['number.h'], 'rocs_').map(([name, text]) => [`impl/${name}`, text] as const);
  const written = [...templates, ...common]
    .filter(([path]) => path !== DEFINITION)
    .map(([path, text]): GeneratedFile => ({ path, content: `${banner(RUNTIME_ORIGIN)}\n${text}`, kind: 'source' }));
  return [...headers, ...written];
}

import { fileNameFault } from '../../model/definition/paths.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { GeneratedFile } from '../../base/file.js';
import type { Model } from '../json/schema.js';
import { Engine, type TemplateFolder } from './engine.js';
import { isEntry, pathFault, targetsOf } from './targets.js';
import { templatePath } from '../../base/diagnostics/codes/convert.js';

/**
 * Fills the user's templates. `taken` has the paths, relative to the module's folder, that the run needs for itself;
 * that of a folder ends in `/`. The files are sound only if no error was reported.
 */
export function renderTemplates(
  folder: TemplateFolder,
  model: Model,
  taken: readonly string[],
  reporter: Reporter,
): GeneratedFile[] {
  const engine = new Engine(folder, reporter);
  const paths = new Paths();
  for (const path of taken) paths.claim(path, {});
  freeze(model);
  return folder.names.filter(isEntry).flatMap((name) => {
    const template = engine.load(name)?.source.path;
    if (template === undefined) return [];
    let cause = pathFault(name);
    const files = (cause ? [] : targetsOf(name, model)).flatMap(({ path, context, owner }): GeneratedFile[] => {
      const content = engine.fill(name, context, owner);
      if (content === undefined || content.trim() === '') return [];
      cause ??= paths.claim(path, { template, owner });
      return [{ path, content, kind: 'extra', owner }];
    });
    if (cause) reporter.report('template-path', template, { cause });
    return files;
  });
}

/** So that no template changes what the next one sees. */
function freeze(value: unknown): void {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
}

/** What gives a file. With no template it is the generator itself. */
interface Giver {
  readonly template?: string;
  readonly owner?: string;
}

/** The files and folders of a run, as on a file system that ignores case. */
class Paths {
  readonly #claims = new Map<string, { by: Giver; isFile: boolean }>();

  /** Takes a path for a file, or says why that cannot be. */
  claim(path: string, by: Giver): Cause<'template-path'> | undefined {
    const parts = path.normalize().toLowerCase().split('/');
    for (const [index, part] of parts.entries()) {
      const fault = fileNameFault(part);
      if (fault) return templatePath.unfit({ path, cause: fault });
      const key = parts.slice(0, index + 1).join('/');
      const isFile = index === parts.length - 1;
      const other = this.#claims.get(key);
      if (!other) this.#claims.set(key, { by, isFile });
      else if (isFile || other.isFile) return templatePath.taken({ path, ...other.by });
    }
    return undefined;
  }
}

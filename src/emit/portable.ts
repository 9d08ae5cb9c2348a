// Windows keeps names such as `aux` for its devices, whatever ending follows. Programs include a header by its
// name, so on other systems such a file keeps it unless the user asks.
import { badPath, pathSource } from '../base/diagnostics/codes/definition.js';
import type { GeneratedFile } from '../base/file.js';
import type { Place } from '../base/place.js';
import type { Context } from './context.js';
import { isDeviceName, portablePath } from '../model/definition/paths.js';

/**
 * Under `portableNames`, gives each such file a `_` (`aux_.h`), and mends the includes and links that lead to it.
 * Otherwise it warns. `placeOf` finds the owner of a file in the definition.
 */
export function withPortableNames(
  files: readonly GeneratedFile[],
  { options, origin, reporter }: Context,
  placeOf: (owner?: string) => Place,
): readonly GeneratedFile[] {
  const folder = origin.module.split('/').find(isDeviceName);
  if (folder !== undefined) reporter.report('windows-name', placeOf(), { path: folder });
  const unfit = files.filter(({ path }) => portablePath(path) !== path);
  if (unfit.length === 0) return files;
  if (!options.portableNames) {
    for (const { path, owner } of new Map(unfit.toReversed().map((file) => [file.owner, file])).values()) {
      reporter.report('windows-name', placeOf(owner), { path, portable: portablePath(path) });
    }
    return files;
  }
  const paths = new Set(files.map(({ path }) => path.toLowerCase()));
  for (const { path, owner } of unfit.filter((file) => paths.has(portablePath(file.path).toLowerCase()))) {
    reporter.report('bad-path', placeOf(owner), {
      name: pathSource.name,
      value: path,
      cause: badPath.portableTaken({ path: portablePath(path) }),
    });
  }
  return files.map((file) => ({ ...file, path: portablePath(file.path), content: mended(file, unfit, origin.module) }));
}

function mended({ kind, content }: GeneratedFile, unfit: readonly GeneratedFile[], module: string): string {
  if (kind !== 'page') {
    const isRenamed = (include: string): boolean => unfit.some(({ path }) => include === `${module}/${path}`);
    return content.replace(/(?<=^#include ").*(?="$)/gm, (path) => (isRenamed(path) ? portablePath(path) : path));
  }
  return unfit.reduce((text, { path, kind: target }) => {
    const spelt = (one: string): string =>
      target === 'page' ? `href="${one.slice(one.lastIndexOf('/') + 1)}` : `/${one}`;
    return text.replaceAll(spelt(path), spelt(portablePath(path)));
  }, content);
}

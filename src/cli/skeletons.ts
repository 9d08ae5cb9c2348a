// What ogen does with the skeletons that exist.
import type { Cause } from '../base/diagnostics/entry.js';
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Generation } from '../emit/context.js';
import type { ObjectType, Project } from '../model/objects/model.js';
import { CFile } from '../sync/c-file.js';
import { completeSkeleton, reviewSkeleton } from '../sync/review.js';
import type { ReadInclude } from '../sync/scan.js';
import { isMapOf } from '../sync/survey.js';
import type { GeneratedFile } from '../base/file.js';
import type { Output } from '../output/plan.js';
import { explainSystemError } from '../output/system-error.js';
import { limitExceeded } from '../base/diagnostics/codes/input.js';
import { MAX_FILE_SIZE } from '../base/source.js';
import { writes } from './emit.js';
import { outputRoot } from './generator.js';
import type { Run } from './run.js';
import { systemFault } from '../base/diagnostics/codes/system.js';

/** Reviews each skeleton that stays, and completes those for which `syncs` says so. */
export function skeletonReviser(
  run: Run,
  generation: Generation<Project>,
  syncs: (file: GeneratedFile) => boolean,
): Output['revise'] {
  const { reporter } = run;
  const root = outputRoot(run, generation);
  const types = new Map(
    generation.model.types.filter(({ kind }) => kind === 'object').map((type) => [type.name, type]),
  );
  return (skeleton, path) => {
    const type = types.get(skeleton.owner ?? '');
    const original = readRegularFile(path);
    if (typeof original === 'string' && syncs(skeleton)) reporter.report('unsure-skeleton', path, { cause: original });
    if (typeof original === 'string' || !type) return undefined;
    const file = new CFile(path, original);
    const review = {
      type,
      reporter,
      describe: generation.describe,
      readInclude: includeReader(path, type, root, generation),
    };
    if (!syncs(skeleton)) {
      reviewSkeleton(file, review);
      return undefined;
    }
    const oldMap = readRegularFile(join(root, skeleton.path.replace(/\.c$/, '.fm')));
    const completion = completeSkeleton(file, review, Buffer.isBuffer(oldMap) ? oldMap.toString() : '', !writes(run));
    return completion && { ...completion, original };
  };
}

/** The bytes of a file, or why there are none. */
function readRegularFile(path: string): Buffer | Cause<'system' | 'limit-exceeded'> {
  try {
    const entry = statSync(path, { throwIfNoEntry: false });
    if (!entry?.isFile()) return systemFault.noFile;
    return entry.size > MAX_FILE_SIZE ? limitExceeded.fileSize : readFileSync(path);
  } catch (error) {
    return explainSystemError(error);
  }
}

/** Finds what a skeleton includes in quotes, once each: among the files of this run, beside it, or on the include path. */
function includeReader(
  skeleton: string,
  type: ObjectType,
  root: string,
  { files, model }: Generation<Project>,
): ReadInclude {
  const seen = new Map<string, '' | undefined>();
  const find = (path: string): string | undefined => {
    const inModule = path.startsWith(`${model.module}/`) ? path.slice(model.module.length + 1) : path;
    const generated = files.find(
      (file) => file.kind === 'source' && (file.path === inModule || file.path === `impl/${path}`),
    );
    if (generated) return generated.content;
    const folder = dirname(skeleton);
    const top = join(root, model.module.replace(/[^/]+/g, '..'));
    for (const place of [join(folder, path), join(root, inModule), join(top, path), join(folder, '..', inModule)]) {
      const bytes = readRegularFile(place);
      if (typeof bytes !== 'string') return new CFile(place, bytes).text;
    }
    return undefined;
  };
  return (spelt) => {
    if (isMapOf(spelt, type) || spelt.startsWith('"rocs/public/')) return '';
    if (!spelt.startsWith('"') || seen.has(spelt)) return seen.get(spelt);
    const text = find(spelt.slice(1, -1));
    seen.set(spelt, text === undefined ? undefined : '');
    return text;
  };
}

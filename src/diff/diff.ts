import { fileKind } from '../base/diagnostics/codes/definition.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { describeKind, type Definition } from '../model/definition/either.js';
import type { StructOptions } from '../model/structs/model.js';
import { Changes, type Change } from './changes.js';
import { compareProjects } from './objects.js';
import { compareStructSets } from './plain-structs.js';
import { compareWrapperSets } from './wrappers.js';

/** The changes from one sound definition to another. Undefined, with an error reported, if their kinds differ. */
export function diffDefinitions(
  old: Definition,
  now: Definition,
  reporter: Reporter,
  options: StructOptions & { readonly structs?: boolean } = {},
): Change[] | undefined {
  const changes = new Changes();
  if (options.structs && old.kind === 'objects') {
    reporter.report('unfit-definition', old.place, { found: fileKind.objects, wanted: fileKind.wrappers });
    return undefined;
  }
  if (old.kind === 'objects' && now.kind === 'objects') compareProjects([old, now], changes);
  else if (old.kind === 'wrappers' && now.kind === 'wrappers') {
    if (options.structs) compareStructSets([old, now], options, changes);
    else compareWrapperSets([old, now], changes);
  } else {
    reporter.report('unfit-definition', now.place, { found: describeKind(now), wanted: describeKind(old) });
    return undefined;
  }
  if (!isNamedByChance([old, now]))
    changes.compare({ ids: [now.module], place: now.place }, 'header-changed', 'the module', [old.module, now.module], {
      source: 'code that includes headers from the old folder no longer compiles',
      binary: options.structs && 'compiled programs miss the old symbols',
    });
  return changes.list();
}

/** Two versions of a schema often lie in files of different names. */
function isNamedByChance(definitions: readonly Definition[]): boolean {
  const sources = definitions.map((one) => (one.kind === 'wrappers' ? one.moduleSource : undefined));
  return sources.includes('file') && !sources.includes(undefined);
}

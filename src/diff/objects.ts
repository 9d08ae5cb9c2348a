// What a change of an object definition does to the programs that use its objects and implement its interfaces.
import type { ObjectType, Project } from '../model/objects/model.js';
import { headerOf } from '../model/objects/signatures.js';
import { GONE, listOf, type Changes, type Versions } from './changes.js';
import { compareDeclarations } from './declarations.js';
import { compareEnums } from './enums.js';
import { match } from './match.js';
import { compareData, Storage } from './stored.js';
import { nameOf, Structs } from './structs.js';
import { compareWire } from './wire/services.js';

export function compareProjects([old, now]: Versions<Project>, changes: Changes): void {
  const storage = [new Storage(old), new Storage(now)] as const;
  const generated = ({ types }: Project): ObjectType[] => types.filter((type) => type.generated);
  const { pairs, removed, added } = match(generated(old), generated(now), nameOf);
  for (const type of removed) {
    const documents = type.derives.includes('serialize') && 'stored instances can no longer be read';
    changes.add(type, 'removed', `the ${type.kind} is gone`, { ...GONE, documents });
  }
  for (const type of added) changes.add(type, 'added', `the ${type.kind} is new`);
  const structs = new Structs(changes);
  for (const pair of pairs) {
    structs.compare(pair);
    compareHeaders(pair, changes);
    compareDeclarations(pair, changes);
    compareData(pair, storage, changes);
  }
  compareEnums([old.enums, now.enums], storage[0], changes);
  compareWire([old, now], changes);
}

function compareHeaders([old, now]: Versions<ObjectType>, changes: Changes): void {
  changes.notes(old, now);
  changes.compare(now, 'header-changed', 'its header', [headerOf({ ...old, module: now.module }), headerOf(now)], {
    source: 'code that includes the old one no longer compiles',
  });
  const includes = match(old.includes, now.includes, (path) => path.replace(`"${old.module}/`, `"${now.module}/`));
  if (includes.removed.length > 0) {
    changes.add(now, 'header-changed', `its header no longer includes ${listOf(includes.removed)}`, {
      source: 'code that relies on that no longer compiles',
    });
  }
  if (includes.added.length > 0)
    changes.add(now, 'header-changed', `its header now includes ${listOf(includes.added)}`);
  changes.compare(now, 'behaviour-changed', 'its order', [old.order, now.order], {
    source: old.kind === 'interface' && old.order === 'document' && `the macro I${old.name}_HAS is gone`,
    safe: 'members that move are listed on their own',
  });
  if (old.hasMock !== now.hasMock) {
    changes.add(now, 'behaviour-changed', `it ${now.hasMock ? 'now has a' : 'no longer has a'} mock`, {
      source: old.hasMock && GONE.source,
    });
  }
}

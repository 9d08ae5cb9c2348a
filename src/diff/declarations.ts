// The typedefs, macros and structs of a public header. Programs compile these into themselves.
import { tokensOf } from '../c/tokens.js';
import { typeKey } from '../c/types.js';
import { typeIn } from '../model/objects/c-types.js';
import { publicStructs, type ObjectType, type Struct } from '../model/objects/model.js';
import { compareTypes, typesIn } from './c-types.js';
import { GONE, type Changes, type Versions } from './changes.js';
import { typeOf } from './functions.js';
import { compareMacros } from './macros.js';
import { byName, match } from './match.js';
import { compareTypedefs } from './typedefs.js';

const LAYOUT = 'compiled programs have the old size and offsets of the struct';

export function compareDeclarations([old, now]: Versions<ObjectType>, changes: Changes): void {
  compareTypedefs([old, now], changes);
  compareMacros([old, now], changes);
  const { pairs, removed, added } = match(publicStructs(old), publicStructs(now), byName);
  for (const struct of removed) changes.add(struct, 'removed', 'the public struct is gone', { source: GONE.source });
  for (const struct of added) changes.add(struct, 'added', 'the public struct is new');
  for (const pair of pairs) compareStructs(pair, [old, now], changes);
}

function compareStructs([old, now]: Versions<Struct>, owners: Versions<ObjectType>, changes: Changes): void {
  const [, owner] = owners;
  const [from, to] = [old, now].map(({ typedef }) => typedef && tokensOf(typedef).join(''));
  changes.compare(now, 'renamed', 'its typedef', [from, to], { source: from !== undefined && GONE.source });
  changes.notes(old, now);

  const positions = new Map([old, now].flatMap(({ fields }) => fields.map((field, index) => [field, index] as const)));
  const { pairs, removed, added } = match(old.fields, now.fields, byName, (field) =>
    [positions.get(field), typeKey(typeIn(owner, typeOf(field, owner)))].join(),
  );
  for (const field of removed) changes.add(field, 'removed', 'the field is gone', { ...GONE, binary: LAYOUT });
  for (const field of added) changes.add(field, 'added', 'the field is new', { binary: LAYOUT });
  for (const [was, is] of pairs) {
    const types = [typeOf(was, owner), typeOf(is, owner)] as const;
    const effects = compareTypes(typesIn(owners, types));
    if (effects) changes.compare(is, 'type-changed', 'its type', types, effects);
    changes.compare(is, 'renamed', 'its name', [was.name, is.name], { source: GONE.source });
    changes.notes(was, is);
  }
  const order = pairs.toSorted(([, a], [, b]) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
  const swap = order.find(
    ([was], index) => (positions.get(was) ?? 0) > (positions.get(order[index + 1]?.[0] ?? was) ?? 0),
  );
  if (swap) {
    changes.add(swap[1], 'moved', 'the field now stands earlier', {
      binary: LAYOUT,
      source: 'an initializer that lists the fields fills the wrong ones',
    });
  }
}

// What a change of an object or an enum does to the JSON that passes between an old program and a new one.
import { derivesJson, discriminatorOf, jsonFieldsOf, type JsonField } from '../../model/objects/json/model.js';
import { canBeNull, fieldShape, lengthOf, type Shape } from '../../model/objects/json/shape.js';
import { fieldsOf, lineage, type Enum, type Field, type ObjectType, type Project } from '../../model/objects/model.js';
import { Changes, type Versions } from '../changes.js';
import { matchValues } from '../enums.js';
import { byName, match } from '../match.js';
import { compareDefaults, fieldType } from '../stored.js';

/** `sent`: an old program writes, and a new one reads. `answered`: a new server writes, and an old client reads. */
export type Way = 'sent' | 'answered';

/** Why a value does not arrive as it was meant; false if it does. */
export type Fault = string | false;

const MISREAD: Record<Way, string> = {
  sent: 'what old programs write is refused, or means something else',
  answered: 'old clients refuse what they now get, or take it for something else',
};
const LOST: Record<Way, string> = {
  sent: 'its value in what old programs write is skipped, and lost',
  answered: 'old clients no longer get it',
};
/** Objects of other names are followed only so deep. */
const MAX_DEPTH = 100;

export class JsonChanges {
  readonly #faults = new Map<string, Fault>();
  readonly #queue: (() => void)[] = [];
  #depth = 0;

  constructor(
    private readonly projects: Versions<Project>,
    private readonly changes: Changes,
  ) {}

  /** Compares every object that has JSON, and all that `faultOf` has come upon. */
  finish(): void {
    const [olds, nows] = this.projects.map(({ types }) => types.filter((one) => one.generated && derivesJson(one)));
    const names = new Set(this.projects[1].types.filter(({ kind }) => kind === 'object').map(byName));
    const { pairs, removed } = match(olds ?? [], nows ?? [], byName);
    for (const pair of pairs) this.objects(pair, 'sent');
    for (const type of removed) {
      const wire = 'nothing reads its JSON any more';
      if (names.has(type.name)) this.changes.add(type, 'behaviour-changed', 'it no longer has JSON', { wire });
      else this.changes.add(type, 'removed', 'the object is gone', { wire });
    }
    for (const step of this.#queue) step();
  }

  /** What has changed inside an object or an enum that keeps its name is reported there, and is no fault here. */
  faultOf([old, now]: Versions<Shape>, way: Way): Fault {
    if ('of' in old && 'of' in now && old.kind === now.kind) {
      const fault = this.faultOf([old.of, now.of], way);
      return fault || (!holds(way === 'sent' ? [old, now] : [now, old]) && MISREAD[way]);
    }
    if (old.kind === 'enum' && now.kind === 'enum') return this.enums([old.enum, now.enum], way);
    if (old.kind === 'object' && now.kind === 'object') return this.choices([old, now], way);
    return !holds(way === 'sent' ? [old, now] : [now, old]) && MISREAD[way];
  }

  private choices([old, now]: Versions<Shape & { kind: 'object' }>, way: Way): Fault {
    const isTagged = discriminatorOf(old.type) !== undefined && discriminatorOf(now.type) !== undefined;
    if (!isTagged) return this.objects([old.type, now.type], way);
    const { pairs, removed, added } = match(old.choices, now.choices, ({ jsonName }) => jsonName, byName);
    const [unknown] = way === 'sent' ? removed : added;
    const faults = pairs.map((pair) => this.objects(pair, way));
    const refusal = way === 'sent' ? 'old programs may write' : 'old clients cannot read';
    return (unknown && `${refusal} the kind "${unknown.jsonName}"`) || (faults.find(Boolean) ?? false);
  }

  private objects(pair: Versions<ObjectType>, way: Way): Fault {
    return this.once(pair, way, (changes) => {
      const [old, now] = pair;
      const wire = MISREAD[way];
      const [from, to] = pair.map(discriminatorOf);
      const declarer = lineage(now).find(({ discriminator }) => discriminator !== undefined) ?? now;
      changes.compare(declarer, 'json-changed', 'its discriminator', [from, to], { wire });
      if (from !== undefined && to !== undefined) {
        changes.compare(now, 'json-changed', 'its name in JSON', [old.jsonName, now.jsonName], { wire });
      }
      this.keys(pair, way, changes);
    });
  }

  private keys([old, now]: Versions<ObjectType>, way: Way, changes: Changes): void {
    const [olds, nows] = [old, now].map((type) => new Map(lineage(type).flatMap(fieldsOf).map(withName)));
    const { pairs, removed, added } = match(jsonFieldsOf(old), jsonFieldsOf(now), ({ json }) => json.key, byName);
    const isOwn = (field: Field, type: ObjectType, other: ObjectType): boolean =>
      lineage(type).some((one) => fieldsOf(one).includes(field) && lineage(other).map(byName).includes(one.name));
    for (const field of removed) {
      const [kept, effects] = [nows?.get(field.name), { wire: LOST[way] }];
      if (kept) changes.add(kept, 'json-changed', 'JSON no longer has it', effects);
      else if (isOwn(field, old, now)) changes.add(field, 'removed', 'the field is gone', effects);
      else changes.add(now, 'json-changed', `its JSON no longer has the key "${field.json.key}"`, effects);
    }
    for (const field of added) {
      const wire = way === 'sent' && field.json.isRequired && 'it is required, and old programs leave it out';
      const effects = { wire, safe: 'old programs skip its key' };
      if (olds?.has(field.name)) changes.add(field, 'json-changed', 'JSON now has it', effects);
      else if (isOwn(field, now, old)) changes.add(field, 'added', 'the field is new', effects);
      else changes.add(now, 'json-changed', `its JSON now has the key "${field.json.key}"`, effects);
    }
    for (const pair of pairs)
      this.fields(pair, lineage(now).find((one) => fieldsOf(one).includes(pair[1])) ?? now, way, changes);
  }

  private fields([old, now]: Versions<JsonField>, owner: ObjectType, way: Way, changes: Changes): void {
    const [was, is] = [old.json, now.json];
    changes.compare(now, 'json-changed', 'its key in JSON', [was.key, is.key], { wire: LOST[way] });
    const shapes = [fieldShape(old, this.projects[0]), fieldShape(now, this.projects[1])] as const;
    const types = [fieldType(old, owner), fieldType(now, owner)] as const;
    const wire = was.convert === is.convert ? this.faultOf(shapes, way) : 'its JSON may have another form';
    const effects = { wire, safe: 'all values still arrive' };
    const forms = [formOf(old), formOf(now)] as const;
    if (forms[0] !== forms[1]) changes.compare(now, 'json-changed', 'its form in JSON', forms, effects);
    else if (types[0] !== types[1]) changes.compare(now, 'type-changed', 'its type', types, { wire });
    else if (wire) changes.add(now, 'json-changed', 'other objects can stand in it', effects);

    if (was.isRequired !== is.isRequired) {
      const mayLack = way === 'sent' ? is.isRequired : was.isRequired && canBeNull(shapes[1]);
      changes.add(now, 'json-changed', `it is ${is.isRequired ? 'now' : 'no longer'} required`, {
        wire: mayLack && (way === 'sent' ? 'JSON without it is refused' : 'old clients refuse an answer without it'),
        safe: 'all JSON that was read is still read',
      });
    }
    if (way === 'sent' && !was.isRequired && !is.isRequired) {
      compareDefaults([old, now], { wire: 'JSON that leaves it out now means something else' }, changes);
    }
    const isConverted = old.unit !== undefined && now.unit !== undefined;
    changes.compare(now, 'unit-changed', 'its unit', [old.unit, now.unit], {
      wire: isConverted && 'a number in JSON now means another amount',
    });
  }

  private enums(pair: Versions<Enum>, way: Way): Fault {
    return this.once(pair, way, (changes) => {
      const { pairs, removed, added } = matchValues(pair);
      const wire = way === 'sent' ? 'old programs may still write its name' : 'old clients refuse its name';
      if (way === 'sent') for (const value of removed) changes.add(value, 'removed', 'the value is gone', { wire });
      else for (const value of added) changes.add(value, 'added', 'the value is new', { wire });
      for (const [was, is] of pairs) changes.compare(is, 'renamed', 'its name', [was.name, is.name], { wire });
    });
  }

  /** Two of one name are compared later, in their own place. Two others are compared now, for their first fault. */
  private once([old, now]: Versions<ObjectType | Enum>, way: Way, compare: (changes: Changes) => void): Fault {
    const key = [old.kind, old.name, now.name, way].join(' ');
    if (this.#faults.has(key)) return this.#faults.get(key) ?? false;
    this.#faults.set(key, false);
    if (old.name === now.name) {
      this.#queue.push(() => compare(this.changes));
      return false;
    }
    if (this.#depth >= MAX_DEPTH) return 'the two are nested too deeply to compare';
    const inner = new Changes();
    this.#depth++;
    compare(inner);
    this.#depth--;
    const first = inner.list().find(({ consequences }) => consequences.wire);
    const fault = first ? `${first.id} differs: ${first.consequences.wire ?? ''}` : false;
    this.#faults.set(key, fault);
    return fault;
  }
}

function withName(field: Field): [string, Field] {
  return [field.name, field];
}

function formOf({ json }: JsonField): string {
  return json.convert === undefined ? (json.isQuoted ? 'quoted' : (json.format ?? 'plain')) : `by ${json.convert}`;
}

/** Whether the second reads every value of the first, apart from what is inside them. */
function holds([from, to]: Versions<Shape>): boolean {
  if (from.kind === 'integer' && to.kind === 'integer') {
    return from.isQuoted === to.isQuoted && to.min <= from.min && to.max >= from.max;
  }
  if (from.kind === 'integer' && to.kind === 'real') return !from.isQuoted && from.max < 2 ** (to.isSingle ? 24 : 53);
  if (from.kind === 'real' && to.kind === 'real') return from.isSingle || !to.isSingle;
  if (from.kind === 'array' && to.kind === 'array') {
    return to.bound === undefined || to.bound === from.bound || (lengthOf(from) ?? Infinity) <= (lengthOf(to) ?? 0);
  }
  return from.kind === to.kind || (to.kind === 'string' && ['url', 'time', 'xml', 'enum'].includes(from.kind));
}

// The struct of an object or an interface: its base, what it inherits, and its own members.
import { ancestorOf, fieldsOf, type Field, type Method, type ObjectType } from '../model/objects/model.js';
import { membersOf } from '../model/objects/signatures.js';
import { listOf, type Changes, type Versions } from './changes.js';
import { compareConstant, constantSlot } from './constants.js';
import { compareFunctions } from './functions.js';
import { byName, match } from './match.js';
import { compareSlots, type Outcome, type Slot } from './slots.js';

export function nameOf({ kind, name }: ObjectType): string {
  return `${kind} ${name}`;
}

/** Compares each struct once, by its own members: what it inherits is reported where it is declared. */
export class Structs {
  readonly #outcomes = new Map<ObjectType, Outcome>();
  readonly #ownNames = new Map<ObjectType, Set<string>>();

  constructor(private readonly changes: Changes) {}

  compare(pair: Versions<ObjectType>): Outcome {
    const outcome = this.#outcomes.get(pair[1]) ?? this.compareAnew(pair);
    this.#outcomes.set(pair[1], outcome);
    return outcome;
  }

  private compareAnew([old, now]: Versions<ObjectType>): Outcome {
    const { changes } = this;
    const functions = match(old.functions, now.functions, byName);
    const constants = match(old.constants, now.constants, byName);
    const fields = match(fieldsOf(old), fieldsOf(now), byName);
    for (const [was, is] of functions.pairs) {
      // What happens to an accessor is reported with its field.
      if (!fieldOf(was) || fieldOf(was)?.name !== fieldOf(is)?.name) compareFunctions([was, is], [old, now], changes);
    }
    for (const pair of constants.pairs) compareConstant(pair, changes);

    // A function that goes over to the interface, or comes from it, is still a member.
    const crossing = new Set([
      ...functions.removed.filter(({ name }) => this.hasFromInterface(now, name)),
      ...functions.added.filter(({ name }) => this.hasFromInterface(old, name)),
    ]);
    const slots = [ownSlots(old, crossing), ownSlots(now, crossing)] as const;
    const pairs = [...functions.pairs, ...constants.pairs];
    const mustImplement = now.kind === 'interface' && now.order === 'name';
    const onAdding = {
      source: mustImplement && 'objects that implement the interface do not compile until they have it',
    };
    const start = this.compareStarts([old, now], crossing, pairs.length > 0);
    const own = compareSlots({ slots, pairs: [...pairs, ...fields.pairs], onAdding }, changes);
    return { isBroken: start.isBroken || own.isBroken, blame: start.blame ?? own.blame };
  }

  /** Compares what stands before a struct's own members. */
  private compareStarts([old, now]: Versions<ObjectType>, crossing: Set<Method>, keepsMembers: boolean): Outcome {
    const [was, is] = [ancestorOf(old), ancestorOf(now)];
    const [from, to] = [startOf(old), startOf(now)];
    const inherited: Outcome = was && is && nameOf(was) === nameOf(is) ? this.compare([was, is]) : { isBroken: false };
    if (from !== to || crossing.size > 0) {
      const [olds, nows] = [flatNames(old), flatNames(now)];
      const moved = olds.filter((name, index) => nows[index] !== name);
      const binary =
        moved.length > 0 && `the slot of ${listOf(moved)} changes, so compiled programs use the wrong member`;
      const kept = new Set(nows);
      const isLost = (was && nameOf(was) !== (is && nameOf(is))) || olds.some((name) => !kept.has(name));
      if (from === to) {
        const names = listOf([...crossing].map(byName));
        this.changes.add(now, 'moved', `it has swapped ${names} with its interface`, { binary });
      } else {
        this.changes.add(now, 'base-changed', `it started with ${from} and starts with ${to}`, {
          binary: binary || (isLost && 'compiled programs take it for what it no longer is'),
          source: isLost && 'code that relies on what it had from there no longer compiles, or is wrong',
        });
      }
      return { isBroken: true };
    }
    if (inherited.isBroken || !inherited.blame || !keepsMembers) return inherited;
    inherited.blame({
      binary: `the own members of subclasses such as ${now.name} move, so compiled programs use the wrong member`,
    });
    return { isBroken: true };
  }

  private hasFromInterface({ interface: source }: ObjectType, name: string): boolean {
    if (!source) return false;
    const names = this.#ownNames.get(source) ?? new Set(source.functions.map(byName));
    this.#ownNames.set(source, names);
    return names.has(name) || this.hasFromInterface(source, name);
  }
}

function startOf(type: ObjectType): string {
  const source = ancestorOf(type);
  const parts = [type.hasBase && !type.parent && 'base', source && `the ${nameOf(source)}`].filter(Boolean);
  return parts.join(' and ') || 'its own members';
}

/** How C spells each member, in order. */
function flatNames(type: ObjectType): string[] {
  return membersOf(type).flatMap((member) =>
    member.kind === 'parent' ? flatNames(member.parent).map((name) => `${member.name}.${name}`) : member.name,
  );
}

function fieldOf({ derived }: Method): Field | undefined {
  return derived && 'field' in derived ? derived.field : undefined;
}

function ownSlots({ constants, functions }: ObjectType, without: ReadonlySet<Method>): Slot[] {
  const slot = (method: Method): Slot => {
    const cause = fieldOf(method);
    return { name: method.name, item: method, role: '', cause, what: cause ? 'the field' : 'the function' };
  };
  return [...constants.map(constantSlot), ...functions.filter((method) => !without.has(method)).map(slot)];
}

// What a change of a definition does to the C of `wgen --structs`. documents.ts has what it does to documents.
import { layOutStructs } from '../model/structs/layout.js';
import {
  cTypeOf,
  familyOf,
  itemsOf,
  membersOf,
  type Choice,
  type Enumeration,
  type Field,
  type Struct,
  type StructOptions,
  type StructSet,
} from '../model/structs/model.js';
import type { WrapperSet } from '../model/wrappers/model.js';
import { retyped } from './c-types.js';
import { GONE, listOf, type Changes, type Effects, type Subject, type Versions } from './changes.js';
import { compareDocuments } from './documents.js';
import { placeInDocuments } from './members.js';
import { byName, match } from './match.js';
import { matchWrappers } from './wrappers.js';

/** Programs declare structs themselves, so even a new last member breaks them. */
const RESIZED = 'compiled programs have the old size and offsets of the struct';
const RETYPED: Effects = { binary: RESIZED, source: 'code that is written for the old type no longer compiles' };

interface Numbered {
  readonly name: string;
  readonly number: number;
}

export function compareStructSets(sets: Versions<WrapperSet>, options: StructOptions, changes: Changes): void {
  // Another module is reported once, and not with each name.
  const old = layOutStructs({ ...sets[0], module: sets[1].module }, options);
  new StructChanges([old, layOutStructs(sets[1], options)], changes).run();
  const { pairs } = matchWrappers(sets);
  for (const pair of pairs) changes.notes(...pair);
  compareDocuments(sets, pairs, changes);
}

class StructChanges {
  constructor(
    private readonly sets: Versions<StructSet>,
    private readonly changes: Changes,
  ) {}

  run(): void {
    const { changes } = this;
    const [old, now] = this.sets;
    const structs = match(old.structs, now.structs, byName);
    for (const one of structs.removed)
      changes.add(subjectOf(one, old), 'removed', `the struct ${one.name} is gone`, GONE);
    for (const one of structs.added) changes.add(subjectOf(one, now), 'added', `the struct ${one.name} is new`);
    for (const pair of structs.pairs) this.compareStructs(pair);

    const placed = ({ name, simpleType }: Enumeration, { wrappers }: StructSet): Subject => ({
      ids: [name],
      place: simpleType.place ?? wrappers.place,
    });
    const enums = match(old.enumerations, now.enumerations, byName);
    for (const one of enums.removed) changes.add(placed(one, old), 'removed', 'the enum is gone', GONE);
    for (const one of enums.added) changes.add(placed(one, now), 'added', 'the enum is new');
    for (const [was, is] of enums.pairs) {
      this.compareNumbers([was.values, is.values], [placed(was, old), placed(is, now)]);
    }
  }

  private compareStructs([old, now]: Versions<Struct>): void {
    const { changes } = this;
    const subjects = [subjectOf(old, this.sets[0]), subjectOf(now, this.sets[1])] as const;
    const [, subject] = subjects;
    changes.compare(subject, 'base-changed', `the base of ${now.name}`, [old.base?.name, now.base?.name], {
      binary: RESIZED,
      source: old.base && 'code that uses ow_base no longer compiles, or is wrong',
    });
    const [olds = [], nows = []] = [old, now].map((one) =>
      membersOf(one).filter(({ field, role }) => !field && role !== 'base' && role !== 'unused'),
    );
    const ours = match(olds, nows, byName);
    for (const { name } of ours.removed) changes.add(subject, 'members-changed', `${now.name} has lost ${name}`, GONE);
    for (const { name } of ours.added) {
      changes.add(subject, 'members-changed', `${now.name} has gained ${name}`, { binary: RESIZED });
    }

    const kept = this.compareMembers([old.fields, now.fields], now.name, subjects, () => ({ binary: RESIZED }));
    const newOrder = [...kept.keys()];
    const moved = old.fields.filter((field) => kept.has(field)).filter((field, at) => field !== newOrder[at]);
    if (moved.length > 0) {
      const message = `${listOf(moved.map(byName))} stand in another order in ${now.name}`;
      changes.add(subject, 'moved', message, { binary: 'compiled programs use the wrong member' });
    }
    for (const [was, is] of kept) this.compareFlags([was, is], now.name, memberSubject(is, subject));
    this.compareItems([old, now], subjects);
    this.compareTags([old, now], subjects);

    // A function that fills a member comes and goes with that, and is reported there.
    const isOwn = (one: Struct['functions'][number]): boolean => !('field' in one) || one.takesType;
    const stays = (one: Struct['functions'][number]): boolean => !('field' in one) || kept.has(one.field);
    const functions = match(old.functions.filter(isOwn).filter(stays), now.functions, byName);
    if (functions.removed.length > 0) {
      changes.add(subject, 'members-changed', `it has lost ${listOf(functions.removed.map(byName))}`, GONE);
    }
  }

  /** Gives the new member for each old one that stays, in the new order. */
  private compareMembers<One extends Field | Choice>(
    [olds, nows]: Versions<readonly One[]>,
    owner: string,
    subjects: Versions<Subject>,
    onAdding: (one: One) => Effects,
  ): Map<One, One> {
    const { changes } = this;
    const placeOf = ({ part }: One): string | undefined => (typeof part === 'object' ? placeInDocuments(part) : part);
    const { pairs, removed, added } = match(olds, nows, (one) => `${one.name} ${placeOf(one) ?? ''}`, placeOf, byName);
    const named = ({ name }: One): string => `${owner}.${name}`;
    for (const one of removed) changes.add(memberSubject(one, subjects[0]), 'removed', `${named(one)} is gone`, GONE);
    for (const one of added)
      changes.add(memberSubject(one, subjects[1]), 'added', `${named(one)} is new`, onAdding(one));
    for (const [was, is] of pairs) {
      const subject = memberSubject(is, subjects[1]);
      changes.compare(subject, 'renamed', 'its member', [named(was), named(is)], {
        source: 'code that uses the old name no longer compiles, or reaches another member',
      });
      const types = [typeOf(was), typeOf(is)] as const;
      const isWhole = [was, is].every((one) => one.held.kind === 'integer' && !isArray(one));
      changes.compare(subject, 'type-changed', `the type of ${named(is)}`, types, isWhole ? retyped(types) : RETYPED);
      if (typeof was.part === 'object' && typeof is.part === 'object') changes.notes(was.part, is.part);
    }
    const order = new Map(nows.map((one, at) => [one, at]));
    return new Map(pairs.toSorted(([, a], [, b]) => (order.get(a) ?? 0) - (order.get(b) ?? 0)));
  }

  private compareFlags([old, now]: Versions<Field>, owner: string, subject: Subject): void {
    for (const role of ['has', 'nil', 'count'] as const) {
      const [was, is] = [old[role], now[role]];
      if (was === is || (role === 'count' && !(was && is)) || (was && is && old.name !== now.name)) continue;
      if (was && is)
        this.changes.compare(subject, 'renamed', `a member of ${owner}`, [was, is], { source: GONE.source });
      else if (was) this.changes.add(subject, 'members-changed', `${owner} has lost ${was}`, GONE);
      else {
        this.changes.add(subject, 'members-changed', `${owner} has gained ${is ?? ''}`, {
          binary: RESIZED,
          source: role === 'has' && `code that sets only ${now.name} still compiles, and no longer writes it`,
        });
      }
    }
  }

  private compareItems(pair: Versions<Struct>, subjects: Versions<Subject>): void {
    const [old, now] = pair.map(itemsOf);
    if (!old || !now) return;
    const held = new Set(old.choices.map((one) => cTypeOf(one.held)));
    const kept = this.compareMembers([old.choices, now.choices], now.name, subjects, (one) => ({
      binary: isWide(one) && !held.has(cTypeOf(one.held)) && 'each item may be larger than it was',
    }));
    const numbers = new Map(now.choices.map((one, at) => [one, at]));
    const moved = old.choices.filter((one, at) => (numbers.get(kept.get(one) ?? one) ?? at) !== at);
    this.reportMoved(
      moved.map(({ constant }) => constant),
      subjects[1],
    );
  }

  private compareTags(pair: Versions<Struct>, subjects: Versions<Subject>): void {
    if (pair.some(({ tag, base }) => !tag || base)) return;
    const [olds = [], nows = []] = pair.map((top) =>
      familyOf(top).map(({ tag }) => ({ name: tag?.constant ?? '', number: tag?.number ?? 0 })),
    );
    this.compareNumbers([olds, nows], subjects);
  }

  private compareNumbers([olds, nows]: Versions<readonly Numbered[]>, [was, is]: Versions<Subject>): void {
    const { pairs, removed, added } = match(olds, nows, byName);
    for (const { name } of removed) {
      const binary = 'compiled programs still use its number';
      this.changes.add({ ids: [name], place: was.place }, 'removed', 'the value is gone', { ...GONE, binary });
    }
    for (const { name } of added) this.changes.add({ ids: [name], place: is.place }, 'added', 'the value is new');
    this.reportMoved(
      pairs.flatMap(([a, b]) => (a.number === b.number ? [] : a.name)),
      is,
    );
  }

  private reportMoved(names: readonly string[], subject: Subject): void {
    if (names.length === 0) return;
    this.changes.add(subject, 'moved', `the number of ${listOf(names)} changes`, {
      binary: 'compiled programs have the old numbers',
    });
  }
}

function subjectOf({ name, node, variable }: Struct, { wrappers }: StructSet): Subject {
  return node ?? variable ?? { ids: [name], place: wrappers.place };
}

/** A member that stands for nothing that has a name gets an id below that of its struct. */
function memberSubject({ name, part }: Field | Choice, { ids, place }: Subject): Subject {
  return typeof part === 'object' ? part : { ids: [`${ids[0] ?? ''}.${name}`], place };
}

function isArray(one: Field | Choice): boolean {
  return 'count' in one && one.count !== undefined;
}

function typeOf(one: Field | Choice): string {
  return cTypeOf(one.held) + (isArray(one) ? '[]' : '');
}

/** Whether it can be larger than a pointer, which may have 32 bits. */
function isWide({ held }: Choice): boolean {
  return held.kind === 'integer' ? held.bits === 64 : !['string', 'bool', 'enum', 'struct'].includes(held.kind);
}

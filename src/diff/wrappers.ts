// What a change of a wrapper definition does to C. documents.ts has what it does to documents.
import { accessorsOf, cTypeOf } from '../model/wrappers/members.js';
import type { Var, Wrapper, WrapperSet } from '../model/wrappers/model.js';
import { retyped } from './c-types.js';
import { GONE, type Changes, type Versions } from './changes.js';
import { compareConstant, constantSlot } from './constants.js';
import { compareDocuments } from './documents.js';
import { placeInDocuments } from './members.js';
import { byFormerName } from './formers.js';
import { byName, match, type Matching } from './match.js';
import { compareSlots, type Slot } from './slots.js';

/** Pairs the nodes that programs know under one name. */
export function matchWrappers([old, now]: Versions<WrapperSet>): Matching<Wrapper> {
  const generated = ({ nodes }: WrapperSet): Wrapper[] => nodes.filter((node) => node.generated);
  return match(generated(old), generated(now), (node) => node.wrapperName, byName);
}

export function compareWrapperSets(sets: Versions<WrapperSet>, changes: Changes): void {
  const { pairs, removed, added } = matchWrappers(sets);
  for (const node of removed) changes.add(node, 'removed', `the wrapper w${node.wrapperName} is gone`, GONE);
  for (const node of added) changes.add(node, 'added', `the wrapper w${node.wrapperName} is new`);
  for (const pair of pairs) compareWrappers(pair, changes);
  compareDocuments(sets, pairs, changes);
}

function compareWrappers([old, now]: Versions<Wrapper>, changes: Changes): void {
  changes.compare(now, 'renamed', 'its wrapper', [`w${old.wrapperName}`, `w${now.wrapperName}`], {
    binary: 'compiled programs miss the old symbol',
    source: 'code that includes the old header no longer compiles',
  });
  changes.compare(now, 'renamed', 'its structname', [old.alias, now.alias], {
    source: old.alias !== undefined && GONE.source,
  });
  changes.notes(old, now);

  const vars = match(
    old.vars,
    now.vars,
    ({ accessorName }) => accessorName,
    placeInDocuments,
    byFormerName(old.vars, now.vars),
  ).pairs;
  const children = match(old.children, now.children, ({ accessorName }) => accessorName, placeInDocuments).pairs;
  const constants = match(old.constants, now.constants, byName).pairs;
  const pairs = [[old, now] as const, ...vars, ...children, ...constants];
  const kept = new Set(vars.flat());
  compareSlots({ slots: [slotsOf(old, kept), slotsOf(now, kept)], pairs }, changes);

  for (const [was, is] of vars) {
    const types = [cTypeOf(was.type), cTypeOf(is.type)] as const;
    changes.compare(is, 'type-changed', 'its type', types, retyped(types));
  }
  for (const [was, is] of [...vars, ...children]) changes.notes(was, is);
  for (const pair of constants) {
    compareConstant(pair, changes, {
      documents: 'programs that compare a document with it no longer recognise the old value',
    });
  }
}

/** For a var that is `kept`, the function `namex` comes and goes with `getname` on its node. */
function slotsOf(node: Wrapper, kept: ReadonlySet<Var>): Slot[] {
  const functions = accessorsOf(node).map((accessor): Slot => {
    const { name, role } = accessor;
    if ('child' in accessor) return { name, role, item: accessor.child, what: 'the child' };
    if (!('variable' in accessor)) return { name, role, item: node, what: 'the function' };
    const item = accessor.variable;
    return { name, role, item, what: 'the var', cause: role === 'nameOf' && kept.has(item) ? node : item };
  });
  return [...functions, ...node.constants.map(constantSlot)];
}

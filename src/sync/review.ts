import type { Place } from '../base/place.js';
import type { Context } from '../emit/context.js';
import { typedefsOf } from '../model/objects/c-types.js';
import type { ObjectType } from '../model/objects/model.js';
import { dutiesOf, stubsText } from '../emit/objects/skeleton-view.js';
import type { CFile } from './c-file.js';
import { headFinder, type Head } from './heads.js';
import { scan, type Include, type ReadInclude } from './scan.js';
import { differs } from './signatures.js';
import { isPlainlyComplete, survey, type Survey } from './survey.js';
import { wordCounts } from './tokens.js';

export interface Review extends Pick<Context, 'describe' | 'reporter'> {
  readonly type: ObjectType;
  readonly readInclude: ReadInclude;
}

/** Warns of the functions that a skeleton lacks, and of those that are derived now. Where it is unsure it is silent. */
export function reviewSkeleton(file: CFile, review: Review): void {
  if (isPlainlyComplete(file.text, review.type)) return;
  const found = survey(file.text, review.type, review.readInclude);
  reportSuperseded(file, found, review);
  reportMissing(file, found, review);
}

/** What `--sync` makes of a skeleton. */
export interface Completion {
  readonly bytes: Buffer;
  readonly added: readonly string[];
}

/**
 * Adds the stubs that a skeleton lacks, and reports all that only its user can mend. Undefined if there is nothing
 * to add, or if it is unsure. `oldMap` is the function map of the run before; a `trial` warns of what it would add.
 */
export function completeSkeleton(file: CFile, review: Review, oldMap: string, trial: boolean): Completion | undefined {
  const found = survey(file.text, review.type, review.readInclude);
  const { doubt, map, missing } = found;
  if (doubt) review.reporter.report('unsure-skeleton', file.place(doubt.offset, 1), { cause: doubt.cause });
  if (doubt || !map) return undefined;
  reportSuperseded(file, found, review);
  reportSignatures(file, found, review);
  reportLeftovers(file, found, review, oldMap);
  if (trial) reportMissing(file, found, review);
  if (missing.length === 0) return undefined;
  return { bytes: file.withLines(lineBefore(map, file.text), additions(found, review)), added: missing };
}

function placeOf({ name }: Head, file: CFile): Place {
  return file.place(name.offset, name.text.length);
}

function reportMissing(file: CFile, { missing, map }: Survey, { type, reporter }: Review): void {
  if (!map || missing.length === 0) return;
  reporter.report('missing-function', file.place(map.offset, '#include'.length), { owner: type.name, names: missing });
}

function reportSuperseded(file: CFile, { superseded }: Survey, { type, reporter }: Review): void {
  const [first] = superseded;
  const names = [...new Set(superseded.map(({ name }) => name.text))];
  if (first) reporter.report('superseded-function', placeOf(first, file), { owner: type.name, names });
}

function reportSignatures(file: CFile, { outline, wanted }: Survey, { type, reporter }: Review): void {
  const names = { typedefs: typedefsOf(type), isMacro: (word: string) => outline.macros.has(word) };
  const [definitionsOf, prototypesOf] = [headFinder(outline.definitions), headFinder(outline.prototypes)];
  for (const { name, head } of wanted) {
    const definitions = definitionsOf(name);
    const [expected] = scan(`${head()};`).prototypes;
    for (const one of definitions.length > 0 ? definitions : prototypesOf(name)) {
      if (!expected || !differs(one, expected, names)) continue;
      reporter.report('changed-signature', placeOf(one, file), { name, wanted: head() });
    }
  }
}

/** A function is gone from the definition if the last map named it, or if it looks like a member and nothing uses it. */
function reportLeftovers(file: CFile, found: Survey, { type, reporter }: Review, oldMap: string): void {
  const { definitions, prototypes } = found.outline;
  const accounted = new Set([
    ...found.wanted.map(({ name }) => name),
    ...found.superseded.map(({ name }) => name.text),
  ]);
  const uses = wordCounts(file.text);
  for (const { name } of [...definitions, ...prototypes]) uses.set(name.text, (uses.get(name.text) ?? 0) - 1);
  const wasMapped = new Set(oldMap.match(/(?<=^ +)\w+(?=,\r?$)/gm));
  for (const head of definitions) {
    const { text: name, offset } = head.name;
    if (accounted.has(name) || !file.text.startsWith(name, offset)) continue;
    const isIdle = /^_[^_]/.test(name) && head.specifiers.includes('static') && (uses.get(name) ?? 0) <= 0;
    if (isIdle || wasMapped.has(name))
      reporter.report('leftover-function', placeOf(head, file), { name, owner: type.name });
  }
}

function additions({ missing, outline }: Survey, { type, describe }: Review): string {
  const { base, slots } = dutiesOf(type);
  const lacking = new Set(missing);
  const duties = {
    base: base.filter(({ name }) => lacking.has(`__${name}`)),
    slots: slots.filter(({ method }) => lacking.has(method.implementation)),
  };
  // C lets no static function follow a prototype that is not.
  const open = new Set(
    outline.prototypes.filter(({ specifiers }) => !specifiers.includes('static')).map(({ name }) => name.text),
  );
  const stubs = stubsText(type, duties, describe).replace(/^static (?=[^(\n]*?(\w+)\()/gm, (word, name: string) =>
    open.has(name) ? '' : word,
  );
  const used = wordCounts(stubs);
  const hasMem = outline.includes.some(({ path, isNested }) => !isNested && path.endsWith('rocs/public/mem.h"'));
  return [
    (used.has('allocMem') || used.has('freeMem')) && !hasMem ? '#include "rocs/public/mem.h"\n\n' : '',
    used.has('instCnt') && !outline.words.has('instCnt') ? 'static int instCnt = 0;\n\n' : '',
    stubs,
  ].join('');
}

/** The start of the line of an `#include`, or of the comments that stand directly above it. */
function lineBefore({ gapStart, offset }: Include, text: string): number {
  const pieces = text
    .slice(gapStart, offset)
    .matchAll(/\/\*[^]*?\*\/|\/\/(?:\\\r?\n|[^\r\n])*|(?:[ \t]*(?:\r\n?|\n))+/g);
  let start = gapStart === 0 ? 0 : undefined;
  for (const { 0: piece, index } of pieces) {
    const isAfterEmptyLine = (piece.match(/\r\n?|\n/g)?.length ?? 0) > 1;
    if (!piece.startsWith('/') && (start === undefined || isAfterEmptyLine)) start = gapStart + index + piece.length;
  }
  return start ?? offset;
}

import { unsureSkeleton } from '../base/diagnostics/codes/c-causes.js';
import { identifierFault } from '../c/identifiers.js';
import { portablePath } from '../model/definition/paths.js';
import { baseHead, derivedBaseFunctions } from '../model/objects/base.js';
import type { ObjectType } from '../model/objects/model.js';
import { functionHead } from '../model/objects/signatures.js';
import { dutiesOf } from '../emit/objects/skeleton-view.js';
import { headFinder, type Head } from './heads.js';
import { scan, type Include, type Outline, type ReadInclude } from './scan.js';
import { plainDefinitions } from './tokens.js';

type Doubt = NonNullable<Outline['doubt']>;

/** A C function that the function map names. */
export interface Wanted {
  readonly name: string;
  readonly head: () => string;
  /** Whether the definition gives it a name of its own, as for a function of another file. */
  readonly isNamed: boolean;
}

/** How a skeleton stands to its definition. */
export interface Survey {
  readonly outline: Outline;
  readonly wanted: readonly Wanted[];
  /** The functions that it is sure to lack. */
  readonly missing: readonly string[];
  /** The functions that it has, and that ogen writes now. */
  readonly superseded: readonly Head[];
  /** The line that includes the function map. */
  readonly map?: Include;
  /** Why `missing` may not be all. */
  readonly doubt?: Doubt;
}

function wantedBy(type: ObjectType): Wanted[] {
  const { base, slots } = dutiesOf(type);
  return [
    ...base.map((one): Wanted => ({ name: `__${one.name}`, head: () => baseHead(one), isNamed: false })),
    ...slots.map((slot): Wanted => {
      const { name, implementation } = slot.method;
      return { name: implementation, head: () => functionHead(slot), isNamed: implementation !== `_${name}` };
    }),
  ];
}

/** Whether a survey is sure to find nothing missing or superseded. Every run asks this of every skeleton. */
export function isPlainlyComplete(text: string, type: ObjectType): boolean {
  const defined = plainDefinitions(text);
  return (
    wantedBy(type).every(({ name }) => defined.has(name)) && !derivedNames(type).some((name) => text.includes(name))
  );
}

export function survey(text: string, type: ObjectType, readInclude: ReadInclude): Survey {
  const wanted = wantedBy(type);
  const outline = scan(text, readInclude);
  const absent = absentFrom(outline, wanted);
  const doubts = absent.map((one) => hidingPlace(one, outline));
  const maps = outline.includes.filter(({ path, isNested }) => !isNested && isMapOf(path, type));
  const flaw = outline.doubt ?? mapFault(maps, type);
  return {
    outline,
    wanted,
    missing: flaw ? [] : absent.filter((_, index) => !doubts[index]).map(({ name }) => name),
    superseded: supersededIn(outline, type, wanted),
    map: maps[0],
    doubt: flaw ?? doubts.find(Boolean),
  };
}

export function isMapOf(path: string, { filename }: ObjectType): boolean {
  const name = path.slice(1, -1).split(/[/\\]/).at(-1) ?? '';
  return portablePath(name).toLowerCase() === portablePath(`${filename}.fm`).toLowerCase();
}

function mapFault([first, second]: readonly Include[], { filename }: ObjectType): Doubt | undefined {
  if (!first) return { cause: unsureSkeleton.noMap({ filename }), offset: 0 };
  if (second) return { cause: unsureSkeleton.secondMap({ filename }), offset: second.offset };
  return first.isAtFileScope ? undefined : { cause: unsureSkeleton.nestedMap({ filename }), offset: first.offset };
}

function absentFrom({ definitions, prototypes, macros }: Outline, wanted: readonly Wanted[]): Wanted[] {
  const defined = new Set(definitions.map(({ name }) => name.text));
  const prototypesOf = headFinder(prototypes);
  const livesElsewhere = ({ name, isNamed }: Wanted): boolean =>
    prototypesOf(name).some(({ specifiers }) =>
      isNamed ? !specifiers.includes('static') : specifiers.includes('extern'),
    );
  // The map takes the address of a function, which a macro with brackets does not replace.
  const isAlias = (name: string): boolean => macros.has(name) && !macros.get(name)?.parameters;
  return wanted.filter((one) => !defined.has(one.name) && !isAlias(one.name) && !livesElsewhere(one));
}

/** What may define a function that the file does not seem to. */
function hidingPlace({ name, isNamed }: Wanted, outline: Outline): Doubt | undefined {
  const offset = outline.bracketed.get(name);
  if (offset !== undefined && !outline.prototypes.some((head) => head.name.text === name && !head.hasWordAfter)) {
    return { cause: unsureSkeleton.unreadHead({ name }), offset };
  }
  const isPart = (word: string): boolean => !identifierFault(word) && name.toLowerCase().endsWith(word.toLowerCase());
  const use = outline.unknownUses.find(({ words }) => words.some(isPart));
  if (use) return { cause: unsureSkeleton.unknownMacro({ macro: use.name.text, name }), offset: use.name.offset };
  const include = outline.includes.find(
    ({ path, isRead }) => !isRead && !path.startsWith('<') && (isNamed || !path.endsWith('.h"')),
  );
  if (include) return { cause: unsureSkeleton.unreadInclude({ path: include.path, name }), offset: include.offset };
  return undefined;
}

/** The names that the derived functions of an object would have in its skeleton. */
function derivedNames(type: ObjectType): string[] {
  return [
    ...derivedBaseFunctions(type).map(({ name }) => `__${name}`),
    ...[...type.functions, ...type.overrides].flatMap(({ name, derived }) => (derived ? [`_${name}`] : [])),
  ];
}

function supersededIn({ definitions }: Outline, type: ObjectType, wanted: readonly Wanted[]): Head[] {
  const derived = new Set(derivedNames(type));
  for (const { name } of wanted) derived.delete(name);
  return definitions.filter(({ name }) => derived.has(name.text));
}

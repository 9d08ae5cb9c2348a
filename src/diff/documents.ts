// What a change of a wrapper definition does to documents. These know no wrappers, so nodes are paired by where
// they stand in a document.
import {
  boundsOf,
  hasSchemaRules,
  isElement,
  rulesOf,
  type Child,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../model/wrappers/model.js';
import { asciiLower } from '../xml/tree.js';
import type { Changes, Versions } from './changes.js';
import { byFormerName, compareSpellings } from './formers.js';
import { match } from './match.js';
import { countOf, exactPlace, placeInDocuments, textOnly, whatIs, whyAddingBreaks, type Rule } from './members.js';
import { RuleChanges } from './rules.js';
import { compareValues } from './vars.js';
import { refusedValue, type Values } from './witness.js';

/** Nodes that are shared in different ways can give a pair for each two. This bounds the work, by the input's size. */
const WORK_FACTOR = 16;
const LEAST_WORK = 100_000;
const TOO_MANY = { documents: 'the nodes are shared in too many ways to compare, so documents may no longer be valid' };

/** `wrappers` are the nodes that programs know under one name. */
export function compareDocuments(
  [old, now]: Versions<WrapperSet>,
  wrappers: readonly Versions<Wrapper>[],
  changes: Changes,
): void {
  changes.compare({ ids: [now.module], place: now.place }, 'renamed', 'its namespace', [old.namespace, now.namespace], {
    documents: now.isStrict
      ? 'documents in the old one are no longer valid'
      : old.namespace !== undefined && 'the exported schema refuses documents in the old one',
  });
  const size = [...old.nodes, ...now.nodes].reduce((sum, node) => sum + sizeOf(node), 0);
  const walk = new Walk([old, now], changes, LEAST_WORK + WORK_FACTOR * size);
  for (const pair of wrappers) walk.visit(pair);
  walk.rules?.compareSets();
  if (old.isStrict || now.isStrict) walk.compareGlobals((set) => [...startsOf(set), ...set.globals]);
  else {
    compareRoots([old, now], wrappers, walk, changes);
    walk.compareGlobals(({ globals }) => globals);
  }
  walk.run();
}

/** The nodes that a document is meant to start with. */
function startsOf({ roots, isStrict }: WrapperSet): Child[] {
  return roots.filter(({ node, isRoot }) => node && (isRoot || !isStrict));
}

function usesRules(set: WrapperSet): boolean {
  return hasSchemaRules(set) || set.nodes.some(({ vars }) => vars.some(({ hex }) => hex));
}

function compareRoots(
  [old, now]: Versions<WrapperSet>,
  wrappers: readonly Versions<Wrapper>[],
  walk: Walk,
  changes: Changes,
): void {
  // Any node may be the root, so one that moves down from the top still is.
  const anywhere = [...now.roots, ...now.nodes.flatMap(({ children }) => children)].filter(({ node }) => node);
  const nameOf = ({ xmlName }: Child): string => asciiLower(xmlName);
  const roots = old.roots.filter(({ node }) => node);
  const { pairs, removed } = match(roots, anywhere, (root) => `${root.xmlName} ${root.name}`, placeInDocuments, nameOf);
  const atTop = new Set(now.roots);
  for (const [was, is] of pairs) {
    walk.enter([was, is]);
    if (!atTop.has(is)) continue;
    changes.compare(is, 'count-changed', 'its count', [countOf(was), countOf(is)], { safe: 'a document has one root' });
  }
  const names = new Set(anywhere.map(nameOf));
  const successors = new Map(wrappers);
  for (const root of removed.filter((one) => !names.has(nameOf(one)))) {
    const effects = { documents: `a document with the root <${root.xmlName}> is no longer valid` };
    const successor = root.isDefinition && root.node && successors.get(root.node);
    if (successor) changes.compare(successor, 'renamed', 'its xmlname', [root.xmlName, successor.xmlName], effects);
    else changes.add((root.isDefinition && root.node) || root, 'removed', 'the node is gone', effects);
  }
}

function sizeOf({ vars, children }: Wrapper): number {
  return 1 + children.length + vars.reduce((sum, { rangeText = '' }) => sum + 1 + rangeText.length / 8, 0);
}

/** Compares each pair of nodes once. */
class Walk {
  readonly #seen = new Map<Wrapper, Set<Wrapper>>();
  readonly #queue: Versions<Wrapper>[] = [];

  /** Absent where neither definition has the rules of a schema. */
  readonly rules: RuleChanges | undefined;

  constructor(
    private readonly sets: Versions<WrapperSet>,
    private readonly changes: Changes,
    private work: number,
  ) {
    const visit = ([old, now]: Versions<Wrapper>): void => {
      if (!this.visit([old, now])) changes.add(now, 'type-changed', `it stands for ${old.name}`, TOO_MANY);
    };
    this.rules = sets.some(usesRules) ? new RuleChanges(sets, changes, visit) : undefined;
  }

  /** What a document may start with, and what wildcards find. */
  compareGlobals(globalsOf: (set: WrapperSet) => readonly Rule[]): void {
    const local = (rule: Rule): string => `${isElement(rule) ? '<' : '@'}${rule.qname.local}`;
    const { pairs, removed } = match(globalsOf(this.sets[0]), globalsOf(this.sets[1]), exactPlace, local);
    for (const rule of removed) {
      const place = placeInDocuments(rule);
      this.changes.add(rule, 'behaviour-changed', `${place} is no longer declared at the top`, {
        documents: isElement(rule)
          ? `a document with the root ${place} is no longer valid`
          : 'wildcards no longer find it',
      });
    }
    for (const pair of pairs) {
      this.compareNames(pair);
      this.compareHeld(pair);
    }
  }

  /** False where the pair is past the bound on work. */
  visit([old, now]: Versions<Wrapper>): boolean {
    const partners = this.#seen.get(old) ?? new Set();
    if (partners.has(now)) return true;
    if (this.work < 0) return false;
    this.work -= sizeOf(old) + sizeOf(now);
    this.#seen.set(old, partners.add(now));
    this.#queue.push([old, now]);
    return true;
  }

  /** Goes on into two children that stand in the same place. */
  enter([old, now]: Versions<Child>): void {
    const [was, is] = [rulesOf(old), rulesOf(now)];
    if (was && is && this.visit([was, is])) return;
    if (was && is) {
      this.changes.compare(now, 'type-changed', 'its node', [was.name, is.name], TOO_MANY);
    } else if (was ?? is) {
      this.changes.add(now, 'type-changed', `checks ${is ? 'now' : 'no longer'} look inside it`, {
        documents: is !== undefined && 'what it holds may no longer be valid',
      });
    }
  }

  run(): void {
    for (const pair of this.#queue) this.compareNodes(pair);
  }

  private compareNodes([old, now]: Versions<Wrapper>): void {
    for (const [flag, what] of [
      ['anyChild', 'children'],
      ['anyAttribute', 'attributes'],
    ] as const) {
      if (old[flag] === now[flag] || (flag === 'anyAttribute' && (old.attributeWildcard ?? now.attributeWildcard)))
        continue;
      this.changes.add(now, 'behaviour-changed', `it ${now[flag] ? 'now' : 'no longer'} allows unknown ${what}`, {
        documents: old[flag] && 'checks warn of documents that have some',
      });
    }
    const ruled = ({ vars, children }: Wrapper): Rule[] => [...vars, ...children].filter(({ isDerived }) => !isDerived);
    const olds = ruled(old);
    const accessor = (rule: Rule): string => `${whatIs(rule)} ${rule.accessorName}`;
    const loosely = (rule: Rule): string => asciiLower(placeInDocuments(rule));
    const rules = match<Rule>(
      olds,
      ruled(now),
      byFormerName(olds, ruled(now)),
      ...(this.sets[0].isStrict ? [exactPlace] : []),
      accessor,
      placeInDocuments,
      loosely,
    );
    for (const rule of rules.removed) {
      this.changes.add(rule, 'removed', `${whatIs(rule)} is gone`, {
        documents: `${placeInDocuments(rule)} in a document is no longer read`,
      });
    }
    const known = new Set(this.sets[0].isStrict ? [] : olds.map(loosely));
    for (const rule of rules.added) {
      const documents = known.has(loosely(rule))
        ? `${placeInDocuments(rule)} in a document used to be read as something else`
        : whyAddingBreaks(rule, old, this.sets[0], this.rules);
      this.changes.add(rule, 'added', `${whatIs(rule)} is new`, { documents });
    }
    for (const pair of rules.pairs) this.compareRules(pair, old);
    this.rules?.compareNodes([old, now], new Map(rules.pairs));
  }

  private compareNames([old, now]: Versions<Rule>, parent?: Wrapper): void {
    const [from, to] = [placeInDocuments(old), placeInDocuments(now)];
    const [was, is] = [old.qname.namespace, now.qname.namespace];
    // A change of the definition's own namespace is reported once.
    if (was !== (this.sets[0].namespace ?? '') || is !== (this.sets[1].namespace ?? '')) {
      const isBoundAnew = old.qname.local.includes(':') && !this.sets[1].isStrict;
      this.changes.compare(now, 'renamed', 'its namespace', [was || undefined, is || undefined], {
        documents: !isBoundAnew && `${from} in the old one is no longer read as it was`,
      });
    }
    if (compareSpellings([old, now], this.changes, parent)) return;
    if (this.sets[0].isStrict && old.qname.local === now.qname.local && isElement(old) === isElement(now)) return;
    this.changes.compare(now, 'renamed', 'its place in documents', [from, to], {
      documents:
        (now.exactCase || asciiLower(from) !== asciiLower(to)) && `${from} in a document is no longer read as it was`,
      safe: 'names are found without regard to case',
    });
  }

  private compareRules([old, now]: Versions<Rule>, parent: Wrapper): void {
    this.compareNames([old, now], parent);
    const [was, is] = [boundsOf(old), boundsOf(now)];
    if (was.min !== is.min || was.max !== is.max) {
      const tooFew = is.min > was.min && (was.min === 0 ? 'without it' : `with only ${was.min}`);
      const fault = tooFew || (is.max < was.max && `with ${is.max + 1}`);
      this.changes.add(now, 'count-changed', `it was ${countOf(old)} and is ${countOf(now)}`, {
        documents: fault && `a document ${fault} is no longer valid`,
        safe: 'every count that was valid still is',
      });
    }
    this.compareHeld([old, now]);
  }

  private compareHeld([old, now]: Versions<Rule>): void {
    if (isElement(old) && isElement(now)) this.rules?.compareElements([old, now]);
    if ('min' in old && 'min' in now) this.enter([old, now]);
    else if (!('min' in old) && !('min' in now)) compareValues([old, now], this.changes, this.rules?.spellings);
    else this.compareSimple([old, now]);
  }

  /** One is a var with `from="element"`, the other a child. */
  private compareSimple([old, now]: Versions<Rule>): void {
    const [was, is] = [old, now].map((rule) => ('min' in rule ? textOnly(rule) : rule));
    const spellings = this.rules?.spellings;
    const blank = (text: Var): Values => (text.from === 'text' ? { ...text, allowEmpty: !text.required } : text);
    const lost = was && is && (spellings ? spellings.loss([was, is]) : refusedValue(blank(was), blank(is)));
    const isStricter = !spellings && 'min' in now && rulesOf(now)?.vars.some(({ required }) => required);
    this.changes.add(now, 'type-changed', `it was a ${'min' in old ? 'child and is a var' : 'var and is a child'}`, {
      documents: (!was || !is || lost !== undefined || isStricter) && 'what it holds may no longer be valid',
    });
  }
}

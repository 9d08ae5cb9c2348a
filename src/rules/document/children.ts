// The order and the counts of an element's children.
import { unexpectedChild, type Expected } from '../../base/diagnostics/codes/document.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import { ownCopy } from '../../base/place.js';
import type { Wildcard } from '../../model/wrappers/content.js';
import { hasDefault } from '../../model/wrappers/model.js';
import type { XmlStartTag } from '../../xml/events.js';
import type { QName } from '../../xml/namespaces.js';
import {
  canPrecede,
  reachable,
  step,
  takes,
  wildcardsFrom,
  unfinished,
  type Bag,
  type State,
} from '../content/automaton.js';
import { isBag, type ElementRule, type TypeRule } from '../tables.js';
import type { Context, Frame } from './context.js';
import type { Step } from './faults.js';

/** What a child is held against: one of its parent's elements, or a wildcard. Without either it is not looked into. */
export interface Admission {
  readonly step: Step;
  readonly element?: ElementRule;
  readonly wildcard?: Wildcard;
}

const NO_COUNTERS: readonly number[] = [];

/** Takes a child into its parent's content. `qname` is undefined where its prefix is not declared. */
export function admit(context: Context, parent: Frame, tag: XmlStartTag, qname: QName | undefined): Admission {
  const { type, state } = parent;
  const counts = (parent.counts ??= new Array<number>(type.elements.length + 1).fill(0));
  const number = context.namesOf(type.elements).find(tag.name, qname);
  const element = type.elements[number];
  const index = element ? (counts[number] = (counts[number] ?? 0) + 1) : 0;
  const name = element && !context.rules.isStrict ? element.xmlName : tag.name;
  const here: Step = { up: parent.step, name, index, rule: number, counts };
  if (parent.isNil) return refuse(context, tag, here, () => unexpectedChild.nil);

  const namespace = element?.qname.namespace ?? qname?.namespace ?? '';
  const edge = state && step(state, (parent.counters ??= []), number, namespace);
  if (edge) {
    parent.state = edge.target;
    parent.previous = number;
    return typeof edge.term === 'number' ? { step: here, element } : { step: here, wildcard: edge.term };
  }
  if (isBag(type.content) ? !element : !element && !hasWildcardFor(type.content, namespace)) {
    return type.allowsOtherChildren ? { step: here } : unknown(context, parent, tag, here, qname);
  }
  if (isBag(type.content)) checkSurplus(context, type.content, tag, here);
  else if (state) {
    // One child out of place says little about those after it, so the order is checked no further.
    parent.state = undefined;
    const [start, previous, expected] = [type.content, parent.previous, expectedAt(type, state, parent.counters)];
    refuse(context, tag, here, () => misplaced(type, start, number, previous, expected));
  }
  return { step: here, element };
}

function refuse({ faults }: Context, tag: XmlStartTag, step: Step, cause: () => Cause<'unexpected-child'>): Admission {
  faults.add('unexpected-child', tag, step, (path) => ({ path, cause: cause() }));
  return { step };
}

const wildcardsOf = new WeakMap<State, Wildcard[]>();

function hasWildcardFor(start: State, namespace: string): boolean {
  let wildcards = wildcardsOf.get(start);
  if (!wildcards) wildcardsOf.set(start, (wildcards = wildcardsFrom(start)));
  return wildcards.some((wildcard) => takes(wildcard, -1, namespace));
}

function unknown(context: Context, parent: Frame, tag: XmlStartTag, step: Step, qname: QName | undefined): Admission {
  const { type, state } = parent;
  const names = context.namesOf(type.elements);
  const name = ownCopy(context.rules.isStrict && qname ? qname.local : tag.name);
  const suggestion = (): string | undefined => names.near(name);
  if (!context.rules.isStrict) {
    context.faults.add('undeclared-child', tag, step, (path) => ({ path, suggestion }));
    return { step };
  }
  const namespace = qname && names.namespaceOf(qname);
  const expected = state ? expectedAt(type, state, parent.counters) : undefined;
  // It may be the misspelling of a child that is needed, whose absence is then no second fault.
  parent.state = undefined;
  return refuse(context, tag, step, () =>
    namespace === undefined
      ? unexpectedChild.unknown({ expected, suggestion })
      : unexpectedChild.namespace({ namespace }),
  );
}

/** The children that could come next. Where one is required, the optional ones before it are left out. */
function expectedAt({ elements }: TypeRule, state: State, counters = NO_COUNTERS): Expected {
  const needy = unfinished(state, counters);
  const edges = (needy ? [needy] : [...reachable(state, counters)]).flatMap((one) => one.edges);
  const terms = [...new Set(edges.map(({ term }) => term))];
  return terms.flatMap((term): Expected => (typeof term === 'number' ? [elements[term]?.xmlName ?? ''] : [term]));
}

function misplaced(
  { elements }: TypeRule,
  start: State,
  number: number,
  previous: number,
  expected: Expected,
): Cause<'unexpected-child'> {
  const [name, before] = [elements[number]?.xmlName, elements[previous]?.xmlName];
  if (name === undefined || before === undefined) return unexpectedChild.misplaced({ expected });
  if (number === previous) return unexpectedChild.repeated({ name, expected });
  if (canPrecede(start, previous, number)) return unexpectedChild.misplaced({ expected });
  return canPrecede(start, number, previous)
    ? unexpectedChild.late({ name, before })
    : unexpectedChild.rival({ name, before, expected });
}

function total({ elements }: Bag['slots'][number], counts: readonly number[] | undefined): number {
  let sum = 0;
  for (const number of elements) sum += counts?.[number] ?? 0;
  return sum;
}

const slotsOf = new WeakMap<Bag, Map<number, Bag['slots'][number]>>();

function checkSurplus({ faults }: Context, bag: Bag, tag: XmlStartTag, step: Step): void {
  let slots = slotsOf.get(bag);
  if (!slots)
    slotsOf.set(bag, (slots = new Map(bag.slots.flatMap((slot) => slot.elements.map((number) => [number, slot])))));
  const slot = slots.get(step.rule);
  if (!slot || total(slot, step.counts) !== slot.max + 1) return;
  faults.add('child-count', tag, step, (path) => ({ path, count: total(slot, step.counts), most: slot.max }));
}

/** Reports the children that an element still lacks at its end. */
export function endChildren({ faults, withDefaults }: Context, frame: Frame): void {
  const { type, state, counters, counts, place, step, isNil } = frame;
  const { content, elements } = type;
  if (isNil) return;
  if (!isBag(content)) {
    if (!state || !unfinished(state, counters ?? NO_COUNTERS)) return;
    const expected = expectedAt(type, state, counters);
    faults.add('missing-value', place, step, (path) => ({ path, what: 'child' as const, expected }));
    return;
  }
  if (content.isOptional && !counts?.some(Boolean)) return;
  for (const slot of content.slots) {
    const count = slot.min > 0 ? total(slot, counts) : 0;
    if (count >= slot.min) continue;
    const first = withDefaults ? elements[slot.elements[0] ?? -1] : undefined;
    if (first && hasDefault(first.member, type.node)) continue;
    const names = slot.elements.map((number) => elements[number]?.xmlName ?? '');
    const at = (path: string): string => (names.length === 1 ? `${path}/${names.join()}` : path);
    if (count > 0) faults.add('child-count', place, step, (path) => ({ path: at(path), count, least: slot.min }));
    else {
      const expected = names.length === 1 ? undefined : names;
      faults.add('missing-value', place, step, (path) => ({ path: at(path), what: 'child' as const, expected }));
    }
  }
}

import type { Reporter } from '../base/diagnostics/reporter.js';
import { checkXmlName, isXmlName } from '../model/wrappers/names.js';
import { declaredNamespace } from '../xml/namespaces.js';
import type { XmlElement } from '../xml/tree.js';
import { attributeDefaults } from './attribute-defaults.js';
import type { Draft, DraftChild, DraftNode, DraftVar } from './draft.js';
import { narrowestType } from './sample-types.js';
import { Shape, type Slot } from './shape.js';

/** Gathers sample documents, one at a time, into a draft under which all of them are valid. */
export class Samples {
  /** Its children are the roots. */
  readonly #documents = new Shape();
  /** By element, then by attribute. As in XML, the first declaration counts. */
  readonly #defaults = new Map<string, Map<string, string>>();
  readonly #namespaces = new Set<string | undefined>();

  constructor(private readonly reporter: Reporter) {}

  add(root: XmlElement): void {
    checkXmlName({ name: root.name, what: 'a root in a definition', place: root }, this.reporter);
    if (!isXmlName(root.name)) return;
    this.#documents.observeChildren([root], this.reporter);
    for (const { element, name, value } of attributeDefaults(root.source.text)) {
      const known = this.#defaults.get(element) ?? new Map<string, string>();
      this.#defaults.set(element, known);
      if (!known.has(name)) known.set(name, value);
    }
    this.#namespaces.add(declaredNamespace(root));
  }

  draft(): Draft {
    const places = placesIn(this.#documents);
    for (const [name, { shape }] of places) shape.assume(this.#defaults.get(name));
    mergeAlike(places);
    const nodes = new Map<Shape, DraftNode>();
    const child = (name: string, { shape: { current }, repeats }: Slot): DraftChild => {
      const node = nodes.get(current) ?? {
        members: [],
        anyChild: current.anyChild,
        anyAttribute: current.anyAttribute,
      };
      nodes.set(current, node);
      return { name, node, cardinality: repeats ? 'n' : undefined };
    };
    const roots = [...this.#documents.children].map(([name, slot]) => child(name, slot));
    // The map grows as it is walked.
    for (const [shape, { members }] of nodes) {
      for (const [name, fit] of shape.attributes) {
        members.push({ name, from: 'attribute', vt: narrowestType(fit), default: shape.defaults?.get(name) });
      }
      if (shape.text !== undefined) members.push({ name: '', from: 'text', vt: narrowestType(shape.text) });
      for (const [name, slot] of shape.children) members.push(simpleChild(name, slot) ?? child(name, slot));
    }
    const [namespace, ...others] = this.#namespaces;
    return { namespace: others.length === 0 ? namespace : undefined, roots };
  }
}

/** Every path of the samples, with the name that it ends in. Shorter ones come first. */
function placesIn(documents: Shape): [string, Slot][] {
  const places = [...documents.children];
  for (const [, { shape }] of places) for (const place of shape.children) places.push(place);
  return places;
}

/** The var for a child that holds a value and nothing else, and never came twice. */
function simpleChild(name: string, { shape: { current }, repeats }: Slot): DraftVar | undefined {
  if (repeats || !current.isLeaf || current.text === undefined) return undefined;
  return { name, from: 'element', vt: current.wasBlank ? 'string' : narrowestType(current.text) };
}

/**
 * Merges the elements of one name in different places, where they are the same kind of thing: at least half of the
 * members of one are known from the other. This also turns recursion into a cycle.
 */
function mergeAlike(places: readonly [string, Slot][]): void {
  const nodes = places.filter(([name, slot]) => !simpleChild(name, slot));

  /** The first shape that had each member, by the names of the element and the member. */
  const owners = new Map<string, Shape>();
  const firstOfName = new Map<string, Shape>();
  const signed = nodes.map(([name, { shape }]) => ({ name, shape, members: membersOf(shape) }));
  for (const { name, shape, members } of signed.filter(({ members }) => members.length > 0)) {
    const votes = new Map<Shape, number>();
    for (const member of members) {
      const owner = owners.get(`${name} ${member}`)?.current;
      if (owner) votes.set(owner, (votes.get(owner) ?? 0) + 1);
      else owners.set(`${name} ${member}`, shape);
    }
    for (const [owner, shared] of votes) {
      const known = owner.attributes.size + owner.children.size + (owner.text === undefined ? 0 : 1);
      if (shared * 2 >= Math.min(members.length, known)) Shape.merge(owner, shape);
    }
    if (!firstOfName.has(name)) firstOfName.set(name, shape);
  }
  // An empty element tells nothing, so it is taken for the first of its name.
  for (const { name, shape } of signed.filter(({ members }) => members.length === 0)) {
    const first = firstOfName.get(name);
    if (!first) firstOfName.set(name, shape);
    else if (shape.current.isLeaf && shape.current.text === undefined) Shape.merge(first, shape);
  }
}

/** Text counts with its type: a list of numbers and a list of words are different things. */
function membersOf({ attributes, children, text }: Shape): string[] {
  const own = text === undefined ? [] : [`#${narrowestType(text)}`];
  return [...[...attributes.keys()].map((name) => `@${name}`), ...own, ...children.keys()];
}

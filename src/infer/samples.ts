import type { Reporter } from '../base/diagnostics/reporter.js';
import { detach, type Place } from '../base/place.js';
import { Assembler } from '../model/wrappers/build/assembler.js';
import { moduleName } from '../model/wrappers/build/c-names.js';
import { escapeValue, newChild, newNode, newVar } from '../model/wrappers/build/parts.js';
import { vtOf } from '../model/wrappers/members.js';
import type { Child, Member, Open, Wrapper, WrapperSet } from '../model/wrappers/model.js';
import { checkXmlName, isXmlName } from '../model/wrappers/names.js';
import { declaredNamespace, localName } from '../xml/namespaces.js';
import { NamespaceScope } from '../xml/scope.js';
import type { XmlElement } from '../xml/tree.js';
import { attributeDefaults } from './attribute-defaults.js';
import { SampleNames } from './sample-names.js';
import { narrowestType } from './sample-types.js';
import { Shape, type Observer, type Slot } from './shape.js';

/** Gathers sample documents, one at a time, into a model under which all of them are valid. */
export class Samples {
  /** Its children are the roots. */
  readonly #documents = new Shape();
  /** By element, then by attribute. As in XML, the first declaration counts. */
  readonly #defaults = new Map<string, Map<string, string>>();
  readonly #namespaces = new Set<string>();
  readonly #observer: Observer;
  /** The first root. Samples are not kept, so it is the place of all that they give. */
  #place: Place | undefined;

  constructor(private readonly reporter: Reporter) {
    this.#observer = { elements: new SampleNames(), attributes: new SampleNames(), reporter };
  }

  add(root: XmlElement): void {
    checkXmlName({ name: root.name, what: 'a root in a definition', place: root }, this.reporter);
    if (!isXmlName(root.name)) return;
    this.#place ??= detach(root);
    this.#documents.observeChildren([root], NamespaceScope.OUTERMOST, this.#observer);
    for (const { element, name, value } of attributeDefaults(root.source.text)) {
      const known = this.#defaults.get(element) ?? new Map<string, string>();
      this.#defaults.set(element, known);
      if (!known.has(name)) known.set(name, value);
    }
    this.#namespaces.add(declaredNamespace(root) ?? '');
  }

  /** By default the module is named for the first root. Undefined if there was no sample. */
  model(module: string | undefined): WrapperSet | undefined {
    const place = this.#place;
    if (!place) return undefined;
    const places = placesIn(this.#documents);
    for (const [name, { shape }] of places) shape.assume(this.#defaults.get(name));
    mergeAlike(places);
    const namespace = this.#namespaces.size === 1 ? [...this.#namespaces][0] : undefined;
    const { elements, attributes } = this.#observer;
    const nodes = new Map<Shape, { node: Open<Wrapper>; name: string }>();
    const child = (name: string, { shape: { current }, repeats }: Slot, xmlName = name): Open<Child> => {
      const { anyChild, anyAttribute } = current;
      const known = nodes.get(current) ?? { node: newNode({ place, anyChild, anyAttribute }), name };
      nodes.set(current, known);
      const cardinality = repeats ? 'n' : undefined;
      return newChild({
        place,
        xmlName,
        qname: elements.meaningOf(name, namespace),
        node: known.node,
        cardinality,
      });
    };
    const roots = [...this.#documents.children].map(([name, slot]) => child(name, slot));
    // The map grows as it is walked.
    for (const [shape, { node, name: own }] of nodes) {
      const [attributeName, childName] = [speller(shape.attributes), speller(shape.children)];
      const members: Member[] = [...shape.attributes].map(([name, fit]) => {
        const typed = attributeName(name, shape.typedAttributes.get(name));
        const preset = shape.defaults?.get(name);
        const defval = preset === undefined ? undefined : escapeValue(preset);
        return newVar({
          place,
          name: typed,
          qname: attributes.meaningOf(name, ''),
          from: 'attribute',
          defval,
          ...narrowestType(fit, name),
        });
      });
      if (shape.text !== undefined) {
        members.push(newVar({ place, name: '', qname: node.qname, from: 'text', ...narrowestType(shape.text, own) }));
      }
      for (const [name, slot] of shape.children) {
        const { wasBlank, text = 0 } = slot.shape.current;
        const qname = elements.meaningOf(name, namespace);
        const type = narrowestType(wasBlank ? 0 : text, name);
        const typed = childName(name, slot.typed);
        members.push(
          isValue(slot) ? newVar({ place, name: typed, qname, from: 'element', ...type }) : child(name, slot, typed),
        );
      }
      node.members = members;
    }
    const assembler = new Assembler(this.reporter);
    assembler.place(roots);
    return assembler.finish({
      module: module ?? moduleName(localName(roots[0]?.xmlName ?? '')),
      place,
      namespace,
      isStrict: false,
    });
  }
}

/** A member is named as it was typed in its own node, unless a sibling has that name. */
function speller(siblings: ReadonlyMap<string, unknown>): (name: string, typed?: string) => string {
  const taken = new Set(siblings.keys());
  return (name, typed = name) => {
    if (taken.has(typed) || !isXmlName(typed)) return name;
    taken.add(typed);
    return typed;
  };
}

/** Every path of the samples, with the name that it ends in, as typed. Shorter ones come first. */
function placesIn(documents: Shape): [string, Slot][] {
  const slots = [...documents.children.values()];
  for (const { shape } of slots) for (const slot of shape.children.values()) slots.push(slot);
  return slots.map((slot) => [slot.typed, slot]);
}

/** Whether a child holds a value and nothing else, and never came twice. */
function isValue({ shape: { current }, repeats }: Slot): boolean {
  return !repeats && current.isLeaf && current.text !== undefined;
}

/**
 * Merges the elements of one name in different places, where they are the same kind of thing: at least half of the
 * members of one are known from the other. This also turns recursion into a cycle.
 */
function mergeAlike(places: readonly [string, Slot][]): void {
  const nodes = places.filter(([, slot]) => !isValue(slot));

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
  const own = text === undefined ? [] : [`#${vtOf(narrowestType(text).type)}`];
  return [...[...attributes.keys()].map((name) => `@${name}`), ...own, ...children.keys()];
}

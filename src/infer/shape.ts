import type { Reporter } from '../base/diagnostics/reporter.js';
import { isXmlName } from '../model/wrappers/names.js';
import { trimXmlSpace } from '../model/values/values.js';
import { XSI_NAMESPACE } from '../xml/namespaces.js';
import type { NamespaceScope } from '../xml/scope.js';
import type { SampleNames } from './sample-names.js';
import { isNamespaceAttribute, type XmlAttribute, type XmlElement } from '../xml/tree.js';
import { fitOf, FITS_ALL, type Fit } from './sample-types.js';

/** The children of one name in one shape. */
export interface Slot {
  readonly shape: Shape;
  /** The name as the first of them was typed. */
  readonly typed: string;
  /** Some parent had more than one. */
  repeats: boolean;
}

/** What all shapes of some samples share. */
export interface Observer {
  readonly elements: SampleNames;
  readonly attributes: SampleNames;
  readonly reporter: Reporter;
}

/** All that was seen of the elements at one path of the samples, and then of those that were merged with them. */
export class Shape {
  readonly attributes = new Map<string, Fit>();
  /** How attributes were first typed here, where that was with another prefix than in their names. */
  readonly typedAttributes = new Map<string, string>();
  readonly children = new Map<string, Slot>();
  /** Absent if no element had text. */
  text: Fit | undefined;
  /** Some element had no text. */
  wasBlank = false;
  anyChild = false;
  anyAttribute = false;
  /** What a DOCTYPE gives for absent attributes. Merged shapes have one name, and so the same. */
  defaults: ReadonlyMap<string, string> | undefined;
  #mergedInto: Shape | undefined;

  /** The shape that now stands for this one. */
  get current(): Shape {
    let last = this.#mergedInto;
    if (!last) return this;
    while (last.#mergedInto) last = last.#mergedInto;
    for (let next = this.#mergedInto; next && next !== last;) [next.#mergedInto, next] = [last, next.#mergedInto];
    return (this.#mergedInto = last);
  }

  /** Whether its elements had nothing but text. */
  get isLeaf(): boolean {
    return this.attributes.size + this.children.size === 0 && !this.anyChild && !this.anyAttribute;
  }

  /** Takes in one more element, with all that is in it. */
  observe(element: XmlElement, scope: NamespaceScope, observer: Observer): void {
    for (const attribute of element.attributes) {
      const qname = scope.attribute(attribute.name);
      if (isNamespaceAttribute(attribute.name) || qname?.namespace === XSI_NAMESPACE) continue;
      const name = observer.attributes.spell(attribute.name, qname);
      const fit = this.attributes.get(name);
      if (fit === 0) continue;
      if (fit === undefined && name !== attribute.name) this.typedAttributes.set(name, attribute.name);
      if (fit !== undefined || isUsable(attribute, observer.reporter))
        this.attributes.set(name, (fit ?? FITS_ALL) & fitOf(attribute.value));
      else this.anyAttribute = true;
    }
    if (trimXmlSpace(element.text) === '') this.wasBlank = true;
    else this.text = (this.text ?? FITS_ALL) & fitOf(element.text);
    this.observeChildren(element.children, scope, observer);
  }

  observeChildren(children: readonly XmlElement[], around: NamespaceScope, observer: Observer): void {
    const seen = new Set<Slot>();
    for (const child of children) {
      const scope = around.within(child.attributes);
      const name = observer.elements.spell(child.name, scope.element(child.name));
      let slot = this.children.get(name);
      if (!slot && !isUsable(child, observer.reporter)) {
        this.anyChild = true;
        continue;
      }
      if (!slot) this.children.set(name, (slot = { shape: new Shape(), typed: child.name, repeats: false }));
      slot.repeats ||= seen.has(slot);
      seen.add(slot);
      slot.shape.observe(child, scope, observer);
    }
  }

  /** Counts the default of each attribute that was seen among its values. */
  assume(defaults: Shape['defaults']): void {
    this.defaults = defaults;
    for (const [name, fit] of this.attributes) {
      const value = defaults?.get(name);
      if (value !== undefined) this.attributes.set(name, fit & fitOf(value));
    }
  }

  /** Makes two shapes one, and so too their children of the same name. One may lie inside the other. */
  static merge(first: Shape, second: Shape): void {
    const pairs: [Shape, Shape][] = [[first, second]];
    for (const pair of pairs) {
      const [a, b] = [pair[0].current, pair[1].current];
      if (a === b) continue;
      // The smaller one moves, which keeps many merges cheap.
      const [kept, gone] = a.attributes.size + a.children.size >= b.attributes.size + b.children.size ? [a, b] : [b, a];
      gone.#mergedInto = kept;
      for (const [name, typed] of gone.typedAttributes) {
        if (!kept.attributes.has(name)) kept.typedAttributes.set(name, typed);
      }
      for (const [name, fit] of gone.attributes) kept.attributes.set(name, fit & (kept.attributes.get(name) ?? fit));
      if (gone.text !== undefined) kept.text = gone.text & (kept.text ?? FITS_ALL);
      kept.wasBlank ||= gone.wasBlank;
      kept.anyChild ||= gone.anyChild;
      kept.anyAttribute ||= gone.anyAttribute;
      for (const [name, slot] of gone.children) {
        const twin = kept.children.get(name);
        if (twin) {
          twin.repeats ||= slot.repeats;
          pairs.push([twin.shape, slot.shape]);
        } else kept.children.set(name, slot);
      }
    }
  }
}

function isUsable(item: XmlElement | XmlAttribute, reporter: Reporter): boolean {
  if (!isXmlName(item.name)) reporter.report('unusable-name', item, item);
  return isXmlName(item.name);
}

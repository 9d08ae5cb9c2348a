// One attempt at an example, as a tree.
import { holdsNames } from '../../../model/values/builtins.js';
import { allowsNamespace, type Wildcard } from '../../../model/wrappers/content.js';
import { isVar, type Member, type Var, type Wrapper } from '../../../model/wrappers/model.js';
import { expandedName, XSI_NAMESPACE, type QName } from '../../../xml/namespaces.js';
import type { Route, Routes } from './routes.js';
import { isBuiltOn, type Samples } from './samples.js';
import { MAX_ELEMENTS, type Part, type Sizes } from './sizes.js';

/** How much an example shows beyond what it must. */
export const OPTIONAL_VALUES = 5;
export const OPTIONAL_CHILDREN = 4;
/** In a child, and in a child of that. */
const NESTED_VALUES = 2;
/** The characters of all names and values. */
const MAX_CHARACTERS = 4000;
const FOREIGN = 'urn:example';

export interface Value {
  text: string;
  /** The text has names as `{namespace}local`. */
  readonly holdsNames: boolean;
}

export interface Element {
  readonly qname: QName;
  readonly attributes: { readonly qname: QName; readonly value: Value }[];
  readonly children: Element[];
  value?: Value;
  /** It is what the example is about. The rest only makes the document valid. */
  isSubject?: boolean;
}

/** What a node must have, and the first optional vars and children that an example may show. */
export interface Offer {
  readonly needed: readonly Var[];
  readonly values: readonly Var[];
  readonly children: readonly Member[];
}

/** What all drafts for one definition draw on. */
export interface Stock {
  readonly samples: Samples;
  readonly sizes: Sizes;
  readonly routes: Routes;
  /** What a strict wildcard may take. */
  readonly globals: readonly Member[];
  readonly isShown: (item: Member | Wrapper) => boolean;
  readonly offerOf: (node: Wrapper) => Offer;
}

/** `bare` has only what is required. */
type Detail = 'full' | 'nested' | 'bare';

export class Draft {
  #elements = 0;
  #characters = 0;
  #isStuck = false;
  readonly #ids = new Set<string>();
  readonly #references: [Var, Value][] = [];

  constructor(private readonly stock: Stock) {}

  /** A document that leads to an element. Undefined if it grows too large, or lacks a value. */
  document(route: Route, isBare: boolean): Element | undefined {
    let element = this.element(route.member, route.type, isBare ? 'bare' : 'full');
    element.isSubject = true;
    for (let inner = route; inner.parent; inner = inner.parent) {
      element = this.element(inner.parent.member, inner.parent.type, 'bare', [inner.member, element]);
    }
    for (const [variable, value] of this.#references) {
      const id = [...this.#ids].find((one) => this.stock.samples.allows(variable, one));
      if (id === undefined) return undefined;
      value.text = id;
    }
    return this.isLost() ? undefined : element;
  }

  private isLost(): boolean {
    return this.#isStuck || this.#elements > MAX_ELEMENTS || this.#characters > MAX_CHARACTERS;
  }

  /** `given` is a child that is already made. */
  private element(member: Member, type: Wrapper | undefined, detail: Detail, given?: [Member, Element]): Element {
    const { routes, sizes, offerOf, isShown } = this.stock;
    const element = this.empty(member.qname);
    if (isVar(member)) element.value = this.value(member);
    if (isVar(member) || !type || this.isLost()) return element;
    if (sizes.ofNode(type) === Infinity) this.#isStuck = true;
    if (type !== member.node && type.typeName) {
      const value = { text: expandedName(type.typeName), holdsNames: true };
      element.attributes.push({ qname: { namespace: XSI_NAMESPACE, local: 'type' }, value });
    }
    const { needed, values, children } = offerOf(type);
    const count = detail === 'full' ? OPTIONAL_VALUES : detail === 'nested' && isShown(type) ? NESTED_VALUES : 0;
    const extra = values.slice(0, Math.max(0, count - needed.length));
    for (const variable of [...needed, ...extra]) {
      if (variable.from === 'text') element.value = this.value(variable);
      if (variable.from === 'attribute')
        element.attributes.push({ qname: variable.qname, value: this.value(variable) });
    }
    const wanted = given
      ? [given[0]]
      : [...extra.filter(({ from }) => from === 'element'), ...(detail === 'full' ? children : [])];
    const paths = wanted.map((one) => routes.pathsIn(type).get(one) ?? []);
    let pending = given;
    this.fill(sizes.contentOf(type), new Set(paths), 0, element.children, (one) => {
      const made = pending?.[0] === one ? pending[1] : undefined;
      if (made) pending = undefined;
      return made ?? this.element(one, sizes.typeFor(one), detail === 'bare' ? 'bare' : 'nested');
    });
    if (pending) this.#isStuck = true;
    return element;
  }

  /** Adds the turns of a part: those that it must have, and more for the wanted paths that lead through it. */
  private fill(
    part: Part,
    wanted: Set<readonly Part[]>,
    depth: number,
    into: Element[],
    make: (member: Member) => Element,
  ): void {
    const { sizes } = this.stock;
    for (let turn = 0; turn < part.max && !this.isLost(); turn++) {
      const path = pathThrough(part, depth, wanted);
      if (!path && (turn >= part.min || sizes.ofTurn(part) === 0)) return;
      if (part.kind === 'element') {
        if (path) wanted.delete(path);
        into.push(make(part.member));
      } else if (part.kind === 'any') into.push(this.stranger(part.wildcard));
      else {
        const cheapest = (): Part | undefined => part.particles.find((one) => sizes.ofPart(one) === sizes.ofTurn(part));
        const chosen = part.kind === 'choice' ? [path?.[depth + 1] ?? cheapest() ?? []].flat() : part.particles;
        const before = into.length;
        for (const one of chosen) if (one.min > 0 || wanted.size > 0) this.fill(one, wanted, depth + 1, into, make);
        if (into.length === before) return;
      }
    }
  }

  /** An element for a wildcard. */
  private stranger(wildcard: Wildcard): Element {
    const { globals, sizes } = this.stock;
    if (wildcard.process !== 'strict') {
      const namespace = [FOREIGN, ...wildcard.namespaces].find((one) => allowsNamespace(wildcard, one));
      return this.empty({ namespace: namespace ?? '', local: 'other' });
    }
    const fitting = globals.filter(({ qname }) => allowsNamespace(wildcard, qname.namespace));
    const [smallest] = fitting.sort((a, b) => sizes.ofMember(a) - sizes.ofMember(b));
    if (smallest) return this.element(smallest, sizes.typeFor(smallest), 'bare');
    this.#isStuck = true;
    return this.empty({ namespace: '', local: 'other' });
  }

  private empty(qname: QName): Element {
    this.#elements++;
    this.#characters += qname.local.length;
    return { qname, attributes: [], children: [] };
  }

  private value(variable: Var): Value {
    const { simpleType, name } = variable;
    const isId = isBuiltOn(simpleType, 'ID');
    const text = this.stock.samples.numbered(variable, isId ? this.#ids.size + 1 : 1);
    if (text === undefined || (isId && this.#ids.has(text))) this.#isStuck = true;
    const value = { text: text ?? '', holdsNames: simpleType !== undefined && holdsNames(simpleType) };
    if (isId) this.#ids.add(value.text);
    if (isBuiltOn(simpleType, 'IDREF')) this.#references.push([variable, value]);
    this.#characters += name.length + value.text.length;
    return value;
  }
}

function pathThrough(part: Part, depth: number, paths: Iterable<readonly Part[]>): readonly Part[] | undefined {
  for (const path of paths) if (path[depth] === part) return path;
  return undefined;
}

import { Reporter } from '../../../base/diagnostics/reporter.js';
import { isElement, type Member, type Var, type Wrapper, type WrapperSet } from '../../../model/wrappers/model.js';
import type { Rules } from '../../../rules/tables.js';
import { Validator } from '../../../rules/validate.js';
import { Draft, OPTIONAL_CHILDREN, OPTIONAL_VALUES, type Offer, type Stock } from './draft.js';
import { printExample, xmlOf } from './print.js';
import { Routes, type Route } from './routes.js';
import { isBuiltOn, Samples } from './samples.js';
import { isNeeded, Sizes } from './sizes.js';

/** An optional child has at most this many elements. */
const MAX_OPTIONAL_SIZE = 12;

/**
 * Makes a valid document for each node and element. What is required is in it even if it is hidden. Where there are
 * `rules`, each is checked; the counts and ranges of any other definition are simple enough to be met for certain.
 */
export class Examples {
  readonly #stock: Stock;
  readonly #made = new Map<Member | Wrapper | undefined, string>();
  readonly #offers = new Map<Wrapper, Offer>();
  readonly #faults = new Reporter();
  readonly #validator: Validator | undefined;

  constructor(
    private readonly set: WrapperSet,
    rules: Rules | undefined,
    isShown: Stock['isShown'],
  ) {
    const samples = new Samples(rules);
    const sizes = new Sizes(set, rules, samples);
    const globals = rules?.isStrict ? rules.roots.map(({ member }) => member) : [];
    const offerOf = (node: Wrapper): Offer => this.offerOf(node);
    this.#stock = { samples, sizes, routes: new Routes(globals, sizes), globals, isShown, offerOf };
    this.#validator = rules && new Validator(rules, this.#faults);
  }

  /** As HTML; empty where no short document is valid. `member` is an element that has the node, if there is one. */
  of(node: Wrapper | undefined, member: Member | undefined): string {
    let html = this.#made.get(node ?? member);
    if (html === undefined) {
      const route = this.routeTo(node, member);
      html = (route && (this.attempt(route, false) ?? this.attempt(route, true))) ?? '';
      this.#made.set(node ?? member, html);
    }
    return html;
  }

  /** Only a schema's rules say which elements a document may start with. */
  private routeTo(node: Wrapper | undefined, member: Member | undefined): Route | undefined {
    const { routes, sizes } = this.#stock;
    if (!this.set.isStrict) return member && { member, type: sizes.typeFor(member), depth: 0 };
    const [byName, byNode] = [member && routes.to(member), node && routes.to(node)];
    // Of the elements that have one name and node, any will do, and the nearest to the root is the shortest.
    const isAlike = byNode && member && byNode.member.qname.local === member.qname.local;
    return isAlike ? byNode : (byName ?? byNode);
  }

  private attempt(route: Route, isBare: boolean): string | undefined {
    const root = new Draft(this.#stock).document(route, isBare);
    const html = root && printExample(root, this.set);
    if (html === undefined || !this.#validator) return html;
    const count = (): number => this.#faults.counts.error + this.#faults.counts.warning;
    const before = count();
    // The same fault at the same path and place would be counted only once.
    this.#validator.validate({ path: `${this.#made.size} ${String(isBare)}`, content: xmlOf(html) });
    return count() === before ? html : undefined;
  }

  private offerOf(node: Wrapper): Offer {
    let offer = this.#offers.get(node);
    if (!offer) {
      const { samples, sizes, isShown } = this.#stock;
      const isCurrent = (one: Member): boolean => !one.isDerived && one.deprecated === undefined && isShown(one);
      const isWanted = (one: Var): boolean => isNeeded(one) || (one.required && !one.isDerived);
      const vars = node.vars.filter((one) => !isWanted(one) && isCurrent(one) && !isBuiltOn(one.simpleType, 'IDREF'));
      // A schema's elements say more of a node than its optional attributes, which may be dozens.
      const values = node.content
        ? [...vars.filter(isElement).slice(0, 3), ...vars.filter((one) => !isElement(one))]
        : vars;
      const children = node.children.filter(
        (one) =>
          one.min === 0 &&
          one.max > 0 &&
          isCurrent(one) &&
          one.node?.deprecated === undefined &&
          sizes.ofMember(one) <= MAX_OPTIONAL_SIZE,
      );
      offer = {
        needed: node.vars.filter(isWanted),
        values: values.slice(0, OPTIONAL_VALUES).filter((one) => samples.of(one) !== undefined),
        children: children.slice(0, OPTIONAL_CHILDREN),
      };
      this.#offers.set(node, offer);
    }
    return offer;
  }
}

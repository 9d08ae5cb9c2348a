import { unexpectedChild } from '../../base/diagnostics/codes/document.js';
import { ownCopy } from '../../base/place.js';
import type { Wildcard } from '../../model/wrappers/content.js';
import type { XmlHandler, XmlStartTag } from '../../xml/events.js';
import { prefixOf, type QName } from '../../xml/namespaces.js';
import { NamespaceScope } from '../../xml/scope.js';
import { isAbstractElement, isBag, type ElementRule, type TypeRule } from '../tables.js';
import { checkAttributes } from './attributes.js';
import { admit, endChildren } from './children.js';
import type { Context, Frame } from './context.js';
import type { Step } from './faults.js';
import { isNil, typeOf, xsiAttribute, type Arrival } from './instance.js';
import { addText, endText, needsText } from './text.js';

/** Holds the events of one document against the rules. It keeps only the elements that are open. */
export class Checker implements XmlHandler {
  readonly #open: Frame[] = [];
  /** How deep it is within an element that is not looked into. */
  #skipped = 0;

  /** Without a `root`, the document's first element must name its type by `xsi:type`. */
  constructor(
    readonly context: Context,
    private readonly root: ElementRule | undefined,
  ) {}

  open(tag: XmlStartTag): void {
    if (this.#skipped > 0 || !this.enter(tag)) this.#skipped++;
  }

  text(piece: string): void {
    const frame = this.#skipped === 0 ? this.#open.at(-1) : undefined;
    if (frame) addText(this.context, frame, piece);
  }

  close(): void {
    const frame = this.#skipped === 0 ? this.#open.pop() : undefined;
    if (!frame) this.#skipped--;
    else {
      endText(this.context, frame);
      endChildren(this.context, frame);
    }
  }

  /** False where the element is not looked into. */
  private enter(tag: XmlStartTag): boolean {
    const { context } = this;
    const parent = this.#open.at(-1);
    const scope = (parent?.scope ?? NamespaceScope.OUTERMOST).within(tag.attributes);
    if (!parent) {
      const step = { name: ownCopy(tag.name), index: 1, rule: 0 };
      return this.push({ tag, scope, step, element: this.root }, this.root?.type ?? context.rules.anyType);
    }
    const qname = scope.element(tag.name);
    if (!qname && context.rules.isStrict) {
      const name = ownCopy(tag.name);
      context.faults.add('undeclared-prefix', tag, parent.step, () => ({ name, prefix: prefixOf(name) }));
      parent.state = undefined;
      return false;
    }
    const { step, element, wildcard } = admit(context, parent, tag, qname);
    if (wildcard) return this.enterWildcard({ tag, scope, step, element }, wildcard, qname);
    return element?.type !== undefined && this.push({ tag, scope, step, element }, element.type);
  }

  private enterWildcard(arrival: Arrival, { process }: Wildcard, qname: QName | undefined): boolean {
    if (process === 'skip') return false;
    const { rules, namesOf } = this.context;
    const { tag, scope, step } = arrival;
    const element = rules.roots[namesOf(rules.roots).find(tag.name, qname)];
    if (element?.type) return this.push({ ...arrival, element }, element.type);
    if (isAbstractElement(rules, qname)) return this.refuse(tag, step, 'abstract');
    if (process === 'strict' && !xsiAttribute(tag, scope, 'type')) return this.refuse(tag, step, 'undeclared');
    return this.push(arrival, rules.anyType);
  }

  private refuse(tag: XmlStartTag, step: Step, why: 'abstract' | 'undeclared'): false {
    this.context.faults.add('unexpected-child', tag, step, (path) => ({ path, cause: unexpectedChild[why] }));
    return false;
  }

  private push(arrival: Arrival, declared: TypeRule): boolean {
    const { tag, scope, step, element } = arrival;
    const type = typeOf(this.context, arrival, declared);
    if (!type) return false;
    const frame: Frame = {
      place: tag,
      step,
      scope,
      element,
      type,
      isNil: isNil(this.context, arrival),
      counts: undefined,
      state: isBag(type.content) ? undefined : type.content,
      counters: undefined,
      previous: -1,
      text: needsText(element, type) ? '' : undefined,
      textSeen: 'none',
    };
    checkAttributes(this.context, frame, tag.attributes);
    this.#open.push(frame);
    return true;
  }
}

// The fields of one struct: which parts of its element it keeps itself, which in its base, and which as items.
import { countsOf, type Count } from '../wrappers/content.js';
import {
  boundsOf,
  hasOtherChildren,
  isElement,
  isVar,
  textOf,
  type Member,
  type Open,
  type Var,
  type Wrapper,
} from '../wrappers/model.js';
import { isScalar, lineOf, type Choice, type Field, type Held, type Part, type Slot, type Struct } from './model.js';
import { MemberNames, type ModuleNames } from './names.js';
import { stepsOf } from './order.js';
import { canHold, initialOf } from './scalars.js';

/** What holds one occurrence of a part. */
export interface Content {
  readonly held: Held;
  readonly isList: boolean;
  readonly variable?: Var;
}

export interface FieldContext {
  readonly names: ModuleNames;
  readonly isStrict: boolean;
  /** `isRepeated`: it stands in an array, which has no room for a count or a flag of its own. */
  readonly contentOf: (member: Member, node: Wrapper | undefined, isRepeated: boolean) => Content;
}

const OUR_NAMES = { text: 'value', elements: 'ow_any', attributes: 'ow_attributes' };
const ANY_NUMBER: Count = { min: 0, max: Infinity };

function keyOf(part: Part): string {
  return typeof part === 'string' ? part : `${isElement(part)} ${part.qname.namespace} ${part.qname.local}`;
}

/** Whether a text may be missing, and is then not the empty string or a default. */
export function isOptionalText({ required, simpleType, allowEmpty, type }: Var): boolean {
  return !required && !simpleType && !allowEmpty && type.kind !== 'string';
}

/** Gives a struct its fields, slots and order. Its base must have them already. */
export function fillStruct(struct: Open<Struct>, context: FieldContext): void {
  new Filler(struct, context).fill();
}

class Filler {
  readonly #slots = new Map<Part, Slot>();
  readonly #fields: Open<Field>[] = [];
  readonly #choices: Open<Choice>[] = [];
  readonly #inherited = new Map<string, Slot>();
  readonly #counts: ReadonlyMap<Member, Count> | undefined;
  #items: Field | undefined;

  constructor(
    private readonly struct: Open<Struct>,
    private readonly context: FieldContext,
  ) {
    for (const base of lineOf(struct).slice(1).reverse()) {
      for (const [part, slot] of base.slots) this.#inherited.set(keyOf(part), slot);
    }
    this.#counts = struct.node?.content && countsOf(struct.node.content);
  }

  fill(): void {
    const { struct } = this;
    const { node, variable } = struct;
    const members = node?.members.filter(({ isDerived }) => !isDerived) ?? [];
    const steps = node ? this.steps(node, members.filter(isElement)) : [];
    const text = node ? textOf(node) : variable;
    const isMixed = node?.textMode === 'mixed';

    for (const member of members) if (isVar(member) && member.from === 'attribute') this.keep(member);
    if (isMixed && steps.length > 0) struct.order = [[...steps.flat(), 'text']];
    else {
      struct.order = steps;
      if (isMixed || text) this.keep('text', isMixed ? undefined : text);
    }
    for (const step of struct.order) this.keepStep(step);
    if (node && (node.attributeWildcard || node.anyAttribute || !this.context.isStrict)) this.keep('attributes');
    this.name();
    struct.fields = this.#fields;
    struct.slots = this.#slots;
  }

  /** Rules that are not strict only warn of what they do not name, so that is kept too. */
  private steps(node: Wrapper, elements: readonly Member[]): Part[][] {
    const steps = node.content ? stepsOf<Part>(node.content, 'elements') : elements.map((member): Part[] => [member]);
    const needsOthers = hasOtherChildren(node) || !this.context.isStrict;
    return needsOthers && !steps.some((step) => step.includes('elements')) ? [...steps, ['elements']] : steps;
  }

  private occurs(part: Part): Count {
    if (typeof part === 'string') return ANY_NUMBER;
    return this.#counts?.get(part) ?? boundsOf(part);
  }

  private content(part: Part, isRepeated: boolean): Content {
    if (typeof part !== 'string') return this.context.contentOf(part, this.struct.node, isRepeated);
    return { held: { kind: part === 'text' ? 'string' : part === 'elements' ? 'any' : 'attribute' }, isList: false };
  }

  /** Whether a slot of a base can hold all that a part may be here. */
  private fits(part: Part, { field, choice }: Slot): boolean {
    if (typeof part === 'string') return true;
    const isArray = field.count !== undefined && !field.isList;
    if (this.occurs(part).max > 1 && !isArray) return false;
    const [there, { held, isList }] = [(choice ?? field).held, this.content(part, isArray)];
    if (held.kind === 'struct') return there.kind === 'struct' && lineOf(held.struct).includes(there.struct);
    if (!isScalar(held) || !isScalar(there)) return held.kind === there.kind;
    return (there.kind === 'string' && !field.isList) || (isList === field.isList && canHold(there, held));
  }

  private keepStep(step: readonly Part[]): void {
    const slots = step.map((part) => this.#inherited.get(keyOf(part)));
    const field = slots[0]?.choice && slots[0].field;
    const isInBase = step.every((part, index) => {
      const slot = slots[index];
      return slot && slot.field === field && this.fits(part, slot);
    });
    step.forEach((part, index) => {
      const slot = slots[index];
      if (isInBase && slot) this.#slots.set(part, slot);
      else if (step.length > 1) this.keepAsItem(part);
      else this.keep(part);
    });
  }

  private keepAsItem(part: Part): void {
    const { struct, context } = this;
    if (!this.#items) {
      const [name = '', kindType = ''] = ['Item', 'Kind'].map((word) => context.names.within(struct.name, word));
      const held = { kind: 'items', name, kindType, kindMember: '', choices: this.#choices } as const;
      this.#fields.push((this.#items = { name: '', held, occurs: ANY_NUMBER, isList: false }));
    }
    const { held, variable } = this.content(part, true);
    const choice = { name: '', constant: '', part, held, variable };
    this.#choices.push(choice);
    this.#slots.set(part, { owner: struct, field: this.#items, choice });
  }

  private keep(part: Part, text?: Var): void {
    const inherited = this.#inherited.get(keyOf(part));
    if (inherited && !inherited.choice && this.fits(part, inherited)) {
      this.#slots.set(part, inherited);
      return;
    }
    const occurs = part === 'text' ? { min: text && isOptionalText(text) ? 0 : 1, max: 1 } : this.occurs(part);
    const content = text ? this.context.contentOf(text, this.struct.node, false) : this.content(part, occurs.max > 1);
    const initial = content.variable && occurs.max === 1 ? initialOf(content.variable, content.held) : undefined;
    const field = { name: '', part, occurs, ...content, initial };
    this.#fields.push(field);
    this.#slots.set(part, { owner: this.struct, field });
  }

  /** The names of the document come first, so that ours give way. */
  private name(): void {
    const { names } = this.context;
    const members = new MemberNames(names);
    for (const field of this.#fields) if (typeof field.part === 'object') field.name = members.of(field.part);
    for (const field of this.#fields) {
      const { part, held, occurs, isList, initial } = field;
      if (typeof part !== 'object') field.name = members.ours(part ? OUR_NAMES[part] : 'items');
      if (isList || occurs.max > 1) field.count = members.ours(`${field.name}_count`);
      if (occurs.max > 1 || !isScalar(held)) continue;
      const showsAbsence = held.kind === 'string' && !isList && initial === undefined;
      if (occurs.min === 0 && !showsAbsence) field.has = members.ours(`has_${field.name}`);
      if (typeof part === 'object' && part.nillable) field.nil = members.ours(`nil_${field.name}`);
    }

    const items = this.#items?.held;
    if (items?.kind !== 'items') return;
    const inUnion = new MemberNames(names);
    for (const choice of this.#choices) if (typeof choice.part === 'object') choice.name = inUnion.of(choice.part);
    for (const choice of this.#choices) {
      if (typeof choice.part === 'string') choice.name = inUnion.ours(choice.part === 'text' ? 'ow_text' : 'ow_any');
      choice.constant = names.within(items.kindType, choice.name);
    }
    (items as Open<typeof items>).kindMember = inUnion.ours('kind');
  }
}

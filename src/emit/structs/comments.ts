// What the header says of each type and member. A text that many members share is said once, with their type.
import { historyTags } from '../../c/comments.js';
import type { Describe } from '../../model/definition/model.js';
import type { Choice, Enumeration, Enumerator, Field, Macro, Part, Struct } from '../../model/structs/model.js';
import { baseOf } from '../../model/values/builtins.js';
import type { SimpleType } from '../../model/values/simple-type.js';
import { joinRemarks, sentencesOf, withoutSaid } from '../../model/wrappers/build/remarks.js';
import { isOnce, mapMembers, partsOf, type Particle } from '../../model/wrappers/content.js';
import { isElement, isVar, textOf, xmlNameOf, type Member, type Wrapper } from '../../model/wrappers/model.js';
import { printContent } from '../../model/wrappers/notation.js';
import { fieldFacts, sentence, valueFacts } from './facts.js';
import { paragraphs } from './lines.js';

/** So much of a member's text is kept, in whole sentences. The reference pages have all of it. */
const SHORT = 220;
/** The text of a simple type stands with each of its members if it is no longer than this. */
const REPEATABLE = 80;
const LONGEST_CONTENT = 600;
const MOST_ROOTS = 6;

const OURS: Record<Exclude<Part, Member>, string> = {
  text: 'The text.',
  elements: 'Elements that have no member of their own.',
  attributes: 'Attributes that have no member of their own.',
};

/** The first sentence of a text, and those after it that fit. */
function brief(text: string, most = SHORT): string {
  const [first = '', ...rest] = sentencesOf((text.trim().split(/\n\s*\n/, 1)[0] ?? '').replace(/\s+/g, ' '));
  let kept = first;
  for (const next of rest) {
    const hasEnded = /^\p{Lu}/u.test(next) && !/\b(?:e\.g|i\.e|vs|cf)\.$/.test(kept);
    if (hasEnded && kept.length + next.length >= most) break;
    kept += ` ${next}`;
  }
  return kept;
}

const inXml = (member: Member): string =>
  isElement(member) ? `<${xmlNameOf(member)}>` : `attribute ${xmlNameOf(member)}`;

/** The type that a value has its text from. */
function explained(type: SimpleType | undefined): SimpleType | undefined {
  while (type && !(type.remark && type.name)) type = baseOf(type);
  return type;
}

/** Without the substitution groups that have no member. */
function pruned(part: Particle<string>): Particle<string> {
  if (!('particles' in part)) return part;
  const isVoid = (one: Particle<string>): boolean =>
    one.kind === 'choice' && one.particles.length === 0 && one.min === 0;
  return { ...part, particles: part.particles.filter((one) => part.kind === 'choice' || !isVoid(one)).map(pruned) };
}

/** The content model, where the members do not show it: it has a choice, or a group that may be absent or repeat. */
function contentOf({ content, qname }: Wrapper): string {
  const model = content && pruned(mapMembers(content, xmlNameOf));
  const isGroup = (part: Particle<string>): boolean =>
    'particles' in part && part.particles.length > 1 && (part.kind === 'choice' || !isOnce(part));
  const text = model && partsOf(model).some(isGroup) ? printContent(model, qname.namespace) : '';
  return text && text.length <= LONGEST_CONTENT ? `Children: ${text}` : '';
}

/** A struct may be named after an element, while `xsi:type` and the schema's derivations name its type. */
function typeNameOf({ typeName, name }: Wrapper): string {
  const stem = (text: string): string => text.replace(/[^a-z\d]|type$/gi, '').toLowerCase();
  return typeName && stem(typeName.local) !== stem(name) ? `The schema calls this type ${typeName.local}.` : '';
}

export class Comments {
  readonly #noted = new Set<SimpleType>();
  #notes: string[] = [];

  constructor(private readonly describe: Describe) {}

  /** The comments on the simple types that members have named for the first time since the last call. */
  takeNotes(): string[] {
    const notes = this.#notes;
    this.#notes = [];
    return notes;
  }

  struct({ node, variable, roots, tag, base }: Struct): string {
    const item = node ?? variable;
    const names = roots.slice(0, MOST_ROOTS).map(inXml).join(', ') + (roots.length > MOST_ROOTS ? ' and others' : '');
    const facts = [
      tag && node && typeNameOf(node),
      base && node && sentence([`${node.derivation === 'extension' ? 'extends' : 'restricts'} ${base.name}`]),
      tag && node?.isAbstract && 'It is abstract: a document holds one of the types that derive from it.',
      names && `Can be the root, as ${names}.`,
    ];
    const said = [item && this.describe(item).trim(), node && contentOf(node), facts.filter(Boolean).join(' ')];
    return paragraphs([...said, item && historyTags(item).join('\n')]);
  }

  enumeration({ simpleType }: Enumeration): string {
    return paragraphs([explained(simpleType)?.remark?.trim()]);
  }

  enumerator({ constant }: Enumerator): string {
    return constant ? brief(this.describe(constant)) : '';
  }

  macro({ constant }: Macro): string {
    const unit = sentence([constant.unit && `in ${constant.unit}`]);
    return joinRemarks(brief(this.describe(constant)), unit, ...historyTags(constant));
  }

  field(field: Field): string {
    if (field.held.kind === 'items') return 'Children, in the order of the document.';
    return this.member(field, fieldFacts(field));
  }

  choice(choice: Choice): string {
    return this.member(choice, valueFacts(choice.held, choice.variable));
  }

  private member(field: Field | Choice, facts: readonly string[]): string {
    const { name, part, variable, held } = field;
    const type = explained(variable?.simpleType);
    const isNoted = type !== undefined && held.kind !== 'enum' && (type.remark ?? '').length > REPEATABLE;
    const ofType = isNoted || held.kind === 'enum' ? type?.remark : undefined;
    const text = withoutSaid(this.textOf(field), ofType);
    const named = isNoted ? this.note(type) : '';
    if (typeof part !== 'object') {
      const ours = part ? OURS[part] : 'The whole element, which may hold anything.';
      return joinRemarks(brief(text) || ours, sentence([named, ...facts]));
    }
    const isRenamed = part.qname.local.replaceAll('-', '_') !== name.replace(/_$/, '');
    return joinRemarks(brief(text), sentence([isRenamed && inXml(part), named, ...facts]), ...historyTags(part));
  }

  /** What is said of a member, without what its struct says. If that is all, a struct of its name lends its first sentence. */
  private textOf({ part, variable, held }: Field | Choice): string {
    if (typeof part !== 'object') return variable ? this.describe(variable) : '';
    if (isVar(part) || !part.node) return this.describe(part);
    const [own, ofNode, text] = [this.describe(part), this.describe(part.node), textOf(part.node)];
    if (held.kind !== 'struct') return joinRemarks(own || ofNode, text && this.describe(text));
    return withoutSaid(own, ofNode) || (own || part.xmlName === part.node.xmlName ? brief(own || ofNode, 0) : '');
  }

  private note(type: SimpleType): string {
    const name = type.name ?? '';
    if (!this.#noted.has(type))
      this.#notes.push(paragraphs([`The type ${name}: ${type.remark ?? ''}`]).replace('/**', '/*'));
    this.#noted.add(type);
    return `of the type ${name}`;
  }
}

// What the header says of each type and member.
import { historyTags } from '../../c/comments.js';
import type { Describe } from '../../model/definition/model.js';
import type { Choice, Enumeration, Field, Part, Struct } from '../../model/structs/model.js';
import { isElement, isVar, textOf, xmlNameOf, type Member } from '../../model/wrappers/model.js';
import { fieldFacts, sentence, valueFacts } from './facts.js';
import { paragraphs } from './lines.js';

/** So much of a member's text is kept, in whole sentences. The reference pages have all of it. */
const SHORT = 220;
const MOST_ROOTS = 6;

const OURS: Record<Exclude<Part, Member>, string> = {
  text: 'The text.',
  elements: 'Elements that have no member of their own.',
  attributes: 'Attributes that have no member of their own.',
};

/** The first sentence of a text, and those after it that fit. */
function brief(text: string, most = SHORT): string {
  const [first = '', ...rest] = (text.trim().split(/\n\s*\n/, 1)[0] ?? '')
    .replace(/\s+/g, ' ')
    .split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|cf|etc)\.) (?=\p{Lu})/u);
  let kept = first;
  for (const next of rest) {
    if (kept.length + next.length >= most) break;
    kept += ` ${next}`;
  }
  return kept;
}

function joined(texts: readonly string[]): string {
  const kept = texts.filter(Boolean);
  return kept.map((text, index) => (index < kept.length - 1 && !/[.!?:;]$/.test(text) ? `${text}.` : text)).join(' ');
}

const inXml = (member: Member): string =>
  isElement(member) ? `<${xmlNameOf(member)}>` : `attribute ${xmlNameOf(member)}`;

export class Comments {
  constructor(private readonly describe: Describe) {}

  struct({ node, variable, roots, tag, base }: Struct): string {
    const item = node ?? variable;
    const names = roots.slice(0, MOST_ROOTS).map(inXml).join(', ') + (roots.length > MOST_ROOTS ? ' and others' : '');
    const facts = [
      base && node && `${node.derivation === 'extension' ? 'extends' : 'restricts'} ${base.name}`,
      tag && node?.isAbstract && 'abstract: a document holds one of the types that derive from it',
      names && `can be the root, as ${names}`,
    ];
    return paragraphs([item && this.describe(item).trim(), sentence(facts), item && historyTags(item).join('\n')]);
  }

  enumeration({ simpleType }: Enumeration): string {
    return paragraphs([simpleType.remark?.trim()]);
  }

  enumerator({ constant }: Enumeration['values'][number]): string {
    return constant ? brief(this.describe(constant)) : '';
  }

  field(field: Field): string {
    if (field.held.kind === 'items') return 'The children that may come in several orders, as the document has them.';
    return this.member(field, fieldFacts(field));
  }

  choice(choice: Choice): string {
    return this.member(choice, valueFacts(choice.held, choice.variable));
  }

  private member({ name, part, variable }: Field | Choice, facts: readonly string[]): string {
    if (typeof part !== 'object') {
      const ours = part ? OURS[part] : 'The whole element, which may hold anything.';
      return joined([(variable && brief(this.describe(variable))) || ours, sentence(facts)]);
    }
    const isRenamed = part.qname.local.replaceAll('-', '_') !== name.replace(/_$/, '');
    return joined([this.textOf(part), sentence([isRenamed && inXml(part), ...facts]), ...historyTags(part)]);
  }

  /** A child without a text of its own has the start of that of its node. */
  private textOf(member: Member): string {
    const own = brief(this.describe(member));
    if (own || isVar(member) || !member.node) return own;
    const text = textOf(member.node);
    return brief(this.describe(member.node) || (text ? this.describe(text) : ''), 0);
  }
}

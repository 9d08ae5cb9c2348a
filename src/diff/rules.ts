// What a change does to the rules that a schema can give a node: its content, its text, its wildcards, its subtypes.
import { quote } from '../base/diagnostics/entry.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import { allowsNamespace, combineWildcards, mapMembers, type Wildcard } from '../model/wrappers/content.js';
import {
  isElement,
  isVar,
  textOf,
  xmlNameOf,
  type Member,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../model/wrappers/model.js';
import { printContent, printWildcard } from '../model/wrappers/notation.js';
import { compileRules } from '../rules/compile.js';
import { isDerivedFrom, type Rules, type TypeRule } from '../rules/tables.js';
import { expandedName, XSD_NAMESPACE } from '../xml/namespaces.js';
import type { Changes, Subject, Versions } from './changes.js';
import { isIncluded } from './inclusion.js';
import { isStricter, lostSequence, wildcardsOf } from './sequences.js';
import { Spellings } from './spellings.js';
import { lossText } from './vars.js';

const TEXTS = { none: 'none', space: 'white space', value: 'a value', any: 'any text' };
const SHOWN_CHILDREN = 8;

export class RuleChanges {
  readonly spellings: Spellings;
  readonly #rules: Versions<Rules>;
  /** The old wildcards that look up the declarations of elements, and of attributes. */
  readonly #lookups: Record<'elements' | 'attributes', readonly Wildcard[]>;
  readonly #named: readonly TypeRule[];

  /** `visit` has two nodes compared. */
  constructor(
    private readonly sets: Versions<WrapperSet>,
    private readonly changes: Changes,
    private readonly visit: (nodes: Versions<Wrapper>) => void,
  ) {
    const [old, now] = sets;
    this.spellings = new Spellings(old.isStrict && now.isStrict);
    const [was] = (this.#rules = [compileRules(old, new Reporter()), compileRules(now, new Reporter())]);
    const types = [...was.nodes.values()];
    const looksUp = (wildcard: Wildcard | undefined): Wildcard[] =>
      wildcard && wildcard.process !== 'skip' ? [wildcard] : [];
    const elements = types.flatMap(wildcardsOf).flatMap(looksUp);
    // Whatever an element that is not declared holds is looked up too.
    const within = elements.length > 0 ? looksUp(was.anyType.otherAttributes) : [];
    this.#lookups = {
      elements: [...elements, ...within],
      attributes: [...types.flatMap(({ otherAttributes }) => looksUp(otherAttributes)), ...within],
    };
    this.#named = was.typeNames.flatMap((name) =>
      name.startsWith(`{${XSD_NAMESPACE}}`) ? [] : (was.namedType(name) ?? []),
    );
  }

  /** What the roots of the two definitions say, and what wildcards find there. */
  compareSets(): void {
    const [old, now] = this.sets;
    const subject = { ids: [now.module], place: now.place };
    const isOpen = [...this.#rules[0].nodes.values()].some((type) => type.otherAttributes ?? wildcardsOf(type)[0]);
    const word = ({ isStrict }: WrapperSet): string => (isStrict ? 'xsd' : 'rocs');
    this.changes.compare(subject, 'behaviour-changed', 'its attribute rules', [word(old), word(now)], {
      documents: now.isStrict
        ? 'a name in another case, an unknown name, stray text or another root is now an error'
        : isOpen && 'what a wildcard let pass may now be taken for one of its names, and checked',
    });
    const wasAbstract = new Set(old.abstractElements.map(expandedName));
    for (const name of now.abstractElements.filter((one) => !wasAbstract.has(expandedName(one)))) {
      this.changes.add(subject, 'behaviour-changed', `<${name.local}> is now abstract`, {
        documents: this.#lookups.elements.length > 0 && 'wildcards no longer let it pass',
      });
    }
    for (const kind of ['roots', 'attributes'] as const) {
      const known = new Set(this.#rules[0][kind].map(({ qname }) => this.moved(expandedName(qname))));
      const wildcards = this.#lookups[kind === 'roots' ? 'elements' : kind];
      for (const rule of this.#rules[1][kind].filter(({ qname }) => !known.has(expandedName(qname)))) {
        const member = 'member' in rule ? rule.member : rule.variable;
        const isSeen = wildcards.some((one) => one.process === 'lax' && allowsNamespace(one, rule.qname.namespace));
        if (!isSeen && !old.isStrict && !isVar(member)) continue;
        const item = (!isVar(member) && member.isDefinition && member.node) || member;
        this.changes.add(item, 'added', `the global ${isElement(member) ? 'element' : 'attribute'} is new`, {
          documents: isSeen && `a wildcard let any ${quote(rule.xmlName)} pass, and it may now be refused`,
        });
      }
    }
    if (this.#lookups.elements.length > 0)
      this.compareChoices(
        subject,
        this.#rules.map(({ anyType }) => anyType),
        [[], []],
      );
  }

  /** A `{namespace}local` of the old definition, after the change of its namespace that is reported once. */
  private moved(name: string): string {
    const [from = '', to = ''] = this.sets.map(({ namespace = '' }) => `{${namespace}}`);
    return name.startsWith(from) && from !== '{}' ? to + name.slice(from.length) : name;
  }

  compareNodes(nodes: Versions<Wrapper>, successors: ReadonlyMap<Member, Member>): void {
    const [old, now] = nodes;
    const [was, is] = [this.#rules[0].nodes.get(old), this.#rules[1].nodes.get(now)];
    if (!was || !is) return;
    if (old.isAbstract !== now.isAbstract) {
      this.changes.add(now, 'base-changed', `it is ${now.isAbstract ? 'now' : 'no longer'} abstract`, {
        documents: now.isAbstract && 'a document that chooses no derived type by xsi:type is no longer valid',
      });
    }
    // A value that comes or goes is reported with its var, and so are the rules as a whole.
    const isVarToBlame = [was, is].some(({ text }) => text === 'value') && !textOf(old) !== !textOf(now);
    if (!isVarToBlame && this.sets[0].isStrict === this.sets[1].isStrict) {
      const order = Object.keys(TEXTS);
      const isNarrower = is.text === 'value' || order.indexOf(is.text) < order.indexOf(was.text);
      this.changes.compare(now, 'content-changed', 'the text that it allows', [TEXTS[was.text], TEXTS[is.text]], {
        documents:
          isNarrower &&
          `a document with ${was.text === 'any' ? 'other text' : TEXTS[was.text]} in it is no longer valid`,
      });
    }
    if (old.attributeWildcard ?? now.attributeWildcard)
      this.compareWildcards(now, [was.otherAttributes, is.otherAttributes]);
    if (old.content ?? now.content) this.compareContents(nodes, [was, is], successors);
  }

  private compareWildcards(node: Wrapper, [old, now]: Versions<Wildcard | undefined>): void {
    const lost = old && now ? combineWildcards(old, { ...now, isNegated: !now.isNegated }, false) : old;
    const print = (wildcard: Wildcard | undefined): string | undefined =>
      wildcard && printWildcard(wildcard, this.sets[1].namespace ?? '');
    this.changes.compare(node, 'content-changed', 'its attributewildcard', [print(old), print(now)], {
      documents:
        lost && (lost.isNegated || lost.namespaces.length > 0)
          ? 'some attributes that it let pass are no longer valid'
          : old !== undefined &&
            now !== undefined &&
            isStricter(old, now) &&
            'what it let pass is now checked more closely',
    });
  }

  private compareContents(
    nodes: Versions<Wrapper>,
    types: Versions<TypeRule>,
    successors: ReadonlyMap<Member, Member>,
  ): void {
    const own = [this.sets[0].namespace ?? '', this.sets[1].namespace ?? ''] as const;
    const print = ({ content }: Wrapper, nameOf: (member: Member) => string): string | undefined =>
      content && printContent(mapMembers(content, nameOf), own[1]);
    const [old, now] = nodes;
    const renamed = print(old, (member) =>
      successors.has(member) ? xmlNameOf(successors.get(member) ?? member) : '#gone',
    );
    if (renamed === print(now, xmlNameOf) && wildcardsOf(types[0]).length === 0) return;
    const texts = [print(old, xmlNameOf), print(now, xmlNameOf)] as const;
    if (texts[0] === texts[1] && renamed === texts[1]) return;
    const { children, checked } = lostSequence(types, successors, own);
    this.changes.compare(now, 'content-changed', 'its content', texts, {
      documents: children
        ? `a node with ${sequenceText(children)} is no longer valid`
        : children === null
          ? 'the two are too large to compare, so documents may no longer be valid'
          : checked !== undefined && `a wildcard let ${checked} pass, and it may now be refused`,
      safe: 'every order of children that was valid still is',
    });
  }

  /** Why a new attribute breaks documents in which a wildcard took it, if it does. */
  whyWildcardBreaks(variable: Var, { attributeWildcard }: Wrapper, anyText: Var): string | false {
    if (!attributeWildcard || !allowsNamespace(attributeWildcard, variable.qname.namespace)) return false;
    const global = this.#rules[0].attributes.find(({ qname }) => expandedName(qname) === expandedName(variable.qname));
    const was = attributeWildcard.process === 'skip' ? undefined : global?.variable;
    if (!was && attributeWildcard.process === 'strict') return false;
    return lossText(this.spellings.loss([was ?? anyText, variable]));
  }

  /** Two declarations of an element. */
  compareElements([old, now]: Versions<Member>): void {
    if (old.nillable !== now.nillable) {
      this.changes.add(now, 'behaviour-changed', `it is ${now.nillable ? 'now' : 'no longer'} nillable`, {
        documents: old.nillable && 'a document with xsi:nil on it is no longer valid',
      });
    }
    const [wasFixed, isFixed] = [old, now].map(
      (one) => (isVar(one) ? one : one.node && textOf(one.node))?.fixed !== undefined,
    );
    if (old.nillable && now.nillable && isFixed && !wasFixed) {
      this.changes.add(now, 'behaviour-changed', 'its value is now fixed', { documents: 'it may no longer be nil' });
    }
    this.compareChoices(now, [this.declared(old, 0), this.declared(now, 1)], [old.block, now.block]);
  }

  private declared(member: Member, side: 0 | 1): TypeRule | undefined {
    const rules = this.#rules[side];
    if (!isVar(member)) return member.node && rules.nodes.get(member.node);
    const name = member.simpleType?.typeName;
    return name && rules.namedType(expandedName(name));
  }

  /** The types that `xsi:type` could choose for an element. It has no need to name a simple type that is declared. */
  private compareChoices(
    subject: Subject,
    [old, now]: readonly (TypeRule | undefined)[],
    blocks: Versions<Member['block']>,
  ): void {
    if (!old) return;
    const [wasBlocked, isBlocked] = [
      [...blocks[0], ...old.block],
      [...blocks[1], ...(now?.block ?? [])],
    ];
    for (const type of this.#named) {
      const { name = '', node, value } = type;
      if (type.isAbstract || (!node && name === old.name) || !isDerivedFrom(type, old, wasBlocked)) continue;
      // Unless the rules are strict, the name of its own type was as good as any other.
      if (name === old.name && !this.sets[1].isStrict) continue;
      const heir = this.#rules[1].namedType(this.moved(name));
      const local = quote(name.slice(name.lastIndexOf('}') + 1));
      if (!heir || !now || !isDerivedFrom(heir, now, isBlocked) || !node !== !heir.node) {
        this.changes.add(subject, 'base-changed', `xsi:type can no longer choose ${local}`, {
          documents: `a document with xsi:type=${local} is no longer valid`,
        });
      } else if (node && heir.node) {
        if (name !== old.name) this.visit([node, heir.node]);
      } else if (value && heir.value && !isIncluded(value, heir.value)) {
        const { name: id = '', place = subject.place } = heir.simpleType ?? {};
        this.changes.add({ ids: [id], place }, 'range-changed', 'the type has other rules', {
          documents: `a value with xsi:type=${local} may no longer be valid`,
        });
      }
    }
  }
}

/** `<a>, <b> (3 times)` */
function sequenceText(children: readonly string[]): string {
  const runs: { name: string; count: number }[] = [];
  for (const name of children) {
    const last = runs.at(-1);
    if (last?.name === name) last.count++;
    else runs.push({ name, count: 1 });
  }
  const words = runs.map(({ name, count }) => (count > 1 ? `${name} (${count} times)` : name));
  if (words.length > SHOWN_CHILDREN) words.splice(SHOWN_CHILDREN / 2, words.length - SHOWN_CHILDREN, '...');
  return words.length > 0 ? `the children ${words.join(', ')}` : 'no children';
}

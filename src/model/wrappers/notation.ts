// How a definition writes content models, wildcards and lists of values. Each reader stands beside its printer.
import { badNotation } from '../../base/diagnostics/codes/rules.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import {
  ANY_CHILDREN,
  group,
  isOnce,
  MAX_GROUP_DEPTH,
  NO_CHILDREN,
  ONCE,
  repeat,
  type Count,
  type GroupKind,
  type Particle,
  type Wildcard,
} from './content.js';

export type NotationFault = Cause<'bad-notation'>;

/** What a `content` says. */
export interface ContentNotation {
  /** Its members are names, as typed. */
  readonly particle: Particle<string>;
  /** `EMPTY`: not even white space may stand in the node. */
  readonly isEmpty: boolean;
  /** It has `#PCDATA`, or is `ANY`. */
  readonly hasText: boolean;
}

const SEPARATORS: Readonly<Record<GroupKind, string>> = { sequence: ',', choice: '|', all: '&' };
const KINDS = new Map(Object.entries(SEPARATORS).map(([kind, sign]) => [sign, kind as GroupKind]));
const MARKS = new Map<string, Count>([
  ['?', { min: 0, max: 1 }],
  ['*', { min: 0, max: Infinity }],
  ['+', { min: 1, max: Infinity }],
]);
const TOKEN = /#any\s*\[(?:[^[\]]|\[[^[\]]*\])*\]|\{[^{}]*\}|[^\s(){}[\],|&?*+=]+|\S/g;

class Unreadable extends Error {
  constructor(readonly fault: NotationFault) {
    super();
  }
}

/** Reads a `content`. `namespace` is that of the definition, for `##other`. */
export function readContent(text: string, namespace: string): ContentNotation | NotationFault {
  if (text === 'EMPTY') return { particle: NO_CHILDREN, isEmpty: true, hasText: false };
  if (text === 'ANY') return { particle: ANY_CHILDREN, isEmpty: false, hasText: true };
  try {
    return new ContentReader(text.match(TOKEN) ?? [], namespace).read();
  } catch (fault) {
    if (fault instanceof Unreadable) return fault.fault;
    throw fault;
  }
}

class ContentReader {
  #at = 0;
  #hasText = false;

  constructor(
    private readonly tokens: readonly string[],
    private readonly namespace: string,
  ) {}

  read(): ContentNotation {
    const particle = this.list(0);
    if (this.#at < this.tokens.length) this.refuse('separator');
    return { particle, isEmpty: false, hasText: this.#hasText };
  }

  private refuse(expected: 'term' | 'separator' | 'opening' | 'closing' | 'count'): never {
    throw new Unreadable(
      badNotation.unexpected({ expected, found: this.tokens[this.#at], after: this.tokens[this.#at - 1] }),
    );
  }

  private take(token: string): boolean {
    const isThere = this.tokens[this.#at] === token;
    if (isThere) this.#at++;
    return isThere;
  }

  private list(depth: number): Particle<string> {
    if (depth > MAX_GROUP_DEPTH) throw new Unreadable(badNotation.depth({ limit: MAX_GROUP_DEPTH }));
    const parts = [this.counted(depth)];
    const sign = this.tokens[this.#at] ?? '';
    const kind = KINDS.get(sign);
    while (kind && this.take(sign)) parts.push(this.counted(depth));
    const other = this.tokens[this.#at] ?? '';
    if (KINDS.has(other)) throw new Unreadable(badNotation.signs({ first: sign, second: other }));
    return group(
      kind ?? 'sequence',
      parts.flatMap((part) => part ?? []),
    );
  }

  /** Undefined for `#PCDATA`, which is no child. */
  private counted(depth: number): Particle<string> | undefined {
    const term = this.term(depth);
    const count = this.count();
    return term && repeat(term, count);
  }

  private term(depth: number): Particle<string> | undefined {
    if (this.take('(')) return this.bracketed(depth);
    if (this.take('#none')) return group('choice', []);
    if (this.take('#PCDATA')) {
      this.#hasText = true;
      return undefined;
    }
    const token = this.tokens[this.#at] ?? '';
    const isWildcard = /^#any(?:$|\s*\[)/.test(token);
    if (!isWildcard && !/^[^#(){}[\],|&?*+=]/.test(token)) this.refuse('term');
    this.#at++;
    if (isWildcard) {
      const wildcard = readWildcard(token.replace(/^#any\s*\[?|\]$/g, ''), this.namespace);
      if (typeof wildcard === 'string') throw new Unreadable(wildcard);
      return { kind: 'any', wildcard, ...ONCE };
    }
    if (!this.take('=')) return { kind: 'element', member: token, ...ONCE };
    if (!this.take('(')) this.refuse('opening');
    const inner = this.bracketed(depth);
    const particles = inner.kind === 'choice' && isOnce(inner) ? inner.particles : [inner];
    return { kind: 'choice', particles, head: token, ...ONCE };
  }

  private bracketed(depth: number): Particle<string> {
    if (this.take(')')) return NO_CHILDREN;
    const inner = this.list(depth + 1);
    return this.take(')') ? inner : this.refuse('closing');
  }

  private count(): Count {
    const token = this.tokens[this.#at] ?? '';
    let count = MARKS.get(token);
    if (token.startsWith('{')) {
      const [, min, comma, max] = /^\{\s*(\d{1,9})\s*(?:(,)\s*(\d{1,9})?\s*)?\}$/.exec(token) ?? [];
      count = { min: Number(min), max: Number(comma ? (max ?? Infinity) : min) };
      if (!(count.min <= count.max)) this.refuse('count');
    }
    if (count) this.#at++;
    return count ?? ONCE;
  }
}

/** A content model as `readContent` reads it. */
export function printContent(particle: Particle<string>, namespace: string): string {
  const print = (part: Particle<string>, isTop = false): string => {
    const count = printCount(part);
    if (part.kind === 'element') return part.member + count;
    if (part.kind === 'any') return `#any[${printWildcard(part.wildcard, namespace)}]${count}`;
    const isNone = part.kind === 'choice' && part.particles.length === 0;
    const sign = `${part.kind === 'sequence' ? '' : ' '}${SEPARATORS[part.kind]} `;
    const inner = isNone ? '#none' : part.particles.map((one) => print(one)).join(sign);
    if (part.head !== undefined) return `${part.head}=(${inner})${count}`;
    return isNone || (isTop && count === '' && inner !== '') ? inner + count : `(${inner})${count}`;
  };
  return print(particle, true).replace(/^(?:EMPTY|ANY)$/, '($&)');
}

function printCount(count: Count): string {
  const { min, max } = count;
  if (isOnce(count)) return '';
  for (const [mark, usual] of MARKS) if (usual.min === min && usual.max === max) return mark;
  return min === max ? `{${min}}` : `{${min},${max === Infinity ? '' : max}}`;
}

/** Reads the words of a wildcard, such as `lax ##other` or `skip not urn:a ##local`. */
export function readWildcard(text: string, namespace: string): Wildcard | NotationFault {
  const words: string[] = text.match(/\S+/g) ?? [];
  const given = (['strict', 'lax', 'skip'] as const).find((word) => word === words[0]);
  const process = given ?? 'lax';
  const rest = words.slice(given ? 1 : 0);
  const whole = rest.join(' ');
  if (whole === '' || whole === '##any') return { process, namespaces: [], isNegated: true };
  if (whole === '##none') return { process, namespaces: [], isNegated: false };
  if (whole === '##other') return { process, namespaces: [...new Set([namespace, ''])], isNegated: true };
  const isNegated = rest[0] === 'not';
  const namespaces = rest
    .slice(isNegated ? 1 : 0)
    .map((word) => (word === '##local' ? '' : word === '##targetNamespace' ? namespace : word));
  const word = namespaces.find((one) => one.startsWith('##'));
  return word ? badNotation.wildcard({ word }) : { process, namespaces: [...new Set(namespaces)], isNegated };
}

export function printWildcard({ process, namespaces, isNegated }: Wildcard, namespace: string): string {
  if (namespaces.length === 0) return isNegated ? process : `${process} ##none`;
  const isOther = isNegated && namespaces.toSorted().join(' ') === [...new Set(['', namespace])].join(' ');
  if (isOther) return `${process} ##other`;
  return [process, ...(isNegated ? ['not'] : []), ...namespaces.map((one) => one || '##local')].join(' ');
}

/** Reads a comma list. An entry in single quotes is taken as it is, with `''` for a quote. */
export function readValueList(text: string): string[] | NotationFault {
  const entry = /[ \t\r\n]*(?:'((?:[^']|'')*)'[ \t\r\n]*|([^,' \t\r\n][^,]*))(,|$)/y;
  const values: string[] = [];
  for (let at = 0; ; at = entry.lastIndex) {
    const [, quoted, plain, comma] = entry.exec(text) ?? [];
    if (comma === undefined) return badNotation.entry({ rest: text.slice(at) });
    values.push(quoted?.replaceAll("''", "'") ?? plain?.trimEnd() ?? '');
    if (comma === '') return values;
  }
}

export function printValueList(values: readonly string[]): string {
  return values.map((one) => (/^$|,|^['\s]|\s$/.test(one) ? `'${one.replaceAll("'", "''")}'` : one)).join(', ');
}

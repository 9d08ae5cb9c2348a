// Reads the DOCTYPE of a document as expat does when it loads nothing from outside.
import { malformed } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { Place } from '../base/place.js';
import type { Content } from './content.js';
import { refuse } from './fault.js';
import { NAME, NAME_TOKEN } from './names.js';
import { TextWindow } from './window.js';

const S = '[ \\t\\n\\r]';
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_CHARACTERS = '-\\w \\n\\r()+,./:=?;!*#@$%';
const PUBLIC_ID = `PUBLIC${S}+(?:"[${PUBLIC_CHARACTERS}']*"|'[${PUBLIC_CHARACTERS}]*')`;
const EXTERNAL_ID = `(?:SYSTEM|${PUBLIC_ID})${S}+${LITERAL}`;
const choiceOf = (word: string): string => `\\(${S}*${word}(?:${S}*\\|${S}*${word})*${S}*\\)`;
const ATTRIBUTE_TYPE = `CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION${S}+${choiceOf(NAME)}|${choiceOf(NAME_TOKEN)}`;

/** The productions of XML 1.0, as the sources of regular expressions. */
const GRAMMAR = {
  doctype: `<!DOCTYPE${S}+${NAME}(?:${S}+${EXTERNAL_ID})?${S}*`,
  subsetStart: '\\[',
  subsetEnd: '\\]',
  end: `${S}*>`,
  space: `${S}+`,
  comment: '<!--(?=([^]*?--))\\1>',
  instruction: `<\\?(?![Xx][Mm][Ll](?:${S}|\\?))${NAME}(?:${S}[^]*?)??\\?>`,
  notation: `<!NOTATION${S}+${NAME}${S}+(?:${EXTERNAL_ID}|${PUBLIC_ID})${S}*>`,
  parameterReference: `%(${NAME});`,
  generalEntity: `<!ENTITY${S}+(${NAME})${S}+(?:(${LITERAL})|${EXTERNAL_ID}(?:${S}+NDATA${S}+${NAME})?)${S}*>`,
  parameterEntity: `<!ENTITY${S}+%${S}+(${NAME})${S}+(?:(${LITERAL})|${EXTERNAL_ID})${S}*>`,
  attributeList: `<!ATTLIST${S}+(${NAME})`,
  attribute: `${S}+(${NAME})${S}+(${ATTRIBUTE_TYPE})${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(${LITERAL}))`,
  element: `<!ELEMENT${S}+${NAME}${S}+`,
  simpleContent: `EMPTY|ANY|\\(${S}*#PCDATA(?:(?:${S}*\\|${S}*${NAME})+${S}*\\)\\*|${S}*\\)\\*?)`,
  groupStart: `\\(${S}*`,
  particle: `${NAME}[?*+]?`,
  separator: `${S}*([|,])${S}*`,
  groupEnd: `${S}*\\)[?*+]?`,
  valueReference: `&(#x[\\da-fA-F]+|#\\d+);|&${NAME};|%(${NAME});`,
};

const patterns = new Map<string, RegExp>();

function matchAt(production: keyof typeof GRAMMAR, text: string, offset: number): RegExpExecArray | null {
  const pattern = patterns.get(production) ?? new RegExp(GRAMMAR[production], 'y');
  patterns.set(production, pattern);
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Moves past a production, if it comes next. */
function accept(window: TextWindow, production: keyof typeof GRAMMAR): RegExpExecArray | null {
  const match = matchAt(production, window.text, window.at);
  window.at += match?.[0].length ?? 0;
  return match;
}

/** Reads the DOCTYPE at `window.at`, all of which the window must hold, and tells the content what it declares. */
export function readDoctype(window: TextWindow, content: Content, isStandalone: boolean): void {
  new DtdReader(content, isStandalone).doctype(window);
}

class DtdReader {
  /** The value of each parameter entity as typed; undefined for an external one. */
  readonly #parameters = new Map<string, string | undefined>();
  /** Those that no other parameter entity declared. */
  readonly #ownParameters = new Set<string>();
  /** False after a parameter entity from outside, which could have declared anything otherwise. */
  #isHeeded = true;

  constructor(
    private readonly content: Content,
    private readonly isStandalone: boolean,
  ) {}

  doctype(window: TextWindow): void {
    const [start] = accept(window, 'doctype') ?? this.refuse(window, malformed.doctype);
    // Only an external id has a literal.
    this.content.entities.mayBeElsewhere = !this.isStandalone && /["']/.test(start);
    if (accept(window, 'subsetStart')) {
      while (!accept(window, 'subsetEnd')) this.declaration(window);
    }
    if (!accept(window, 'end')) this.refuse(window, malformed.doctype);
  }

  private refuse(window: TextWindow, cause: Cause<'malformed-xml'>): never {
    refuse(
      this.content.faults,
      window.place(window.at, 1),
      window.at < window.text.length ? cause : malformed.endsInDoctype,
    );
  }

  private declaration(window: TextWindow): void {
    if ((['space', 'comment', 'instruction', 'notation'] as const).some((ignored) => accept(window, ignored))) return;
    let match;
    if ((match = accept(window, 'generalEntity'))) this.entity(window, match, this.content.entities.declared);
    else if ((match = accept(window, 'parameterEntity'))) this.entity(window, match, this.#parameters);
    else if ((match = accept(window, 'attributeList'))) this.attributeList(window, match[1] ?? '');
    else if (accept(window, 'element')) this.element(window);
    else if ((match = accept(window, 'parameterReference'))) {
      const [name = '', place] = [match[1], window.place(match.index, match[0].length)] as const;
      if (this.isStandalone && !window.entity && !this.#ownParameters.has(name)) {
        refuse(this.content.faults, place, malformed.unknownParameter({ name }));
      }
      this.content.entities.mayBeElsewhere = !this.isStandalone;
      this.include(name, place, (inner) => {
        while (inner.at < inner.text.length) this.declaration(inner);
      });
    } else {
      const keyword = /^<!(ELEMENT|ATTLIST|ENTITY|NOTATION)\b/.exec(window.text.slice(window.at, window.at + 12))?.[1];
      this.refuse(window, keyword ? malformed.dtdDeclaration({ keyword }) : malformed.notInDoctype);
    }
  }

  private include(name: string, place: Place, read: (inner: TextWindow) => void): void {
    const value = this.#parameters.get(name);
    if (value !== undefined) {
      this.content.entities.enter(`%${name};`, value, place, (text) => {
        read(new TextWindow(text, place.source, place));
      });
    } else {
      this.#isHeeded = this.isStandalone;
    }
  }

  private entity(window: TextWindow, match: RegExpExecArray, table: Map<string, string | undefined>): void {
    if (!this.#isHeeded) return;
    const [whole, name = '', literal] = match;
    const value = literal && this.entityValue(window, literal.slice(1, -1), match.index + whole.indexOf(literal) + 1);
    if (table.has(name)) return;
    // XML counts a declaration in a parameter entity as external, and a standalone document cannot use those.
    const isParameter = table === this.#parameters;
    table.set(name, this.isStandalone && window.entity && !isParameter ? undefined : value);
    if (isParameter && !window.entity) this.#ownParameters.add(name);
  }

  /** Checks the references in a value that starts at an offset, and replaces those to parameter entities. */
  private entityValue(window: TextWindow, typed: string, start: number): string {
    const { faults, entities } = this.content;
    return typed.replace(/[&%][^&%;]*;?/g, (reference, index: number) => {
      const place = window.place(start + index, reference.length);
      const [, number, parameter] =
        matchAt('valueReference', reference, 0) ??
        refuse(faults, place, reference.startsWith('&') ? malformed.rawAmpersand : malformed.rawPercent);
      if (number) entities.character(number, place);
      if (!parameter) return reference;
      if (!window.entity) refuse(faults, place, malformed.parameterInDeclaration);
      let included = '';
      this.include(parameter, place, (inner) => {
        included = this.entityValue(inner, inner.text, 0);
      });
      return included;
    });
  }

  /** Defaults are checked, but not supplied: a definition has its own. */
  private attributeList(window: TextWindow, element: string): void {
    const { entities, tags } = this.content;
    for (let match; (match = accept(window, 'attribute'));) {
      if (!this.#isHeeded) continue;
      const [, name = '', type, literal = '""'] = match;
      const start = window.at - literal.length + 1;
      entities.attribute(literal.slice(1, -1), (index, length) => window.place(start + index, length));
      const types = tags.holdsTokens.get(element) ?? new Map<string, boolean>();
      tags.holdsTokens.set(element, types);
      if (!types.has(name)) types.set(name, type !== 'CDATA');
    }
    this.end(window, 'ATTLIST');
  }

  private element(window: TextWindow): void {
    if (!accept(window, 'simpleContent') && !acceptGroups(window)) {
      this.refuse(window, malformed.dtdDeclaration({ keyword: 'ELEMENT' }));
    }
    this.end(window, 'ELEMENT');
  }

  private end(window: TextWindow, keyword: string): void {
    if (accept(window, 'end')) return;
    accept(window, 'space');
    this.refuse(window, malformed.dtdDeclaration({ keyword }));
  }
}

/** Moves past a content model such as `(a, (b | c)*)`, or as far as it is one. */
function acceptGroups(window: TextWindow): boolean {
  /** The separator of each open group, once it has one. */
  const open: (string | undefined)[] = [];
  for (;;) {
    while (accept(window, 'groupStart')) open.push(undefined);
    if (open.length === 0 || !accept(window, 'particle')) return false;
    while (open.length > 0 && accept(window, 'groupEnd')) open.pop();
    if (open.length === 0) return true;
    const separator = accept(window, 'separator')?.[1];
    if (!separator || separator !== (open.pop() ?? separator)) return false;
    open.push(separator);
  }
}

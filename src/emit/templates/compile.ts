// nunjucks alone passes over most undefined values, and knows the place of few faults. So each expression that can
// fail is compiled into a call of `env.guard`, with the number of its site.
import { compileFunction } from 'node:vm';
import compiling from 'nunjucks/src/compiler.js';
import lexer from 'nunjucks/src/lexer.js';
import type { Node } from 'nunjucks/src/nodes.js';
import parser from 'nunjucks/src/parser.js';
import transformer from 'nunjucks/src/transformer.js';
import type { Place, SourceText } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { badTemplate } from '../../base/diagnostics/codes/convert.js';

/** What is wanted of the value of an expression. */
export type Need = 'anything' | 'defined' | 'text' | 'template' | 'optional template';

/** An expression in a template. */
export interface Site {
  readonly place: Place;
  /** The name of its template in the folder. */
  readonly template: string;
  readonly need: Need;
  /** The variable or the field that it reads, if it is just that. */
  readonly name?: string;
  /** Whether the site that is filled last before it gives the object of which `name` is a field. */
  readonly isField: boolean;
}

/** What the templates of one run share. */
export interface Linkage {
  readonly filters: readonly string[];
  readonly tests: readonly string[];
  /** Compiling adds to them. */
  readonly sites: Site[];
  readonly reporter: Reporter;
}

const CAN_FAIL = new Set(['Symbol', 'LookupVal', 'Filter', 'FunCall', 'In', 'Is']);

/** What nunjucks takes as a precompiled template. Undefined after an error. */
export function compileTemplate(name: string, source: SourceText, linkage: Linkage): unknown {
  const { reporter } = linkage;
  const errors = reporter.errorCount;
  const tokens = lexer.lex(source.text, { trimBlocks: true, lstripBlocks: true });
  const compiler = new GuardingCompiler(name, source, linkage);
  try {
    compiler.compile(transformer.transform(new parser.Parser(tokens).parseAsRoot(), []));
    const code: unknown = compileFunction(compiler.getCode()).call(undefined);
    return reporter.errorCount === errors ? code : undefined;
  } catch (error) {
    const { lineno, colno, message } = error as Error & { lineno?: number; colno?: number };
    const reached = { source, offset: Math.min(tokens.index, source.text.trimEnd().length), length: 1 };
    const place = lineno && colno ? compiler.placeAt(lineno - 1, colno - 1) : (compiler.lastPlace ?? reached);
    // The parser trips over the end of a file inside a tag.
    const cause =
      error instanceof TypeError
        ? badTemplate.incomplete
        : badTemplate.fromNunjucks({ message: message.replace(/^[a-z]+[A-Z]\w*: /, '') });
    reporter.report('bad-template', place, { cause });
    return undefined;
  }
}

class GuardingCompiler extends compiling.Compiler {
  /** Of the node that was reached last. */
  lastPlace: Place | undefined;
  readonly #needs = new Map<Node | undefined, Need>();
  readonly #lineStarts = [0];

  constructor(
    private readonly name: string,
    private readonly source: SourceText,
    private readonly linkage: Linkage,
  ) {
    super(name, false);
    for (const { index } of source.text.matchAll(/\n/g)) this.#lineStarts.push(index + 1);
  }

  placeAt(line: number, column: number, length = 1): Place {
    return { source: this.source, offset: (this.#lineStarts[line] ?? 0) + column, length };
  }

  override compile(node: Node, frame?: unknown): void {
    this.inspect(node);
    const isLookup = node.typename === 'Symbol' || node.typename === 'LookupVal';
    const need = this.#needs.get(node) ?? (isLookup && node.value !== 'caller' ? 'defined' : 'anything');
    const word = node.typename === 'LookupVal' ? node.val : node.typename === 'Filter' ? node.name : node;
    const place = (this.lastPlace = this.placeOf(word ?? node));
    if (need === 'anything' && !CAN_FAIL.has(node.typename)) {
      super.compile(node, frame);
      return;
    }
    const isField = node.typename === 'LookupVal' && word?.typename === 'Literal';
    const name = isField || node.typename === 'Symbol' ? String(word?.value) : undefined;
    const number = this.linkage.sites.push({ place, template: this.name, need, name, isField }) - 1;
    this._emit(`env.guard(${number}, function () { return (`);
    super.compile(node, frame);
    this._emit('); })');
  }

  private placeOf({ lineno = 0, colno = 0, typename, value }: Node): Place {
    const isWord = typename !== 'TemplateData' && typeof value === 'string';
    return this.placeAt(lineno, colno, isWord ? value.length : 1);
  }

  /** Checks the names of filters and tests, and notes what a node wants of those below it. */
  private inspect(node: Node): void {
    const { typename, name, left, right, template } = node;
    if (template) this.#needs.set(template, node.ignoreMissing ? 'optional template' : 'template');
    if (typename === 'Output' || typename === 'Concat') {
      for (const part of node.children ?? [left, right]) this.#needs.set(part, 'text');
    } else if (typename === 'LookupVal' && this.#needs.get(node) === 'anything') {
      this.#needs.set(node.target, 'anything');
    } else if (typename === 'Filter' && name) {
      this.checkName('filter', name, this.linkage.filters);
      if (name.value === 'default' || name.value === 'd') this.#needs.set(node.args?.children?.[0], 'anything');
    } else if (typename === 'Is' && right) {
      this.checkName('test', right.name ?? right, this.linkage.tests);
      if (right.value === 'defined' || right.value === 'undefined') this.#needs.set(left, 'anything');
    }
  }

  private checkName(kind: 'filter' | 'test', node: Node, known: readonly string[]): void {
    const name = String(node.value);
    if (known.includes(name)) return;
    const cause = badTemplate.unknown({ kind, name });
    this.linkage.reporter.report('bad-template', this.placeOf(node), { cause, suggestion: () => suggest(name, known) });
  }
}

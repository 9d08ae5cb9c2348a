// The parts of nunjucks that compile a template. Its published types leave them out.

declare module 'nunjucks/src/nodes.js' {
  /** Which fields a node has depends on its `typename`. Lines and columns count from 0. */
  export interface Node {
    readonly typename: string;
    readonly lineno?: number;
    readonly colno?: number;
    readonly value?: unknown;
    readonly children?: readonly Node[];
    readonly name?: Node;
    readonly args?: Node;
    readonly target?: Node;
    readonly val?: Node;
    readonly left?: Node;
    readonly right?: Node;
    readonly template?: Node;
    readonly ignoreMissing?: boolean;
  }
}

declare module 'nunjucks/src/lexer.js' {
  export interface Tokenizer {
    /** How much of the source it has read. */
    readonly index: number;
  }
  export function lex(source: string, options: { trimBlocks: boolean; lstripBlocks: boolean }): Tokenizer;
}

declare module 'nunjucks/src/parser.js' {
  import type { Tokenizer } from 'nunjucks/src/lexer.js';
  import type { Node } from 'nunjucks/src/nodes.js';
  export class Parser {
    constructor(tokens: Tokenizer);
    parseAsRoot(): Node;
  }
}

declare module 'nunjucks/src/transformer.js' {
  import type { Node } from 'nunjucks/src/nodes.js';
  export function transform(root: Node, asyncFilters: readonly string[]): Node;
}

declare module 'nunjucks/src/compiler.js' {
  import type { Node } from 'nunjucks/src/nodes.js';
  export class Compiler {
    constructor(name: string, throwOnUndefined: boolean);
    compile(node: Node, frame?: unknown): void;
    getCode(): string;
    protected _emit(code: string): void;
  }
}

declare module 'nunjucks/src/environment.js' {
  import type nunjucks from 'nunjucks';
  export class Environment extends nunjucks.Environment {
    readonly filters: Record<string, unknown>;
    readonly tests: Record<string, unknown>;
  }
  export class Template {
    constructor(source: string | { type: 'code'; obj: unknown }, environment: Environment, path?: string);
    /** Null where it lost an error on the way. */
    render(context: object): string | null;
  }
}

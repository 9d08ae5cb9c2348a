import { publicStructs, type Enum, type ObjectType, type Variable } from '../../../model/objects/model.js';
import {
  cType,
  embeddedName,
  handleOf,
  parameterName,
  structTag,
  type Slot,
} from '../../../model/objects/signatures.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Named } from '../anchors.js';
import type { Page } from '../page.js';
import type { ShownType } from './shown.js';

/** A signature with more characters than this has a line for each parameter. */
const LINE_WIDTH = 96;

/** What each name of a type in C stands for. */
export function typesByName(types: readonly ShownType[], enums: readonly Enum[]): Map<string, Named> {
  const named = new Map<string, Named>();
  for (const one of enums) named.set(one.name, one);
  for (const { type, typedefs } of types) {
    for (const typedef of typedefs) named.set(typedef.name, typedef);
    for (const struct of publicStructs(type)) {
      for (const name of [struct.name, ...(struct.typedef?.match(/\w+/g) ?? [])]) named.set(name, struct);
    }
    named.set(handleOf(type), type).set(structTag(type), type);
  }
  return named;
}

/** C as HTML, in which each type that the page shows is a link. */
export class Code {
  readonly #types: ReadonlyMap<string, Named>;
  readonly #linked = new Map<string, string>();

  constructor(
    private readonly page: Page,
    types: readonly ShownType[],
    enums: readonly Enum[],
  ) {
    this.#types = typesByName(types, enums);
  }

  linked(code: string): string {
    let html = this.#linked.get(code);
    if (html === undefined) {
      html = code.replace(/\w+|\W+/g, (piece) => {
        const type = this.#types.get(piece);
        return type ? this.page.link(type, piece) : this.page.linkElsewhere(piece, escapeXml(piece));
      });
      this.#linked.set(code, html);
    }
    return html;
  }

  /** A piece of the user's C, in which the name that it declares is the link to its own place. */
  declaring(code: string, item: Named): string {
    const words = code.split(/(\w+)/);
    const at = words.indexOf(item.name, words.findLastIndex((word) => word.includes('}')) + 1);
    const index = at < 0 ? words.indexOf(item.name) : at;
    if (index < 0) return this.linked(code);
    const [before, after] = [words.slice(0, index), words.slice(index + 1)].map((part) => this.linked(part.join('')));
    return `${before ?? ''}${this.page.link(item, item.name, ' class="name"')}${after ?? ''}`;
  }

  /** The type of a field or a parameter, as a cast would have it. */
  typeOf({ type, prefix, suffix }: Variable, owner: ObjectType): string {
    return this.linked(cType(type, handleOf(owner)) + prefix + suffix);
  }

  /** A function as it is called on `type`. Its parameters have their anchors where it is declared. */
  signature({ method, owner }: Slot, type: ObjectType, isDeclared: boolean): string {
    const self = handleOf(owner);
    const result = cType(method.type, self);
    const callee = calleeOf({ method, owner }, type);
    let width = result.length + callee.length;
    const parameters = method.parameters.map((parameter) => {
      const [name, declared] = [parameterName(parameter), cType(parameter.type, self)];
      const id = isDeclared ? this.page.id(parameter) : '';
      width += declared.length + name.length + 3;
      return `${this.linked(declared)} ${parameter.prefix}<var${id}>${name}</var>${this.linked(parameter.suffix)}`;
    });
    if (method.variadic !== undefined) parameters.push('...');
    const list = width > LINE_WIDTH ? `\n    ${parameters.join(',\n    ')}` : parameters.join(', ') || 'void';
    return `${this.linked(result)} ${this.page.link(method, escapeXml(callee), ' class="name"')}(${list})`;
  }
}

/** Whether an object only documents plain C: it has no struct, and each function is its own `implname`. */
export function isLibrary({ kind, generated, hasBase, functions }: ObjectType): boolean {
  return kind === 'object' && !generated && !hasBase && functions.every((one) => one.implementation === one.name);
}

/** `ItemOp.getId`, or `CircleOp.asShape.area` for what a parent has. An interface has no `Op`: `inst->getId`. */
function calleeOf({ method, owner }: Slot, type: ObjectType): string {
  if (isLibrary(type)) return method.name;
  if (type.kind === 'object') {
    let path = `${type.name}Op`;
    for (let holder = type; holder !== owner && holder.parent; holder = holder.parent) {
      path += `.${embeddedName(holder.parent)}`;
    }
    return `${path}.${method.name}`;
  }
  const [first] = method.parameters;
  return `${first?.type === 'this' ? parameterName(first) : 'inst'}->${method.name}`;
}

// The main.c of `owgen init --from`: a function for each struct of an outline, over templates/starter/reader/src/show.h.
import program from '../../../templates/structs/program.njk';
import { stringLiteral } from '../../c/strings.js';
import {
  isScalar,
  type Choice,
  type Field,
  type Held,
  type Struct,
  type StructSet,
} from '../../model/structs/model.js';
import { textTemplate } from '../render.js';
import { fieldsOf, localNameOf, Outline, type Reached } from './outline.js';

interface ProgramView {
  readonly header: string;
  readonly prefix: string;
  readonly root: { readonly type: string; readonly cast: string; readonly print: string };
  readonly functions: readonly { readonly signature: string; readonly lines: readonly string[] }[];
}

const render = textTemplate<ProgramView>(program);
const SHOW = { string: 'Text', bool: 'Bool', double: 'Number', time: 'Time', bytes: 'Bytes', name: 'Name' };

/** `seen` has the local names in the samples. */
export function readerProgram(set: StructSet, root: Struct, seen: ReadonlySet<string>): string {
  const printer = new Printer(set, new Outline(root, seen));
  const cast = root.functions.find(({ verb }) => verb === 'root')?.name ?? '';
  return render({
    header: `${set.wrappers.module}/${set.header}`,
    prefix: set.prefix,
    root: { type: root.name, cast, print: printer.nameOf(root) },
    functions: printer.functions(),
  });
}

function labelOf({ part, name }: Field | Choice): string {
  return stringLiteral(localNameOf(part) ?? name.replace(/^ow_/, ''));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

class Printer {
  constructor(
    private readonly set: StructSet,
    private readonly outline: Outline,
  ) {}

  nameOf({ name }: Struct): string {
    const word = name.slice(this.set.prefix.length + 1);
    return /^[A-Z]/.test(word) ? `print${word}` : `printOne_${word}`;
  }

  functions(): ProgramView['functions'] {
    return [...this.outline.structs].map((struct) => {
      const shown = this.outline.fields(struct);
      const others = fieldsOf(struct).length - shown.length;
      return {
        signature: `static void ${this.nameOf(struct)}(int depth, const char* name, const ${struct.name}* it)`,
        lines: [
          'if (it == NULL) return;',
          'showElement(depth++, name);',
          ...shown.flatMap((one) => this.member(one)),
          ...(others > 0 ? [`/* The header has ${others} more of its members. */`] : []),
        ],
      };
    });
  }

  private member({ field, way }: Reached): string[] {
    const { held, count, has, nil } = field;
    const at = (name: string): string => `it->${way}${name}`;
    const [label, value] = [labelOf(field), at(field.name)];
    if (count === undefined) {
      const condition = has ? `if (${at(has)}) ` : nil ? `if (!${at(nil)}) ` : '';
      return [condition + this.show(held, label, value)];
    }
    if (held.kind === 'struct' && !this.outline.structs.has(held.struct)) {
      return [`showCount(depth, ${label}, ${at(count)});`];
    }
    const loop = `for (size_t i = 0; i < few(${at(count)}); i++)`;
    const rest = `showRest(depth, ${at(count)});`;
    if (held.kind !== 'items') return [`${loop} ${this.show(held, label, `${value}[i]`)}`, rest];

    const choices = this.outline.choices(field) ?? [];
    const cases = choices.map(
      (one) => `case ${one.constant}: ${this.show(one.held, labelOf(one), `item->${one.name}`)} break;`,
    );
    if (choices.length < held.choices.length) cases.push('default: showElement(depth, "(another element)"); break;');
    const body = [`const ${held.name}* item = &${value}[i];`, `switch (item->${held.kindMember}) {`];
    return [`${loop} {`, ...indented([...body, ...indented(cases), '}']), '}', rest];
  }

  /** The statement that prints one value. */
  private show(held: Held, label: string, value: string): string {
    switch (held.kind) {
      case 'struct':
        return this.outline.structs.has(held.struct)
          ? `${this.nameOf(held.struct)}(depth, ${label}, ${value});`
          : this.summary(held.struct, label, value);
      case 'any':
        return `showAny(depth, ${value});`;
      case 'attribute':
        return `showAttribute(depth, ${value});`;
      case 'items':
        throw new Error('items stand only in an array');
      case 'enum':
        return `showText(depth, ${label}, ${held.enumeration.toName}(${value}));`;
      case 'integer':
        return `show${held.signed ? 'Integer' : 'Unsigned'}(depth, ${label}, ${value});`;
      default:
        return `show${SHOW[held.kind]}(depth, ${label}, ${value});`;
    }
  }

  /** For a struct without a function: its text, or else that it is there. */
  private summary(struct: Struct, label: string, value: string): string {
    const text = fieldsOf(struct).find(
      ({ field }) => field.part === 'text' && isScalar(field.held) && !field.count && !field.has,
    );
    if (!text) return `showCount(depth, ${label}, ${value} != NULL);`;
    return `if (${value} != NULL) ${this.show(text.field.held, label, `${value}->${text.way}${text.field.name}`)}`;
  }
}

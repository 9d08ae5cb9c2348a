// The structs of a module as the constant tables of templates/runtime/structs/ow_tables.h.
import { stringLiteral } from '../../c/strings.js';
import {
  cTypeOf,
  familyOf,
  lineOf,
  type Enumeration,
  type Field,
  type Held,
  type Items,
  type Part,
  type Struct,
  type StructSet,
} from '../../model/structs/model.js';
import { isVar } from '../../model/wrappers/model.js';
import type { Rules } from '../../rules/tables.js';
import type { RuleTables } from '../rules/rule-tables.js';
import { braces, row, rows, type TableSet } from '../rules/table-set.js';
import { LINK_GUARD } from './abilities.js';
import { Initials } from './initial.js';

const OTHER_PARTS = new Map<Part, string>([
  ['elements', 'OW_OTHER_ELEMENT'],
  ['text', 'OW_MIXED_TEXT'],
]);

const offsetOf = (type: string, member: string | undefined): string =>
  member === undefined ? 'OW_NOWHERE' : `offsetof(${type}, ${member})`;

/** Each method defines what it needs among the tables of the rules. A base must be described before what derives from it. */
export class StructTables {
  readonly initials: Initials;
  readonly #tables: TableSet;
  readonly #addresses = new Map<Field | Enumeration | Struct, string>();

  /** `prefix` starts the name of each table. */
  constructor(
    private readonly set: StructSet,
    private readonly rules: Rules,
    private readonly ruleTables: RuleTables,
    private readonly prefix: string,
  ) {
    this.#tables = ruleTables.values;
    this.initials = new Initials(this.#tables, set.wrappers);
  }

  /** That of a struct's `OwStruct`, which the file declares ahead. */
  nameOf(struct: Struct): string {
    return `${this.prefix}STRUCT_${this.label(struct)}`;
  }

  /** That of the `OwField` of a struct that has been described. */
  addressOf(field: Field | undefined): string {
    return (field && this.#addresses.get(field)) ?? 'NULL';
  }

  /** The address of an `OwEnumeration`. Its names are the very array that the rule has, which spares the reader a search. */
  enumeration(enumeration: Enumeration): string {
    return this.once(enumeration, () => {
      const { values, isNumeric } = enumeration;
      const label = this.label(enumeration);
      const texts = values.map(({ text }) => stringLiteral(text));
      const names = this.#tables.pointers('char', `VALUES_${label}`, texts);
      const numbers =
        isNumeric && this.#tables.define('int[]', `NUMBERS_${label}`, braces(values.map(({ number }) => number)));
      return this.#tables.define('OwEnumeration', `ENUM_${label}`, row(values.length, names, numbers || 'NULL'));
    });
  }

  /** The initializer of an `OwStruct`. */
  struct(struct: Struct): string {
    const { name, node, tag, base, fields, order, slots } = struct;
    const [tables, label, line] = [this.#tables, this.label(struct), lineOf(struct)];
    const type = node && this.rules.nodes.get(node);
    const fieldTable = tables.array(
      'OwField',
      `FIELDS_${label}`,
      fields.map((field) => this.field(struct, field)),
    );
    fields.forEach((field, index) => this.#addresses.set(field, `&${fieldTable}[${index}]`));
    const numbers = new Map<Part, number>(type?.elements.map(({ member }, number) => [member, number]));
    const slotTable = (name: string, parts: readonly Part[] = []): string =>
      parts.length > 0 ? tables.define('OwSlot[]', name, braces(parts.map((part) => this.slot(struct, part)))) : 'NULL';
    const [initial, withNil] = [this.initials.of(struct), line.find(({ hasNil }) => hasNil)];
    const members = {
      schema: `&${this.set.prefix}_schema`,
      name: `"${name}"`,
      size: `sizeof(${name})`,
      hasDocument: line.some(({ hasDocument }) => hasDocument) && 'true',
      nil: offsetOf(withNil?.name ?? name, withNil && 'ow_nil'),
      initial: initial.length > 0 && tables.define(name, `INITIAL_${label}`, braces(initial)),
      type: type ? String(this.ruleTables.numberOf(type)) : 'COMMON_NONE',
      base: base && `&${this.nameOf(base)}`,
      family: tag && this.family(line.at(-1) ?? struct),
      tag: tag?.constant,
      lastTag: tag && String(tag.last),
      fieldCount: fields.length > 0 && String(fields.length),
      fields: fieldTable,
      stepCount: order.length > 0 && String(order.length),
      steps:
        order.length > 0 &&
        tables.define('OwStep[]', `STEPS_${label}`, braces(order.map((step) => this.step(struct, step, numbers)))),
      attributes: slotTable(
        `ATTRIBUTE_SLOTS_${label}`,
        type?.attributes.map(({ variable }) => variable),
      ),
      elements: slotTable(
        `ELEMENT_SLOTS_${label}`,
        type?.elements.map(({ member }) => member),
      ),
      text: this.slot(struct, 'text'),
      otherElements: this.slot(struct, 'elements'),
      otherAttributes: this.addressOf(slots.get('attributes')?.field),
      whole: this.addressOf(fields.find(({ part, held }) => !part && held.kind === 'any')),
    };
    return braces(
      Object.entries(members).flatMap(([key, value]) => (value && value !== 'NULL' ? `.${key} = ${value}` : [])),
    );
  }

  /** The initializer of the `OwSchema`. */
  schema(): string {
    const { structOf } = this.set;
    const list = (name: string, structs: readonly (Struct | undefined)[]): string => {
      const addresses = structs.map((struct) => (struct ? `&${this.nameOf(struct)}` : 'NULL'));
      return addresses.length > 0 ? this.#tables.define('OwStruct* const[]', name, braces(addresses)) : 'NULL';
    };
    const roots = this.rules.roots.map(({ member }) => {
      const key = isVar(member) ? member : member.node;
      const struct = key && structOf.get(key);
      return struct?.roots.length ? struct : undefined;
    });
    const ofTypes = this.ruleTables.types.map(({ node }) => node && structOf.get(node));
    return rows([
      this.ruleTables.schema.replaceAll('\n', '\n  '),
      list('STRUCTS', ofTypes),
      list('STRUCTS_OF_ROOTS', roots),
      LINK_GUARD,
    ]);
  }

  private label({ name }: { readonly name: string }): string {
    return name.slice(this.set.prefix.length + 1);
  }

  private once(key: Enumeration | Struct, define: () => string): string {
    const address = this.#addresses.get(key) ?? define();
    this.#addresses.set(key, address);
    return address;
  }

  private family(top: Struct): string {
    return this.once(top, () => {
      const members = braces(familyOf(top).map((one) => `&${this.nameOf(one)}`));
      const list = this.#tables.define('OwStruct* const[]', `DERIVED_${this.label(top)}`, members);
      const family = row(offsetOf(top.name, 'ow_type'), `sizeof(${top.tag?.type ?? 'int'})`, list);
      return this.#tables.define('OwFamily', `FAMILY_${this.label(top)}`, family);
    });
  }

  private field(
    { name: type }: { readonly name: string },
    field: Pick<Field, 'name' | 'held'> & Partial<Field>,
  ): string {
    const { name, held, count, has, nil, isList } = field;
    const holds = held.kind === 'integer' ? (held.signed ? 'signed' : 'unsigned') : held.kind.replace('items', 'item');
    return row(
      `OW_HOLDS_${holds.toUpperCase()}`,
      isList ? 'OW_LIST' : count ? 'OW_REPEATED' : 'OW_SINGLE',
      `sizeof(${cTypeOf(held)})`,
      ...[name, count, has, nil].map((member) => offsetOf(type, member)),
      this.detail(held),
    );
  }

  private detail(held: Held): string {
    if (held.kind === 'enum') return this.enumeration(held.enumeration);
    if (held.kind === 'struct') return `&${this.nameOf(held.struct)}`;
    return held.kind === 'items' ? this.items(held) : 'NULL';
  }

  private items(items: Items): string {
    const { choices, kindType } = items;
    const table = this.#tables.array(
      'OwField',
      `CHOICES_${this.label(items)}`,
      choices.map((choice) => this.field(items, choice)),
    );
    return this.#tables.define(
      'OwItems',
      `UNION_${this.label(items)}`,
      row(`sizeof(${kindType})`, choices.length, table),
    );
  }

  private slot({ slots }: Struct, part: Part): string {
    const slot = slots.get(part);
    return row(this.addressOf(slot?.field), slot?.choice?.constant ?? 'COMMON_NONE');
  }

  private step(struct: Struct, step: readonly Part[], numbers: ReadonlyMap<Part, number>): string {
    const numberOf = (part: Part | undefined): string | number =>
      (part && (numbers.get(part) ?? OTHER_PARTS.get(part))) ?? 'OW_NOT_HERE';
    const field = step[0] && struct.slots.get(step[0])?.field;
    if (field?.held.kind !== 'items') return row(this.addressOf(field), row(numberOf(step[0])));
    const partOf = new Map(step.map((part) => [struct.slots.get(part)?.choice, part]));
    const parts = braces(field.held.choices.map((choice) => numberOf(partOf.get(choice))));
    const order = this.#tables.define('int[]', `ORDER_${this.label(struct)}`, parts);
    return row(this.addressOf(field), row(`.parts = ${order}`));
  }
}

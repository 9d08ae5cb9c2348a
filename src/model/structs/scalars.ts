// What holds the value of a var in a struct.
import { groupBy } from '../../base/group.js';
import type { IntegerType } from '../../c/numbers.js';
import {
  baseOf,
  effectiveFacets,
  itemTypeOf,
  normalizeSpace,
  ownFacets,
  primitiveOf,
  whiteSpaceOf,
} from '../values/builtins.js';
import { readWhole } from '../values/numbers.js';
import type { SimpleType } from '../values/simple-type.js';
import { pascalCase } from '../wrappers/build/c-names.js';
import { defaultAsText, type Var, type Wrapper } from '../wrappers/model.js';
import type { Enumeration, Held, Scalar, StructOptions } from './model.js';
import { wordFor, type ModuleNames } from './names.js';

const KINDS = new Map<string, 'bool' | 'double' | 'time' | 'bytes' | 'name'>(
  Object.entries({
    boolean: 'bool',
    float: 'double',
    double: 'double',
    decimal: 'double',
    dateTime: 'time',
    date: 'time',
    time: 'time',
    hexBinary: 'bytes',
    base64Binary: 'bytes',
    QName: 'name',
    NOTATION: 'name',
  } as const),
);
const WIDTHS = new Map(Object.entries({ byte: 8, short: 16, int: 32, long: 64 }));
const INT_LIMIT = 2n ** 31n;

export interface Holding {
  readonly held: Scalar;
  readonly isList: boolean;
}

export class Scalars {
  /** By the type that lists the values. */
  readonly #enumerations = new Map<SimpleType, Enumeration>();
  readonly #heirs: ReadonlyMap<Wrapper['base'], readonly Wrapper[]>;

  constructor(
    private readonly names: ModuleNames,
    private readonly options: StructOptions,
    nodes: readonly Wrapper[],
  ) {
    this.#heirs = groupBy(nodes, ({ base }) => base);
  }

  /** `node` is the one that has the var. An enum without a name of its own is named after the two. */
  of(variable: Var, node: Wrapper | undefined): Holding {
    const { simpleType, type } = variable;
    if (!simpleType) {
      return { held: type.kind === 'integer' ? integerOf(type.integer) : { kind: type.kind }, isList: false };
    }
    const item = itemTypeOf(simpleType);
    const held = this.single(item ?? simpleType, variable, node, item !== undefined);
    return { held: { ...held, simpleType: item ?? simpleType }, isList: item !== undefined };
  }

  private single(type: SimpleType, variable: Var, node: Wrapper | undefined, isItem: boolean): Scalar {
    const primitive = primitiveOf(type);
    const isText = !isItem && isNumberAsText(variable) && !(node && this.servesHeirs(variable, node));
    if (primitive === 'decimal' && (isText || this.options.decimal === 'text')) return { kind: 'string' };
    if (primitive === 'integer' && isText) return { kind: 'string' };
    const enumeration = /^(?:string|anyURI|integer)$/.test(primitive) && this.enumeration(type, variable, node);
    if (enumeration) return { kind: 'enum', enumeration };
    if (primitive !== 'integer') return { kind: KINDS.get(primitive) ?? 'string' };
    // A schema gives `int` or `long`. Any other type in C is one that a person chose.
    const chosen = variable.type.kind === 'integer' ? variable.type.integer : undefined;
    return chosen && !/^(?:int|long)$/.test(chosen.name) ? integerOf(chosen) : widthOf(type);
  }

  /** A schema's number is a string for the wrappers where a derived type has other rules for it. Nobody chose that. */
  private servesHeirs(variable: Var, node: Wrapper): boolean {
    const differs = (other: Var): boolean =>
      other.name === variable.name &&
      other.from === variable.from &&
      !isNumberAsText(other) &&
      (other.simpleType !== variable.simpleType || initialOf(other) !== initialOf(variable));
    const family = new Set([node]);
    for (const one of family) for (const heir of this.#heirs.get(one) ?? []) family.add(heir);
    return [...family].some(({ vars }) => vars.some(differs));
  }

  private enumeration(type: SimpleType, variable: Var, node: Wrapper | undefined): Enumeration | undefined {
    let lister: SimpleType | undefined = type;
    while (lister && !ownFacets(lister).enumeration) lister = baseOf(lister);
    if (!lister) return undefined;
    const known = this.#enumerations.get(lister);
    if (known) return known;

    const isNumeric = primitiveOf(lister) === 'integer';
    const space = whiteSpaceOf(lister);
    const listed = effectiveFacets(lister).enumeration ?? [];
    const texts = [
      ...new Set(listed.map((text) => (isNumeric ? String(readWhole(text).value) : normalizeSpace(text, space)))),
    ];
    const isTooWide = (text: string): boolean => BigInt(text) <= -INT_LIMIT || BigInt(text) >= INT_LIMIT;
    if (texts.length === 0 || (isNumeric && texts.some(isTooWide))) return undefined;

    const own = pascalCase(variable.qname.local) || 'Value';
    const stem = pascalCase(lister.name?.replace(/(?<=.)(?:[_.-]?Type|[_.-]type|_t)$/, '') ?? '');
    const wishes = stem ? [stem, `${stem}Value`] : [`${node?.wrapperName ?? ''}${own}`];
    const name = this.names.type(wishes);
    const [toName, fromName] = [this.names.within(name, 'toName'), this.names.within(name, 'fromName')];
    const constants = new Map(variable.constants.map((constant) => [constant.value, constant]));
    const values = texts.map((text, index) => ({
      name: this.names.within(name, wordFor(text) || (text === '' ? 'empty' : `value_${index}`)),
      text,
      number: isNumeric ? Number(text) : index,
      constant: constants.get(text),
    }));
    const enumeration = { name, simpleType: lister, isNumeric, values, toName, fromName };
    this.#enumerations.set(lister, enumeration);
    return enumeration;
  }
}

function isNumberAsText({ type, simpleType }: Var): boolean {
  return type.kind === 'string' && simpleType !== undefined && /^(?:decimal|integer)$/.test(primitiveOf(simpleType));
}

/** Whether a member can stand for one of a narrower type. The engine holds each integer against its width. */
export function canHold(wide: Scalar, narrow: Scalar): boolean {
  if (wide.kind === 'enum') {
    const texts = new Set(wide.enumeration.values.map(({ text }) => text));
    return narrow.kind === 'enum' && narrow.enumeration.values.every(({ text }) => texts.has(text));
  }
  const primitive = narrow.simpleType && primitiveOf(narrow.simpleType);
  if (wide.kind === narrow.kind || wide.kind === 'string') return true;
  return primitive === 'integer'
    ? /^(?:integer|double)$/.test(wide.kind)
    : primitive === 'decimal' && wide.kind === 'double';
}

function integerOf({ min, max, signed }: IntegerType): Scalar {
  return { kind: 'integer', bits: (max - min).toString(2).length, signed };
}

/** That of the nearest built-in type that has one. */
function widthOf(type: SimpleType): Scalar {
  for (let step: SimpleType | undefined = type; step; step = baseOf(step)) {
    const name = step.kind === 'builtin' ? step.name : '';
    const bits = WIDTHS.get(name.replace(/^unsigned/, '').toLowerCase());
    if (bits) return { kind: 'integer', bits, signed: !name.startsWith('unsigned') };
  }
  return { kind: 'integer', bits: 64, signed: true };
}

/** The default or the fixed value of a var, if it has one that a document could spell. */
export function initialOf(variable: Var, held?: Held): string | undefined {
  const { fixed, defval, expandedDefault, default: fallback } = variable;
  if (fixed !== undefined || defval === undefined || fallback.kind !== 'value') return fixed;
  if (expandedDefault !== undefined && held?.kind === 'name') return expandedDefault;
  return held?.kind === 'string' ? defaultAsText(variable) : fallback.text;
}

import { badRule } from '../../base/diagnostics/codes/rules.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { inOrderOfNeed } from '../../base/order.js';
import { describePlace, type Place } from '../../base/place.js';
import type { Fields } from '../../xml/fields.js';
import { expandedName } from '../../xml/namespaces.js';
import { BUILTIN_NAMES, builtinType, holdsNames } from '../values/builtins.js';
import { SINGLE_FACETS, type Facets, type SimpleType } from '../values/simple-type.js';
import type { wrapperFormat } from './format.js';
import type { Open, ValueType } from './model.js';
import { readValueList } from './notation.js';
import type { XmlNames } from './xml-names.js';

export type VarFields = Fields<keyof typeof wrapperFormat.var.attributes>;

const SINGLES = SINGLE_FACETS.map((facet) => [facet, facet.toLowerCase() as Lowercase<typeof facet>] as const);
const FACET_ATTRIBUTES = new Set(['pattern', 'enumeration', ...SINGLES.map(([, name]) => name)] as const);
const KINDS = ['type', 'itemtype', 'membertypes'] as const;
const SPELLING_ATTRIBUTES = new Set([...FACET_ATTRIBUTES, ...KINDS, 'fixed'] as const);
const INTEGERS = new Map([
  [8, 'Byte'],
  [16, 'Short'],
  [32, 'Int'],
  [64, 'Long'],
]);

/** Reads the simple types of a definition: its `typedef`s, and what each var says of its spelling. */
export class TypeReader {
  readonly #named = new Map<string, SimpleType>();
  /** In the order of the definition. */
  readonly typedefs: readonly SimpleType[];

  constructor(
    typedefs: readonly VarFields[],
    private readonly names: XmlNames,
    private readonly reporter: Reporter,
  ) {
    const declared = new Map<string, VarFields>();
    for (const fields of typedefs) {
      const [name, place] = [fields.text('name'), fields.place('name')];
      const first = declared.get(name)?.element;
      if (first)
        reporter.report('bad-rule', place, { cause: badRule.twice({ name, first: describePlace(first, place) }) });
      else declared.set(name, fields);
    }
    const needs = (fields: VarFields): VarFields[] =>
      KINDS.flatMap((kind) => fields.list(kind)).flatMap((name) => (builtIn(name) ? [] : (declared.get(name) ?? [])));
    const isCircular = (fields: VarFields): void => {
      const name = fields.text('name');
      reporter.report('bad-rule', fields.place('name'), { cause: badRule.circular({ name }) });
      this.#named.set(name, impliedType({ kind: 'string' }, fields));
    };
    for (const fields of inOrderOfNeed(declared.values(), needs, isCircular)) {
      this.#named.set(fields.text('name'), this.typedef(fields));
    }
    this.typedefs = [...declared.keys()].flatMap((name) => this.#named.get(name) ?? []);
  }

  /** A built-in type, with or without `xs:`, else a `typedef`. */
  find(name: string): SimpleType | undefined {
    return builtIn(name) ?? this.#named.get(name);
  }

  /** Undefined for a var that says nothing of its spelling. */
  of(fields: VarFields, inC: ValueType): SimpleType | undefined {
    if (!fields.hasAny(SPELLING_ATTRIBUTES)) return undefined;
    const base = this.base(fields);
    if (!fields.hasAny(FACET_ATTRIBUTES)) {
      return base ?? (fields.has('fixed') ? impliedType(inC, fields) : undefined);
    }
    return this.restriction(base ?? impliedType(inC, fields), fields);
  }

  /** A value of a type, with each name in it as `{namespace}local`. */
  value(text: string, type: SimpleType, place: Place): string {
    if (!holdsNames(type)) return text;
    return (text.match(/\S+/g) ?? []).map((name) => expandedName(this.names.ofReference(name, place))).join(' ');
  }

  private typedef(fields: VarFields): SimpleType {
    const name = fields.text('name');
    const typeName = fields.optional('typename')?.trim() ?? name;
    const base = this.base(fields) ?? impliedType({ kind: 'string' }, fields);
    const isItself = base.name === undefined && !fields.hasAny(FACET_ATTRIBUTES);
    return {
      ...(isItself ? base : this.restriction(base, fields)),
      name,
      typeName: typeName === '' ? undefined : this.names.ofReference(typeName, fields.place('typename')),
      remark: fields.optional('remark'),
    };
  }

  private base(fields: VarFields): SimpleType | undefined {
    const [kind, other] = KINDS.filter((one) => fields.optional(one) !== undefined);
    if (kind === undefined) return undefined;
    if (other) this.reporter.report('bad-rule', fields.place(other), { cause: badRule.twoKinds });
    const place = fields.place(kind);
    // Someone who knows other formats may have meant the type in C.
    const mayMeanC = kind === 'type' && !this.names.naming.isStrict && !fields.has('vt') && !fields.flag('typedef');
    const types = (kind === 'membertypes' ? fields.list(kind) : [fields.text(kind)]).flatMap((name) => {
      const type = this.find(name);
      if (mayMeanC && /^(?:bool(?:ean)?|double|float|int|long|short|unsigned(?: .*)?|.*_t|.*\*)$/.test(name)) {
        if (type?.kind === 'builtin' || !type) this.reporter.report('type-for-vt', place, { type: name });
      } else if (!type) {
        const suggestion = (): string | undefined => suggest(name, [...this.#named.keys(), ...BUILTIN_NAMES]);
        this.reporter.report('bad-rule', place, { cause: badRule.noType({ name }), suggestion });
      }
      return type ?? [];
    });
    const [first] = types;
    if (kind === 'type' || !first) return first;
    return kind === 'itemtype' ? { kind: 'list', item: first, place } : { kind: 'union', members: types, place };
  }

  private restriction(base: SimpleType, fields: VarFields): SimpleType {
    const facets: Open<Facets> = {};
    for (const [facet, name] of [...SINGLES, ['pattern', 'pattern'] as const]) {
      const value = fields.optional(name);
      if (value !== undefined) facets[facet] = value;
    }
    const place = fields.place('enumeration');
    const listed = fields.has('enumeration') ? readValueList(fields.text('enumeration')) : undefined;
    if (typeof listed === 'string') this.reporter.report('bad-notation', place, { name: 'enumeration', cause: listed });
    else if (listed) facets.enumeration = listed.map((value) => this.value(value, base, place));
    return { kind: 'restriction', base, facets, place: fields.element };
  }
}

function builtIn(name: string): SimpleType | undefined {
  return builtinType(name.replace(/^xs:/, ''));
}

/** What facets restrict where a var has no `type`. */
function impliedType(inC: ValueType, fields: VarFields): SimpleType {
  let name = { string: 'string', bool: 'boolean', double: 'double', integer: 'integer' }[inC.kind];
  if (inC.kind === 'double' && (fields.has('fractiondigits') || fields.has('totaldigits'))) name = 'decimal';
  if (inC.kind === 'integer') {
    const { min, max, signed } = inC.integer;
    const width = INTEGERS.get((max - min).toString(2).length) ?? 'Long';
    name = signed ? width.toLowerCase() : `unsigned${width}`;
  }
  const type = builtinType(name);
  if (!type) throw new Error(`xs:${name} is not built in`);
  return type;
}

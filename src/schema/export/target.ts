// What all parts of one exported schema share: its namespace, the names of its types, and its warnings.
import { looseSchema } from '../../base/diagnostics/codes/convert.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Place } from '../../base/place.js';
import type { Describe, Documented } from '../../model/definition/model.js';
import type { SimpleType } from '../../model/values/simple-type.js';
import type { Wildcard } from '../../model/wrappers/content.js';
import {
  hasSchemaRules,
  isElement,
  isVar,
  xmlNameOf,
  type Member,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../../model/wrappers/model.js';
import { expandedName, prefixOf, XML_NAMESPACE, XSD_NAMESPACE, type QName } from '../../xml/namespaces.js';
import { annotation, type Attributes, type Tag } from './tags.js';

export interface ExportOptions {
  readonly describe: Describe;
  /** Where the schema finds that of the `xml:` attributes. Without it, they are allowed by a wildcard. */
  readonly xmlSchema?: string;
  /** Whether a text is a value of a type. Names in it are `{namespace}local`. */
  readonly accepts: (type: SimpleType, text: string) => boolean;
}

/** Whether a schema can declare a name. */
export function isPlainName(name: string): boolean {
  return /^(?![\xaa\xb5\xba])[\p{L}_\u3007\u3021-\u3029][^:]*$/u.test(name);
}

export class Target {
  /** Empty for none. */
  readonly namespace: string;
  /** The definition has none of the rules of a schema. The manual lists what is lost of it, and nothing is reported. */
  readonly isPlain: boolean;
  /** Those that values need, by namespace. */
  readonly prefixes = new Map([[XSD_NAMESPACE, 'xs']]);
  readonly #names = new Map<unknown, string>();
  readonly #taken = new Set<string>();
  readonly #foreign = new Set<string>();

  constructor(
    readonly set: WrapperSet,
    readonly options: ExportOptions,
    private readonly reporter: Reporter,
  ) {
    const members = [...set.roots, ...set.nodes.flatMap((node) => node.members)];
    const isNew = (member: Member): boolean =>
      set.prefixes.has(prefixOf(xmlNameOf(member))) || (isVar(member) && member.hex);
    this.isPlain = !hasSchemaRules(set) && !members.some(isNew) && set.abstractElements.length === 0;
    const own = set.namespace ?? '';
    const roots = [...set.roots, ...set.globals.filter(isElement)].map(({ qname }) => qname.namespace);
    this.namespace = this.isPlain || roots.includes(own) ? own : (roots[0] ?? own);
    // The names that documents know are given out first.
    for (const type of [...set.simpleTypes, ...set.nodes]) {
      if (type.typeName?.namespace === this.namespace) this.typeName(type, '');
    }
  }

  warn(place: Place | undefined, cause: Cause<'loose-schema'>): void {
    if (!this.isPlain) this.reporter.report('loose-schema', place ?? this.set.place, { cause });
  }

  /** Warns once of each other namespace. */
  warnOfNamespace(place: Place | undefined, namespace: string): void {
    if (!this.#foreign.has(namespace)) this.warn(place, looseSchema.namespace({ namespace }));
    this.#foreign.add(namespace);
  }

  /** The one name of something in the schema's table of types. */
  nameFor(key: unknown, wanted: string): string {
    let name = this.#names.get(key);
    if (name !== undefined) return name;
    const stem = wanted.replace(/[^\p{L}\d._-]/gu, '_').replace(/^(?![\p{L}_])/u, '_');
    name = isPlainName(wanted) && !/\s/.test(wanted) ? wanted : stem;
    for (let count = 2; this.#taken.has(name); count++) name = `${stem}.${count}`;
    this.#taken.add(name);
    this.#names.set(key, name);
    return name;
  }

  /** Nodes with one `typename` are one type. */
  typeName(type: Wrapper | SimpleType, fallback: string): string {
    const { typeName, place } = type;
    if (!typeName) return this.nameFor(type, fallback);
    if (typeName.namespace !== this.namespace) this.warnOfNamespace(place, typeName.namespace);
    return this.nameFor(expandedName(typeName), typeName.local);
  }

  helper(name: 'bool' | 'real' | 'blank' | 'unchecked'): string {
    return this.nameFor(name, name);
  }

  /** Whether a declaration inside a type can have the name of a member. If not, that is reported. */
  canDeclare(member: Member): boolean {
    const { namespace, local } = member.qname;
    if (!isPlainName(local)) this.warn(member.place, looseSchema.name({ name: local }));
    else if (namespace === '' || namespace === this.namespace) return true;
    else this.warnOfNamespace(member.place, namespace);
    return false;
  }

  /** The name and the form of such a declaration. */
  local(member: Member): Attributes {
    const isQualified = member.qname.namespace !== '';
    const isUsual = this.namespace === '' || isQualified === isElement(member);
    return { name: member.qname.local, form: !isUsual && (isQualified ? 'qualified' : 'unqualified') };
  }

  /** A name as a value in the schema. One in no namespace needs the default namespace to be unset around it. */
  spell({ namespace, local }: QName): string {
    if (namespace === '') return local;
    const prefix = namespace === XML_NAMESPACE ? 'xml' : (this.prefixes.get(namespace) ?? `n${this.prefixes.size}`);
    if (prefix !== 'xml') this.prefixes.set(namespace, prefix);
    return `${prefix}:${local}`;
  }

  /** The nearest wildcard that XSD can say, and that allows no less. */
  sayable(wildcard: Wildcard, place: Place): Wildcard {
    const other = [...new Set([this.namespace, ''])];
    if (!wildcard.isNegated || wildcard.namespaces.length === 0) return wildcard;
    const namespaces = other.every((one) => wildcard.namespaces.includes(one)) ? other : [];
    if (namespaces.length !== wildcard.namespaces.length) this.warn(place, looseSchema.wildcard);
    return { ...wildcard, namespaces };
  }

  /** The attributes of a wildcard that is `sayable`. */
  wildcard({ process, namespaces, isNegated }: Wildcard): Attributes {
    const listed = namespaces.map((one) =>
      one === '' ? '##local' : one === this.namespace ? '##targetNamespace' : one,
    );
    return {
      namespace: isNegated ? listed.length > 0 && '##other' : listed.join(' '),
      processContents: process !== 'strict' && process,
    };
  }

  note(item: Documented, fallback?: Documented): Tag | undefined {
    const { describe } = this.options;
    return annotation(describe(item) || (fallback && describe(fallback)), ...history(item));
  }

  varNote(variable: Var): Tag | undefined {
    const { unit, rangeText, presentName } = variable;
    if (presentName !== undefined) return annotation(`A former name of ${presentName}.`);
    const facts = [rangeText && `Range: ${rangeText}.`, unit && `Unit: ${unit}.`];
    return annotation(this.options.describe(variable), ...facts, ...history(variable));
  }
}

function history({ since, deprecated }: Documented): (string | undefined)[] {
  return [since && `Since ${since}.`, deprecated === '' ? 'Deprecated.' : deprecated && `Deprecated: ${deprecated}`];
}

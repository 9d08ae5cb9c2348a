import { stringLiteral } from '../../c/strings.js';
import { mapMembers } from '../../model/wrappers/content.js';
import { isElement, type Wrapper, type WrapperSet } from '../../model/wrappers/model.js';
import { ranksOf } from '../../rules/content/ranks.js';
import type { Rules } from '../../rules/tables.js';
import type { QName } from '../../xml/namespaces.js';
import { RuleTables } from '../rules/rule-tables.js';
import { braces, rows } from '../rules/table-set.js';

/** A name with its namespace, in C. */
export function nameIn(namespace: string, typed: string): string {
  return `WRAPPER_IN(${stringLiteral(namespace)}, ${stringLiteral(typed)})`;
}

/** What the rules of a schema add to the C of a module. */
export class SchemaView {
  readonly isStrict: boolean;
  readonly #tables: RuleTables;
  /** The prefix under which each namespace is declared where a document lacks it. */
  readonly #prefixes: Map<string, string>;

  constructor(
    private readonly set: WrapperSet,
    private readonly rules: Rules,
  ) {
    this.isStrict = set.isStrict;
    this.#tables = new RuleTables(rules, { prefixes: set.prefixes });
    this.#prefixes = new Map([...set.prefixes].reverse().map(([prefix, uri]) => [uri, prefix]));
    const { namespace } = set;
    // As the default namespace, it would have to be taken back for each element that is in none.
    const hasUnqualified = set.nodes.some(({ members }) =>
      members.some((one) => isElement(one) && !one.qname.namespace),
    );
    if (namespace) this.#prefixes.set(namespace, hasUnqualified ? (this.#prefixes.get(namespace) ?? 'tns') : '');
  }

  numberOf(node: Wrapper): number {
    return this.#tables.numberOf(this.rules.nodes.get(node));
  }

  /** A name in C, with the prefix that a new declaration should have. */
  name(typed: string, { namespace, local }: QName): string {
    const prefix = this.isStrict && typed === local ? this.#prefixes.get(namespace) : undefined;
    return nameIn(namespace, prefix ? `${prefix}:${local}` : typed);
  }

  /** What templates/wrappers/schema/module.h declares. */
  print(): string {
    const { nodes } = this.set;
    const list = (type: string, name: string, items: string[]): string =>
      `static const ${type}* const ${name}[] = ${rows([...items, 'NULL'])};\n`;
    const typeName = (name: QName): string => {
      const prefix = name.namespace && (this.#prefixes.get(name.namespace) ?? 'ns');
      return nameIn(name.namespace, `${prefix || (name.namespace && 'tns')}:${name.local}`.replace(/^:/, ''));
    };
    const lists = [
      list(
        'char',
        'NODE_NAMES',
        nodes.map(({ xmlName, qname }) => this.name(xmlName, qname)),
      ),
      list(
        'char',
        'NODE_TYPES',
        nodes.map((node) => (node.typeName ? typeName(node.typeName) : 'NULL')),
      ),
      list(
        'int',
        'NODE_RANKS',
        nodes.map((node) => this.ranks(node)),
      ),
    ];
    const schema = `static const CommonSchema SCHEMA = ${this.#tables.schema};\n`;
    const pragma = '#ifdef __GNUC__\n#pragma GCC diagnostic ignored "-Woverlength-strings"\n#endif\n';
    return ['/* ---- The rules of the module ---- */\n', pragma, this.#tables.print(), schema, ...lists].join('\n');
  }

  private ranks(node: Wrapper): string {
    const elements = this.rules.nodes.get(node)?.elements ?? [];
    const numbers = new Map(elements.map(({ member }, number) => [member, number]));
    const ranks =
      node.content &&
      ranksOf(
        mapMembers(node.content, (member) => numbers.get(member) ?? elements.length),
        elements.map(({ qname }) => qname.namespace),
      );
    return ranks ? this.#tables.values.define('int[]', `RANKS_${node.wrapperName}`, braces(ranks)) : 'NULL';
  }
}

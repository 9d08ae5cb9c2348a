// The source file of a module's structs: its tables, and for each function one call of the engine.
import { readEscapedText } from '../../c/strings.js';
import type { Struct, StructFunction, StructSet } from '../../model/structs/model.js';
import { signatureOf } from '../../model/structs/signatures.js';
import type { Rules } from '../../rules/tables.js';
import { RuleTables } from '../rules/rule-tables.js';
import { braces } from '../rules/table-set.js';
import { abilitiesNeeded, EVERYTHING } from './abilities.js';
import { needsFiles } from './header-view.js';
import { filled, head, listed } from './lines.js';
import { StructTables } from './tables.js';

/** The `OW_TABLES_VERSION` of the tables that are printed here. */
const TABLES_VERSION = 2;
/** C99 promises no longer string literal. */
const LONGEST_STRING = 4095;

interface FunctionView {
  /** Up to the brace. */
  readonly head: string;
  readonly body: string;
}

interface StructView {
  readonly name: string;
  /** The name of its `OwStruct`, the tables which that points to, and its initializer. */
  readonly table: string;
  readonly tables: string;
  readonly initializer: string;
  readonly fileFunctions: readonly FunctionView[];
  readonly functions: readonly FunctionView[];
  /** The head of its `stream`, and the names of what that needs to keep the type of the callback. */
  readonly stream: { readonly head: string; readonly visitor: string; readonly visit: string };
}

export interface SourceView {
  readonly header: string;
  readonly prefix: string;
  readonly version: number;
  /** What the runtime must be able to do, as a condition of the preprocessor. */
  readonly needs: string;
  readonly isSmall: boolean;
  readonly needsMath: boolean;
  readonly rules: string;
  /** The declaration of every `OwStruct`. */
  readonly ahead: string;
  readonly enums: readonly Readonly<Record<'name' | 'toName' | 'fromName' | 'tables' | 'table', string>>[];
  readonly structs: readonly StructView[];
  readonly schema: { readonly tables: string; readonly initializer: string };
}

export function sourceView(set: StructSet, rules: Rules, isSmall: boolean): SourceView {
  // The names of tables are in capitals, as those of a module hardly ever are.
  const prefix = /^[A-Z]+(?:_|$)/.test(set.prefix) ? 'ow_' : '';
  const ruleTables = new RuleTables(rules, { prefix, prefixes: set.wrappers.prefixes, forStructs: true, isSmall });
  const tables = new StructTables(set, rules, ruleTables, prefix);
  const take = (): string => withoutLongStrings(ruleTables.values.take());
  const printed = take();
  const enums = set.enumerations.map((one) => ({ ...one, table: tables.enumeration(one), tables: take() }));
  const structs = set.structs.map((struct): StructView => {
    const initializer = tables.struct(struct);
    const heads = new Map(struct.functions.map((one) => [one, head(one.name, signatureOf(struct, one), ' {')]));
    const defined = (test: (one: StructFunction) => boolean): FunctionView[] =>
      struct.functions.filter(test).map((one) => ({ head: heads.get(one) ?? '', body: bodyOf(struct, one, tables) }));
    const stream = [...heads].find(([{ verb }]) => verb === 'stream')?.[1] ?? '';
    return {
      name: struct.name,
      table: tables.nameOf(struct),
      tables: take(),
      initializer,
      fileFunctions: defined(needsFiles),
      functions: defined((one) => !needsFiles(one) && one.verb !== 'stream'),
      stream: { head: stream, visitor: `OwVisitor_${struct.name}`, visit: `ow_visit_${struct.name}` },
    };
  });
  const names = structs.map(({ table }) => table);
  return {
    header: `${set.wrappers.module}/${set.header}`,
    prefix: set.prefix,
    version: TABLES_VERSION,
    needs: conditionFor(isSmall ? abilitiesNeeded(set, rules, ruleTables) : [EVERYTHING]),
    isSmall,
    needsMath: tables.initials.needsMath,
    rules: printed,
    ahead: filled(listed(names, ';'), 'static const OwStruct ', '  '),
    enums,
    structs,
    schema: { initializer: tables.schema(), tables: take() },
  };
}

function conditionFor(abilities: readonly string[]): string {
  const tests = abilities.map((name, index) => `COMMON_HAS(${name})${index < abilities.length - 1 ? ' &&' : ''}`);
  return filled(tests.length > 0 ? tests : ['1'], '', '      ').replaceAll('\n', ' \\\n');
}

function bodyOf(struct: Struct, one: StructFunction, tables: StructTables): string {
  const call = (name: string, values: readonly string[]): string =>
    filled(listed(values, ');'), `  return ${name}(`, '    ');
  if (!('field' in one)) {
    const names = signatureOf(struct, one).parameters.map((parameter) => parameter.replace(/.* /, ''));
    return call(`ow_struct_${one.verb}`, [`&${tables.nameOf(struct)}`, ...names]);
  }
  const place = ['root', 'parent', tables.addressOf(one.field), one.choice?.constant ?? 'COMMON_NONE'];
  if ((one.choice ?? one.field).held.kind !== 'struct') return call('ow_struct_add_value', [...place, '&value']);
  return call('ow_struct_add', [...place, one.takesType ? '(int)type' : '0']);
}

/** Spells each string that is too long for a literal as an array of its bytes. */
function withoutLongStrings(code: string): string {
  return code.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, (literal) => {
    const bytes = literal.length > LONGEST_STRING ? readEscapedText(literal.slice(1, -1)).bytes : [];
    if (bytes.length <= LONGEST_STRING) return literal;
    return `(const char*)(const unsigned char[])${braces([...bytes, 0])}`;
  });
}

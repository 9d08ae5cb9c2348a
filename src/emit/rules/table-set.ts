const WIDTH = 120;

/** `gYearMonth` is `COMMON_G_YEAR_MONTH`. */
export function constant(name: string): string {
  const words = name === 'NCName' ? 'NC_NAME' : name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_');
  return `COMMON_${words.toUpperCase()}`;
}

/** The constants whose names are true, joined by `|`. */
export function flagsOf(set: Readonly<Record<string, boolean>>): string {
  const names = Object.keys(set).filter((name) => set[name]);
  return names.map(constant).join(' | ') || '0';
}

/** An initializer, on one line if it is short. */
export function braces(items: readonly (string | number)[]): string {
  const line = items.join(', ');
  if (line.length <= WIDTH - 50) return `{ ${line} }`;
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last === undefined || `${last} ${item},`.length > WIDTH) lines.push(`  ${item},`);
    else lines[lines.length - 1] = `${last} ${item},`;
  }
  return `{\n${lines.join('\n').slice(0, -1)}\n}`;
}

/** The initializer of one struct in an array. */
export function row(...members: readonly (string | number)[]): string {
  return `{ ${members.join(', ')} }`;
}

/** An initializer with a line for each row. */
export function rows(lines: readonly string[]): string {
  return `{\n  ${lines.join(',\n  ')}\n}`;
}

/** Static constant tables. Equal ones are printed once, and each after all that was defined before it. */
export class TableSet {
  readonly #definitions: string[] = [];
  readonly #byContent = new Map<string, string>();
  readonly #uses = new Map<string, number>();

  /** `prefix` starts each name, for a file in which `RULE_…` might be taken. */
  constructor(private readonly prefix = '') {}

  /** Gives the address of a table, which is defined unless an equal one is. A type that ends in `[]` is an array. */
  define(type: string, wanted: string, initializer: string): string {
    const key = `${type} ${initializer}`;
    const known = this.#byContent.get(key);
    if (known !== undefined) return known;
    const name = this.freeName(this.prefix + wanted.replace(/\W+/g, '_'));
    const isArray = type.endsWith('[]');
    const declared = isArray ? `${type.slice(0, -2)} ${name}[]` : `${type} ${name}`;
    const gap = ['CommonRule', 'CommonMember[]'].includes(type) ? '\n' : '';
    this.#definitions.push(`static const ${declared} = ${initializer};\n${gap}`);
    this.#byContent.set(key, isArray ? name : `&${name}`);
    return isArray ? name : `&${name}`;
  }

  /** An array of pointers that ends with NULL. */
  pointers(type: string, name: string, items: readonly string[]): string {
    return this.define(`${type}* const[]`, name, braces([...items, 'NULL']));
  }

  /** An array of structs, or NULL for none. */
  array(type: string, name: string, lines: readonly string[]): string {
    return lines.length > 0 ? this.define(`${type}[]`, name, rows(lines)) : 'NULL';
  }

  /** All definitions; empty if there are none. */
  print(): string {
    return this.#definitions.join('').trimEnd().replace(/.$/, '$&\n');
  }

  /** As `print`, for a file that has other things between its tables: each is given once. */
  take(): string {
    const text = this.print();
    this.#definitions.length = 0;
    return text;
  }

  private freeName(wanted: string): string {
    let [name, count] = [wanted, this.#uses.get(wanted) ?? 1];
    while (this.#uses.has(name)) name = `${wanted}_${++count}`;
    this.#uses.set(name, 1).set(wanted, count);
    return name;
  }
}

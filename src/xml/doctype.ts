/** What a DOCTYPE declares, and where it stands. */
export interface Doctype {
  readonly start: number;
  readonly end: number;
  /** The value of each general entity as typed; undefined for an external one. */
  readonly entities: ReadonlyMap<string, string | undefined>;
}

const PROLOG_ITEM = /\s+|<!--[^]*?-->|<\?[^]*?\?>/y;
const DOCTYPE_TOKEN =
  /<!--[^]*?-->|<\?[^]*?\?>|<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)')?|"[^"]*"|'[^']*'|[^"'<>[\]]+|<(?!!--|\?)|[>[\]]/y;

/** Finds the DOCTYPE of a file. sax neither reads its entities nor passes over all that it may hold. */
export function findDoctype(text: string): Doctype | undefined {
  let start = 0;
  PROLOG_ITEM.lastIndex = 0;
  while (PROLOG_ITEM.test(text)) start = PROLOG_ITEM.lastIndex;
  return text.slice(start, start + 9).toUpperCase() === '<!DOCTYPE' ? doctypeAt(text, start) : undefined;
}

/** Checks nothing, as dtd.ts does for documents. Undefined if the text ends first. */
export function doctypeAt(text: string, start: number): Doctype | undefined {
  const entities = new Map<string, string | undefined>();
  let inSubset = false;
  DOCTYPE_TOKEN.lastIndex = start;
  for (let token; (token = DOCTYPE_TOKEN.exec(text));) {
    const [whole, name, doubleQuoted, singleQuoted] = token;
    if (name !== undefined && !entities.has(name)) entities.set(name, doubleQuoted ?? singleQuoted);
    else if (whole === '[' || whole === ']') inSubset = whole === '[';
    else if (whole === '>' && !inSubset) return { start, end: DOCTYPE_TOKEN.lastIndex, entities };
  }
  return undefined;
}

// Turns the public headers of the runtime into an ogen definition, from which their reference is made.
// It knows only the C that those headers use, and throws at any other.
import { escapeXml } from '../../src/xml/escape.js';

const COMMENT = String.raw`\/\*(?:(?!\*\/)[^])*\*\/`;
const DOC = String.raw`\/\*\*(?!<)(?:(?!\*\/)[^])*\*\/`;
/** A comment, a line for the preprocessor, or a declaration up to its `;`. */
const ITEM = new RegExp(String.raw`\s*(${COMMENT}|#.*|[^;{/#]+(?:\{(?:${COMMENT}|[^}])*\}[^;]*)?;)`, 'gy');
const MEMBER = new RegExp(String.raw`\s*(${DOC})?\s*([^;/]+);(?: *(\/\*\*<.*\*\/))?`, 'gy');
const PLUMBING = /^#(include|if|else|endif|define (\w+_H$|OW_PRINTF))/;

export const INTERNAL = 'For generated code';

function element(name: string, attributes: Record<string, string | boolean>, content = '') {
  const quoted = (value: string | boolean) => escapeXml(String(value)).replaceAll('\n', '&#10;');
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${quoted(value)}"`);
  return `<${name}${written.join('')}>${content}</${name}>\n`;
}

/** A comment as Markdown. */
function prose(comment = '') {
  return comment
    .replace(/^\/\*(\*<?)?|\*\/$/g, '')
    .replace(/^ *\* ?/gm, '')
    .replace(/^ *---- (.*?)\.? ----/m, '$1.')
    .replace(/^@param (\w+(?:, \w+)*) /gm, '\n`$1`: ')
    .replace(/^@return /m, '\nReturns: ')
    .trim();
}

function matchesOf(text: string, pattern: RegExp) {
  const matches = [...text.matchAll(pattern)];
  const rest = text.slice(matches.reduce((length, [match]) => length + match.length, 0)).trim();
  if (rest) throw new Error(`This C is not understood: ${rest}`);
  return matches;
}

/** `long line, column` declares two. */
function variables(code: string) {
  const [, vt, names] = /^([\w *]+?) (\(\*.*|\w+(?:\[\d+\])?(?:, \w+)*)$/.exec(code.trim().replace(/\s+/g, ' '))!;
  return (names.startsWith('(') ? [names] : names.split(', ')).map((name) => ({ name, vt }));
}

function declaration(code: string, remark: string) {
  if (code.startsWith('#define ')) return element('macro', { def: code.slice('#define '.length), remark });
  const [, name, body] = /^typedef struct (\w+) \{([^]*)\} \1;$/.exec(code) ?? [];
  if (body) {
    const members = matchesOf(body, MEMBER).flatMap(([, before, member, after]) =>
      variables(member).map((one) => element('var', { ...one, remark: prose(before ?? after) })),
    );
    return element('struct', { name, typedef: name, public: true, remark }, members.join(''));
  }
  if (code.startsWith('typedef ')) return element('typedef', { def: code.slice('typedef '.length, -1), remark });
  const [, head, list] = /^([^(]+)\(([^)]*)\)(?: OW_PRINTF\(.*\))?;$/.exec(code)!;
  const [fun] = variables(head);
  const parameters = list
    .split(',')
    .flatMap((one) => (one.trim() === '...' ? { name: '', vt: '...' } : variables(one)));
  return element(
    'fun',
    { ...fun, implname: fun.name, remark },
    parameters.map((one) => element('param', one)).join(''),
  );
}

/** What a header declares, and what its other comments say. It leaves out what is only for generated code. */
function readHeader(text: string) {
  const code = text.replace(/#ifdef __cplusplus\n.*\n#endif/g, '');
  const notes: string[] = [];
  let members = '';
  let remark = '';
  for (const [, item] of matchesOf(code, ITEM)) {
    if (item.startsWith('/**')) remark = prose(item);
    else if (item.startsWith('/*')) notes.push(prose(item));
    else {
      // Forward declarations and flags have no name of their own to look up.
      const isShown = !PLUMBING.test(item) && !/^(struct \w+;|enum \{)/.test(item) && !remark.startsWith(INTERNAL);
      if (isShown) members += declaration(item, remark);
      if (item.startsWith('enum {')) notes.push(item.replace(/^/gm, '    '));
      remark = '';
    }
  }
  return { notes, members };
}

export interface Section {
  readonly name: string;
  /** The header that a program includes. */
  readonly include: string;
  readonly headers: readonly string[];
}

export function definitionOf(root: Record<string, string>, sections: readonly Section[]) {
  const objects = sections.map(({ name, include, headers }) => {
    const read = headers.map(readHeader);
    const remark = [...read.flatMap(({ notes }) => notes), `Include \`"${include}"\`.`].join('\n\n');
    const members = read.map((one) => one.members).join('');
    return element('object', { name, createobject: false, nobase: true, order: 'document', remark }, members);
  });
  return element('Project', { ...root, markdown: true }, objects.join(''));
}

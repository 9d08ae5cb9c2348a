import { escapeXml } from './escape.js';

/** An element to print. An attribute that is undefined or false is left out. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | boolean | undefined>>;
  readonly children?: readonly Tag[];
  /** In place of children. */
  readonly text?: string;
}

export interface Layout {
  /** An attribute that would pass this column starts a new line. */
  readonly width?: number;
  /** The attributes whose value may be broken over lines, since their reader joins it again. */
  readonly breakable?: readonly string[];
  /** A blank line sets off each child of the outermost tag. */
  readonly isSpaced?: boolean;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Whether a document can hold a text. */
export function isXmlText(text: string): boolean {
  return text.search(NOT_XML) < 0;
}

function escape(text: string): string {
  return escapeXml(text.replace(NOT_XML, '\ufffd'));
}

/** Breaks a text at single spaces. */
function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)|\S+`, 'g')) ?? [];
}

/** A tag as lines. */
export function printTag({ name, attributes, children = [], text }: Tag, layout: Layout = {}, indent = ''): string {
  const { width = Infinity, breakable = [], isSpaced = false } = layout;
  const lines = [`${indent}<${name}`];
  for (const [key, given] of Object.entries(attributes)) {
    if (given === undefined || given === false) continue;
    const value = escape(String(given));
    const last = lines.pop() ?? '';
    if (last.length + key.length + value.length + ' =""/>'.length <= width) lines.push(`${last} ${key}="${value}"`);
    else {
      const lead = `${indent}    ${key}="`;
      const pieces = breakable.includes(key) ? wrap(value, width - lead.length - 3) : [value];
      lines.push(last, ...`${lead}${pieces.join('\n'.padEnd(lead.length + 1))}"`.split('\n'));
    }
  }
  const head = lines.join('\n');
  if (text !== undefined) return `${head}>${text.split('\n').map(escape).join('\n')}</${name}>\n`;
  if (children.length === 0) return `${head}/>\n`;
  const inner = children.map((child) => printTag(child, layout, `${indent}  `));
  return `${head}>\n${inner.join(isSpaced && indent === '' ? '\n' : '')}${indent}</${name}>\n`;
}

export function printComment(text: string, width: number): string {
  const lines = wrap(
    text
      .replace(/\s+/g, ' ')
      .replace(/-(?=-)/g, '- ')
      .trim(),
    width - '<!--  -->'.length,
  );
  return `<!-- ${lines.join('\n     ')} -->\n`;
}

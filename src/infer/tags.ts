import { escapeXml } from '../xml/escape.js';

/** An element to print. An attribute that is undefined or false is left out. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | boolean | undefined>>;
  /** The attribute `remark`, which comes last and may take several lines. */
  readonly remark?: string;
  readonly children?: readonly Tag[];
}

const WIDTH = 120;

/** Breaks a text at single spaces, which is where the reader of definitions joins it again. */
function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)|\S+`, 'g')) ?? [];
}

/** A tag as lines. A blank line sets off each child of the outermost one. */
export function printTag({ name, attributes, remark, children = [] }: Tag, indent = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : [` ${key}="${escapeXml(String(value))}"`],
  );
  let head = `${indent}<${name}${pairs.join('')}`;
  if (remark) {
    const text = escapeXml(remark.replace(/\s+/g, ' ').trim());
    const lead = `\n${indent}    remark="`;
    const fits = head.length + text.length + ' remark=""/>'.length <= WIDTH;
    head += fits
      ? ` remark="${text}"`
      : `${lead}${wrap(text, WIDTH - lead.length - 2).join('\n'.padEnd(lead.length))}"`;
  }
  if (children.length === 0) return `${head}/>\n`;
  const inner = children.map((child) => printTag(child, `${indent}  `)).join(indent === '' ? '\n' : '');
  return `${head}>\n${inner}${indent}</${name}>\n`;
}

export function printComment(text: string): string {
  const lines = wrap(
    text
      .replace(/\s+/g, ' ')
      .replace(/-(?=-)/g, '- ')
      .trim(),
    WIDTH - '<!--  -->'.length,
  );
  return `<!-- ${lines.join('\n     ')} -->\n`;
}

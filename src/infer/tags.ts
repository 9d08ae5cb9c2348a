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

/** Attributes whose value the reader joins again where it is broken over lines. */
const BREAKABLE = new Set(['content', 'remark']);

/** A tag as lines. A blank line sets off each child of the outermost one. */
export function printTag({ name, attributes, remark, children = [] }: Tag, indent = ''): string {
  const lines = [`${indent}<${name}`];
  for (const [key, value] of Object.entries<Tag['attributes'][string]>({
    ...attributes,
    remark: remark || undefined,
  })) {
    if (value === undefined || value === false) continue;
    const text = escapeXml(String(value));
    const last = lines.pop() ?? '';
    if (last.length + key.length + text.length + ' =""/>'.length <= WIDTH) lines.push(`${last} ${key}="${text}"`);
    else {
      const lead = `${indent}    ${key}="`;
      const pieces = BREAKABLE.has(key) ? wrap(text, WIDTH - lead.length - 3) : [text];
      lines.push(last, ...`${lead}${pieces.join('\n'.padEnd(lead.length + 1))}"`.split('\n'));
    }
  }
  const head = lines.join('\n');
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

// Samples as HTML.
import { escapeXml } from '../../../xml/escape.js';
import { codeBlock } from '../markup.js';
import type { Json } from './samples.js';

/** JSON with a line for each key. An array of plain values stays on one. */
export function printJson(value: Json, indent = ''): string {
  if (typeof value === 'string') return `<u>${escapeXml(JSON.stringify(value))}</u>`;
  if (typeof value !== 'object') return `<b>${String(value)}</b>`;
  const inner = `${indent}  `;
  const block = (lines: readonly string[]): string =>
    lines.length === 0 ? '' : `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  if ('get' in value) {
    const entry = ([key, one]: [string, Json]): string =>
      `<i>${escapeXml(JSON.stringify(key))}</i>: ${printJson(one, inner)}`;
    return `{${block([...value].map(entry))}}`;
  }
  const items = value.map((one) => printJson(one, inner));
  return `[${value.some((one) => typeof one === 'object') ? block(items) : items.join(', ')}]`;
}

/** A block of sample code under its caption. */
export function sampleBlock(caption: string, html: string): string {
  return `<figure class="sample"><figcaption>${caption}</figcaption>${codeBlock(html)}</figure>`;
}

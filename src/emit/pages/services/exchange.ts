// A sample request and its answer.
import { payloadShape } from '../../../model/objects/json/shape.js';
import type { Project } from '../../../model/objects/model.js';
import type { Call, Input, Payload, Server } from '../../../model/objects/services/model.js';
import { escapeXml } from '../../../xml/escape.js';
import { FORM_TYPE, mediaTypeOf } from '../../openapi/operations.js';
import type { Page } from '../page.js';
import { printJson, sampleBlock } from './print.js';
import { sampleOf } from './samples.js';

/** A message that has no sample is left out. */
export function exchangeHtml(page: Page, call: Call, server: Server | undefined, project: Project): string {
  const messages = [
    [page.labels.request, requestOf(call, new URL(server?.url ?? 'http://localhost'), project)],
    [page.labels.answer, answerOf(call, project)],
  ] as const;
  return `<div class="exchange">${messages.map(([caption, html]) => (html ? sampleBlock(caption, html) : '')).join('')}</div>`;
}

function requestOf({ verb, path, inputs }: Call, base: URL, project: Project): string | undefined {
  const placed = (where: Input['in']): Input[] => inputs.filter((input) => input.in === where);
  const plain = (input: Input): string => {
    const sample = sampleOf(payloadShape(input, project), input.parameter.name, project);
    return typeof sample === 'object' ? '' : String(sample ?? '');
  };
  const pairs = (where: Input['in']): string =>
    placed(where)
      .map((input) => `${encoded(input.key)}=${encoded(plain(input))}`)
      .join('&');
  const filled = placed('path').reduce((text, input) => text.replace(`{${input.key}}`, encoded(plain(input))), path);
  const [query, form] = [pairs('query'), pairs('form')];
  const target = base.pathname.replace(/\/$/, '') + filled + (query && `?${query}`);
  const head = [
    `<b>${verb}</b> ${escapeXml(target)} HTTP/1.1`,
    header('Host', base.host),
    ...placed('header').map((input) => header(input.key, plain(input))),
  ].join('\n');
  const [body] = placed('body');
  if (body) return withBody(head, body, body.parameter.name, project);
  return form ? `${head}\n${header('Content-Type', FORM_TYPE)}\n\n${escapeXml(form)}` : head;
}

function answerOf({ result }: Call, project: Project): string | undefined {
  return result ? withBody('HTTP/1.1 <b>200</b> OK', result, 'text', project) : 'HTTP/1.1 <b>204</b> No Content';
}

function withBody(head: string, payload: Payload, name: string, project: Project): string | undefined {
  const sample = sampleOf(payloadShape(payload, project), name, project);
  if (sample === undefined) return undefined;
  const body = payload.format === 'xml' && typeof sample === 'string' ? escapeXml(sample) : printJson(sample);
  return `${head}\n${header('Content-Type', mediaTypeOf(payload))}\n\n${body}`;
}

function header(name: string, value: string): string {
  return `<i>${escapeXml(name)}</i>: ${escapeXml(value)}`;
}

/** The way through UTF-8 takes out a lone surrogate, which could not be encoded. */
function encoded(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}

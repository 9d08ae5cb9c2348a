// The HTML of the members of an object or an interface.
import type { Field, ObjectType, Struct, Variable } from '../../../model/objects/model.js';
import { parameterName } from '../../../model/objects/signatures.js';
import { escapeXml } from '../../../xml/escape.js';
import { aside, declared, headings, row, table } from '../markup.js';
import type { Page } from '../page.js';
import type { Code } from './code.js';
import type { NamedSnippet, OwnFunction } from './shown.js';

/** `more` is HTML for its end. */
export function functionEntry(page: Page, code: Code, slot: OwnFunction, type: ObjectType, more: string): string {
  const { method, owner, overridden } = slot;
  const { derived } = method;
  const term = (name: string, said: string): string => said && `<dt><var>${name}</var></dt><dd>${said}</dd>`;
  const parameters =
    method.parameters.map((one) => term(parameterName(one), page.text(one) + limits(page, one))).join('') +
    term('...', page.remark(method.variadic ?? '', method.place));
  const badges =
    (derived ? page.badge('derived') : '') +
    (derived && 'field' in derived ? ` ${page.link(derived.field, `<code>${derived.field.name}</code>`)}` : '') +
    (overridden
      ? `${page.badge(type.parent ? 'overrides' : 'implements')} ${page.link(overridden, `<code>${owner.name}.${method.name}</code>`)}`
      : '') +
    page.history(method);
  const text = page.text(method) || (overridden ? page.brief(overridden) : '');
  const body = text + (parameters && `<dl class="parameters">${parameters}</dl>`);
  return declared(page, method, code.signature(slot, type, true), badges, body + more);
}

function limits({ labels }: Page, { range, unit }: Variable): string {
  const fact = (label: string, value?: string): string =>
    value ? ` <small>${label} <code>${escapeXml(value)}</code></small>` : '';
  return fact(labels.range, range) + fact(labels.unit, unit);
}

export function fieldTable(page: Page, code: Code, fields: readonly Field[], owner: ObjectType): string {
  const rows = fields.map((field) => {
    const { isKey, isOwned, isTransient, holds, access, collection, defval, unit } = field;
    const badges =
      (isKey ? page.badge('key') : '') +
      (access === 'read' ? page.badge('readonly') : '') +
      (isOwned && holds.kind === 'object' ? page.badge('owned') : '') +
      (isTransient ? page.badge('transient') : '') +
      page.history(field);
    const type = code.typeOf(field, owner) + (collection ? page.badge(collection) : '') + aside(unit);
    return row(page, field, badges, [type, escapeXml(defval?.value ?? ''), page.text(field)]);
  });
  return table('data', headings(page, 'name', 'type', 'default', 'description'), rows);
}

export function structEntry(page: Page, code: Code, struct: Struct, owner: ObjectType): string {
  const head = `<b>struct</b> ${page.link(struct, struct.name, ' class="name"')}`;
  const rows = struct.fields.map((field) =>
    row(page, field, page.history(field), [code.typeOf(field, owner) + aside(field.unit), page.text(field)]),
  );
  const body = page.text(struct) + table('fields', headings(page, 'name', 'type', 'description'), rows);
  const declaration = struct.typedef ? `<b>typedef</b> ${head} ${escapeXml(struct.typedef)}` : head;
  return declared(page, struct, declaration, page.history(struct), body);
}

export function snippetEntry(page: Page, code: Code, keyword: string, snippet: NamedSnippet): string {
  const declaration = `<b>${keyword}</b> ${code.declaring(snippet.code, snippet)}`;
  return declared(page, snippet, declaration, '', page.remark(snippet.remark, snippet.place));
}

import { mockName, mockPath } from '../../../model/objects/generated-names.js';
import type { ObjectType } from '../../../model/objects/model.js';
import { handleOf } from '../../../model/objects/signatures.js';
import { explained, includeLine, type Explained } from '../markup.js';
import type { Page } from '../page.js';

/** The functions of the test double of an interface; none where it has no mock. */
export function mockFunctions(type: ObjectType): Explained[] {
  if (!type.hasMock || !type.generated) return [];
  const mock = mockName(type);
  return (['init', 'clear'] as const).map((role) => ({
    name: `${mock}_${role}`,
    ids: [`${type.ids[0] ?? ''}.mock.${role}`],
    label: `mock.${role}`,
    result: role === 'init' ? handleOf(type) : 'void',
    parameters: `(${mock}* mock)`,
  }));
}

export function mockHtml(page: Page, type: ObjectType, functions: readonly Explained[]): string {
  if (functions.length === 0) return '';
  const about = `<div class="text">${page.labels['mock.about']}</div>`;
  return about + includeLine(`${type.module}/${mockPath(type)}`) + explained(page, functions);
}

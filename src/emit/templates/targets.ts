// Which files a template gives: its own path says it.
import { suggest } from '../../base/diagnostics/suggest.js';
import type { Model } from '../json/schema.js';
import { templatePath } from '../../base/diagnostics/codes/convert.js';
import type { Cause } from '../../base/diagnostics/entry.js';

/** One file to fill from a template. */
export interface Target {
  /** Relative to the module's folder. */
  readonly path: string;
  /** All that the template sees. */
  readonly context: object;
  /** The object, interface or wrapper that it is for. */
  readonly owner?: string;
}

const PLACEHOLDER = /\{([^{}]*)\}/g;
const SCOPES = ['object', 'interface', 'node'];
const PLACEHOLDERS = [...SCOPES, 'module'].flatMap((word) => [word, `${word}.lower`, `${word}.upper`]);

/** Whether a file of the folder gives files of its own. The others are there to be included. */
export function isEntry(name: string): boolean {
  return name.endsWith('.njk') && !/(?:^|\/)_(?!_)/.test(name);
}

function placeholdersOf(name: string): string[] {
  return [...name.matchAll(PLACEHOLDER)].map(([, word = '']) => word);
}

function scopesOf(name: string): string[] {
  const words = placeholdersOf(name).map((word) => word.split('.', 1)[0]);
  return SCOPES.filter((scope) => words.includes(scope));
}

/** Why the path of a template cannot give paths; undefined if it can. */
export function pathFault(name: string): Cause<'template-path'> | undefined {
  const unknown = placeholdersOf(name).find((word) => !PLACEHOLDERS.includes(word));
  if (unknown !== undefined) {
    return templatePath.unknownPlaceholder({ word: unknown, near: suggest(unknown, PLACEHOLDERS) });
  }
  const [one, other] = scopesOf(name);
  return one && other ? templatePath.twoScopes({ one, other }) : undefined;
}

/** None where the template is for the other kind of definition. */
export function targetsOf(name: string, model: Model): Target[] {
  const [scope] = scopesOf(name);
  const pathFor = (owner: string): string =>
    name.slice(0, -'.njk'.length).replace(PLACEHOLDER, (_, word: string) => {
      const value = word.startsWith('module') ? model.module : owner;
      return word.endsWith('.lower') ? value.toLowerCase() : word.endsWith('.upper') ? value.toUpperCase() : value;
    });
  if (scope === undefined) return [{ path: pathFor(''), context: { model } }];
  const items =
    model.kind === 'objects' ? model.types.filter(({ kind }) => kind === scope) : scope === 'node' ? model.nodes : [];
  return items
    .filter(({ generated }) => generated)
    .map((item) => {
      const owner = 'wrapperName' in item ? item.wrapperName : item.name;
      return { path: pathFor(owner), context: { model, [scope]: item }, owner };
    });
}

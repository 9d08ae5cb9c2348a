// OASIS XML catalogs, which say where on this machine a file is that a schema names by its URL.
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { badSchema } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { ReadFile, Source } from '../../base/source.js';
import { localName } from '../../xml/namespaces.js';
import { parseDocument } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';

/** A URL, or a path on another machine. A single letter before the colon is a drive. */
const REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;

/** The path of a location that a file gives; undefined if it is not on this machine. */
export function localPath(location: string, from: string): string | undefined {
  const local = location.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?/i, '').replace(/^\/(?=[a-z]:\/)/i, '');
  if (REMOTE.test(local)) return undefined;
  const path = local.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
  // `from` ends in a slash where `xml:base` has named a folder.
  return isAbsolute(path) ? normalize(path) : join(dirname(`${from}_`), path);
}

interface Entry {
  readonly how: 'whole' | 'start' | 'end';
  readonly match: string;
  readonly target: string;
  /** What `target` is relative to. */
  readonly base: string;
}

/** For each kind of entry: how it matches, and the attributes that say what and where to. */
const ENTRIES = new Map<string, readonly [Entry['how'], string, string]>([
  ['system', ['whole', 'systemId', 'uri']],
  ['uri', ['whole', 'name', 'uri']],
  ['rewriteSystem', ['start', 'systemIdStartString', 'rewritePrefix']],
  ['rewriteURI', ['start', 'uriStartString', 'rewritePrefix']],
  ['systemSuffix', ['end', 'systemIdSuffix', 'uri']],
  ['uriSuffix', ['end', 'uriSuffix', 'uri']],
]);
const RANKS = { whole: 0, start: 1, end: 2 };

/** Some catalogs, and those that they name as next. Earlier ones win. */
export class Catalogs {
  readonly #files = new Map<string, Entry[]>();

  constructor(
    private readonly readFile: ReadFile,
    private readonly reporter: Reporter,
  ) {}

  add({ path, content }: Source): void {
    if (this.#files.has(normalize(path))) return;
    const entries: Entry[] = [];
    this.#files.set(normalize(path), entries);
    const root = parseDocument({ path, content }, this.reporter);
    if (root && localName(root.name) !== 'catalog')
      this.reporter.report('bad-schema', root, { cause: badSchema.notCatalog });
    else if (root) this.collect(root, path, entries);
  }

  /** Adds a catalog if there is such a file. */
  addIfThere(path: string | undefined): void {
    const content = path === undefined || this.#files.has(normalize(path)) ? undefined : this.readFile(path);
    if (path !== undefined && content !== undefined) this.add({ path, content });
  }

  /** The local file for a URL or a namespace. Of one catalog's entries a whole match counts first, then the longest. */
  find(name: string): string | undefined {
    for (const entries of this.#files.values()) {
      const [entry] = entries
        .filter(({ how, match }) =>
          how === 'whole' ? name === match : how === 'start' ? name.startsWith(match) : name.endsWith(match),
        )
        .sort((a, b) => RANKS[a.how] - RANKS[b.how] || b.match.length - a.match.length);
      if (entry)
        return localPath(entry.target + (entry.how === 'start' ? name.slice(entry.match.length) : ''), entry.base);
    }
    return undefined;
  }

  private collect(element: XmlElement, around: string, entries: Entry[]): void {
    const get = (name: string): string | undefined => element.attributes.find((one) => one.name === name)?.value.trim();
    const given = get('xml:base');
    const base = given === undefined ? around : localPath(given, around);
    if (base === undefined) return;
    const kind = localName(element.name);
    const [how, from = '', to = ''] = ENTRIES.get(kind) ?? [];
    const [match, target, next] = [get(from), get(to), get('catalog')];
    if (how && match !== undefined && target !== undefined) entries.push({ how, match, target, base });
    else if (next !== undefined && /^(?:nextCatalog|delegate(?:System|URI))$/.test(kind))
      this.addIfThere(localPath(next, base));
    for (const child of element.children) this.collect(child, base, entries);
  }
}

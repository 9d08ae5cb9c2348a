import { dirname, isAbsolute, join, normalize } from 'node:path';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { ReadFile } from '../../base/source.js';
import { parseDocument } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import { checkGrammar } from './grammar.js';
import { isSchema, Xsd, XML_NAMESPACE } from './syntax.js';

export interface SchemaFiles {
  /** The `schema` element of each file; one that refers to another comes before it. */
  readonly schemas: readonly Xsd[];
  /** Every element of them all. */
  readonly parts: readonly Xsd[];
  /** The namespaces of the files that were given, as against those that were imported. */
  readonly ownNamespaces: ReadonlySet<string>;
  /** The namespaces of which a file could not be read. */
  readonly incomplete: ReadonlySet<string>;
}

const LINKS = ['include', 'import', 'redefine', 'override'];
/** A URL, or a path on another machine. A single letter before the colon is a drive. */
const REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;

/** Reads all local files that some schemas include or import, each once. */
export function loadSchemas(roots: readonly XmlElement[], readFile: ReadFile, reporter: Reporter): SchemaFiles {
  const parsed = new Map<string, XmlElement | undefined>(roots.map((root) => [normalize(root.source.path), root]));
  const schemas = new Map<string, Xsd>();
  const unread: { namespace: string; isImport: boolean }[] = [];
  const add = (root: XmlElement, adopted: string): void => {
    const namespace = root.attributes.find(({ name }) => name === 'targetNamespace')?.value.trim() ?? adopted;
    const key = `${normalize(root.source.path)}\n${namespace}`;
    if (!schemas.has(key)) schemas.set(key, new Xsd(root, undefined, adopted));
  };
  for (const root of roots) add(root, '');
  const ownNamespaces = new Set([...schemas.values()].map((schema) => schema.targetNamespace));

  const open = (link: Xsd, location: string): XmlElement | undefined => {
    const place = link.place('schemaLocation');
    const miss = (cause: string): undefined => {
      const isGiven = link.kind === 'import' && ownNamespaces.has(link.get('namespace') ?? '');
      if (!isGiven) reporter.report('unread-schema', place, { location, cause });
    };
    if (REMOTE.test(location)) return miss('only local files are read');
    const path = pathOf(location, link.element.source.path);
    const content = parsed.has(path) ? undefined : readFile(path);
    if (content !== undefined) parsed.set(path, parseDocument({ path, content }, reporter));
    if (!parsed.has(path)) return miss(`there is no file ${path}`);
    const root = parsed.get(path);
    if (!root || isSchema(root)) return root;
    reporter.report('bad-schema', place, { cause: `${path} is not an XML schema` });
    return undefined;
  };

  // The map grows as it is walked.
  for (const schema of schemas.values()) {
    checkGrammar(schema, reporter);
    for (const link of schema.children.filter(({ kind }) => LINKS.includes(kind))) {
      const namespace = link.kind === 'import' ? (link.get('namespace') ?? '') : schema.targetNamespace;
      // The attributes of xml.xsd are built in.
      if (namespace === XML_NAMESPACE) continue;
      const location = link.get('schemaLocation');
      const root = location === undefined ? undefined : open(link, location);
      if (root) add(root, link.kind === 'import' ? '' : namespace);
      else unread.push({ namespace, isImport: link.kind === 'import' });
    }
  }
  const all = [...schemas.values()];
  // What one file cannot import, another may.
  const loaded = new Set(all.map((schema) => schema.targetNamespace));
  const missing = unread.filter(({ namespace, isImport }) => !isImport || !loaded.has(namespace));
  const incomplete = new Set(missing.map(({ namespace }) => namespace));
  return { schemas: all, parts: all.flatMap((schema) => schema.all()), ownNamespaces, incomplete };
}

function pathOf(location: string, from: string): string {
  const path = location.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
  return isAbsolute(path) ? normalize(path) : join(dirname(from), path);
}

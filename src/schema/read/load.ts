import { dirname, join, normalize } from 'node:path';
import { badSchema, unreadSchema } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { ReadFile, Source } from '../../base/source.js';
import { XML_NAMESPACE } from '../../xml/namespaces.js';
import { parseDocument } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import { Catalogs, localPath } from './catalog.js';
import { checkGrammar } from './grammar.js';
import { isSchema, Xsd } from './syntax.js';
import xmlSchema from './xml.xsd?text';

/** Where the files are that a schema includes or imports. */
export interface SchemaSearch {
  /** Without it there are none. */
  readonly readFile?: ReadFile;
  /** These count before a `catalog.xml` beside the schema. */
  readonly catalogs?: readonly Source[];
}

export interface SchemaFiles {
  /** The `schema` element of each file; one that refers to another comes before it. */
  readonly schemas: readonly Xsd[];
  /** Every element of them all. */
  readonly parts: readonly Xsd[];
  /** The namespaces of the files that were given, as against those that were imported. */
  readonly ownNamespaces: ReadonlySet<string>;
  /** The namespaces of which a file could not be read. */
  readonly incomplete: ReadonlySet<string>;
  /** The files that only a catalog or a file beside the schema stands in for, and those that only they lead to. */
  readonly standIns: ReadonlySet<XmlElement>;
  /** Some schema imports the `xml:` attributes, which are built in. */
  readonly usesXml: boolean;
}

const LINKS = ['include', 'import', 'redefine', 'override'];

/** Reads all local files that some schemas include or import, each once. */
export function loadSchemas(roots: readonly XmlElement[], search: SchemaSearch, reporter: Reporter): SchemaFiles {
  return new Loader(roots, search, reporter).load();
}

class Loader {
  readonly #parsed = new Map<string, XmlElement | undefined>();
  readonly #schemas = new Map<string, Xsd>();
  /** For each file, those that it names by their own path. */
  readonly #named = new Map<XmlElement, XmlElement[]>();
  readonly #readFile: ReadFile;
  readonly #catalogs: Catalogs;
  readonly #ownNamespaces: ReadonlySet<string>;

  constructor(
    private readonly roots: readonly XmlElement[],
    { readFile = () => undefined, catalogs = [] }: SchemaSearch,
    private readonly reporter: Reporter,
  ) {
    this.#readFile = readFile;
    this.#catalogs = new Catalogs(readFile, reporter);
    for (const catalog of catalogs) this.#catalogs.add(catalog);
    for (const root of roots) {
      this.#parsed.set(normalize(root.source.path), root);
      this.add(root, '');
    }
    this.#ownNamespaces = new Set([...this.#schemas.values()].map((schema) => schema.targetNamespace));
  }

  load(): SchemaFiles {
    const unread: { namespace: string; isImport: boolean }[] = [];
    let usesXml = this.#ownNamespaces.has(XML_NAMESPACE);
    // The map grows as it is walked.
    for (const schema of this.#schemas.values()) {
      checkGrammar(schema, this.reporter);
      for (const link of schema.children.filter(({ kind }) => LINKS.includes(kind))) {
        const isImport = link.kind === 'import';
        const namespace = isImport ? (link.get('namespace') ?? '') : schema.targetNamespace;
        usesXml ||= namespace === XML_NAMESPACE;
        if (isImport && namespace === XML_NAMESPACE) continue;
        const root = this.open(link);
        if (root) this.add(root, isImport ? '' : namespace);
        else unread.push({ namespace, isImport });
      }
    }
    const builtIn = this.#ownNamespaces.has(XML_NAMESPACE)
      ? undefined
      : parseDocument({ path: 'xml.xsd', content: xmlSchema }, this.reporter);
    const schemas = [...this.#schemas.values(), ...(builtIn ? [new Xsd(builtIn)] : [])];
    // What one file cannot import, another may.
    const loaded = new Set(schemas.map((schema) => schema.targetNamespace));
    const missing = unread.filter(({ namespace, isImport }) => !isImport || !loaded.has(namespace));
    const incomplete = new Set(missing.map(({ namespace }) => namespace));
    const named = new Set(this.roots);
    for (const root of named) for (const other of this.#named.get(root) ?? []) named.add(other);
    const standIns = new Set(
      [...this.#schemas.values()].map(({ element }) => element).filter((root) => !named.has(root)),
    );
    return {
      schemas,
      standIns,
      parts: schemas.flatMap((schema) => schema.all()),
      ownNamespaces: this.#ownNamespaces,
      incomplete,
      usesXml,
    };
  }

  private add(root: XmlElement, adopted: string): void {
    const namespace = root.attributes.find(({ name }) => name === 'targetNamespace')?.value.trim() ?? adopted;
    const key = `${normalize(root.source.path)}\n${namespace}`;
    if (!this.#schemas.has(key)) this.#schemas.set(key, new Xsd(root, undefined, adopted));
  }

  private open(link: Xsd): XmlElement | undefined {
    const location = link.get('schemaLocation');
    const namespace = link.kind === 'import' ? link.get('namespace') : undefined;
    const from = link.element.source.path;
    const local = location === undefined ? undefined : localPath(location, from);
    // A file that was given stands for its namespace, whatever else a URL might lead to.
    const isGiven = link.kind === 'import' && this.#ownNamespaces.has(namespace ?? '');
    const path =
      local !== undefined && this.has(local) ? local : isGiven ? undefined : this.standIn(location, namespace, from);
    const place = link.place('schemaLocation');
    if (path === undefined) {
      if (location === undefined || isGiven) return undefined;
      const cause =
        local === undefined ? unreadSchema.remote({ name: baseName(location) }) : unreadSchema.missing({ path: local });
      this.reporter.report('unread-schema', place, { location, cause });
      return undefined;
    }
    const root = this.#parsed.get(path);
    const { element } = link.schema;
    if (root && path === local) this.#named.set(element, [...(this.#named.get(element) ?? []), root]);
    if (!root || isSchema(root)) return root;
    this.reporter.report('bad-schema', place, { cause: badSchema.notSchema({ path }) });
    return undefined;
  }

  /** The file that a catalog gives for a location or a namespace; else for a URL the one of its name beside the schema. */
  private standIn(location: string | undefined, namespace: string | undefined, from: string): string | undefined {
    const folders = [...new Set([from, ...this.roots.map(({ source }) => source.path)].map((path) => dirname(path)))];
    for (const folder of folders) this.addCatalogIn(folder);
    const listed = [location, namespace].flatMap((name) =>
      name === undefined ? [] : (this.#catalogs.find(name) ?? []),
    );
    const isUrl = location !== undefined && localPath(location, from) === undefined && baseName(location) !== '';
    const beside = isUrl ? folders.map((folder) => join(folder, baseName(location))) : [];
    return [...listed, ...beside.filter((path) => path !== normalize(from))].find((path) => this.has(path));
  }

  /** A file of that name may well be a document of the user's, and is then none of our business. */
  private addCatalogIn(folder: string): void {
    const path = join(folder, 'catalog.xml');
    const content = this.#readFile(path);
    if (content !== undefined && Buffer.from(content).includes('urn:oasis:names:tc:entity:xmlns:xml:catalog')) {
      this.#catalogs.add({ path, content });
    }
  }

  /** Whether there is such a file. It is read then. */
  private has(path: string): boolean {
    const content = this.#parsed.has(path) ? undefined : this.#readFile(path);
    if (content !== undefined) this.#parsed.set(path, parseDocument({ path, content }, this.reporter));
    return this.#parsed.has(path);
  }
}

function baseName(url: string): string {
  return url
    .replace(/[?#].*/, '')
    .replace(/^.*[/\\:]/, '')
    .replace(/^\.+$/, '');
}

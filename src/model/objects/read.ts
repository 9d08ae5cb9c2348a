import { badChain, badParent, unknownInterface } from '../../base/diagnostics/codes/object-causes.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { Ids } from '../definition/ids.js';
import { checkKind } from '../definition/kind.js';
import { checkFileName, checkModuleName } from '../definition/paths.js';
import { readRoot } from '../definition/read.js';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { ReadFile } from '../../base/source.js';
import { Fields } from '../../xml/fields.js';
import { parseDefinition } from '../../xml/parse.js';
import { MAX_DEPTH, type XmlElement } from '../../xml/tree.js';
import { checkProject } from './check.js';
import { holdingsOf } from './derive/holding.js';
import { objectFormat } from './format.js';
import { ancestorOf, type Enum, type ObjectType, type Project } from './model.js';
import { attributeOf, declaredWords } from './outline.js';
import { enumFinder, readEnums } from './read-enum.js';
import type { Reading } from './read-members.js';
import { readObjectType } from './read-type.js';

/** Where the interfaces of other definitions are found. */
export interface InterfaceSearch {
  readonly mountpoint?: string;
  readonly readFile?: ReadFile;
}

/** Reads and checks an object definition. The model is sound only if no error was reported. */
export function readProject(root: XmlElement, search: InterfaceSearch, reporter: Reporter): Project | undefined {
  if (!checkKind(root, 'objects', reporter)) return undefined;
  const project = new Definition(root, { ...search, reporter, files: new Map(), open: new Set() }).project();
  checkProject(project, reporter);
  return project;
}

/** What the definitions of one run share. */
interface Session extends InterfaceSearch {
  readonly reporter: Reporter;
  /** The definitions read so far, by path; undefined for one that is not XML. */
  readonly files: Map<string, Definition | undefined>;
  /** The types being read, each of which waits for the one that it implements or extends. */
  readonly open: Set<XmlElement>;
}

/** One file. Its types are read on demand, so that of another definition only the wanted interface counts. */
class Definition {
  readonly #fields: Fields<keyof typeof objectFormat.root.attributes>;
  readonly #elements: XmlElement[];
  readonly #interfaces = new Map<string, XmlElement>();
  readonly #objects = new Map<string, XmlElement>();
  readonly #extended = new Set<string>();
  readonly #enums: readonly Enum[];
  readonly #enumsOf: (element: XmlElement) => Enum[];
  readonly #types = new Map<XmlElement, ObjectType>();
  readonly #reading: Reading;

  constructor(
    private readonly root: XmlElement,
    private readonly session: Session,
  ) {
    const { reporter } = session;
    const fields = new Fields(root, objectFormat.root, reporter);
    const children = fields.children();
    const name = fields.text('name');
    const tolower = fields.flag('tolower');
    checkModuleName(name, 'name', fields.place('name'), reporter);
    for (const { kind, element } of children.toReversed()) {
      if (kind === 'interface') this.#interfaces.set(attributeOf(element, 'name'), element);
      if (kind !== 'object') continue;
      this.#objects.set(attributeOf(element, 'name'), element);
      this.#extended.add(attributeOf(element, 'extends'));
    }
    let declared: ReadonlySet<string> | undefined;
    const declares = (word: string): boolean => (declared ??= declaredWords(root)).has(word);
    this.#fields = fields;
    this.#elements = children.filter(({ kind }) => kind !== 'enum').map(({ element }) => element);
    const module = { name: tolower ? name.toLowerCase() : name, tolower };
    const reading = { module, ids: new Ids(), declares, reporter };
    this.#enums = readEnums(children, reading);
    this.#enumsOf = enumFinder(this.#enums);
    const isOwnTag = (tag: string): boolean =>
      (tag.startsWith('O') ? this.#objects : this.#interfaces).has(tag.slice(1));
    this.#reading = { ...reading, holding: holdingsOf(this.#enums, isOwnTag, declares) };
    session.files.set(normalize(root.source.path), this);
  }

  project(): Project {
    const fields = this.#fields;
    const { module, reporter } = this.#reading;
    const docname = fields.text('docname');
    checkFileName(docname, 'docname', fields.place('docname'), reporter);
    return {
      kind: 'objects',
      name: fields.text('name'),
      module: module.name,
      docname: module.tolower ? docname.toLowerCase() : docname,
      ...readRoot(fields),
      types: this.#elements.map((element) => this.type(element)),
      enums: this.#enums,
    };
  }

  private type(element: XmlElement): ObjectType {
    let type = this.#types.get(element);
    if (!type) {
      const name = attributeOf(element, 'name');
      this.session.open.add(element);
      type = readObjectType(element, this.#reading, {
        findInterface: (reference, place) => this.resolve(reference, place, element),
        findParent: (parent, place) => this.parentNamed(parent, place, name),
        isExtended: this.#extended.has(name) && this.#objects.get(name) === element,
        enums: this.#enumsOf(element),
      });
      this.session.open.delete(element);
      this.#types.set(element, type);
    }
    return type;
  }

  private parentNamed(parent: string, place: Place, name: string): ObjectType | undefined {
    const element = this.#objects.get(parent);
    const cause = element
      ? this.chainFault(element)
      : this.#interfaces.has(parent)
        ? badParent.isInterface({ parent })
        : badParent.unknown;
    if (cause === undefined) return element && this.type(element);
    const suggestion = element ? undefined : (): string | undefined => suggest(parent, this.#objects.keys());
    this.session.reporter.report('bad-parent', place, { name, parent, cause, suggestion });
    return undefined;
  }

  /** Why the type that is being read cannot rest on this one; undefined if it can. */
  private chainFault(element: XmlElement): Cause<'chain'> | undefined {
    const { open } = this.session;
    if (open.has(element)) return badChain.cycle;
    let length = open.size;
    for (let read = this.#types.get(element); read; read = ancestorOf(read)) length++;
    return length > MAX_DEPTH ? badChain.tooLong({ limit: MAX_DEPTH }) : undefined;
  }

  private resolve(reference: string, place: Place, user: XmlElement): ObjectType | undefined {
    const { reporter } = this.session;
    if (!reference.startsWith('$')) return this.interfaceNamed(reference, place, user);
    const [, path, name] = /^\$\s*(.+?)\s*:\s*([^:]+)$/.exec(reference) ?? [];
    if (path === undefined || name === undefined) {
      reporter.report('unknown-interface', place, { name: reference, cause: unknownInterface.syntax });
      return undefined;
    }
    const candidates = this.candidates(path.replaceAll('\\', '/'));
    const found = candidates.find((candidate) => this.load(candidate));
    if (found === undefined) {
      reporter.report('unknown-interface', place, { name, cause: unknownInterface.noFile({ paths: candidates }) });
      return undefined;
    }
    const other = this.session.files.get(found);
    if (other === this) return this.interfaceNamed(name, place, user, found);
    return reporter.withoutWarnings(() => other?.interfaceNamed(name, place, user, found));
  }

  private candidates(path: string): string[] {
    const beside = isAbsolute(path) ? normalize(path) : join(dirname(this.root.source.path), path);
    return [...new Set([join(this.session.mountpoint ?? '.', path), beside])];
  }

  /** False where there is no such file. The warnings of another definition are for its own run. */
  private load(path: string): boolean {
    const { files, readFile, reporter } = this.session;
    if (files.has(path)) return true;
    const content = readFile?.(path);
    if (content === undefined) return false;
    reporter.withoutWarnings(() => {
      const root = parseDefinition({ path, content }, reporter);
      files.set(path, root && checkKind(root, 'objects', reporter) ? new Definition(root, this.session) : undefined);
    });
    return true;
  }

  private interfaceNamed(name: string, place: Place, user: XmlElement, file?: string): ObjectType | undefined {
    const { reporter } = this.session;
    const element = this.#interfaces.get(name);
    const cause = element && this.chainFault(element);
    if (!element) {
      const suggestion = (): string | undefined => suggest(name, this.#interfaces.keys());
      reporter.report('unknown-interface', place, { name, cause: unknownInterface.absent({ file }), suggestion });
    } else if (cause) {
      reporter.report('interface-mismatch', place, { name: attributeOf(user, 'name'), interface: name, cause });
    } else return this.type(element);
    return undefined;
  }
}

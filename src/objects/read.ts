import { dirname, isAbsolute, join, normalize } from 'node:path';
import { Ids } from '../definition/ids.js';
import { checkKind } from '../definition/kind.js';
import { checkFileName, checkModuleName } from '../definition/paths.js';
import { readRoot } from '../definition/read.js';
import type { Place } from '../diagnostics/place.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { ReadFile } from '../source.js';
import { Fields } from '../xml/fields.js';
import { parseDefinition } from '../xml/parse.js';
import { MAX_DEPTH, type XmlElement } from '../xml/tree.js';
import { checkProject } from './check.js';
import { objectFormat } from './format.js';
import type { ObjectType, Project } from './model.js';
import type { Reading } from './read-members.js';
import { readObjectType } from './read-type.js';

/** Where the interfaces of other definitions are found. */
export interface InterfaceSearch {
  /** The folder that the path in `interface="$PATH:Name"` is tried under first. Default: `./`. */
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
  /** The interfaces being read, each of which waits for the one that it implements. */
  readonly open: Set<XmlElement>;
}

/** One file. Its types are read on demand, so that of another definition only the wanted interface counts. */
class Definition {
  readonly #fields: Fields<keyof typeof objectFormat.root.attributes>;
  readonly #elements: XmlElement[];
  readonly #interfaces = new Map<string, XmlElement>();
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
    }
    let declared: ReadonlySet<string> | undefined;
    const declares = (word: string): boolean => (declared ??= declaredWords(root)).has(word);
    this.#fields = fields;
    this.#elements = children.map(({ element }) => element);
    this.#reading = {
      module: { name: tolower ? name.toLowerCase() : name, tolower },
      ids: new Ids(),
      declares,
      reporter,
    };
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
    };
  }

  private type(element: XmlElement): ObjectType {
    let type = this.#types.get(element);
    if (!type) {
      this.session.open.add(element);
      type = readObjectType(element, this.#reading, (reference, place) => this.resolve(reference, place, element));
      this.session.open.delete(element);
      this.#types.set(element, type);
    }
    return type;
  }

  private resolve(reference: string, place: Place, user: XmlElement): ObjectType | undefined {
    const { reporter } = this.session;
    if (!reference.startsWith('$')) return this.interfaceNamed(reference, place, user, 'this file');
    const [, path, name] = /^\$\s*(.+?)\s*:\s*([^:]+)$/.exec(reference) ?? [];
    if (path === undefined || name === undefined) {
      reporter.report('unknown-interface', place, { name: reference, cause: 'write it as "$PATH:Name"' });
      return undefined;
    }
    const candidates = this.candidates(path.replaceAll('\\', '/'));
    const found = candidates.find((candidate) => this.load(candidate));
    if (found === undefined) {
      reporter.report('unknown-interface', place, { name, cause: `there is no file ${candidates.join(' or ')}` });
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

  private interfaceNamed(name: string, place: Place, user: XmlElement, file: string): ObjectType | undefined {
    const { reporter, open } = this.session;
    const element = this.#interfaces.get(name);
    if (!element) {
      const suggestion = suggest(name, this.#interfaces.keys());
      reporter.report('unknown-interface', place, { name, cause: `${file} has none of that name`, suggestion });
    } else if (open.has(element) || open.size > MAX_DEPTH) {
      const cause = open.has(element) ? 'that makes a cycle' : `that makes a chain of more than ${MAX_DEPTH}`;
      reporter.report('interface-mismatch', place, { name: attributeOf(user, 'name'), interface: name, cause });
    } else return this.type(element);
    return undefined;
  }
}

function attributeOf(element: XmlElement, name: string): string {
  return element.attributes.find((attribute) => attribute.name.toLowerCase() === name)?.value.trim() ?? '';
}

/** The words of the user's own C in a definition, any of which may be a name that it declares. */
function declaredWords(root: XmlElement): Set<string> {
  const members = root.children.flatMap((type) => type.children);
  const code = members.map((member) => {
    const kind = member.name.toLowerCase();
    return attributeOf(member, kind === 'def' ? 'name' : kind === 'struct' ? 'typedef' : 'def');
  });
  return new Set(code.join(' ').match(/\w+/g));
}

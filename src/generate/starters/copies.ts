// Takes a definition or a schema into a new project, with all the files that it reads.
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import type { Source } from '../../base/source.js';
import { escapeXml } from '../../xml/escape.js';
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import type { XmlElement } from '../../xml/tree.js';
import { isSchema } from '../../schema/read/syntax.js';

/** The files that structs are generated from, by their paths in the project. */
export interface Copies {
  /** The build names these two, so their paths need no quoting. */
  readonly definition: Source;
  readonly catalog?: Source;
  readonly others: readonly Source[];
}

export const DEFINITION = 'definition.xml';

/** Whether make, CMake and Meson can all have a path as it is. */
function isPlain(path: string): boolean {
  return /^\w[\w./+-]*$/.test(path);
}

function isBelow(folder: string, { path }: Source): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function location(path: string): string {
  return escapeXml(path.split('/').map(encodeURIComponent).join('/'));
}

/**
 * The files keep their bytes, their names and their places towards each other, since they refer to each other by those.
 * They go to schema/, unless the project's folder holds them all already.
 */
export function copyInto(
  project: string,
  main: { readonly source: Source; readonly root: XmlElement },
  catalogs: readonly Source[],
  read: readonly Source[],
): Copies {
  const all = [main.source, ...catalogs, ...read];
  const holdsAll = (folder: string): boolean => all.every((file) => isBelow(folder, file));
  const isInPlace = holdsAll(project);
  let top = isInPlace ? project : dirname(resolve(main.source.path));
  while (!holdsAll(top) && top !== dirname(top)) top = dirname(top);
  const pathOf = ({ path }: Source): string => (isInPlace ? '' : 'schema/') + relative(top, path).replaceAll(sep, '/');

  const copies = new Map(all.map((file) => [pathOf(file), file.content]));
  const path = pathOf(main.source);
  let definition: Source = { path, content: main.source.content };
  if (!isPlain(path)) {
    const folder = isPlain(posix.dirname(path)) ? posix.dirname(path) : '.';
    definition = isSchema(main.root)
      ? { path: posix.join(folder, 'all-schemas.xsd'), content: includer(posix.relative(folder, path), main.root) }
      : { ...definition, path: posix.join(folder, DEFINITION) };
  }
  if (!isSchema(main.root)) copies.delete(path);
  copies.delete(definition.path);
  return {
    definition,
    catalog: catalogs.length > 0 ? { path: 'all-catalogs.xml', content: chain(catalogs.map(pathOf)) } : undefined,
    others: [...copies].map(([copy, content]) => ({ path: copy, content })),
  };
}

/** A schema that stands for another, whose files may refer back to it by its name. */
function includer(path: string, { attributes }: XmlElement): string {
  const target = attributes.find(({ name }) => name === 'targetNamespace');
  return `<!-- The build starts here, since it cannot have every character in the name of a file. -->
<xs:schema xmlns:xs="${XSD_NAMESPACE}"${target ? ` targetNamespace="${escapeXml(target.value)}"` : ''}>
  <xs:include schemaLocation="${location(path)}"/>
</xs:schema>
`;
}

function chain(catalogs: readonly string[]): string {
  const entries = catalogs.map((path) => `  <nextCatalog catalog="${location(path)}"/>\n`);
  return `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">\n${entries.join('')}</catalog>\n`;
}

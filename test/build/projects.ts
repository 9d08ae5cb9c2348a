// What the tests of make, CMake and Meson share.
import { statSync, symlinkSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt, owgen, run } from '../support/commands.js';
import { listFiles, read, scratch, writeFiles } from '../support/files.js';
import { once, root } from '../support/suite.js';

export const STOCK = 'The stock is worth 38.15 EUR.';
export const OWGEN = join(root, 'bin/owgen.cjs');

const commands = once(() => {
  const folder = scratch();
  symlinkSync(OWGEN, join(folder, 'owgen'));
  return folder;
});

/** An environment with nothing of an outer make, and with `owgen` on the PATH. */
export function environment(more = {}) {
  const own = Object.entries(process.env).filter(([name]) => !/^(?:MAKE|MFLAGS|OWGEN$)/.test(name));
  return { ...Object.fromEntries(own), PATH: `${commands()}:${process.env.PATH}`, ...more };
}

export interface Tool {
  name: string;
  needs: string[];
  /** Run once, before the first build. */
  configure?: string[];
  build: string[];
}

const cmake = (generator: string, needs: string[]): Tool => ({
  name: `CMake with ${generator}`,
  needs: ['cmake', ...needs],
  configure: ['cmake', '-B', 'build', '-G', generator],
  build: ['cmake', '--build', 'build', '-j', '4'],
});

export const TOOLS: Tool[] = [
  { name: 'make', needs: ['make'], build: ['make', '-j4'] },
  cmake('Ninja', ['ninja']),
  cmake('Unix Makefiles', ['make']),
  {
    name: 'Meson',
    needs: ['meson', 'ninja', 'pkg-config'],
    configure: ['meson', 'setup', 'build'],
    build: ['ninja', '-C', 'build', '-j', '4'],
  },
];

/** Each of owgen's three helpers once. */
export const HELPERS = TOOLS.filter(({ name }) => !name.includes('Makefiles'));

/** A starter project, in a path with spaces. */
export class Project {
  readonly folder = join(scratch(), 'my projects', 'myapp');

  constructor(
    readonly tool: Tool,
    public env = environment(),
    ...flags: string[]
  ) {
    owgen(dirname(dirname(this.folder)), 'init', this.folder, ...flags);
  }

  run(command: string[]) {
    return run(this.folder, command, { env: this.env });
  }

  attempt(command: string[]) {
    return attempt(this.folder, command, { env: this.env });
  }

  configure(...flags: string[]) {
    if (this.tool.configure) this.run([...this.tool.configure, ...flags]);
    return this;
  }

  edit(path: string, from: string | RegExp, to: string) {
    const text = read(this.folder, path);
    if (text.replace(from, to) === text) throw new Error(`${path} does not hold ${from}`);
    writeFiles(this.folder, { [path]: text.replace(from, to) });
    // The kernel's clock for files is coarser than a quick edit after a build.
    utimesSync(join(this.folder, path), new Date(), new Date());
  }

  /** Builds, and gives the names of the sources that were compiled, and whether anything was generated or linked. */
  build() {
    const times = () =>
      new Map(
        listFiles(this.folder)
          .filter((path) => /\.o$|\/myapp$/.test(path))
          .map((path) => [path, statSync(join(this.folder, path)).mtimeMs]),
      );
    const before = times();
    const output = this.run(this.tool.build);
    const changed = [...times()].filter(([path, time]) => before.get(path) !== time).map(([path]) => basename(path));
    return {
      compiled: changed
        .filter((name) => name.endsWith('.o'))
        // Meson puts the folders of a source into the name of its object.
        .map((name) => name.replace(/^(?:.*_)?(?:impl|src|structs)_|(?:\.c)?\.o$/g, ''))
        .sort(),
      linked: changed.includes('myapp'),
      generated: /\d+ written/.test(output),
    };
  }
}

export const NOTHING = { compiled: [], linked: false, generated: false };

/** What the client of `owgen init --service` prints. */
export const TASKS =
  '1. [x] Start a service\n2. [ ] Add a call of my own\nThe server refuses with 404: there is no task 0\n';

export const schema = (namespace: string, body: string) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:u="urn:units" targetNamespace="${namespace}" elementFormDefault="qualified">${body}</xs:schema>`;

/** A schema that includes one file, and imports another by a URL that only a catalog knows. All names are awkward. */
export const TRIP = {
  'my schemas/trip (v2) #1.xsd': schema(
    'urn:trip',
    `<xs:include schemaLocation="../common%20parts/stop.xsd"/>
    <xs:element name="trip"><xs:complexType>
      <xs:sequence><xs:element xmlns="urn:trip" ref="stop" maxOccurs="unbounded"/></xs:sequence>
      <xs:attribute name="title" type="xs:string" use="required"/>
    </xs:complexType></xs:element>`,
  ),
  'common parts/stop.xsd': schema(
    'urn:trip',
    `<xs:include schemaLocation="../my%20schemas/trip%20(v2)%20%231.xsd"/>
    <xs:import namespace="urn:units" schemaLocation="https://units.example/v1"/>
    <xs:element name="stop"><xs:complexType><xs:attribute name="height" type="u:metres"/></xs:complexType></xs:element>`,
  ),
  'units/größe.xsd': schema(
    'urn:units',
    '<xs:simpleType name="metres"><xs:restriction base="xs:int"><xs:maxInclusive value="9000"/></xs:restriction></xs:simpleType>',
  ),
  'units/my catalog.xml':
    '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="https://units.example/v1" uri="größe.xsd"/></catalog>',
  'a trip.xml': '<trip xmlns="urn:trip" title="Alps"><stop height="2500"/></trip>',
};

// Builds the programs of the benchmark. The peers' code is generated here, and kept in build/ since it is slow to compile.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { runtimeFolder, runtimeLibrary, sourcesIn } from '../../support/c.js';
import { owgen, run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { once, root } from '../../support/suite.js';
import type { Shape } from './shapes.js';

export const LIBXML2 = '/usr/include/libxml2';
const here = (name: string) => join(root, 'test', 'bench', 'structs', name);

/** Has a copy of the schema whose imports are local, since the peers know no catalogs, and with no type `string` for gSOAP. */
export function peerFolder({ name, schema }: Shape) {
  const folder = join(root, 'build', 'bench', name);
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync(dirname(schema)).filter((one) => one.endsWith('.xsd'))) {
    const text = read(dirname(schema), file)
      .replace(/(?<=<xs:import [^>]*schemaLocation=")[^"]*\//g, '')
      .replace(/(?<=(?:complexType name|type)=")string"/g, 'played-string"');
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

function kept(folder: string, name: string, build: (program: string) => void) {
  if (!existsSync(join(folder, name))) build(name);
  return join(folder, name);
}

const compile = (folder: string, command: string[]) => run(folder, command, { timeout: 1_800_000 });

export function gsoap(shape: Shape) {
  const folder = peerFolder(shape);
  const object = kept(folder, 'soapC.o', () => {
    run(folder, ['wsdl2h', '-c', '-g', '-o', 'binding.h', basename(shape.schema)]);
    run(folder, ['soapcpp2', '-c', '-0', '-L', '-x', '-I/usr/share/gsoap/import', 'binding.h']);
    compile(folder, ['gcc', '-O2', '-DWITH_IPV6', '-DWITH_DOM', '-c', 'soapC.c']);
  });
  const namespaces = readdirSync(folder).find((name) => name.endsWith('.nsmap'));
  const macros = ['WITH_IPV6', 'WITH_DOM', `IS_${shape.name}`, `NAMESPACES="${namespaces}"`].map(
    (macro) => `-D${macro}`,
  );
  compile(folder, ['gcc', '-O2', '-I.', ...macros, here('gsoap.c'), object, '-l:libgsoap.a', '-lm', '-o', 'gsoap']);
  return join(folder, 'gsoap');
}

export function codeSynthesis(shape: Shape) {
  const folder = peerFolder(shape);
  return kept(folder, 'xsd', (program) => {
    const schemas = readdirSync(folder).filter((name) => name.endsWith('.xsd'));
    const names = [
      '--namespace-map',
      '=m',
      '--namespace-regex',
      '#.* .*(?:GPX|uniprot).*#m#',
      '--namespace-regex',
      '#.* .*w3.org.*199./(\\w+)#w3_$1#',
    ];
    run(folder, ['xsdcxx', 'cxx-tree', '--std', 'c++11', '--root-element-all', ...names, ...schemas]);
    const sources = readdirSync(folder).filter((name) => name.endsWith('.cxx'));
    const macros = [`-DIS_${shape.name}`, `-DHEADER="${shape.name}.hxx"`];
    compile(folder, [
      'g++',
      '-std=c++11',
      '-O2',
      '-w',
      '-I.',
      ...macros,
      here('xsd.cpp'),
      ...sources,
      '-lxerces-c',
      '-o',
      program,
    ]);
  });
}

/** The folder with the runtime's part, its objects, and the programs that know no schema. */
export const common = once(() => {
  const folder = scratch();
  owgen(folder, 'runtime', '.', '--parts', 'structs');
  run(folder, ['gcc', '-O2', '-I.', '-c', ...sourcesIn(folder)]);
  run(folder, ['gcc', '-O2', here('libxml2.c'), `-I${LIBXML2}`, '-lxml2', '-o', 'libxml2']);
  run(folder, ['g++', '-O2', here('pugixml.cpp'), '-lpugixml', '-o', 'pugixml']);
  const rocs = [`-I${runtimeFolder()}`, runtimeLibrary(['-O2'])];
  run(folder, ['gcc', '-O2', here('../runtime/expat.c'), ...rocs, '-lexpat', '-o', 'expat']);
  return folder;
});

/** The folder that a shape's structs are generated in. */
export function structsOf({ schema }: Shape, ...flags: string[]) {
  const folder = scratch();
  owgen(folder, 'wgen', schema, '--structs', '--module', 'm', '--out', '.', '--no-docs', '--quiet', ...flags);
  return folder;
}

export function ours(shape: Shape, main = 'owgen') {
  const folder = structsOf(shape);
  const objects = readdirSync(common()).flatMap((name) => (name.endsWith('.o') ? [join(common(), name)] : []));
  const sources = [here(`${main}.c`), ...sourcesIn(folder), ...objects];
  run(folder, ['gcc', '-O2', '-I.', `-I${common()}`, `-DIS_${shape.name}`, ...sources, '-lexpat', '-lm', '-o', main]);
  return join(folder, main);
}

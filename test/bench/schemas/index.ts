// owgen validate beside xmllint, and the time to generate from a large schema.
import { join } from 'node:path';
import { sourcesIn } from '../../support/c.js';
import { bin, owgen, run } from '../../support/commands.js';
import { read, writeFiles } from '../../support/files.js';
import { shared } from '../../support/suite.js';
import { folder, measure } from '../jobs.js';
import { track } from '../runtime/documents.js';

const GPX = join(shared, 'gpx', 'gpx.xsd');
const TINY = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="a" type="xs:int" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>`;

function validation() {
  writeFiles(folder, {
    'tiny.xsd': TINY,
    'track.gpx': track(100_000).replace('<gpx ', '<gpx creator="owgen" '),
    'tiny.xml': `<r>\n${'<a>123</a>\n'.repeat(5_500_000)}</r>\n`,
  });
  console.log('owgen validate against xmllint --schema: time, and peak memory');
  for (const [what, schema, document] of [
    ['a GPX track of 100,000 points', GPX, 'track.gpx'],
    ['60 MB of tiny elements', 'tiny.xsd', 'tiny.xml'],
  ]) {
    owgen(folder, 'validate', schema, document);
    const xmllint = ['xmllint', '--noout', '--nonet', '--schema', schema, document];
    const commands = [[...bin('owgen'), 'validate', schema, document], xmllint, [...xmllint, '--stream']];
    const [ours, whole, streamed] = measure(
      commands.map((command) => ({ command })),
      3,
    );
    const against = (name: string, { time, memory }) =>
      `${(ours.time / time).toFixed(1)} x ${name} (${memory.toFixed(0)} MB)`;
    console.log(
      `  ${what}: ${ours.time.toFixed(1)} s, ${ours.memory.toFixed(0)} MB; ${against('xmllint', whole)}; ${against('--stream', streamed)}`,
    );
  }
}

/** MusicXML's schema several times over, each copy in a namespace of its own. */
function generation() {
  const source = join(shared, 'formats', 'musicxml', 'schema');
  const text = read(source, 'musicxml.xsd');
  const names = ['a', 'b', 'c'];
  const copy = (name: string) =>
    text.replace('<xs:schema ', `<xs:schema xmlns="urn:${name}" targetNamespace="urn:${name}" `);
  const imports = names.map((name) => `<xs:import namespace="urn:${name}" schemaLocation="${name}.xsd"/>`);
  writeFiles(folder, {
    ...Object.fromEntries(names.map((name) => [`${name}.xsd`, copy(name)])),
    'xlink.xsd': read(source, 'xlink.xsd'),
    'all.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${imports.join('')}</xs:schema>`,
  });
  const wgen = (...flags: string[]) => ({
    command: [...bin('wgen'), 'all.xsd', '--out', 'fresh', ...flags],
    fresh: true,
  });
  const [floor, whole, plain] = measure([{ command: [process.execPath, '-e', '0'] }, wgen(), wgen('--no-docs')], 3);
  const show = ({ time }) => `${time.toFixed(1)} s, ${(time / floor.time).toFixed(0)} x Node's start`;
  console.log(
    `wgen on a schema of ${((names.length * text.length) / 1e6).toFixed(1)} MB: ${show(whole)}; without pages ${show(plain)}`,
  );
}

function musicXml() {
  const schema = join(shared, 'formats', 'musicxml', 'schema', 'musicxml.xsd');
  const wgen = [...bin('wgen'), schema, '--module', 'music', '--no-docs', '--out'];
  run(folder, [...wgen, 'music']);
  owgen(folder, 'runtime', 'music');
  const compile = (part: string) => ({
    command: [
      'gcc',
      '-O1',
      '-shared',
      '-fPIC',
      '-Imusic',
      '-o',
      'music/out.so',
      ...sourcesIn(join(folder, 'music', part)),
    ],
  });
  const [generated, wrappers, runtime] = measure(
    [{ command: [...wgen, 'fresh'], fresh: true }, compile('music'), compile('rocs')],
    1,
  );
  console.log(
    `MusicXML's wrappers: generated in ${generated.time.toFixed(1)} s; compiled in ${wrappers.time.toFixed(1)} s, ` +
      `${(wrappers.time / runtime.time).toFixed(1)} x the runtime`,
  );
}

validation();
generation();
musicXml();

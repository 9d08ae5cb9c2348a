import * as assert from 'uvu/assert';
import { partFolder, sourcesIn, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { codes, install, objects } from '../../support/generate.js';
import { describeServices } from '../../support/services.js';

const fun = (name: string, attributes: string, parameters = '') =>
  `<fun name="${name}" ${attributes}><param name="inst" vt="this"/>${parameters}<param name="error" vt="OwError*"/></fun>`;

const AWKWARD = `<Project name="odd">
  <interface name="Empty" service="true"/>
  <interface name="Reader" service="true">
    <server name="a" url="http://localhost/*/" remark="ends */ a comment ??/"/>
    ${fun('name', 'vt="long" http="GET /{class}"', '<param name="class" vt="int"/><param name="result" vt="int"/>')}
  </interface>
  <interface name="Writer" interface="Reader" service="true">
    ${fun('client', 'vt="void" http="PUT /"', '<param name="inputs" vt="char*" in="form"/>')}
  </interface>
</Project>`;

describeServices(
  'the C of a client',
  (test) => {
    test('it compiles for an empty service, an heir and awkward names, also as C++', () => {
      const folder = install(scratch(), objects(AWKWARD));
      const clients = sourcesIn(folder).filter((path) => path.endsWith('_client.c'));
      const flags = ['-fsyntax-only', '-I.', `-I${partFolder('client')}`];
      assert.is(clients.length, 3);
      run(folder, ['gcc', '-std=c99', ...WARNINGS, ...flags, ...clients]);
      run(folder, ['clang', '-std=c17', ...WARNINGS, ...flags, ...clients]);
      run(folder, ['clang', '-xc++', '-std=c++11', ...WARNINGS, ...flags, ...clients]);
    });

    test('its part of the runtime compiles with clang, and optimized', () => {
      const sources = sourcesIn(`${partFolder('client')}/owgen/client`);
      run(scratch(), ['clang', '-std=c17', '-fsyntax-only', ...WARNINGS, `-I${partFolder('client')}`, ...sources]);
      run(scratch(), ['gcc', '-std=c17', '-O2', '-c', ...WARNINGS, `-I${partFolder('client')}`, ...sources]);
    });

    test('the name of its constructor is taken', () => {
      const taken = AWKWARD.replace('</Project>', '<enum name="EmptyClient"><value name="new"/></enum>$&');
      assert.equal(codes(objects(taken)), ['cpp-keyword', 'name-clash']);
    });
  },
  ['clang'],
);

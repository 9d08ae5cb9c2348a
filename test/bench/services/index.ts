// The generated client and server against a pair that is written by hand on the same libraries.
import { join } from 'node:path';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { install, objects } from '../../support/generate.js';
import { buildService } from '../../support/services.js';
import { root } from '../../support/suite.js';
import { medians, printTable, ratio } from '../figures.js';

const ROUNDS = 9;
const [SHORT, LONG] = ['10000', '100000'];
const HEROES = `<project name="app">
  <object name="Hero" derive="all,json"><data>
    <var name="id" vt="int64_t" access="readwrite"/>
    <var name="name" vt="string" access="readwrite" required="true"/>
    <var name="city" vt="string" access="readwrite"/>
    <var name="score" vt="double" access="readwrite"/>
    <var name="active" vt="Boolean" access="readwrite"/>
  </data></object>
  <interface name="Heroes" service="true">
    <fun name="find" vt="iOHero" http="GET /heroes/{id}">
      <param name="inst" vt="this"/><param name="id" vt="int64_t"/><param name="error" vt="OwError*"/>
    </fun>
    <fun name="create" vt="iOHero" http="POST /heroes">
      <param name="inst" vt="this"/><param name="hero" vt="iOHero" in="body"/><param name="error" vt="OwError*"/>
    </fun>
  </interface>
</project>`;

const sources = (name: string) => [name, 'measure.c'].map((one) => join(root, 'test/bench/services', one));
const folder = install(scratch(), objects(HEROES));
const generated = buildService(folder, ['client', 'server'], sources('generated.c'), ['-O2']);
run(folder, ['gcc', '-O2', ...sources('by-hand.c'), '-lcurl', '-lmicrohttpd', '-ljansson', '-o', 'by-hand']);

const commands = [generated, './by-hand'].map((program) => [program, SHORT]);
const [ours, theirs] = medians(folder, commands, ROUNDS);
const speed = (name: string, key: string) => [
  name,
  ours[key].toFixed(0),
  theirs[key].toFixed(0),
  ratio(ours[key], theirs[key]),
];
printTable('Calls a second over one connection on loopback (target: 0.8x)', [
  ['', 'generated', 'by hand', 'ratio'],
  speed('GET an object', 'find'),
  speed('POST one, and get it back', 'create'),
]);

const [long] = medians(folder, [[generated, LONG]], 1);
const memory = (name: string, key: string) => {
  const [before, after] = [long[`${key}_before`], long[`${key}_after`]];
  return [name, (before / 1024).toFixed(0), (after / 1024).toFixed(0), ratio(after, before)];
};
printTable('KB of memory in both generated ends (target: flat)', [
  ['', 'after 1,000 calls', '100,000 more', 'growth'],
  memory('heap in use', 'heap'),
  memory('peak of the process', 'peak'),
]);

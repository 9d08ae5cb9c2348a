import * as assert from 'uvu/assert';
import { ValueTables } from '../../../src/emit/rules/value-tables.js';
import { DIALECTS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { assertRecorded } from '../../support/files.js';
import { describe, root } from '../../support/suite.js';
import { CASES } from './cases.js';
import { askC, askTypeScript, buildWithEngine, listOf, restricted, ruleOf, unionOf } from './types.js';

const questions = CASES.flatMap(({ type, hex, valid = [], faults = {}, same = [], differs = [] }) => {
  const rule = { ...ruleOf(type), hex };
  return [
    ...Object.entries({ valid, ...faults }).flatMap(([answer, texts]) => texts.map((text) => ({ rule, text, answer }))),
    ...same.map(([text, fixed]) => ({ rule, text, fixed, answer: 'same' })),
    ...differs.map(([text, fixed]) => ({ rule, text, fixed, answer: 'differs' })),
  ];
});

function assertAnswers(answers: string[]) {
  const wrong = questions.flatMap(({ rule, text, answer }, index) =>
    answers[index] === answer ? [] : `${rule.name} "${text}": ${answers[index]}, not ${answer}`,
  );
  assert.equal(wrong, []);
}

describe('the table of cases', (test) => {
  test('in TypeScript', () => assertAnswers(questions.map(askTypeScript)));
  test('in C, under the sanitizers', () => assertAnswers(askC(questions)));
});

for (const { name, command, needs } of DIALECTS.slice(1)) {
  describe(
    `the table of cases with ${name}`,
    (test) => test('in C', () => assertAnswers(askC(questions, command))),
    needs,
  );
}

describe('values in C', (test) => {
  test('are read and written', () => {
    const tables = new ValueTables();
    const types = {
      ...Object.fromEntries(['integer', 'decimal', 'float', 'double', 'dateTime', 'QName'].map((name) => [name, name])),
      price: restricted('decimal', { fractionDigits: '2' }),
      fix: restricted('token', { enumeration: ['none', '2d', 'é x'] }),
      mixed: listOf(unionOf('boolean', 'hexBinary', 'base64Binary')),
    };
    for (const [name, type] of Object.entries(types)) tables.add(ruleOf(type), name);
    assert.is(run(root, [buildWithEngine('values.c', tables.print())]), '');
  });

  test('tables are readable, and equal ones are shared', () => {
    const tables = new ValueTables();
    const degrees = restricted('decimal', { minInclusive: '0', maxExclusive: '360' });
    assert.is(tables.add(ruleOf(degrees), 'degrees'), '&RULE_degrees');
    assert.is(tables.add(ruleOf(degrees), 'heading'), '&RULE_degrees');
    tables.add(ruleOf(restricted('token', { pattern: '[A-Z]{2}[0-9]{1,40}-?', maxLength: '30' })), 'sample-id');
    tables.add(ruleOf(unionOf('unsignedByte', restricted('token', { enumeration: ['auto'] }))), 'degrees');
    assertRecorded('fixtures/values/tables.c', tables.print());
  });
});

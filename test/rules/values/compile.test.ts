import * as assert from 'uvu/assert';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import { SourceText } from '../../../src/base/place.js';
import * as builtins from '../../../src/model/values/builtins.js';
import { ValueRules } from '../../../src/rules/values/compile.js';
import { describe } from '../../support/suite.js';
import { askTypeScript, listOf, restricted, ruleOf, type Type, typeOf, unionOf } from './types.js';

function faultsOf(type: Type) {
  const reporter = new Reporter();
  new ValueRules(reporter).of({
    ...typeOf(type),
    place: { source: new SourceText('a.xml', '\n x'), offset: 2, length: 1 },
  });
  return reporter.diagnostics.map(({ line, code, message }) => `${line} ${code}: ${message}`);
}

describe('built-in types', (test) => {
  test('each has a rule', () => {
    assert.is(builtins.BUILTIN_NAMES.length, 45);
    for (const name of builtins.BUILTIN_NAMES) assert.is(ruleOf(name).name, name);
  });

  test('what a type inherits', () => {
    const names = ['ID', 'byte', 'decimal', 'IDREFS', 'NOTATION', 'anySimpleType'];
    assert.equal(
      names.map((name) => builtins.primitiveOf(restricted(name, {}))),
      ['string', 'integer', 'decimal', 'list', 'NOTATION', 'anySimpleType'],
    );
    assert.equal(builtins.effectiveFacets(restricted('byte', { minExclusive: '0' })), {
      minExclusive: '0',
      maxInclusive: '127',
    });
    assert.is(builtins.itemTypeOf(restricted('IDREFS', {})), typeOf('IDREF'));
    assert.equal(builtins.unionMembersOf(restricted(unionOf('int'), {})), [typeOf('int')]);
  });
});

describe('faults of a type', (test) => {
  for (const [type, fault] of [
    [restricted('int', { maxLength: '2' }), 'misplaced-facet: maxLength does not apply to the type integer'],
    [restricted(listOf('int'), { minInclusive: '2' }), 'misplaced-facet: minInclusive does not apply to a list'],
    [restricted('byte', { maxInclusive: '300' }), 'bad-facet: the maxInclusive "300" must be at most 127'],
    [restricted('int', { minInclusive: '5', maxExclusive: '4' }), 'bad-facet: the maxExclusive "4" must be at least 5'],
    [restricted('date', { minInclusive: 'now' }), 'bad-facet: the minInclusive "now" is not a date such as 2024-12-31'],
    [restricted('string', { length: '-1' }), 'bad-facet: the length "-1" is not a whole number of at least 0'],
    [restricted('string', { minLength: '3', maxLength: '2' }), 'bad-facet: the maxLength "2" must be at least 3'],
    [restricted('int', { fractionDigits: '1' }), 'bad-facet: the fractionDigits "1" must be at most 0'],
    [restricted('token', { whiteSpace: 'preserve' }), 'bad-facet: the whiteSpace "preserve" cannot undo collapse'],
    [restricted('int', { enumeration: ['1', 'x'] }), 'bad-facet: the enumeration value "x" is not a whole number'],
    [
      restricted('string', { pattern: 'a(' }),
      'bad-pattern: the pattern "a(" has a fault at character 2: this ( is never closed',
    ],
    [
      restricted('string', { pattern: '(){999999}|a' }),
      'large-pattern: the pattern "(){999999}|a" is too large for a table, so it is not checked',
    ],
    [listOf(unionOf('int', 'IDREFS')), 'nested-type: the items of a list cannot be lists'],
  ]) {
    test(fault, () => assert.equal(faultsOf(type), [`2 ${fault}`]));
  }

  test('an exclusive bound just outside its base adds nothing', () => {
    assert.equal(ruleOf(restricted('byte', { maxExclusive: '128' })).max, { text: '127', exclusive: false });
  });

  test('long chains need no stack', () => {
    let type = typeOf('int');
    for (let step = 20_000; step > 0; step--) type = restricted(type, { maxInclusive: String(step) });
    assert.is(askTypeScript({ rule: ruleOf(type), text: '2' }), 'must be at most 1');
    for (let step = 0; step < 20_000; step++) type = unionOf(type, type);
    assert.is(
      askTypeScript({ rule: ruleOf(type), text: '2' }),
      'is not a whole number that is at least -2147483648 and at most 1',
    );
    for (let step = 0; step < 16; step++) type = unionOf(restricted(type, { pattern: '.' }));
    assert.equal(faultsOf(type), ['2 nested-type: restricted unions lie within each other more than 16 deep']);
  });
});

import * as assert from 'uvu/assert';
import { validate } from '../../../src/index.js';
import { codes, wrappers } from '../../support/generate.js';
import { describe } from '../../support/suite.js';

const definition = (body: string) => `<w modulename="m"><a>${body}</a></w>`;
const accepts = (body: string, document: string) =>
  validate({ path: 'w.xml', content: definition(body) }, { path: 'd.xml', content: document }).ok;

describe('ranges', (test) => {
  // Type, range, the values that are in it, and those that are not.
  const cases = [
    ['int', '10-20', '10 20 +15 015', '9 21'],
    ['int', '0-*', '0 2147483647', '-1 2147483648'],
    ['int', '*-5', '-2147483648 5', '6'],
    ['int', '-5-5', '-5 0 5', '-6 6'],
    ['int', '-5--1', '-5 -1', '0 -6'],
    ['int', '-127...127', '-127 127', '128'],
    ['int', ' 1 .. 9 ', '1 9', '0 10'],
    ['int', '5', '5', '4 6'],
    ['int', '1,0,-1', '1 0 -1 -0', '2'],
    ['int', '1, 5-9', '1 5 9', '2 4 10'],
    ['int', '0.5-2.5', '1 2', '0 3 1.5'],
    ['double', '0.5-1.5', '0.5 1 15e-1 .75', '0.49 1.51 1,0 nan inf'],
    ['double', '-1e-3-1e3', '-0.001 1000', '-0.002 1001'],
    ['uint64_t', '9007199254740993-*', '9007199254740993', '9007199254740992 18446744073709551616'],
    ['string', '1.1', '1.1', '1.10'],
    ['string', 'yes,no', 'yes NO', 'maybe'],
    ['string', 'point-n, point-e', 'point-n point-e', 'point'],
    ['bool', 'true', 'true TRUE', 'false yes'],
  ];
  for (const [vt, range, inside, outside] of cases) {
    test(`${vt} in ${range}`, () => {
      const body = `<var name="v" vt="${vt}" range="${range}"/>`;
      const accepted = `${inside} ${outside}`.split(' ').filter((value) => accepts(body, `<a v="${value}"/>`));
      assert.is(accepted.join(' '), inside);
      assert.equal(codes(wrappers(definition(body))), []);
    });
  }

  for (const [vt, range, warnings] of [
    ['string', 'a,*', []],
    ['int', '*', []],
    ['int', '0-23*', ['bad-range']],
    ['int', '9-1', ['bad-range']],
    ['string', '0-*', ['bad-range']],
    ['string', 'One of the ids, or none.', ['bad-range']],
  ]) {
    test(`${vt} in ${range} may be anything`, () => {
      const body = `<var name="v" vt="${vt}" range="${range}"/>`;
      assert.equal([codes(wrappers(definition(body))), accepts(body, '<a v="-99"/>')], [warnings, true]);
    });
  }

  for (const [attributes, counts] of [
    ['', '0123'],
    ['cardinality="n" required="true"', '123'],
    ['cardinality="*"', '0123'],
    ['cardinality="1"', '01'],
    ['cardinality="2" required="true"', '12'],
    ['cardinality="2-n"', '23'],
    ['cardinality="1-2"', '12'],
  ]) {
    test(`children with [${attributes}]`, () => {
      const accepted = [0, 1, 2, 3].filter((count) => accepts(`<b ${attributes}/>`, `<a>${'<b/>'.repeat(count)}</a>`));
      assert.is(accepted.join(''), counts);
    });
  }
});

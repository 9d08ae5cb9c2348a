// Random C types, each of which can be spelt in many ways.
import fc from 'fast-check';

/** What the bases need, as C and as members of an object. */
export const TYPEDEFS = ['unsigned Id', 'char* Text', 'int Row[3]', 'struct S { int a; } S', 'void (*Hook)(int)'];

const BASES = [
  ['int', 'signed', 'int signed'],
  ['unsigned', 'unsigned int', 'int unsigned', 'Id'],
  ['long', 'long int', 'int signed long'],
  ['unsigned long', 'long unsigned int'],
  ['long long', 'long int long'],
  ['short', 'signed short int'],
  ['char'],
  ['signed char', 'char signed'],
  ['unsigned char', 'char unsigned', 'byte'],
  ['double'],
  ['long double', 'double long'],
  ['struct S', 'S', 'struct  S'],
  ['obj', 'iOBase'],
  ['Text'],
  ['Hook'],
];
const qualifiers = fc.constantFrom([], [], [], ['const'], ['const'], ['volatile'], ['const', 'volatile']);
const base = fc.record({ kind: fc.constant('base'), words: fc.constantFrom(...BASES), qualifiers });

export const { parameter } = fc.letrec((tie) => {
  const pointer = (to) => fc.record({ kind: fc.constant('pointer'), to, qualifiers });
  const shallow = { maxDepth: 3, depthIdentifier: 'type' };
  return {
    value: fc.oneof(shallow, base, pointer(tie('parameter')), pointer(base)),
    array: fc.record({ kind: fc.constant('array'), to: tie('value'), size: fc.constantFrom(2, 4) }),
    call: fc.record({
      kind: fc.constant('call'),
      to: tie('value'),
      list: fc.array(tie('parameter'), { maxLength: 2 }),
    }),
    parameter: fc.oneof(shallow, base, tie('value'), tie('array'), tie('call')),
  };
});

/** Picks one of some things, by a stream of numbers. */
export function picker(numbers: number[]) {
  let next = 0;
  return (things) => things[numbers[next++ % numbers.length] % things.length];
}

/** A type with one small change, which C may or may not mind. */
export function changed(type, pick) {
  if (type.to && pick([true, false])) return { ...type, to: changed(type.to, pick) };
  if (type.kind === 'call') return { ...type, list: type.list.map((one) => changed(one, pick)) };
  if (type.kind === 'array')
    return pick([
      { ...type, size: 6 - type.size },
      { ...type, kind: 'pointer', qualifiers: [] },
    ]);
  const requalified = { ...type, qualifiers: type.qualifiers.length > 0 ? [] : ['const'] };
  return type.kind === 'base' ? pick([requalified, { ...type, words: pick(BASES) }]) : requalified;
}

/** A declaration of `name`. */
export function spell(type, name: string, pick): string {
  const gap = pick(['', ' ']);
  if (type.kind === 'base') {
    const words = [pick(type.words), ...type.qualifiers];
    return `${pick([words, words.toReversed()]).join(' ')} ${name}`;
  }
  if (type.kind === 'pointer') {
    const inner = `*${gap}${type.qualifiers.map((word) => `${word} `).join('')}${name}`;
    return spell(type.to, ['array', 'call'].includes(type.to.kind) ? `(${inner})` : inner, pick);
  }
  if (type.kind === 'array') return spell(type.to, `${name}[${pick([type.size, `2 * ${type.size / 2}`])}]`, pick);
  const list = type.list.map((one, index) => spell(one, pick(['', `p${index}`, `q${index}`]), pick));
  return spell(type.to, `${name}${gap}(${list.join(`,${gap}`) || 'void'})`, pick);
}

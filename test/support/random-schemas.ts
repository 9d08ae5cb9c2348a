import fc from 'fast-check';
import { escapeXml } from '../../src/xml/escape.js';
import { NAMES } from '../infer/awkward.js';
import { schema } from '../infer/support.js';

const restricted = (base: string, facets: string) => `<xs:restriction base="xs:${base}">${facets}</xs:restriction>`;
const listing = (base: string, values: string[]) => ({
  body: restricted(base, values.map((value) => `<xs:enumeration value="${escapeXml(value)}"/>`).join('')),
  values,
});

/** Simple types, with values that they allow. */
const SIMPLE = [
  { body: restricted('string', ''), values: ['', 'NULL', '$x', '$ C:\\temp\\new', 'a\\', '*/ é\n'] },
  { body: restricted('boolean', ''), values: ['1', '0', 'true', 'false'] },
  { body: restricted('long', ''), values: ['-9223372036854775808', '+007', '0'] },
  { body: restricted('integer', '<xs:minExclusive value="-3"/><xs:maxExclusive value="4"/>'), values: ['-2', '3'] },
  {
    body: restricted('double', '<xs:minExclusive value="0"/><xs:maxInclusive value="1E30"/>'),
    values: ['1e-300', '1e30', '5.'],
  },
  { body: restricted('date', ''), values: ['2024-02-29'] },
  { body: '<xs:list itemType="xs:int"/>', values: ['1 2', '3'] },
  listing('string', ['on', 'On', 'null', '$on', 'max', 'größe']),
  listing('string', ['a,b', '*', '1-5', '', ' x', 'end.', '\\n']),
  listing('int', ['-1', '01', '2147483647']),
  listing('decimal', ['0.50', '-2', '100000000000000000000']),
];

interface Part {
  xsd: string;
  /** Some XML that the part allows. */
  make: (depth: number) => string;
}

/** A schema of a few types that use each other, and documents that follow it, from a list of random numbers. */
function build(numbers: number[]) {
  let next = 0;
  const below = (count: number) => numbers[next++ % numbers.length] % count;
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const several = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
  const globals = SIMPLE.map(({ body }, index) => `<xs:simpleType name="s${index}">${body}</xs:simpleType>`);
  const types: { attributes: () => string; content: Part['make']; free: string[][]; isSimple: boolean }[] = [];
  const TYPES = 4;

  const simple = () => {
    const index = below(SIMPLE.length);
    const { values } = SIMPLE[index];
    const preset = pick(['', '', 'default', 'fixed']);
    const value = pick(values);
    const make = () => escapeXml(preset === 'fixed' ? value : pick(values));
    return { xsd: `type="s${index}" ${preset && `${preset}="${escapeXml(value)}"`}`, make, hasPreset: preset !== '' };
  };
  const counted = (canBeNeeded: boolean, xsd: (occurs: string) => string, make: Part['make']): Part => {
    const [min, max] = pick(
      canBeNeeded
        ? [
            [1, 1],
            [1, 1],
            [0, 1],
            [0, 9],
            [2, 3],
          ]
        : [
            [0, 1],
            [0, 9],
          ],
    );
    return {
      xsd: xsd(`minOccurs="${min}" maxOccurs="${max === 9 ? 'unbounded' : max}"`),
      make: (depth) => several(depth > 3 ? min : Math.min(max, min + below(3)), () => make(depth)).join(''),
    };
  };
  const instance = (name: string, type: number, depth: number) =>
    `<${name}${types[type].attributes()}>${types[type].content(depth + 1)}</${name}>`;
  const particle = (free: string[], level: number): Part => {
    const kind = level === 0 ? 2 + below(3) : below(level > 1 ? 2 : 4);
    if (kind > 1) {
      const parts = several(1 + below(3), () => particle(free, level + 1));
      const tag = kind === 2 ? 'choice' : 'sequence';
      const inner = parts.map(({ xsd }) => xsd).join('');
      const make: Part['make'] = (depth) =>
        (kind === 2 ? [pick(parts)] : parts).map((part) => part.make(depth)).join('');
      if (below(3) > 0) return counted(true, (occurs) => `<xs:${tag} ${occurs}>${inner}</xs:${tag}>`, make);
      const group = `g${globals.length}`;
      globals.push(`<xs:group name="${group}"><xs:${tag}>${inner}</xs:${tag}></xs:group>`);
      return counted(true, (occurs) => `<xs:group ref="${group}" ${occurs}/>`, make);
    }
    const [name = `e${next}`] = free.splice(below(free.length + 1), 1);
    if (kind === 0) {
      const type = below(TYPES);
      return counted(
        false,
        (occurs) => `<xs:element name="${name}" type="t${type}" ${occurs}/>`,
        (depth) => instance(name, type, depth),
      );
    }
    const { xsd, make, hasPreset } = simple();
    return counted(
      true,
      (occurs) => `<xs:element name="${name}" ${xsd} ${occurs}/>`,
      () => `<${name}>${hasPreset && below(2) ? '' : make()}</${name}>`,
    );
  };

  for (let index = 0; index < TYPES; index++) {
    const baseIndex = below(TYPES * 2);
    const base = types.at(baseIndex);
    const free = (base?.free ?? [NAMES, NAMES]).map((names) => [...names]);
    const isSimple = base?.isSimple ?? (index > 0 && below(3) === 0);
    const attributes = several(below(4), () => {
      const [name] = free[0].splice(below(free[0].length), 1);
      const { xsd, make, hasPreset } = simple();
      const use = hasPreset ? 'optional' : pick(['optional', 'required']);
      return {
        xsd: `<xs:attribute name="${name}" ${xsd} use="${use}"/>`,
        make: () => (use === 'required' || below(2) ? ` ${name}="${make()}"` : ''),
      };
    });
    const text = below(SIMPLE.length);
    const own = isSimple
      ? { xsd: '', make: () => (base ? '' : escapeXml(pick(SIMPLE[text].values))) }
      : particle(free[1], 0);
    const members = own.xsd + attributes.map(({ xsd }) => xsd).join('');
    const holder = isSimple ? 'xs:simpleContent' : 'xs:complexContent';
    const derived = `<${holder}><xs:extension base="${base ? `t${baseIndex}` : `s${text}`}">${members}</xs:extension></${holder}>`;
    globals.push(`<xs:complexType name="t${index}">${base || isSimple ? derived : members}</xs:complexType>`);
    types.push({
      attributes: () => (base?.attributes() ?? '') + attributes.map(({ make }) => make()).join(''),
      content: (depth) => (base?.content(depth) ?? '') + own.make(depth),
      free,
      isSimple,
    });
  }
  const roots = types.map((_, index) => `<xs:element name="r${index}" type="t${index}"/>`);
  return {
    xsd: schema([...roots, ...globals].join('\n')),
    documents: types.map((_, index) => instance(`r${index}`, index, 1)),
  };
}

export const randomSchemas = (numRuns: number, seed = 3) =>
  fc.sample(fc.noBias(fc.array(fc.nat(), { minLength: 499, maxLength: 499 })), { seed, numRuns }).map(build);

// Random content models, from a seed.
// One fault of libxml2 is kept out: it miscounts where counts lie within a group that repeats. So a count such as {2,3}
// stands only on an element outside any such group.
import fc from 'fast-check';

const SEED = Number(process.env.OWGEN_SEED ?? 12);
const numbers = fc.sample(fc.noBias(fc.nat(99_999)), { seed: SEED, numRuns: 30_000 });
let drawn = 0;
export const below = (limit: number) => numbers[drawn++ % numbers.length] % limit;
const pick = <T>(items: T[]) => items[below(items.length)];

interface Part {
  min: number;
  max: number;
  name?: string;
  kind?: 'sequence' | 'choice';
  parts?: Part[];
}

function randomPart(names: string[], depth: number, isInLoop: boolean): Part {
  const [min, max] = pick([
    [1, 1],
    [1, 1],
    [0, 1],
    [0, Infinity],
    [1, Infinity],
  ]);
  if (depth === 0 || (depth < 3 && below(3) === 0)) {
    names.push(`e${names.length}`);
    return { name: names.at(-1), ...(!isInLoop && below(5) === 0 ? { min: 2, max: 3 } : { min, max }) };
  }
  const parts = Array.from({ length: 2 + below(2) }, () => randomPart(names, depth - 1, isInLoop || max > 1));
  return { min, max, kind: pick(['sequence', 'sequence', 'choice']), parts };
}

function xsdOf({ min, max, name, kind, parts }: Part): string {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  if (name) return `<xs:element name="${name}" type="${name.endsWith('1') ? 'xs:string' : 'Leaf'}" ${occurs}/>`;
  return `<xs:${kind} ${occurs}>${parts?.map(xsdOf).join('')}</xs:${kind}>`;
}

/** The names of some children that a model allows, in order. */
export function validChildren(part: Part): string[] {
  const turns = Math.min(part.max, part.min + below(3));
  const once = ({ name, kind, parts = [] }: Part) =>
    name ? [name] : kind === 'choice' ? validChildren(pick(parts)) : parts.flatMap(validChildren);
  return Array.from({ length: turns }, () => once(part)).flat();
}

/** A schema whose root `rN` has the Nth model. */
export function randomModels(count: number) {
  const models = Array.from({ length: count }, (): Part => {
    const names: string[] = [];
    // The first name may stand a second time, behind one that tells the two apart.
    const tail =
      below(3) === 0
        ? [
            { name: 'mark', min: 1, max: 1 },
            { name: 'e0', min: 0, max: 1 },
          ]
        : [];
    return { min: 1, max: 1, kind: 'sequence', parts: [randomPart(names, 2 + below(2), false), ...tail] };
  });
  const roots = models.map(
    (model, n) => `<xs:element name="r${n}"><xs:complexType>${xsdOf(model)}</xs:complexType></xs:element>`,
  );
  const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:t" targetNamespace="urn:t">
        <xs:complexType name="Leaf"><xs:attribute name="a"/></xs:complexType>${roots.join('\n')}</xs:schema>`;
  return { models, schema };
}

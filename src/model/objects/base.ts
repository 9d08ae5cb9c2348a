import type { Derivation, ObjectType } from './model.js';

/** A member of `struct OBase`, which every object implements as `__name`. */
export interface BaseFunction {
  readonly name: string;
  readonly result: string;
  readonly parameters: string;
}

const base = (name: string, result: string, parameters: string): BaseFunction => ({ name, result, parameters });

/** In the order of `struct OBase`, after its `data`. */
export const BASE_FUNCTIONS: readonly BaseFunction[] = [
  base('del', 'void', 'void* inst'),
  base('name', 'const char*', 'void'),
  base('serialize', 'unsigned char*', 'void* inst, long* size'),
  base('deserialize', 'void', 'void* inst, unsigned char* bytes'),
  base('toString', 'char*', 'void* inst'),
  base('count', 'int', 'void'),
  base('clone', 'struct OBase*', 'void* inst'),
  base('equals', 'Boolean', 'void* inst, void* other'),
  base('properties', 'void*', 'void* inst'),
  base('id', 'const char*', 'void* inst'),
  base('event', 'void*', 'void* inst, const void* event'),
];

/** The start of a C function that fits a member of `struct OBase`. */
export function baseHead(one: BaseFunction, name = `__${one.name}`): string {
  return `${one.result} ${name}(${one.parameters})`;
}

export function baseParameters({ parameters }: BaseFunction): { name: string; declaration: string }[] {
  const declarations = parameters === 'void' ? [] : parameters.split(', ');
  return declarations.map((declaration) => ({
    name: declaration.slice(declaration.lastIndexOf(' ') + 1),
    declaration,
  }));
}

interface Derivable {
  /** The word of `derive` that gives it. */
  readonly word: Derivation;
  /** What it does, and who frees what. */
  readonly remark: string;
  readonly readsXml?: true;
}

/** A base function that ogen writes. */
export type DerivedBaseFunction = BaseFunction & Derivable;

const DERIVABLE = new Map<string, Derivable>([
  [
    'del',
    { word: 'del', remark: 'Frees the instance, with its strings, its collections and the objects that it owns.' },
  ],
  [
    'serialize',
    {
      word: 'serialize',
      remark: 'The instance as XML that ends in a NUL, which the caller frees with freeMem. NULL if it fails.',
    },
  ],
  [
    'deserialize',
    {
      word: 'serialize',
      remark: "Reads what serialize gave; the bytes stay the caller's. Bad bytes leave the instance as it was.",
      readsXml: true,
    },
  ],
  [
    'toString',
    { word: 'toString', remark: 'The fields as one line, which the caller frees with StrOp.free. NULL if it fails.' },
  ],
  ['clone', { word: 'clone', remark: 'A deep copy, which the caller deletes. NULL if it fails.' }],
  [
    'equals',
    {
      word: 'equals',
      remark: 'True for an instance of the same type with the same key fields, or all fields if none is a key.',
    },
  ],
  [
    'properties',
    {
      word: 'serialize',
      remark: 'What serialize gives, as a new iONode, which the caller deletes. NULL if it fails.',
      readsXml: true,
    },
  ],
]);

/** The base functions that ogen writes for these words of `derive`, in member order. */
export function derivedBaseFunctions({ derives }: Pick<ObjectType, 'derives'>): DerivedBaseFunction[] {
  if (derives.length === 0) return [];
  return BASE_FUNCTIONS.flatMap((one) => {
    const derivable = DERIVABLE.get(one.name);
    return derivable && derives.includes(derivable.word) ? [{ ...one, ...derivable }] : [];
  });
}

/** The word of `derive` that gives the base function of this name, in any case. */
export function derivationOf(name: string): Derivation | undefined {
  return [...DERIVABLE].find(([one]) => one.toLowerCase() === name.toLowerCase())?.[1].word;
}

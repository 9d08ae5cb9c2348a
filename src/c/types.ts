// A C type as parse.ts reads it, and the rules by which C takes one type for another.
import { wholeValue } from './expressions.js';
import { integerType, type IntegerType } from './numbers.js';
import { parseType } from './parse.js';

export type CType =
  /** `name` is a basic type in one spelling (`unsigned int`), a tag (`struct S`) or a typedef. */
  | { readonly kind: 'named'; readonly name: string; readonly qualifiers: readonly string[]; readonly body?: Body }
  | { readonly kind: 'pointer'; readonly to: CType; readonly qualifiers: readonly string[] }
  | { readonly kind: 'array'; readonly of: CType; readonly bound: readonly string[] }
  | { readonly kind: 'bits'; readonly of: CType; readonly width: readonly string[] }
  | {
      readonly kind: 'function';
      readonly result: CType;
      readonly parameters: readonly CType[];
      readonly isVariadic: boolean;
    };

export type NamedType = Extract<CType, { kind: 'named' }>;

/** What stands between the braces of a struct, a union or an enum. */
export interface Body {
  readonly members?: readonly Declarator[];
  readonly enumerators?: readonly Enumerator[];
}

export interface Declarator {
  /** Empty where there is none. */
  readonly name: string;
  readonly type: CType;
}

export interface Enumerator {
  readonly name: string;
  /** The tokens after its `=`. */
  readonly value?: readonly string[];
}

/** What the names of a user's typedefs stand for. */
export type Typedefs = ReadonlyMap<string, CType>;

/** A type with each name in it replaced. The members of a struct are left as they are. */
export function mapNames(type: CType, replace: (named: NamedType) => CType): CType {
  const map = (inner: CType): CType => mapNames(inner, replace);
  switch (type.kind) {
    case 'named':
      return replace(type);
    case 'pointer':
      return { ...type, to: map(type.to) };
    case 'function':
      return { ...type, result: map(type.result), parameters: type.parameters.map(map) };
    default:
      return { ...type, of: map(type.of) };
  }
}

/** The type that a declaration starts with: `int` in `int *(*f)(char)`. */
export function baseOf(type: CType): NamedType {
  if (type.kind === 'named') return type;
  return baseOf(type.kind === 'pointer' ? type.to : type.kind === 'function' ? type.result : type.of);
}

/** Typedefs that are each made of several others would otherwise grow without bound. */
const MAX_LOOKUPS = 200;

/** A type without the typedefs given and those of Rocs: `obj`, `byte`, and handles such as `iOItem`. */
export function resolved(type: CType, typedefs?: Typedefs): CType {
  let lookups = 0;
  const resolve = (named: NamedType): CType => {
    const meant = typedefs?.get(named.name) ?? rocsType(named.name);
    if (!meant || lookups++ >= MAX_LOOKUPS) return named;
    // A typedef only refers to the struct that it defines.
    return qualified(
      mapNames(meant, (inner) => resolve({ ...inner, body: undefined })),
      named.qualifiers,
    );
  };
  return mapNames(type, resolve);
}

function rocsType(name: string): CType | undefined {
  if (name === 'byte') return parseType('unsigned char');
  if (name === 'obj') return parseType('struct OBase*');
  return /^i[OI]\w+$/.test(name) ? parseType(`struct ${name.slice(1)}*`) : undefined;
}

/** The qualifiers of an array are those of its elements. */
export function qualified(type: CType, qualifiers: readonly string[]): CType {
  if (type.kind === 'function') return type;
  if ('of' in type) return { ...type, of: qualified(type.of, qualifiers) };
  return { ...type, qualifiers: [...type.qualifiers, ...qualifiers] };
}

/** A type without the qualifiers of the value itself: `const char*` for `const char* const`. */
export function unqualified(type: CType): CType {
  if (type.kind === 'function') return type;
  return 'of' in type ? { ...type, of: unqualified(type.of) } : { ...type, qualifiers: [] };
}

/** Whether the value itself cannot be assigned to. */
export function isConst(type: CType): boolean {
  return type.kind !== 'function' && ('of' in type ? isConst(type.of) : type.qualifiers.includes('const'));
}

/** The type that a function really takes: a pointer for an array or a function. */
export function asParameter(type: CType): CType {
  if (type.kind === 'array') return { kind: 'pointer', to: type.of, qualifiers: [] };
  return type.kind === 'function' ? { kind: 'pointer', to: type, qualifiers: [] } : unqualified(type);
}

/** A text that is the same for two types if C takes them for the same. Resolve their typedefs first. */
export function typeKey(type: CType): string {
  const count = (tokens: readonly string[]): string => String(wholeValue(tokens) ?? tokens.join(' '));
  const qualifiers = 'qualifiers' in type ? [...new Set(type.qualifiers)].sort() : [];
  switch (type.kind) {
    case 'named':
      // An <enum> has one name as its tag and its typedef.
      return [...qualifiers, type.name.replace(/^enum /, '')].join(' ');
    case 'pointer':
      return [...qualifiers, `pointer(${typeKey(type.to)})`].join(' ');
    case 'array':
      return `array(${count(type.bound)}, ${typeKey(type.of)})`;
    case 'bits':
      return `bits(${count(type.width)}, ${typeKey(type.of)})`;
    case 'function': {
      const parts = [unqualified(type.result), ...type.parameters.map(asParameter)].map(typeKey);
      return `function(${parts.join(', ')}${type.isVariadic ? ', ...' : ''})`;
    }
  }
}

export function isVoid(type: CType): boolean {
  return type.kind === 'named' && type.name === 'void';
}

/** The standard integer type that a type is. `BYTE` or `Long` is the user's own typedef. */
export function integerOf(type: CType): IntegerType | undefined {
  return type.kind === 'named' && !/[A-Z]/.test(type.name) ? integerType(type.name) : undefined;
}

/** Whether a type is sure to be a number or a pointer. */
export function isScalar(type: CType): boolean {
  if (type.kind !== 'named') return type.kind === 'pointer';
  return integerOf(type) !== undefined || /^(?:Boolean|_Bool|float|(?:long )?double|enum .*)$/.test(type.name);
}

/** An expression for the zero of a type, or undefined where the type may be a struct. */
export function zeroOf(code: string): string | undefined {
  const type = parseType(code);
  if (type.kind !== 'named') return type.kind === 'pointer' ? 'NULL' : undefined;
  if (/^(?:obj|i[OI][A-Z]\w*)$/.test(type.name)) return 'NULL';
  if (type.name === 'Boolean') return 'False';
  return isScalar(type) && !type.name.startsWith('enum ') ? '0' : undefined;
}

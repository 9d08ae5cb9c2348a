import { badName, nameOwner } from '../base/diagnostics/codes/c-causes.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { isLibraryCall, isLibraryMacro, isStdlibName } from './library.js';

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

const C_KEYWORDS = words(`
  auto break case char const continue default do double else enum extern float for goto if inline int long register
  restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
  _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Pragma _Static_assert _Thread_local
  _Float16 _Float32 _Float64 _Float128 _Decimal32 _Decimal64 _Decimal128 _BitInt
  __asm __attribute __const __extension__ __func__ __inline __int128 __restrict __signed __thread __typeof __volatile`);

const CPP_KEYWORDS = words(`
  alignas alignof and and_eq asm bitand bitor bool catch char8_t char16_t char32_t class co_await co_return co_yield
  compl concept const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export false friend
  mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public reinterpret_cast
  requires static_assert static_cast template this thread_local throw true try typeid typename typeof using virtual
  wchar_t xor xor_eq`);

/** Macros of the headers that every generated file includes: such a name never compiles. */
const CERTAIN_MACROS = /^(?:NULL|EXIT_SUCCESS|EXIT_FAILURE|RAND_MAX|MB_CUR_MAX|OWGEN_RUNTIME|__[A-Z]+__)$/;

const RUNTIME_CALLS = words('allocMem reallocMem freeMem allocIDMem freeIDMem');
/** In C++, a member must not have the name of a type that its struct uses. */
const RUNTIME_TYPES = words('Boolean iONode WrapperReport');

/** Functions of the C library on some common system. */
const LIBRARY_FUNCTIONS = words(`
  _exit _Exit _tolower _toupper _setjmp _longjmp _flushlbf
  abort abs atexit atof atoi atol bsearch calloc div exit free getenv labs malloc qsort rand random realloc srand system
  fclose fopen fprintf printf puts remove rename sprintf memcmp memcpy memset strcat strcmp strcpy strdup strlen time
  clock close open read write sleep signal index log exp pow sin cos sqrt floor ceil round wait wcstombs wctomb`);

const RUNTIME_OBJECTS = words('Attr Base Doc List Map Mem Node Str Trace');

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

export function isCppKeyword(name: string): boolean {
  return CPP_KEYWORDS.has(name);
}

/** Whether the bundled runtime has an object of this name. */
export function isRuntimeObject(name: string): boolean {
  return RUNTIME_OBJECTS.has(name);
}

/** The part of a C name that stands for an XML name: `-`, `.` and `:` become `_`. */
export function cName(xmlName: string): string {
  return /[-.:]/.test(xmlName) ? xmlName.replace(/[-.:]/g, '_') : xmlName;
}

/** Why `name` cannot be an identifier of its own in generated C; undefined if it can. */
export function identifierFault(name: string): Cause<'bad-name'> | undefined {
  if (!isIdentifier(name)) return badName.noIdentifier;
  if (C_KEYWORDS.has(name)) return badName.keyword;
  return CERTAIN_MACROS.test(name) ? badName.macro : undefined;
}

/**
 * How a name is used in C: as a value, a member that is called, a parameter, or at file scope: as a
 * function, which may be the library's own, or as something that generated C defines.
 */
export type NameUse = 'value' | 'call' | 'parameter' | 'function' | 'global';

/**
 * Reports all that is wrong or risky in a name that goes into C as it is.
 * `what` says what is named, with its article ("a constant").
 */
export function checkIdentifier(name: string, use: NameUse, what: string, place: Place, reporter: Reporter): void {
  const cause = use === 'global' && isStdlibName(name) ? badName.declared : identifierFault(name);
  if (cause) {
    reporter.report('bad-name', place, { name, what, cause });
  } else if (CPP_KEYWORDS.has(name)) {
    reporter.report('cpp-keyword', place, { name, renamed: use === 'parameter' ? `${name}_` : undefined });
  } else if ((use === 'call' ? RUNTIME_CALLS : RUNTIME_TYPES).has(name)) {
    reporter.report('library-name', place, { what, name, owner: nameOwner.runtime });
  } else if (
    isLibraryMacro(name) ||
    (use === 'call' && isLibraryCall(name)) ||
    ((use === 'function' || use === 'global') && LIBRARY_FUNCTIONS.has(name))
  ) {
    reporter.report('library-name', place, { what, name, owner: nameOwner.library });
  }
}

/** `wanted`, with as many `_` after it as make it differ from all that is taken. */
export function freeName(wanted: string, taken: Iterable<string>): string {
  const names = new Set(taken);
  let name = wanted;
  while (names.has(name)) name += '_';
  return name;
}

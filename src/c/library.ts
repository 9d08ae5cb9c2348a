// The names that compilers, the C library and our own headers have taken before a definition's names come.
// test/c/macros.test.ts holds the lists against what gcc really defines.

const oneOf = (patterns: string): RegExp => new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`);

/** Defined as 1 by gcc or clang on some system, unless the dialect is strict, as with -ansi. */
const PREDEFINED = oneOf('linux unix i386 sun sparc mips vax mc68000 powerpc WIN32 WIN64 WINNT');

/** Macros without parameters, of the headers that generated C includes and of other common ones. */
const LIBRARY_MACROS = oneOf(String.raw`
  errno stdin stdout stderr EOF BUFSIZ (?:FILENAME|FOPEN|TMP|PATH|NAME)_MAX SEEK_(?:SET|CUR|END|DATA|HOLE)
  L_(?:tmpnam|ctermid|cuserid) P_tmpdir RENAME_(?:EXCHANGE|NOREPLACE|WHITEOUT)
  CLOCKS_PER_SEC TIME_UTC TIMER_ABSTIME CLOCK_(?:REALTIME|MONOTONIC|BOOTTIME|TAI|PROCESS_CPUTIME_ID|THREAD_CPUTIME_ID)(?:_[A-Z]+)?
  (?:[US]?CHAR|U?SHRT|U?INT(?:(?:_FAST|_LEAST)?\d+|PTR|MAX)?|U?L?LONG|S?SIZE|PTRDIFF|SIG_ATOMIC|WCHAR|WINT)_(?:MIN|MAX|WIDTH)
  CHAR_BIT MB_LEN_MAX (?:FLT|L?DBL)_[A-Z\d_]+ DECIMAL_DIG HUGE_VAL[FL]? NAN INFINITY M_PI M_E
  EDOM ERANGE EINVAL ENOENT ENOMEM EIO EAGAIN EINTR SIG(?:INT|TERM|KILL|ABRT|SEGV|HUP)
  (?:BIG|LITTLE|PDP)_ENDIAN BYTE_ORDER FD_SETSIZE NFDBITS W(?:NOHANG|UNTRACED|STOPPED|EXITED|CONTINUED|NOWAIT)`);

/** Macros with parameters, which replace the name of a function where it is called. */
const LIBRARY_CALLS = oneOf(String.raw`
  assert offsetof setjmp alloca va_(?:start|arg|end|copy) FD_(?:SET|CLR|ISSET|ZERO) hto[bl]e\d\d [bl]e\d\dtoh
  is(?:alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit)
  is(?:nan|inf|finite|normal|less|greater|unordered) signbit W(?:EXITSTATUS|TERMSIG|STOPSIG|IF(?:EXITED|SIGNALED|STOPPED|CONTINUED))`);

/** Names that C keeps for its compilers and libraries, and the macros of our own headers. */
const RESERVED = oneOf(String.raw`
  __\w+ _[A-Z][A-Z\d_]{2}\w* ROCS_\w+ OBJBASE_H OGEN_\w+ OWGEN_\w+ WRAPPER_\w+ wrapper_\w+ TRC_\w+`);

/** What <stdlib.h> declares in every dialect. */
const STDLIB_NAMES = oneOf(`
  size_t wchar_t div_t ldiv_t abort abs atexit atof atoi atol bsearch calloc div exit free getenv labs ldiv malloc
  mblen mbstowcs mbtowc qsort rand realloc srand strtod strtol strtoul system wcstombs wctomb`);

const GNU = 'defined(__GNUC__) && !defined(__STRICT_ANSI__)';
const C23 = 'defined(__STDC_VERSION__) && __STDC_VERSION__ > 201710L';

/** Words that only some dialects of C have as keywords, each with the condition. */
const DIALECT_KEYWORDS = new Map([
  ['asm', GNU],
  ['typeof', `(${GNU}) || (${C23})`],
  ...'alignas alignof bool constexpr false nullptr static_assert thread_local true typeof_unqual'
    .split(' ')
    .map((word) => [word, C23] as const),
]);

export function isPredefined(name: string): boolean {
  return PREDEFINED.test(name);
}

/** Whether a compiler or a common header has a macro that replaces this name wherever it stands. */
export function isLibraryMacro(name: string): boolean {
  return PREDEFINED.test(name) || LIBRARY_MACROS.test(name);
}

export function isLibraryCall(name: string): boolean {
  return LIBRARY_CALLS.test(name);
}

/** Whether generated C may find that a name is a macro or a keyword, in some dialect or on some system. */
export function mayBeTaken(name: string): boolean {
  return isLibraryMacro(name) || RESERVED.test(name) || DIALECT_KEYWORDS.has(name);
}

export function isStdlibName(name: string): boolean {
  return STDLIB_NAMES.test(name);
}

/** What `#if` must ask to learn whether a word is a keyword; undefined if it never is one, or always. */
export function keywordCondition(name: string): string | undefined {
  return DIALECT_KEYWORDS.get(name);
}

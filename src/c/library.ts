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

/** The rarer ones of the standard headers, which a program may include before a generated one. */
const STANDARD_MACROS = oneOf(String.raw`
  (?:PRI|SCN)[diouxX](?:(?:FAST|LEAST)?\d+|MAX|PTR) (?:LC|FP|FE|SIG)_[A-Z\d_]+ MATH_ERR(?:NO|EXCEPT) math_errhandling WEOF
  M_(?:LN2|LN10|LOG2E|LOG10E|PI_[24]|[12]_PI|2_SQRTPI|SQRT2|SQRT1_2) PIPE_BUF LINE_MAX NSIG sa_(?:handler|sigaction) st_[amc]time
  si_(?:pid|uid|status|addr|value|band|int|ptr|fd)
  SIG(?:ALRM|BUS|CHLD|CLD|CONT|FPE|ILL|IO|IOT|PIPE|POLL|PROF|PWR|QUIT|RTMAX|RTMIN|STKFLT|STOP|SYS|TRAP|TSTP|TTIN|TTOU|URG|USR[12]|VTALRM|WINCH|XCPU|XFSZ)
  E(?:2BIG|ACCES|ADDR(?:INUSE|NOTAVAIL)|ADV|[AP]FNOSUPPORT|ALREADY|BAD(?:E|F|FD|MSG|R|RQC|SLT)|BFONT|BUSY|CANCELED|CHILD|CHRNG|COMM)
  E(?:CONN(?:ABORTED|REFUSED|RESET)|DEADLO?C?K|DESTADDRREQ|DOTDOT|DQUOT|EXIST|FAULT|FBIG|(?:HOST|NET)(?:DOWN|UNREACH)|HWPOISON|IDRM|ILSEQ)
  E(?:INPROGRESS|IS(?:CONN|DIR|NAM)|KEY(?:EXPIRED|REJECTED|REVOKED)|L[23](?:HLT|NSYNC|RST)|LIB(?:ACC|BAD|EXEC|MAX|SCN)|LNRNG|LOOP)
  E(?:MEDIUMTYPE|[MN]FILE|MLINK|MSGSIZE|MULTIHOP|NAMETOOLONG|NAVAIL|NETRESET|NXIO|OPNOTSUPP|OVERFLOW|OWNERDEAD|PERM|PIPE)
  ENO(?:ANO|BUFS|CSI|DATA|DEV|EXEC|KEY|LCK|LINK|MEDIUM|MSG|NET|PKG|PROTOOPT|SPC|SR|STR|SYS)
  ENOT(?:BLK|CONN|DIR|EMPTY|NAM|RECOVERABLE|SOCK|SUP|TY|UNIQ) EPROTO(?:NOSUPPORT|TYPE)? ER(?:EMCHG|EMOTE|EMOTEIO|ESTART|FKILL|OFS)
  ES(?:HUTDOWN|OCKTNOSUPPORT|PIPE|RCH|RMNT|TALE|TRPIPE) E(?:TIME|TIMEDOUT|TOOMANYREFS|TXTBSY|UCLEAN|UNATCH|USERS|WOULDBLOCK|XDEV|XFULL)`);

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

export function isStandardMacro(name: string): boolean {
  return STANDARD_MACROS.test(name);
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

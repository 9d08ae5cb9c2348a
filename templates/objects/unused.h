#ifndef OGEN_UNUSED
#if defined(__GNUC__) || defined(__clang__)
#define OGEN_UNUSED __attribute__((__unused__))
#else
#define OGEN_UNUSED
#endif
#endif

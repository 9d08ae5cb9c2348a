/* A small harness. `main.c` lists the cases, or runs one and then looks for leaks. */
#ifndef CHECK_H
#define CHECK_H

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "rocs/public/doc.h"
#include "rocs/public/map.h"
#include "rocs/public/trace.h"

void enrol(const char* file, const char* name, void (*run)(void));
void checkTrue(int holds, const char* what, const char* file, int line);
void checkText(const char* actual, const char* wanted, const char* file, int line);
void checkOwned(char* actual, const char* wanted, const char* file, int line);

#define TEST(name)                                                                      \
  static void name(void);                                                               \
  __attribute__((constructor)) static void enrol_##name(void) { enrol(__FILE__, #name, name); } \
  static void name(void)

#define CHECK(condition) checkTrue(!!(condition), #condition, __FILE__, __LINE__)
#define SAME(actual, wanted) checkText(actual, wanted, __FILE__, __LINE__)
/* As SAME, and frees the string. */
#define GIVES(actual, wanted) checkOwned(actual, wanted, __FILE__, __LINE__)
#define DELETE(object) ((obj)(object))->del(object)

/* Every message that has been traced, a line each. */
extern char traced[];

iONode element(const char* name);
/* The root of a document, which must be well-formed, without the document. */
iONode parsed(const char* xml);
/* The bytes that save writes, as a new string. */
char* saved(iODoc doc);
char* readFile(const char* path);
void writeFile(const char* path, const char* text);
/* `before`, `count` times `middle`, then `after`, as a new string. */
char* repeated(const char* before, const char* middle, int count, const char* after);
/* A seeded number below `limit`. */
unsigned pick(unsigned limit);

#endif

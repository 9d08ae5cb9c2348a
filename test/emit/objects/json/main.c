#include <locale.h>

#include "rocs/public/trace.h"
#include "zoo.h"

static void printError(const OwError* error) {
  printf("%s ", ow_status_name(error->status));
  if (error->line) printf("%ld:%ld", error->line, error->column);
  printf("%s %s\n", error->path, error->message);
}

#define ECHO(Name)                                     \
  if (strcmp(line, #Name) == 0) {                      \
    iO##Name inst = Name##Op.fromJson(text, &error);   \
    CHECK((inst != NULL) == (error.status == OW_OK));  \
    if (inst) json = Name##Op.toJson(inst), DEL(inst); \
    else CHECK(!Name##Op.fromJson(text, NULL));        \
  }

/* Each line is the name of an object, a space and a text. It prints that text read and written again, or the error. */
void echoLines(void) {
  static char line[1 << 20];
  while (fgets(line, sizeof line, stdin)) {
    OwError error = {.status = OW_IO};
    char *text = strchr(line, ' '), *json = NULL;
    *text++ = '\0';
    text[strcspn(text, "\n")] = '\0';
    for (char* at = text; (at = strchr(at, '\r'));) *at = '\n';
    ECHO(Sample) ECHO(Item) ECHO(Cat) ECHO(Lion) ECHO(Cage) ECHO(Seal) ECHO(Plan)
    if (json) puts(json);
    else printError(&error);
    StrOp.free(json);
  }
}

int main(int count, char** arguments) {
  static const struct {
    const char* name;
    void (*run)(void);
  } cases[] = {{"echo", echoLines}, {"random", randomSamples}, {"wide", wideValues}, {"unwritable", unwritable},
               {"values", singleValues}, {"problems", problems}, {"exhaustion", exhaustion}};
  if (count > 2) CHECK(setlocale(LC_ALL, "") && strcmp(localeconv()->decimal_point, ".") != 0);
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    if (strcmp(arguments[1], cases[i].name) != 0) continue;
    cases[i].run();
    CHECK(SampleOp.base.count() + CageOp.base.count() + ItemOp.base.count() + CatOp.base.count() == 0);
    CHECK(MemOp.getAllocCount() == 0);
    return 0;
  }
  return 2;
}

/* Prints what becomes of each sample, in the locale of the environment. With THREADS, several threads do so at once. */
#include <locale.h>

#include "readings.h"

static char** paths;

static void* tellAll(void* told) {
  for (char** path = paths; *path; path++) {
    const Text sample = readText(*path);
    addLine(told, "==== %s", *path);
    if (tell((Reading){&ENGINE, moduleOf(*path), STRICTLY, {sample, 7}, {0}}, told) == OW_INVALID) {
      addLine(told, "---- leniently");
      tell((Reading){&ENGINE, moduleOf(*path), LENIENTLY, {sample, 7}, {0}}, told);
    }
    addLine(told, "---- as a stream");
    tell((Reading){&ENGINE, moduleOf(*path), AS_LENIENT_STREAM, {sample, SIZE_MAX}, {0}}, told);
    free(sample.bytes);
  }
  return NULL;
}

#ifndef OW_NO_FILES

/* Only reads the root. */
static void saveAndLoad(const void* root, const OwSchema* schema) {
  CHECK(ow_save(root, "größe.xml", NULL, NULL));
  void* back = ow_load(schema, "größe.xml", NULL, NULL);
  CHECK(ow_struct_equals(ow_document_of(root)->type, root, back));
  ow_free(back);
}

#endif

#ifdef THREADS

#include <pthread.h>

static void* common;

static void* work(void* told) {
  Text written = {NULL, 0};
  tellAll(told);
  CHECK(ow_write(common, sinkTo(&written), NULL, NULL));
  checkReadBack(ESTATE.schema, common, written, NULL);
  saveAndLoad(common, ESTATE.schema);
  free(written.bytes);
  return NULL;
}

/* Nothing of the engine has run before but one load, so what it might set up at its first use would show. */
static void tellInThreads(Text* told) {
  pthread_t threads[THREADS];
  Text texts[THREADS] = {{NULL, 0}};
  CHECK((common = ow_load(ESTATE.schema, "estate/open.xml", NULL, NULL)) != NULL);
  for (int i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, work, &texts[i]) == 0);
  for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0 && areSameTexts(texts[0], texts[i]));
  for (int i = 1; i < THREADS; i++) free(texts[i].bytes);
  *told = texts[0];
  ow_free(common);
}

#endif

int main(int count, char** arguments) {
  Text told = {NULL, 0};
  CHECK(count > 1);
  paths = arguments + 1;
  if (getenv("WITH_COMMA")) CHECK(setlocale(LC_ALL, "") && *localeconv()->decimal_point == ',');
#ifdef THREADS
  tellInThreads(&told);
#else
  tellAll(&told);
#endif
#ifndef OW_NO_FILES
  void* root = ow_load(ESTATE.schema, "estate/values.xml", NULL, NULL);
  saveAndLoad(root, ESTATE.schema);
  ow_free(root);
#endif
  fputs(told.bytes, stdout);
  free(told.bytes);
  return 0;
}

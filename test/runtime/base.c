/* The part base. With an argument it prints the time of each number on its input, and that time as a number again. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "owgen/base/base.h"

static int faults;
#define EXPECT(what) ((what) ? 0 : (faults++, fprintf(stderr, "not so: %s\n", #what)))

static void errors(void) {
  OwError error = {OW_SYNTAX, 0, 3, 4, "/a", "old"};
  EXPECT(!ow_fail(&error, 404, "no hero %d at %s: %s", 7, error.path, error.message));
  EXPECT(error.status == OW_HTTP && error.code == 404 && error.line == 0 && !*error.path);
  EXPECT(strcmp(error.message, "no hero 7 at /a: old") == 0);
  EXPECT(!ow_fail(NULL, 500, "ignored"));
  ow_error_set(&error, OW_LIMIT, 0, "%252s€!", "");
  EXPECT(strlen(error.message) == 255 && strcmp(ow_status_name(error.status), "OW_LIMIT") == 0);
  ow_error_set(&error, OW_LIMIT, 0, "%253s€", "");
  EXPECT(strlen(error.message) == 253);
  ow_error_clear(&error);
  EXPECT(error.status == OW_OK && !*error.message && !ow_status_name((OwStatus)(OW_HTTP + 1)));
}

static void times(void) {
  EXPECT(ow_time_to_unix((OwTime){1970, 1, 1, 2, 0, 0, 5, true, 120}) == 0);
  EXPECT(ow_time_to_unix((OwTime){.hour = 24, .zone_minutes = 60}) == 86400);
  EXPECT(ow_time_to_unix((OwTime){.year = 1969, .month = 14, .day = 30}) == (31 + 29) * 86400);
  EXPECT(ow_time_from_unix(INT64_MAX).year == 2000001970 && ow_time_from_unix(INT64_MIN).year == -1999998030);
  EXPECT(ow_time_from_unix(0).has_zone);
}

static void files(void) {
  char buffer[8];
  FILE *out = fopen("data", "wb"), *in = fopen("data", "rb");
  OwSink sink = ow_file_sink(out), wrongSink = ow_file_sink(in);
  OwSource source = ow_file_source(in), wrongSource = ow_file_source(out), none = ow_file_source(NULL);
  EXPECT(sink.write(sink.context, "a\0c", 3) && sink.write(sink.context, NULL, 0));
  EXPECT(source.read(source.context, buffer, sizeof buffer) == 3 && memcmp(buffer, "a\0c", 3) == 0);
  EXPECT(source.read(source.context, buffer, sizeof buffer) == 0);
  EXPECT(!wrongSink.write(wrongSink.context, "x", 1) && wrongSource.read(wrongSource.context, buffer, 1) == -1);
  EXPECT(none.read(none.context, buffer, 1) == -1 && errno == EBADF);
  fclose(in);
  fclose(out);
}

int main(int argc, char** argv) {
  int64_t seconds;
  while (argc > 1 && argv[1] && scanf("%" SCNd64, &seconds) == 1) {
    OwTime t = ow_time_from_unix(seconds);
    printf("%d %d %d %d %d %d %" PRId64 "\n", t.year, t.month, t.day, t.hour, t.minute, t.second, ow_time_to_unix(t));
  }
  errors();
  times();
  files();
  return faults;
}

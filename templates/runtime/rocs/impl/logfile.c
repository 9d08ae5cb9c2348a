#include "rocs/impl/logfile.h"

#include "rocs/impl/files.h"
#include "rocs/impl/platform.h"

/* The name of the file that is `age` rotations old. */
static Boolean nameOf(const rocs_logfile* log, int age, char* path) {
  int length = rocs_format(path, FILENAME_MAX, age > 0 ? "%s.%d" : "%s", log->path, age);
  return length >= 0 && length < FILENAME_MAX;
}

static void rotate(rocs_logfile* log) {
  char older[FILENAME_MAX], newer[FILENAME_MAX];
  int age = log->fileCount - 1;
  if (!nameOf(log, age, older)) return;
  fclose(log->file);
  rocs_remove_file(older);
  for (; age > 0; age--)
    if (nameOf(log, age, older) && nameOf(log, age - 1, newer)) rocs_rename_file(newer, older);
  log->file = rocs_open_file(log->path, "a");
}

void rocs_logfile_write(rocs_logfile* log, const char* prefix, const char* message) {
  if (!log->file) return;
  fprintf(log->file, "%s%s\n", prefix, message);
  fflush(log->file);
  if (log->kilobytes > 0 && ftell(log->file) / 1024 >= log->kilobytes) rotate(log);
}

#include "owgen/structs/ow_path.h"

#include <string.h>

#include "owgen/structs/number.h"

static const char CUT[] = "...";

OwPath ow_path_in(OwError* error) {
  OwPath path = {error->path, error->path + sizeof error->path - 1, false};
  *path.at = '\0';
  return path;
}

static void prepend(OwPath* path, const char* text) {
  const size_t length = strlen(text);
  path->at = memcpy(path->at - length, text, length);
}

void ow_path_prepend(OwPath* path, const char* mark, const char* name, unsigned position) {
  char index[COMMON_NUMBER_SIZE + 2] = "";
  if (position > 1) {
    index[0] = '[';
    index[1 + ows_write_unsigned(index + 1, position)] = ']';
  }
  if (strlen(CUT) + strlen(mark) + strlen(name) + strlen(index) > (size_t)(path->at - path->start)) path->isCut = true;
  if (path->isCut) return;
  prepend(path, index);
  prepend(path, name);
  prepend(path, mark);
}

void ow_path_end(OwPath* path) {
  if (path->isCut) prepend(path, CUT);
  memmove(path->start, path->at, strlen(path->at) + 1);
}

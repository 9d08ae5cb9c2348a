/* The save on Windows, with a ReplaceFileW and a MoveFileExW that fail in each way that their manual names. */
#include <windows.h>

static DWORD replaceError;
static int failingMoves;

static BOOL replaceFile(LPCWSTR file, LPCWSTR draft, LPCWSTR backup, DWORD flags, LPVOID a, LPVOID b) {
  if (!replaceError) return ReplaceFileW(file, draft, backup, flags, a, b);
  if (replaceError == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2) MoveFileW(file, backup);
  if (replaceError == ERROR_UNABLE_TO_MOVE_REPLACEMENT && failingMoves > 0) DeleteFileW(file);
  SetLastError(replaceError);
  return FALSE;
}

static BOOL moveFile(LPCWSTR from, LPCWSTR to, DWORD flags) {
  if (failingMoves == 0) return MoveFileExW(from, to, flags);
  failingMoves--;
  SetLastError(ERROR_ACCESS_DENIED);
  return FALSE;
}

#define ReplaceFileW replaceFile
#define MoveFileExW moveFile
#include "save-windows.c"

#define NAME "K\xC3\xA4se \xE2\x82\xAC\xD0\x96.xml"

static int faults;
#define EXPECT(what) ((what) ? 0 : (faults++, fprintf(stderr, "%d: not so: %s\n", __LINE__, #what)))

static CommonSave save;

static int saves(const char* text, DWORD error, int moves) {
  replaceError = error;
  failingMoves = moves;
  common_save_begin(&save, NAME);
  common_save_write(&save, text, strlen(text));
  return common_save_commit(&save);
}

static int holds(const char* path, const char* text) {
  char all[32] = "";
  FILE* file = common_open_file(path, "rb");
  if (!file) return 0;
  fread(all, 1, sizeof all - 1, file);
  fclose(file);
  return strcmp(all, text) == 0;
}

static int leftovers(void) {
  WIN32_FIND_DATAW found;
  HANDLE search = FindFirstFileW(L".save-*", &found);
  int count = search != INVALID_HANDLE_VALUE;
  while (count && FindNextFileW(search, &found)) count++;
  FindClose(search);
  return count;
}

int main(void) {
  static CommonSave other;
  char kept[COMMON_DRAFT_NAME_SIZE];
  EXPECT(saves("first", 0, 0) && saves("old", 0, 0) && holds(NAME, "old") && leftovers() == 0);
  EXPECT(isThere(L"K\x00E4se \x20AC\x0416.xml"));

  EXPECT(!saves("new", ERROR_UNABLE_TO_MOVE_REPLACEMENT, 0) && holds(NAME, "old") && leftovers() == 0);
  EXPECT(!saves("new", ERROR_UNABLE_TO_MOVE_REPLACEMENT_2, 1) && holds(NAME, "old") && leftovers() == 0);
  EXPECT(saves("new", ERROR_UNABLE_TO_MOVE_REPLACEMENT_2, 0) && holds(NAME, "new") && leftovers() == 0);

  /* With the file gone, the message names a whole copy, which outlasts a further failure. */
  EXPECT(!saves("kept", ERROR_UNABLE_TO_MOVE_REPLACEMENT_2, 2) && leftovers() == 2);
  strcpy(kept, strrchr(save.cause, ' ') + 1);
  EXPECT(!saves("lost", 0, 1) && holds(kept, "kept"));
  EXPECT(saves("again", 0, 0) && leftovers() == 0);
  EXPECT(!saves("kept", ERROR_UNABLE_TO_MOVE_REPLACEMENT, 2) && holds(strrchr(save.cause, ' ') + 1, "kept"));

  /* A running save keeps its draft. Once its handles are closed, as by a kill, the draft goes. */
  EXPECT(saves("again", 0, 0) && common_save_begin(&other, NAME) && saves("beside", 0, 0) && leftovers() == 2);
  EXPECT(common_save_write(&other, "other", 5) && common_save_commit(&other) && holds(NAME, "other"));
  EXPECT(common_save_begin(&other, NAME) && CloseHandle(other.file) && CloseHandle(other.lock) && leftovers() == 1);
  EXPECT(saves("last", 0, 0) && leftovers() == 0);

  EXPECT(!common_save_begin(&other, ".") && other.error == EISDIR);
  EXPECT(!common_save_begin(&other, "none\\a.xml") && other.error == ENOENT && !common_save_commit(&other));
  EXPECT(common_rename_file(NAME, NAME ".1") == 0 && holds(NAME ".1", "last") && common_remove_file(NAME ".1") == 0);
  return faults;
}

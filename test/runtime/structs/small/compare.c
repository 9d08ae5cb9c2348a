/*
 * Holds the engine with only what a module needs against the engine with everything. Each ability is a variable here,
 * so one build serves all modules. modules.h has them, with their documents; each document is also changed at random.
 */
#include "modules.h"
#include "scramble.h"

size_t LLVMFuzzerCustomMutator(uint8_t* bytes, size_t size, size_t most, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t*, size_t, const uint8_t*, size_t, uint8_t* out, size_t most, unsigned seed);

/* What mutate.c asks of libFuzzer. */
size_t LLVMFuzzerMutate(uint8_t* bytes, size_t size, size_t most) {
  static const char* const words[] = {"0", "-1", "+07", "1.50", "1e3", "INF", "NaN", "0x1F", "true", "TRUE", " ", "a b", "a:b", "2001-02-03",
                                      "2001-02-03T04:05:06Z", "P1D", "QUJD", "%", "99999999999999999999", "<a/>"};
  const char* word = words[(size_t)rand() % (sizeof words / sizeof *words)];
  return size > 256 || strlen(word) > most ? size : strlen(word) + (memcpy(bytes, word, strlen(word)), 0);
}

const char* abilities;
static long compared, refused;

static void tellFault(const OwError* error, void* told) {
  addLine(told, "%s %ld:%ld %s: %s", ow_status_name(error->status), error->line, error->column, error->path, error->message);
}

static void tellWriting(const void* root, Text* told) {
  OwError error;
  if (!ow_write(root, sinkTo(told), &(OwOptions){.lenient = true}, &error)) tellFault(&error, told);
}

static void tellReadings(const Fitted* module, const void* given, Text* told) {
  const Text* input = given;
  for (int isLenient = 0; isLenient <= 1; isLenient++) {
    OwError error;
    void* root = ow_parse(module->small, input->bytes, input->size, &(OwOptions){.lenient = isLenient, .report = tellFault, .context = told}, &error);
    if (!root) {
      tellFault(&error, told);
      continue;
    }
    void* copy = ow_struct_copy(ow_document_of(root)->type, NULL, root);
    CHECK(ow_struct_equals(ow_document_of(root)->type, root, copy));
    ow_free(root);
    tellWriting(copy, told);
    ow_free(copy);
    break;
  }
}

static void tellChange(const Fitted* module, const void* given, Text* told) {
  void* const* roots = given;
  (void)module;
  addLine(told, "%d", ow_struct_equals(ow_document_of(roots[0])->type, roots[0], roots[1]));
  tellWriting(roots[1], told);
}

static void compare(const Fitted* module, void (*tell)(const Fitted*, const void*, Text*), const void* given, Text input) {
  Text all = {NULL, 0}, needed = {NULL, 0};
  tell(module, given, &all);
  abilities = module->needs;
  tell(module, given, &needed);
  abilities = EVERY_ABILITY;
  if (!areSameTexts(all, needed)) {
    fprintf(stderr, "%s with everything:\n%s\nwith what it needs:\n%s\n", module->name, all.bytes, needed.bytes);
    failTrip("A runtime that is made for these structs does something else", NULL, input);
  }
  compared++;
  refused += strstr(all.bytes, "OW_INVALID") != NULL;
  free(all.bytes);
  free(needed.bytes);
}

/* Small tables differ from the usual ones only in what xsi:type may name. */
static void compareTables(const Fitted* module, Text input) {
  OwError small, usual;
  ow_free(ow_parse(module->small, input.bytes, input.size, NULL, &small));
  ow_free(ow_parse(module->usual, input.bytes, input.size, NULL, &usual));
  const bool isSame = small.status == usual.status && small.line == usual.line && strcmp(small.path, usual.path) == 0;
  if (!isSame && !strstr(small.message, "which is no type that wgen --small keeps")) failTrip(module->name, small.status ? &small : &usual, input);
}

static Text changed(Text input, unsigned seed) {
  static const char marks[] = "<a xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:nil='true' xsi:type='t' xsi:schemaLocation='a b'/>";
  const size_t most = input.size * 2 + 256;
  uint8_t* bytes = memcpy(malloc(most + 1), input.bytes, input.size);
  const Text other = seed % 6 == 0 ? (Text){(char*)marks, sizeof marks - 1} : input;
  const size_t size = seed % 2 ? LLVMFuzzerCustomMutator(bytes, input.size, most, seed)
                               : LLVMFuzzerCustomCrossOver((uint8_t*)input.bytes, input.size, (uint8_t*)other.bytes, other.size, bytes, most, seed);
  return (Text){(char*)bytes, size};
}

static void check(const Fitted* module, const char* path, unsigned changes) {
  const Text input = readText(path);
  void* root = ow_parse(module->small, input.bytes, input.size, NULL, NULL);
  for (unsigned seed = 0; seed <= changes; seed++) {
    const Text text = seed == 0 ? input : changed(input, seed);
    compare(module, tellReadings, &text, text);
    compareTables(module, text);
    if (seed > 0) free(text.bytes);
    if (!root) continue;
    void* roots[] = {root, ow_struct_copy(ow_document_of(root)->type, NULL, root)};
    changeAtRandom(roots[1]);
    compare(module, tellChange, roots, input);
    ow_free(roots[1]);
  }
  ow_free(root);
  free(input.bytes);
}

int main(int count, char** arguments) {
  CHECK(count == 2);
  abilities = EVERY_ABILITY;
  for (const Fitted* module = MODULES; module->name; module++) {
    for (const char* const* path = module->paths; *path; path++) check(module, *path, (unsigned)atoi(arguments[1]));
  }
  return printf("%ld %ld", compared, refused) < 0;
}

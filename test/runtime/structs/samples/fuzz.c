/* A target for libFuzzer. The functions that start with `plain_` are those of an engine without short cuts. */
#include "readings.h"

void* plain_ow_read(const OwSchema*, OwSource, const OwOptions*, OwError*);
bool plain_ow_write(const void*, OwSink, const OwOptions*, OwError*);
bool plain_ow_struct_stream(const OwStruct*, OwSource, const char*, bool (*)(const void*, void*), void*, const OwOptions*, OwError*);

static const Engine PLAIN = {plain_ow_read, plain_ow_write, plain_ow_struct_stream};

/* Entities can make a small input very large. */
static const OwOptions BOUNDED = {.max_memory = 1 << 20};

static OwStatus compareEngines(const Module* module, Way way, Text input, size_t piece) {
  Text quick = {NULL, 0}, plain = {NULL, 0};
  const OwStatus status = tell((Reading){&ENGINE, module, way, {input, piece}, BOUNDED}, &quick);
  const OwStatus other = tell((Reading){&PLAIN, module, way, {input, piece}, BOUNDED}, &plain);
  if (status != OW_LIMIT && other != OW_LIMIT && !areSameTexts(quick, plain)) {
    addLine(&quick, "and without short cuts, in way %d:", way);
    addBytes(&quick, plain.bytes, plain.size);
    failTrip("The short cuts change the outcome", NULL, quick);
  }
  free(quick.bytes);
  free(plain.bytes);
  return status;
}

/* A text without its declarations of prefixes. */
static Text undeclared(Text text) {
  Text rest = {NULL, 0};
  const char* kept = text.bytes;
  bool isInTag = false;
  for (const char* at = kept; *at; at++) {
    if (*at == '<' || *at == '>') isInTag = *at == '<';
    if (isInTag && *at == '"') at = strchr(at + 1, '"');
    if (!isInTag || strncmp(at, " xmlns:", 7) != 0) continue;
    addBytes(&rest, kept, (size_t)(at - kept));
    at = strchr(strchr(at, '"') + 1, '"');
    kept = at + 1;
  }
  addBytes(&rest, kept, strlen(kept));
  return rest;
}

/*
 * Open content keeps a declaration for each `prefix:` in its text, so one more where the writer has declared that prefix
 * for itself. Of two prefixes for one namespace, one may go. Nothing else may change, and nothing at all the next time.
 */
static void checkTrip(const OwSchema* schema, const void* root, Text written, const OwOptions* options) {
  void* back = readBack(schema, written);
  Text again = {NULL, 0};
  CHECK(ow_write(back, sinkTo(&again), options, NULL));
  const Text first = undeclared(written), second = undeclared(again);
  const bool isRedeclared = !areSameTexts(written, again) && areSameTexts(first, second);
  checkReadBack(schema, isRedeclared ? back : root, isRedeclared ? again : written, options);
  free(first.bytes);
  free(second.bytes);
  free(again.bytes);
  ow_free(back);
}

static void writeBack(const Module* module, Text input, bool isValid) {
  const OwOptions options = {.compact = input.size % 2};
  void* root = ow_parse(module->schema, input.bytes, input.size, &(OwOptions){.lenient = !isValid}, NULL);
  Text written = {NULL, 0};
  OwError error;
  if (!root) failTrip("It is read in pieces, but not whole", NULL, input);
  if (ow_write(root, sinkTo(&written), &options, &error)) {
    if (isValid) checkNothingLost(input, written);
    if (isValid) checkTrip(module->schema, root, written, &options);
    else ow_free(readBack(module->schema, written));
  } else if (isValid || error.status != OW_INVALID) {
    failTrip("What was read cannot be written", &error, input);
  }
  free(written.bytes);
  ow_free(root);
}

static void fuzz(const Module* module, Text input) {
  const size_t piece = input.size % 3 ? SIZE_MAX : 1 + input.size % 29;
  const OwStatus status = compareEngines(module, STRICTLY, input, piece);
  const OwStatus lenient = status == OW_INVALID ? compareEngines(module, LENIENTLY, input, piece) : status;
  const OwStatus streamed = compareEngines(module, status == OW_OK ? AS_STREAM : AS_LENIENT_STREAM, input, piece);
  if (status == OW_OK && streamed != OW_OK && streamed != OW_LIMIT) failTrip("A stream refuses what is valid", NULL, input);
  if (lenient == OW_OK) writeBack(module, input, status == OW_OK);
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  Text input = {NULL, 0};
  addBytes(&input, bytes, size);
  const bool isYard = strstr(input.bytes, "ard") || strstr(input.bytes, "wagon");
  fuzz(isYard ? &YARD : strstr(input.bytes, "spot ") && !strstr(input.bytes, "code=") ? &GROUND : &ESTATE, input);
  free(input.bytes);
  return 0;
}

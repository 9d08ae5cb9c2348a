/* Fails each allocation in turn. A task must then say so, or else come to just what it does with all its memory. */
#include "estate/structs/estate.h"
#include "readings.h"

static long made, failing = -1, live;
static bool keepsFailing;

static bool isRefused(void) { return failing >= 0 && (made++ == failing || (keepsFailing && made > failing)); }

static void* resize(void* block, size_t size) {
  if (isRefused()) return NULL;
  live += !block;
  return realloc(block, size);
}

static void* allocate(size_t size) { return resize(NULL, size); }

static void release(void* block) {
  live -= block != NULL;
  free(block);
}

static OwOptions options = {.allocator = {allocate, resize, release}};
static const char* path;
static Text sample;
static void* document; /* of the sample, with memory that never fails */
static Way way;

typedef OwStatus Task(Text* result);

/* Frees the root. */
static OwStatus finish(void* root, Text* result) {
  OwError error;
  const bool hasFailed = ow_failed(root);
  if (!root) return OW_MEMORY;
  CHECK(ow_write(root, sinkTo(result), NULL, &error) == !hasFailed);
  ow_free(root);
  return error.status;
}

static OwStatus reading(Text* result) { return tell((Reading){&ENGINE, moduleOf(path), way, {sample, 100}, options}, result); }

static OwStatus loading(Text* result) {
  OwError error;
  void* root = ow_load(moduleOf(path)->schema, path, &options, &error);
  return root ? finish(root, result) : error.status;
}

static OwStatus parsingAndCopying(Text* result) {
  OwError error;
  void* root = ow_parse(moduleOf(path)->schema, sample.bytes, sample.size, &options, &error);
  if (!root) return error.status;
  void* copy = ow_struct_copy(ow_document_of(root)->type, NULL, root);
  ow_free(root);
  return finish(copy, result);
}

static OwStatus writing(Text* result) {
  OwError error;
  CHECK(ow_write(document, sinkTo(result), &options, &error) == (error.status == OW_OK));
  return error.status;
}

static OwStatus saving(Text* result) {
  OwError error;
  FILE* file = fopen("saved.xml", "wb");
  CHECK(file && fputs("old", file) >= 0 && fclose(file) == 0);
  const bool isSaved = ow_save(document, "saved.xml", &options, &error);
  *result = readText("saved.xml");
  CHECK(isSaved == (error.status == OW_OK) && isSaved == (strcmp(result->bytes, "old") != 0));
  return error.status;
}

/* As a careless user builds: nothing is checked but what is dereferenced, and that only in saving. */
static OwStatus building(Text* result) {
  estate_Estate* estate = estate_Estate_new(&options);
  if (!estate) return OW_MEMORY;
  estate->code = "c";
  estate->name = ow_string(estate, "name");
  for (int16_t i = 0; i < 10; i++) {
    estate_Room* room = estate_Estate_add_room_as(estate, estate, i % 2 ? estate_Closet_type : estate_Room_type);
    estate_Room_add_doors(estate, room, i);
    estate_Estate_add_tag(estate, estate, "tag");
    estate_Story_add_em(estate, estate_Estate_make_story(estate, estate), "word");
  }
  estate_Story_add_ow_text(estate, estate->story, "text");
  estate_Story_add_items(estate, estate->story, (estate_Story_Item){.kind = estate_Story_Kind_room, .room = &(estate_Room){.label = "x"}});
  estate_Facts_add_kinds(estate, estate_Estate_add_facts(estate, estate), (OwName){"urn:k", "kind"});
  estate_Estate_add_horse(estate, estate);
  estate_Estate_add_ow_any(estate, estate, (OwAny){{"urn:a", "a"}, "<a xmlns='urn:a'/>", 0});
  estate_Estate_add_ow_attributes(estate, estate, (OwAttribute){{"urn:a", "b"}, "value"});
  estate->shed = estate_Shed_copy(estate, &(estate_Shed){.ow_any = &(OwAny){.xml = "<area xmlns='urn:estate'>1</area>"}, .ow_any_count = 1});
  if ((estate->extra = ow_alloc(estate, sizeof(OwAny))) != NULL) estate->extra[estate->extra_count++].xml = "<extra xmlns='urn:estate'/>";
  return finish(estate, result);
}

static long refusals;

static void attempt(const char* name, Task* task, OwStatus usual, Text expected, OwStatus lack) {
  Text result = {NULL, 0};
  made = 0;
  const OwStatus status = task(&result);
  if (live != 0 || (status != lack && (status != usual || !areSameTexts(result, expected)))) {
    fprintf(stderr, "%s %s, way %d, allocation %ld, at most %zu bytes: %ld blocks are left\n", name, path, way, failing, options.max_memory, live);
    failTrip(ow_status_name(status), NULL, result);
  }
  refusals += status == lack;
  free(result.bytes);
}

static void starve(const char* name, Task* task) {
  Text expected = {NULL, 0};
  const OwStatus usual = task(&expected);
  long before = refusals;
  CHECK(usual != OW_MEMORY && usual != OW_LIMIT);
  for (int round = 0; round < 2; round++) {
    keepsFailing = round == 1;
    for (failing = 0; failing == 0 || made >= failing; failing++) attempt(name, task, usual, expected, OW_MEMORY);
  }
  CHECK(refusals > before + 2);
  failing = -1;
  if (task != parsingAndCopying && task != building) {
    for (options.max_memory = 1, before = -1; refusals > before; options.max_memory += 61) {
      before = refusals;
      attempt(name, task, usual, expected, OW_LIMIT);
    }
  }
  options.max_memory = 0;
  free(expected.bytes);
}

int main(int count, char** paths) {
  path = "a new document";
  starve("building", building);
  for (int i = 1; i < count; i++) {
    sample = readText(path = paths[i]);
    for (way = STRICTLY; way < WAYS; way++) starve("reading", reading);
    if ((document = ow_load(moduleOf(path)->schema, path, NULL, NULL)) != NULL) {
      starve("loading", loading);
      starve("copying", parsingAndCopying);
      starve("writing", writing);
      starve("saving", saving);
    }
    ow_free(document);
    free(sample.bytes);
  }
  printf("%ld\n", refusals);
  return 0;
}

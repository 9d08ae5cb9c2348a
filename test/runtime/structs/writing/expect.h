/* What the programs of this folder share. */
#ifndef EXPECT_H
#define EXPECT_H

#include "check.h"
#include "shop/structs/shop.h"

static const char DECLARATION[] = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

static struct {
  char text[1 << 19];
  size_t size;
} output;

static OwError error;
static OwOptions options = {.compact = true};

static inline bool collect(void* context, const void* bytes, size_t size) {
  (void)context;
  CHECK(output.size + size < sizeof output.text);
  memcpy(output.text + output.size, bytes, size);
  output.text[output.size += size] = '\0';
  return true;
}

static inline OwSink freshSink(void) {
  output.text[output.size = 0] = '\0';
  return (OwSink){collect, NULL};
}

/* What follows the XML declaration; or the error, as `STATUS path: message`. */
static inline const char* outcome(bool isWritten) {
  CHECK(isWritten == (error.status == OW_OK));
  if (isWritten) CHECK(strncmp(output.text, DECLARATION, strlen(DECLARATION)) == 0);
  else sprintf(output.text, "%s %s: %s", ow_status_name(error.status), error.path, error.message);
  return output.text + (isWritten ? strlen(DECLARATION) : 0);
}

#define WRITTEN(Type, ...) outcome(Type##_write(__VA_ARGS__, freshSink(), &options, &error))
#define PARSED(Type, text) Type##_parse(text, strlen(text), NULL, &error)

/* A valid shop with more members, and its XML with more children. */
#define SHOP(...) WRITTEN(shop_Shop, &(shop_Shop){.code = "c", .name = "n", __VA_ARGS__})
#define IN_SHOP(xml) "<shop xmlns=\"urn:shop\" code=\"c\"><name>n</name>" xml "</shop>"
#define XSI " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""

#define ARRAY(member, Type, ...) .member = (Type[]){__VA_ARGS__}, .member##_count = sizeof(Type[]){__VA_ARGS__} / sizeof(Type)

/* Reads a document, and writes it. A copy that outlasts it must be equal, and be written alike. */
#define CHECK_REWRITTEN(Type, xml, expected)                 \
  do {                                                       \
    Type *first_ = PARSED(Type, xml), *copy_;                \
    CHECK_TEXT(error.message, "");                           \
    CHECK_TEXT(WRITTEN(Type, first_), expected);             \
    CHECK(Type##_equals(first_, copy_ = Type##_copy(NULL, first_))); \
    ow_free(first_);                                         \
    CHECK_TEXT(WRITTEN(Type, copy_), expected);              \
    ow_free(copy_);                                          \
  } while (0)

#define CHECK_KEPT(Type, xml) CHECK_REWRITTEN(Type, xml, xml)

#endif

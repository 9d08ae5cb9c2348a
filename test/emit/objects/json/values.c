/* The functions of ow_json.h, as a client and a server use them. */
#include "owgen/json/ow_json.h"
#include "rocs/public/list.h"
#include "zoo.h"

extern const OwJsonObject Cat_json, Lion_json;
static const OwJsonObject* const CATS[] = {&Cat_json, &Lion_json, NULL};
static const OgenName DIETS[] = {{"plants", Diet_plants}, {"raw-meat", Diet_raw_meat}, {NULL, 0}};

static const OwJsonType HUGE = {OGEN_UNSIGNED, 8, 0, NULL, NULL}, REAL = {OGEN_REAL, sizeof(double), 0, NULL, NULL},
                        FLAG = {OGEN_BOOLEAN, sizeof(Boolean), 0, NULL, NULL},
                        DIET = {OGEN_UNSIGNED, sizeof(Diet), 0, DIETS, NULL},
                        TEXT = {OGEN_STRING, sizeof(char*), 0, NULL, NULL},
                        TIME = {OGEN_TIME, sizeof(OwTime), 0, NULL, NULL},
                        BLOB = {OGEN_BYTES, sizeof(OwBytes), 0, NULL, NULL},
                        NODE = {OGEN_NODE, sizeof(obj), 0, NULL, NULL},
                        LIST = {OGEN_OBJECT, sizeof(obj), OW_JSON_LIST, NULL, CATS};

/* Reads from a block with no NUL after it. */
static bool readExactly(const OwJsonType* type, const char* text, bool isPlain, void* value, OwError* error) {
  size_t length = strlen(text);
  char* block = memcpy(malloc(length + !length), text, length);
  bool isRead = isPlain ? ow_json_read_plain(type, block, length, value, error)
                        : ow_json_read(type, block, length, 2, value, error);
  free(block);
  return isRead;
}

static void agree(const OwJsonType* type, const char* plain, const char* json) {
  for (int isPlain = 0; isPlain <= (plain != NULL); isPlain++) {
    OwJsonValue value;
    size_t length;
    CHECK(readExactly(type, isPlain ? plain : json, isPlain, &value, NULL));
    char *asJson = ow_json_write(type, &value, &length, NULL), *asPlain = ow_json_write_plain(type, &value, NULL, NULL);
    CHECK_TEXT(asJson, json);
    CHECK(length == strlen(json) && (plain ? strcmp(asPlain, plain) == 0 : !asPlain));
    free(asJson), free(asPlain), ow_json_free(type, &value);
  }
}

static OwStatus refusal(const OwJsonType* type, const char* text, bool isPlain) {
  OwJsonValue value;
  OwError error;
  CHECK(!readExactly(type, text, isPlain, &value, &error));
  return error.status;
}

void singleValues(void) {
  agree(&HUGE, "18446744073709551615", "18446744073709551615");
  agree(&REAL, "-0.1", "-0.1");
  agree(&FLAG, "true", "true");
  agree(&DIET, "raw-meat", "\"raw-meat\"");
  agree(&TEXT, "a/\"b\"\n%00", "\"a/\\\"b\\\"\\n%00\"");
  agree(&TEXT, "", "\"\"");
  agree(&TEXT, NULL, "null");
  agree(&TIME, "2024-02-29T12:00:00+01:00", "\"2024-02-29T12:00:00+01:00\"");
  agree(&BLOB, "AP8=", "\"AP8=\"");
  agree(&BLOB, "", "\"\"");
  agree(&NODE, "<a b=\"c\"/>", "\"<a b=\\\"c\\\"/>\"");
  agree(&LIST, NULL, "[{\"kind\":\"cat\",\"lives\":1},{\"kind\":\"lion\",\"lives\":2,\"mane\":true}]");
  agree(&LIST, NULL, "[]");
  agree(&LIST, NULL, "null");

  const char* const noNumbers[] = {"", " 1", "1 ", "+-1", "0x10", "nan", "inf", "1,5", "1e999"};
  for (size_t i = 0; i < sizeof noNumbers / sizeof *noNumbers; i++) {
    CHECK(refusal(&HUGE, noNumbers[i], true) == OW_INVALID && refusal(&REAL, noNumbers[i], true) == OW_INVALID);
  }
  const char* const cut[] = {"", "\"", "\"\\", "-", "1.", "1e", "1e+", "[1.5"};
  for (size_t i = 0; i < sizeof cut / sizeof *cut; i++) CHECK(refusal(&REAL, cut[i], false) == OW_SYNTAX);
  CHECK(refusal(&FLAG, "TRUE", true) == OW_INVALID && refusal(&DIET, "3", true) == OW_INVALID);
  CHECK(refusal(&TEXT, "\xFF", true) == OW_INVALID && refusal(&TIME, "", true) == OW_INVALID);
  CHECK(refusal(&NODE, "<a>", true) == OW_SYNTAX && refusal(&LIST, "[]", true) == OW_INVALID);
  CHECK(refusal(&LIST, "[{\"kind\":\"cat\"},null]", false) == OW_INVALID);
  CHECK(refusal(&LIST, "[{\"kind\":\"cat\",\"x\":[]}]", false) == OW_LIMIT);

  Diet diet = Diet_raw_meat;
  char* text;
  CHECK(ow_json_read(&DIET, "null", 4, 0, &diet, NULL) && diet == Diet_plants);
  CHECK(!ow_json_read_plain(&TEXT, "a\0b", 3, &text, NULL) && ow_json_is_null(&TEXT, &text));
}

void problems(void) {
  OwError error = {0};
  size_t length;
  char* body = ow_json_write_problem(404, "Not Found", "no \"h\xE9ro\"", "/id", &length);
  CHECK_TEXT(body,
             "{\"status\":404,\"title\":\"Not Found\",\"detail\":\"no \\\"h\xEF\xBF\xBDro\\\"\",\"path\":\"/id\"}");
  CHECK(ow_json_read_problem(body, length, 0, &error) && error.status == OW_HTTP && error.code == 404);
  CHECK_TEXT(error.message, "no \"h\xEF\xBF\xBDro\"");
  CHECK_TEXT(error.path, "/id");
  free(body);
  body = ow_json_write_problem(500, "100%s", "", NULL, &length);
  CHECK(ow_json_read_problem(body, length, 502, &error) && error.code == 502 && !*error.path);
  free(body);
  CHECK(!ow_json_read_problem("<html>", 6, 400, &error) && !ow_json_read_problem("{\"title\":1}", 11, 400, &error));
  CHECK_TEXT(error.message, "100%s");
}

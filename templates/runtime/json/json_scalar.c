#include "json_scalar.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "encoding.h"
#include "number.h"
#include "plain.h"
#include "rocs/public/doc.h"
#include "value-text.h"
#include "wide.h"

#define DIGITS "0123456789"

bool owj_is_utf8(const char* text, size_t length) {
  for (const char* end = text + length; text < end;) {
    if ((unsigned char)*text < 0x80) text++;
    else if (owj_utf8_next(&text, end) < 0) return false;
  }
  return true;
}

static bool expectedName(const OgenName* names, OwError* error) {
  owj_invalid(error, "expected one of");
  for (const OgenName* entry = names; entry->name; entry++) {
    ow_error_set(error, OW_INVALID, 0, "%s%s %s", error->message, entry == names ? "" : ",", entry->name);
  }
  return false;
}

static bool expectedWhole(const OgenField* field, OwError* error) {
  char least[COMMON_NUMBER_SIZE], most[COMMON_NUMBER_SIZE];
  bool isSigned = field->kind == OGEN_SIGNED;
  uint64_t top = UINT64_MAX >> (64 - 8 * field->valueSize + isSigned);
  owj_write_signed(least, isSigned ? -(int64_t)top - 1 : 0);
  owj_write_unsigned(most, top);
  return ow_error_set(error, OW_INVALID, 0, "expected a whole number from %s to %s", least, most);
}

bool owj_expected(const OwjMember* member, OwError* error) {
  const OgenField* field = &member->field;
  OgenKind kind = field->kind;
  if (field->names) return expectedName(field->names, error);
  if (kind == OGEN_SIGNED || kind == OGEN_UNSIGNED) return expectedWhole(field, error);
  const char* what = member->key.flags & OW_JSON_URL ? "an absolute URL"
                     : kind == OGEN_BOOLEAN          ? "true or false"
                     : kind == OGEN_REAL             ? "a finite number"
                     : kind == OGEN_OBJECT           ? "an object"
                     : kind == OGEN_NODE             ? "a string of XML"
                     : kind == OGEN_TIME             ? "a date and time of RFC 3339, such as 2024-02-29T13:30:00Z"
                     : OGEN_IS_WIDE(field)           ? "bytes in base64"
                                                     : "a string";
  return ow_error_set(error, OW_INVALID, 0, "expected %s", what);
}

static bool isName(const OgenName* names, const char* text) {
  while (names->name && strcmp(names->name, text) != 0) names++;
  return names->name != NULL;
}

static bool needsHost(const char* scheme, size_t length) {
  static const char SCHEMES[][6] = {"http", "https", "ws", "wss", "ftp"};
  char lower[sizeof *SCHEMES] = "";
  if (length >= sizeof lower) return false;
  for (size_t i = 0; i < length; i++) lower[i] = (char)COMMON_LOWER(scheme[i]);
  for (size_t i = 0; i < sizeof SCHEMES / sizeof *SCHEMES; i++) {
    if (strcmp(lower, SCHEMES[i]) == 0) return true;
  }
  return false;
}

/* A URI of RFC 3986 with a scheme. Letters beyond ASCII count as if they were escaped. */
static bool isUrl(const char* text) {
  size_t scheme = strcspn(text, ":/?#");
  if (text[scheme] != ':' || !text[scheme + 1]) return false;
  for (const char* at = text; *at; at++) {
    if ((unsigned char)*at <= ' ' || strchr("\"<>\\\x7F", *at)) return false;
  }
  if (!owj_has_form(owj_text_of(text, strlen(text), COMMON_PRESERVE), COMMON_ANY_URI)) return false;
  if (!needsHost(text, scheme)) return true;
  if (strncmp(text + scheme, "://", 3) != 0) return false;
  const char* host = text + scheme + 3;
  size_t user = strcspn(host, "@/?#");
  if (host[user] == '@') host += user + 1;
  return strcspn(host, ":/?#") > 0;
}

bool owj_check_string(const char* string, const OwjMember* member, OwError* error) {
  return !(member->key.flags & OW_JSON_URL) || isUrl(string) || owj_expected(member, error);
}

static bool isRfc3339(const OwTime* time) {
  return time->has_zone && time->month != 0 && time->year >= 0 && time->year <= 9999 && time->hour < 24;
}

static bool writeTime(OgenText* text, const OgenField* field, OwTime time) {
  if (!time.has_zone) time.zone_minutes = 0;
  time.has_zone = true;
  return isRfc3339(&time) && owj_writeWide(text, field, &time);
}

static bool writeReal(OgenText* text, const OgenField* field, const void* value) {
  char digits[COMMON_NUMBER_SIZE];
  double real = owj_realAt(value, field->valueSize);
  if (!isfinite(real)) return false;
  if (field->valueSize == sizeof(float)) owj_write_float(digits, (float)real);
  else owj_write_double(digits, real);
  /* Many readers take -0 for a whole number, and lose its sign. */
  owj_write(text, real == 0 && signbit(real) ? "-0.0" : digits);
  return true;
}

static void writeNode(OgenText* text, obj node) {
  char* xml = node->toString(node);
  if (xml) owj_write(text, xml);
  else text->hasFailed = True;
  owj_freeString(xml);
}

bool owj_write_scalar(OgenText* text, const OwjMember* member, const void* value, OwError* error) {
  const OgenField* field = &member->field;
  size_t start = text->length;
  bool isGood = true;
  if (field->kind == OGEN_STRING || field->kind == OGEN_BORROWED_STRING) {
    isGood = owj_check_string(owj_stringAt(value), member, error);
    owj_write(text, owj_stringAt(value));
  } else if (field->kind == OGEN_NODE) {
    writeNode(text, owj_objectAt(value));
  } else if (field->kind == OGEN_TIME) {
    isGood = writeTime(text, field, *(const OwTime*)value);
  } else if (OGEN_IS_WIDE(field)) {
    isGood = owj_writeWide(text, field, value);
  } else if (field->kind == OGEN_REAL) {
    isGood = writeReal(text, field, value);
  } else {
    owj_writePlain(text, field, value);
    isGood = !field->names || text->hasFailed || isName(field->names, text->bytes + start);
  }
  return isGood || owj_expected(member, error);
}

bool owj_set_real(double real, const OwjMember* member, void* value, OwError* error) {
  if (member->field.valueSize != sizeof(float)) {
    *(double*)value = real;
    return true;
  }
  /* Up to halfway to the next power of 2, a number rounds to FLT_MAX. */
  const double limit = 0x1.FFFFFFp127;
  if (real >= limit || real <= -limit) return owj_invalid(error, "the number is too large for a float");
  *(float*)value = real > FLT_MAX ? FLT_MAX : real < -FLT_MAX ? -FLT_MAX : (float)real;
  return true;
}

static bool readReal(const char* text, const OwjMember* member, void* value, OwError* error) {
  int faults;
  double real = owj_read_double(text, strlen(text), &faults);
  if (faults || text[strspn(text, DIGITS "+-.eE")]) return owj_expected(member, error);
  return owj_set_real(real, member, value, error);
}

bool owj_read_node(const char* text, size_t length, void* value, OwError* error) {
  DocError fault;
  iODoc doc = DocOp.read(text, length, &fault);
  if (!doc) {
    if (fault.status == DOC_MEMORY) return owj_no_memory(error);
    ow_error_set(error, fault.status == DOC_LIMIT ? OW_LIMIT : OW_SYNTAX, 0, "bad XML: %s", fault.message);
    error->line = fault.line;
    error->column = fault.column;
    return false;
  }
  owj_setObject(value, doc->getRootNode(doc));
  doc->base.del(doc);
  return true;
}

static bool isSpeltRight(const char* text, const OwjMember* member) {
  const OgenField* field = &member->field;
  if (field->names) return isName(field->names, text);
  if (field->kind == OGEN_BOOLEAN) return strcmp(text, "true") == 0 || strcmp(text, "false") == 0;
  text += *text == '-';
  return *text && !text[strspn(text, DIGITS)];
}

bool owj_read_scalar(const char* text, const OwjMember* member, void* value, OwError* error) {
  const OgenField* field = &member->field;
  if (field->kind == OGEN_REAL) return readReal(text, member, value, error);
  if (field->kind == OGEN_NODE) return owj_read_node(text, strlen(text), value, error);
  if (field->kind == OGEN_STRING) {
    return owj_check_string(text, member, error) && (owj_setString(value, text) || owj_no_memory(error));
  }
  if (OGEN_IS_WIDE(field)) {
    OwStatus status = owj_readWide(text, field, value);
    if (status == OW_MEMORY) return owj_no_memory(error);
    return (status == OW_OK && (field->kind != OGEN_TIME || isRfc3339(value))) || owj_expected(member, error);
  }
  return (isSpeltRight(text, member) && owj_readPlain(text, field, value)) || owj_expected(member, error);
}

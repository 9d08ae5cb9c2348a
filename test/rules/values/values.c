/* What the C engine yields for valid texts, and what it writes. */
#include <math.h>

#include "check.h"
#include "value-bytes.h"
#include "value-fault.h"
#include "value-number.h"

/* TABLES */

static CommonValue value;
static CommonFault fault;
static char buffer[COMMON_DECIMAL_SIZE];

static int reads(const CommonRule* rule, const char* text) {
  return common_read_value(rule, text, strlen(text), NULL, &value, &fault);
}

static const char* copied(CommonText text) {
  size_t length = common_copy_text(buffer, text);
  CHECK(length == strlen(buffer));
  return buffer;
}

static const char* spelt(const CommonRule* rule, double real) {
  size_t length = common_spell_real(buffer, rule, real);
  CHECK(length == strlen(buffer));
  return buffer;
}

static const char* written(int form, CommonTime time) {
  size_t length = common_write_time(buffer, form, &time);
  CHECK(length == strlen(buffer));
  return buffer;
}

static void testNumbers(void) {
  CHECK(reads(&RULE_integer, " -12 ") && common_signed_of(value.whole) == -12 && !value.isTooLarge);
  CHECK(reads(&RULE_integer, "18446744073709551615") && value.whole.magnitude + 1 == 0 && !value.isTooLarge);
  CHECK(reads(&RULE_integer, "18446744073709551616") && value.isTooLarge);
  CHECK(reads(&RULE_double, "0.1") && value.real == 0.1);
  CHECK(reads(&RULE_float, "0.1") && value.real == 0.1f);
  CHECK(reads(&RULE_float, "-1e39") && value.real == -HUGE_VAL && value.isTooLarge);
  CHECK(reads(&RULE_double, "NaN") && value.real != value.real && !value.isTooLarge);
  CHECK_TEXT(spelt(&RULE_double, value.real), "NaN");
  CHECK_TEXT(spelt(&RULE_double, -HUGE_VAL), "-INF");
  CHECK_TEXT(spelt(&RULE_double, 5e-5), "5e-05");
  CHECK_TEXT(spelt(&RULE_float, 0.1f), "0.1");
  CHECK_TEXT(spelt(&RULE_float, 1e300), "INF");
  CHECK_TEXT(spelt(&RULE_decimal, 5e-5), "0.00005");
  CHECK_TEXT(spelt(&RULE_decimal, 1e21), "1000000000000000000000");
  CHECK_TEXT(spelt(&RULE_decimal, -0.0), "0");
  CHECK(strlen(spelt(&RULE_decimal, -4.9e-324)) == 327);
  CHECK_TEXT(spelt(&RULE_price, 2.675), "2.68");
  CHECK_TEXT(spelt(&RULE_price, 0.1 + 0.2), "0.3");
  CHECK_TEXT(spelt(&RULE_price, -99.995), "-100");
  CHECK_TEXT(spelt(&RULE_price, 10.001), "10");
  CHECK_TEXT(spelt(&RULE_price, 0.999), "1");
  CHECK_TEXT(spelt(&RULE_price, -0.004), "0");
  CHECK_TEXT(spelt(&RULE_integer, 9.5), "10");
}

static void testTimes(void) {
  CommonTime time;
  CHECK(reads(&RULE_dateTime, "2024-02-29T13:04:05.1234567891-00:30"));
  time = value.time;
  CHECK(time.year == 2024 && time.month == 2 && time.day == 29 && time.hour == 13 && time.minute == 4);
  CHECK(time.second == 5 && time.nanosecond == 123456789L && time.hasZone && time.zoneMinutes == -30);
  CHECK(common_unix_time(&time) == 1709213645L);
  CHECK_TEXT(written(COMMON_DATE_TIME, time), "2024-02-29T13:04:05.123456789-00:30");
  CHECK_TEXT(written(COMMON_G_MONTH_DAY, time), "--02-29-00:30");
  time.nanosecond = 1500000000L;
  CHECK(!reads(&RULE_dateTime, written(COMMON_DATE_TIME, time)));
  CHECK(reads(&RULE_dateTime, "1999-12-31T24:00:00"));
  CHECK_TEXT(written(COMMON_DATE_TIME, value.time), "2000-01-01T00:00:00");
  CHECK(reads(&RULE_dateTime, "-0044-03-15T00:00:00.050+00:00"));
  CHECK_TEXT(written(COMMON_DATE_TIME, value.time), "-0044-03-15T00:00:00.05Z");
  CHECK(reads(&RULE_dateTime, "1969-12-31T23:59:59Z") && common_unix_time(&value.time) == -1);
  CHECK(reads(&RULE_dateTime, "0001-01-01T00:00:00Z") && common_unix_time(&value.time) == (CommonSigned)-719162L * 86400L);
  CHECK(reads(&RULE_dateTime, "2100-03-01T00:00:00Z") && common_unix_time(&value.time) == (CommonSigned)47541L * 86400L);
}

static void testListsAndBytes(void) {
  static const unsigned char original[] = { 0xFB, 0xFF, 0x00, 'a', 'b' };
  unsigned char bytes[sizeof original];
  CommonText rest, item;
  size_t size;
  int member;
  CHECK(reads(&RULE_mixed, " true\nFBFF006162  +/8AYWI= ") && value.count == 3 && value.member == -1);
  rest = value.text;
  for (member = 0; common_next_item(&rest, &item); member++) {
    CHECK(common_read_value(RULE_mixed.parts[0], item.at, item.end - item.at, NULL, &value, &fault));
    CHECK(value.member == member && (member == 0 ? value.truth == 1 : value.count == sizeof bytes));
    if (member == 0) continue;
    common_decode_bytes(memset(bytes, 0, sizeof bytes), value.text, value.rule->form);
    CHECK(memcmp(bytes, original, sizeof bytes) == 0);
    size = common_write_bytes(buffer, value.rule->form, bytes, sizeof bytes);
    CHECK(size == (size_t)(item.end - item.at) && memcmp(buffer, item.at, size) == 0);
  }
  CHECK(member == 3 && common_write_bytes(buffer, COMMON_BASE64_BINARY, original, 1) == 4);
  CHECK_TEXT(buffer, "+w==");
}

static void testWords(void) {
  CHECK(reads(&RULE_fix, "2d") && value.index == 1);
  CHECK(reads(&RULE_fix, " \303\251\n\tx ") && value.index == 2);
  CHECK_TEXT(copied(value.text), "\303\251 x");
  CHECK(reads(&RULE_QName, "{urn:a}b"));
  CHECK_TEXT(copied(value.uri), "urn:a");
  CHECK_TEXT(copied(value.local), "b");
  CHECK(!reads(&RULE_QName, "a\303") && !reads(&RULE_QName, "{a") && !reads(&RULE_fix, "3d"));
  CHECK(common_describe_fault(buffer, 31, &fault) == 29);
  CHECK_TEXT(buffer, "is not one of \"none\", \"2d\", \"");
  CHECK(common_quote(buffer, 1, "a", 1) == 0 && common_quote(buffer, 9, "abc", 2) == 4);
  CHECK_TEXT(buffer, "\"ab\"");
}

int main(void) {
  testNumbers();
  testTimes();
  testListsAndBytes();
  testWords();
  return 0;
}

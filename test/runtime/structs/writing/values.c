/* How values are spelt, and which are refused. */
#include <math.h>

#include "expect.h"

#define PRICED(number) SHOP(.best = &(shop_Article){.price = number, .has_price = true})
#define PRICE(text) IN_SHOP("<best><price>" text "</price></best>")
#define VALUE(member, ...) WRITTEN(shop_Values, &(shop_Values){.member = __VA_ARGS__, .has_##member = true})
#define LIST(member, ...) WRITTEN(shop_Values, &(shop_Values){ARRAY(member, __VA_ARGS__), .has_##member = true})
#define CHILD(name, text) "<values xmlns=\"urn:shop\"><" name ">" text "</" name "></values>"
#define ATTRIBUTE(name, text) "<values xmlns=\"urn:shop\" " name "=\"" text "\"/>"

static void checkComesBack(const char* text) {
  shop_Shop* back = PARSED(shop_Shop, WRITTEN(shop_Shop, &(shop_Shop){.code = text, .name = text}));
  CHECK(back);
  CHECK_TEXT(back->code, text);
  CHECK_TEXT(back->name, text);
  ow_free(back);
}

static void strings(void) {
  static const char* const texts[] = {"0088", "1.50", "true", "", " ", "  a  b  ", "a\r\nb\rc\td\n", "]]>", "&amp;",
                                      "\xC3\xA9\xE2\x82\xAC\xF0\x9F\x9A\x82\xC2\x85\xEF\xBF\xBD\x7F"};
  static char wide[70000];
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) checkComesBack(texts[i]);
  for (const char* mark = "&<>\"'\r\n\t"; *mark; mark++) {
    for (int at = 0; at < 17; at++) {
      char text[] = "abcdefghijklmnopq";
      text[at] = *mark;
      checkComesBack(text);
    }
  }
  for (size_t i = 0; i + 1 < sizeof wide; i++) wide[i] = i % 40000 ? (char)('a' + i % 26) : '<';
  checkComesBack(wide);
  CHECK_TEXT(WRITTEN(shop_Shop, &(shop_Shop){.code = "<\"\t\n\r", .name = "<\"\t\n\r&>"}),
             "<shop xmlns=\"urn:shop\" code=\"&lt;&quot;&#9;&#10;&#13;\"><name>&lt;\"\t\n&#13;&amp;&gt;</name></shop>");
}

static void badStrings(void) {
  static const char* const texts[] = {"caf\xE9 au lait", "\x80", "\xC0\xAF", "\xE0\x80\xAF", "\xF0\x80\x80\xAF", "\xED\xA0\x80",
                                      "\xEF\xBF\xBE", "\xEF\xBF\xBF", "\xF4\x90\x80\x80", "cut \xE2\x82"};
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
    CHECK_TEXT(WRITTEN(shop_Shop, &(shop_Shop){.code = "c", .name = texts[i]}),
               "OW_INVALID /shop/name: the text is not UTF-8, or has a character that XML lacks");
  }
  CHECK_TEXT(WRITTEN(shop_Shop, &(shop_Shop){.code = "a long \x1B text"}), "OW_INVALID /shop/@code: XML has no character U+001B");
  CHECK_TEXT(VALUE(unit, NULL), "OW_INVALID /values/unit: the string is NULL");
  CHECK_TEXT(VALUE(unit, ""), "OW_INVALID /values/unit: an empty element would be read as its default, \"kg\"");
}

static void numbers(void) {
  CHECK_TEXT(VALUE(decimal, 1e-7), CHILD("decimal", "0.0000001"));
  CHECK_TEXT(VALUE(decimal, 1e21), CHILD("decimal", "1000000000000000000000"));
  CHECK_TEXT(VALUE(decimal, 0.1 + 0.2), CHILD("decimal", "0.30000000000000004"));
  CHECK_TEXT(VALUE(decimal, NAN), "OW_INVALID /values/decimal: \"NaN\" is not a decimal number such as 12.5");
  CHECK_TEXT(VALUE(single, 3.141592653589793), CHILD("single", "3.141592653589793"));
  CHECK_TEXT(VALUE(single, 1e39), "OW_INVALID /values/single: the number is too large for a float");
  CHECK_TEXT(VALUE(real, -INFINITY), CHILD("real", "-INF"));
  CHECK_TEXT(VALUE(real, NAN), CHILD("real", "NaN"));
  CHECK_TEXT(VALUE(real, 1e300), CHILD("real", "1e+300"));
  CHECK_TEXT(VALUE(low, INT64_MIN), CHILD("low", "-9223372036854775808"));
  CHECK_TEXT(VALUE(high, UINT64_MAX), CHILD("high", "18446744073709551615"));
  CHECK_TEXT(VALUE(version, 2), CHILD("version", "2"));
  CHECK_TEXT(VALUE(version, 3), "OW_INVALID /values/version: \"3\" must be \"2\"");
  CHECK_TEXT(SHOP(.best = &(shop_Article){.price = 0.125, .has_price = true}),
             "OW_INVALID /shop/best/price: \"0.125\" has 3 decimal places, but may have at most 2");
  CHECK_TEXT(PRICED(0.1 + 0.2), PRICE("0.3"));
  CHECK_TEXT(PRICED(100.1 - 100), PRICE("0.1"));
  CHECK_TEXT(PRICED(0.3 - 0.1 - 0.2), PRICE("0"));
  CHECK_TEXT(PRICED(1234567890.1200001), PRICE("1234567890.12"));
  CHECK_TEXT(PRICED(1.000001), "OW_INVALID /shop/best/price: \"1.000001\" has 6 decimal places, but may have at most 2");
  CHECK_TEXT(SHOP(.best = &(shop_Article){.price = -1, .has_price = true}),
             "OW_INVALID /shop/best/price: \"-1\" must be at least 0");
}

/* Digits of each length, at each size, must be spelt as few as they are. */
static void decimals(void) {
  static const char digits[] = "918273645546372";
  for (int count = 1; count <= 15; count++) {
    for (int whole = -6; whole <= count; whole++) {
      char number[32], expected[128];
      if (whole > 0) sprintf(number, "-%.*s%s%.*s", whole, digits, whole < count ? "." : "", count - whole, digits + whole);
      else sprintf(number, "0.%.*s%.*s", -whole, "000000", count, digits);
      sprintf(expected, CHILD("decimal", "%s"), number);
      CHECK_TEXT(VALUE(decimal, atof(number)), expected);
    }
  }
}

static void timesAndBytes(void) {
  CHECK_TEXT(VALUE(at, {2024, 2, 29, 23, 59, 58, 120000000, true, -90}), CHILD("at", "2024-02-29T23:59:58.12-01:30"));
  CHECK_TEXT(VALUE(at, {987, 11, 30, 4, 50, 6, 0, true, 0}), CHILD("at", "0987-11-30T04:50:06Z"));
  CHECK_TEXT(VALUE(at, {2345, 1, 2, 0, 0, 0, 0, false, 0}), CHILD("at", "2345-01-02T00:00:00"));
  CHECK(strstr(VALUE(at, {2023, 4, 31, 0, 0, 0, 0, false, 0}), "OW_INVALID /values/at: "));
  CHECK_TEXT(VALUE(day, {987, 6, 5, 0, 0, 0, 0, true, 0}), CHILD("day", "0987-06-05Z"));
  static const OwTime wrong[] = {
    {0, 1, 1, 0, 0, 0, 0, false, 0},     {2023, 2, 29, 0, 0, 0, 0, false, 0}, {2023, 13, 1, 0, 0, 0, 0, false, 0},
    {2023, 1, 0, 0, 0, 0, 0, false, 0},  {2023, 1, 1, 25, 0, 0, 0, false, 0}, {2023, 1, 1, 0, -1, 0, 0, false, 0},
    {2023, 1, 1, 0, 0, 60, 0, false, 0}, {2023, 1, 1, 0, 0, 0, -1, false, 0}, {2023, 1, 1, 0, 0, 0, 1000000000, false, 0},
    {2023, 1, 1, 0, 0, 0, 0, true, 841}, {INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN, true, INT32_MIN},
  };
  for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) CHECK(strstr(VALUE(at, wrong[i]), "OW_INVALID /values/at: "));
  CHECK_TEXT(VALUE(data, {(const unsigned char*)"\0\xFFzz", 4}), CHILD("data", "AP96eg=="));
  CHECK_TEXT(VALUE(data, {NULL, 4}), "OW_INVALID /values/data: the bytes are NULL");
}

static void lists(void) {
  CHECK_TEXT(LIST(numbers, int64_t, 3, 1, 4), CHILD("numbers", "3 1 4"));
  CHECK_TEXT(LIST(numbers, int64_t, 3, 0), "OW_INVALID /values/numbers: \"3 0\" is a list whose item 2 must be at least 1");
  CHECK_TEXT(LIST(words, const char*, "0088", "b"), CHILD("words", "0088 b"));
  CHECK_TEXT(LIST(words, const char*, "a b"), "OW_INVALID /values/words: an item of a list cannot be empty or hold white space");
  CHECK_TEXT(LIST(words, const char*, "a", ""), "OW_INVALID /values/words: an item of a list cannot be empty or hold white space");
  CHECK_TEXT(LIST(words, const char*, "a", NULL), "OW_INVALID /values/words: the string is NULL");
  CHECK_TEXT(VALUE(words, NULL), "OW_INVALID /values/words: \"\" has 0 items, but must have at least 1");
}

static void patterns(void) {
  CHECK_TEXT(VALUE(bit, true), ATTRIBUTE("bit", "1"));
  CHECK_TEXT(VALUE(bit, false), ATTRIBUTE("bit", "0"));
  CHECK_TEXT(VALUE(zip, 88), ATTRIBUTE("zip", "0088"));
  CHECK_TEXT(VALUE(zip, 12345), "OW_INVALID /values/@zip: \"12345\" does not match the pattern \"\\d{4}\"");
  CHECK_TEXT(VALUE(offset, 5), ATTRIBUTE("offset", "+05.00"));
  CHECK_TEXT(VALUE(offset, -0.5), ATTRIBUTE("offset", "-00.50"));
  CHECK_TEXT(VALUE(offset, 0.125),
             "OW_INVALID /values/@offset: \"0.125\" does not match the pattern \"[+\\-]\\d{2}\\.\\d{2}\"");
  CHECK(strstr(VALUE(offset, -4.9e-324), "OW_INVALID /values/@offset: "));
  CHECK(strstr(VALUE(offset, INFINITY), "OW_INVALID /values/@offset: "));
  CHECK_TEXT(VALUE(power, 0.0015), ATTRIBUTE("power", "1.50E-3"));
  CHECK_TEXT(VALUE(stamp, {2024, 1, 2, 3, 4, 5, 0, true, 0}), ATTRIBUTE("stamp", "2024-01-02T03:04:05.000+00:00"));
  CHECK_TEXT(VALUE(hash, {(const unsigned char*)"\xAB\x01", 2}), ATTRIBUTE("hash", "ab01"));
}

int main(void) {
  strings();
  badStrings();
  numbers();
  decimals();
  timesAndBytes();
  lists();
  patterns();
  return 0;
}

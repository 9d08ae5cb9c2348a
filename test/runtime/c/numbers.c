#include <float.h>
#include <locale.h>
#include <math.h>

#include "check.h"

static iONode holder;

static iONode with(const char* value) {
  NodeOp.setStr(holder, "v", value);
  return holder;
}

#define INT(text) NodeOp.getInt(with(text), "v", 99)
#define LONG(text) NodeOp.getLong(with(text), "v", 99)
#define FLOAT(text) NodeOp.getFloat(with(text), "v", 99)

static const char* printed(double value) {
  NodeOp.setFloat(holder, "v", value);
  return NodeOp.getStr(holder, "v", NULL);
}

TEST(integers_are_the_leading_digits_and_saturate) {
  holder = element("a");
  CHECK(INT(NULL) == 99 && INT("") == 0 && INT("abc") == 0 && INT("-") == 0 && INT("0x10") == 0);
  CHECK(INT(" 12abc") == 12 && INT("+010") == 10 && INT("-3.9") == -3);
  CHECK(INT("2147483646") == INT_MAX - 1 && INT("2147483647") == INT_MAX && INT("2147483648") == INT_MAX);
  CHECK(INT("-2147483647") == -INT_MAX && INT("-2147483648") == INT_MIN && INT("-99999999999999999999999") == INT_MIN);
  CHECK(LONG("18446744073709551617") == LONG_MAX && LONG("-9223372036854775809") == LONG_MIN);
  NodeOp.setLong(holder, "v", LONG_MIN + 1);
  CHECK(NodeOp.getLong(holder, "v", 0) == LONG_MIN + 1);
  CHECK(NodeOp.getBool(with("TRUE"), "v", False) && !NodeOp.getBool(with("1"), "v", True));
  CHECK(NodeOp.getBool(with(NULL), "v", True));
  DELETE(holder);
}

/* Run under each of the locales that the environment names. */
TEST(doubles_have_a_point_and_survive_the_round_trip) {
  CHECK(setlocale(LC_ALL, ""));
  printf("%s\n", localeconv()->decimal_point);
  holder = element("a");
  CHECK(FLOAT("1.5") == 1.5 && FLOAT("3,5") == 3 && FLOAT(" -.25e1x") == -2.5 && FLOAT("1.2.3") == 1.2);
  CHECK(FLOAT("7e") == 7 && FLOAT("7.E+1") == 70 && FLOAT(".") == 0 && FLOAT("0x1p3") == 0 && FLOAT("info") == 0);
  CHECK(FLOAT("1e999") == DBL_MAX && FLOAT("-1e99999999999999999999") == -DBL_MAX && FLOAT("1e-999") == 0);
  char* justAboveHalfway = repeated("9007199254740993.", "0", 2000, "1");
  CHECK(FLOAT("9007199254740993") == 9007199254740992.0 && FLOAT(justAboveHalfway) == 9007199254740994.0);
  StrOp.free(justAboveHalfway);
  SAME(printed(0.1), "0.1");
  SAME(printed(-1234567), "-1234567");
  SAME(printed(0.1 + 0.2), "0.30000000000000004");
  SAME(printed(1.5e300), "1.5e+300");
  SAME(printed(1e-7), "1e-07");
  const double odd[] = {-0.0, DBL_MAX, DBL_MIN, DBL_TRUE_MIN, INFINITY, -INFINITY, NAN};
  for (unsigned i = 0; i < 5000; i++) {
    unsigned char bytes[sizeof(double)];
    double value;
    for (size_t k = 0; k < sizeof bytes; k++) bytes[k] = (unsigned char)pick(256);
    memcpy(&value, i < 7 ? (const void*)&odd[i] : bytes, sizeof value);
    double back = FLOAT(printed(value));
    CHECK(isnan(value) ? isnan(back) : memcmp(&back, &value, sizeof back) == 0);
  }
  DELETE(holder);
}

/* Answers each line of its input, "TASK xHEX", with a line. HEX is a text. An argument names a locale. */
#include <locale.h>

#include "check.h"
#include "number.h"

#define IS(name) (strcmp(task, name) == 0)

static void answer(const char* task, const char* text, size_t length) {
  char number[COMMON_NUMBER_SIZE], decimal[COMMON_DECIMAL_SIZE];
  const char* written = number;
  size_t size;
  int faults;
  double real = common_read_double(text, length, &faults);
  CommonWhole whole = common_read_whole(text, length, IS("read-hex"));
  CommonUnsigned bits;
  CommonDigits digits;
  if (IS("read-whole") || IS("read-hex")) {
    common_write_unsigned(number, whole.magnitude);
    printf("%s%s %d\n", whole.isNegative ? "-" : "", number, whole.faults);
  } else if (IS("read-double")) {
    memcpy(&bits, &real, sizeof bits);
    common_write_unsigned(number, bits);
    printf("%s %d\n", real != real ? "NaN" : number, faults);
  } else if (IS("read-bool") || IS("read-numeric")) {
    int truth = common_read_bool(text, length, IS("read-numeric"), &faults);
    printf("%s %d\n", truth ? "true" : "false", faults);
  } else if (IS("digits")) {
    CHECK(common_digits_of(real, &digits) && digits.count == (int)strlen(digits.digits));
    printf("%s%se%+d\n", digits.isNegative ? "-" : "", digits.digits, digits.exponent);
  } else {
    if (IS("write-signed")) size = common_write_signed(number, common_signed_of(common_fit_whole(whole, 8, 1)));
    else if (IS("write-byte")) size = common_write_signed(number, common_signed_of(common_fit_whole(whole, 1, 0)));
    else if (IS("write-hex")) size = common_write_hex(number, whole.magnitude, whole.isNegative);
    else if (IS("write-double")) size = common_write_double(number, real);
    else if (IS("write-float")) size = common_write_float(number, (float)real);
    else size = common_write_decimal(decimal, real), written = decimal;
    CHECK(size == strlen(written));
    puts(written);
  }
}

static int nibble(char digit) {
  return digit <= '9' ? digit - '0' : digit - 'a' + 10;
}

int main(int argc, char** argv) {
  static char task[32], hex[4096];
  if (argc > 1) CHECK(setlocale(LC_ALL, argv[1]) != NULL && *localeconv()->decimal_point == ',');
  while (scanf("%31s %4095s", task, hex) == 2) {
    /* No NUL follows the text, so the sanitizer sees any read past its end. */
    size_t length = strlen(hex) / 2, i;
    char* block = (char*)calloc(length + 1, 1);
    for (i = 1; i <= length; i++) block[i] = (char)(nibble(hex[2 * i - 1]) * 16 + nibble(hex[2 * i]));
    answer(task, block + 1, length);
    free(block);
  }
  return 0;
}

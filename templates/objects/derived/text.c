/* ---- Text that grows ---- */

typedef struct Text {
  char* bytes;
  size_t length, capacity;
  Boolean hasFailed;
} Text;

static const Text NO_TEXT = {NULL, 0, 0, False};

static void putBytes(Text* text, const char* bytes, size_t count) {
  if (text->hasFailed) return;
  if (text->length + count >= text->capacity) {
    size_t half = text->length + count + 64;
    char* grown = (char*)allocate(half, 2);
    if (grown == NULL) {
      text->hasFailed = True;
      return;
    }
    if (text->length > 0) memcpy(grown, text->bytes, text->length);
    release(text->bytes);
    text->bytes = grown;
    text->capacity = half * 2;
  }
  memcpy(text->bytes + text->length, bytes, count);
  text->length += count;
}

static void put(Text* text, const char* string) {
  putBytes(text, string, strlen(string));
}

static void putHex(Text* text, const char* mark, unsigned char code) {
  static const char DIGITS[] = "0123456789ABCDEF";
  put(text, mark);
  putBytes(text, &DIGITS[code / 16], 1);
  putBytes(text, &DIGITS[code % 16], 1);
}

/* ---- Whole numbers of any width, as bytes with the lowest first: C89 has no long long ---- */

enum { WHOLE_SIZE = 16, NUMBER_SIZE = 64 };

/* Copies from the machine's order to lowest first, or back. */
static void copyLowFirst(void* to, const void* from, size_t size) {
  const int one = 1;
  size_t i;
  for (i = 0; i < size; i++) ((char*)to)[i] = ((const char*)from)[*(const char*)&one ? i : size - 1 - i];
}

static void negate(unsigned char* bytes, size_t size) {
  unsigned carry = 1;
  size_t i;
  for (i = 0; i < size; i++) {
    carry += 255u - bytes[i];
    bytes[i] = (unsigned char)carry;
    carry /= 256;
  }
}

/* Writes at the end of a buffer of NUMBER_SIZE, and gives the start of the text. */
static const char* formatWhole(char* buffer, const void* value, size_t size, OgenKind kind) {
  unsigned char bytes[WHOLE_SIZE] = {0};
  char* digit = buffer + NUMBER_SIZE - 1;
  int isNegative;
  copyLowFirst(bytes, value, size);
  isNegative = kind == OGEN_SIGNED && bytes[size - 1] >= 128;
  if (isNegative) negate(bytes, size);
  *digit = '\0';
  do {
    unsigned rest = 0;
    size_t i;
    for (i = size; i-- > 0; rest %= 10) {
      rest = rest * 256 + bytes[i];
      bytes[i] = (unsigned char)(rest / 10);
    }
    *--digit = (char)('0' + rest);
    while (size > 0 && bytes[size - 1] == 0) size--;
  } while (size > 0);
  if (isNegative) *--digit = '-';
  return digit;
}

/* ---- Real numbers, with a point under any locale ---- */

/* False unless all of the text is a number that fits. */
static Boolean parseReal(const char* text, void* value, size_t size) {
  char local[NUMBER_SIZE * 2], half[NUMBER_SIZE];
  const char* point = strchr(text, '.');
  volatile double real = HUGE_VAL;
  char* end;
  if (strcmp(text, "nan") == 0) {
    real = real - real;
  } else if (strcmp(text, "-inf") == 0) {
    real = -real;
  } else if (strcmp(text, "inf") != 0) {
    size_t length = strlen(text);
    if (length == 0 || length >= NUMBER_SIZE || strspn(text, "0123456789+-.eE") < length) return False;
    strcpy(local, text);
    if (point != NULL) {
      /* The locale's own point is what it prints between the 0 and the 5. */
      sprintf(half, "%.1f", 0.5);
      strcpy(local + (point - text), half + 1);
      strcpy(local + strlen(local) - 1, point + 1);
    }
    real = strtod(local, &end);
    if (*end != '\0' || (real < 0 ? -real : real) > (size == sizeof(float) ? FLT_MAX : DBL_MAX)) return False;
  }
  if (size == sizeof(float)) *(float*)value = (float)real;
  else *(double*)value = real;
  return True;
}

/* Adds digits until the text reads back as the value. */
static const char* formatReal(char* buffer, const void* value, size_t size) {
  double real = realAt(value, size), wide = 0;
  float narrow = 0;
  void* back = size == sizeof(float) ? (void*)&narrow : (void*)&wide;
  int digits;
  if (isNotANumber(real)) return "nan";
  if (real > DBL_MAX || real < -DBL_MAX) return real > 0 ? "inf" : "-inf";
  for (digits = size == sizeof(float) ? FLT_DIG : DBL_DIG; digits <= 17; digits++) {
    size_t whole, point;
    sprintf(buffer, "%.*g", digits, real);
    whole = strspn(buffer, "-0123456789");
    point = strcspn(buffer + whole, "0123456789e");
    if (point > 0) {
      buffer[whole] = '.';
      memmove(buffer + whole + 1, buffer + whole + point, strlen(buffer + whole + point) + 1);
    }
    if (parseReal(buffer, back, size) && memcmp(back, value, size) == 0) break;
  }
  return buffer;
}

/* Writes a number, a Boolean or an enum. */
static void putPlain(Text* text, const OgenField* field, const void* value) {
  char buffer[NUMBER_SIZE];
  const char* word;
  const OgenName* entry = field->names;
  if (field->kind == OGEN_BOOLEAN) word = *(const Boolean*)value ? "true" : "false";
  else if (field->kind == OGEN_REAL) word = formatReal(buffer, value, field->valueSize);
  else word = formatWhole(buffer, value, field->valueSize, field->kind);
  while (entry != NULL && entry->name != NULL && entry->value != strtod(word, NULL)) entry++;
  put(text, entry != NULL && entry->name != NULL ? entry->name : word);
}

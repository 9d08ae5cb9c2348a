/* Answers questions of the form "RULE LENGTH FIXED_LENGTH:" followed by the two texts. A NUL ends each answer. */
#include "check.h"
#include "value-fault.h"

/* TABLES */

static const char* findNamespace(void* context, const char* prefix, size_t length) {
  (void)context;
  return length == 0 ? "urn:default" : length == 1 && (*prefix == 'a' || *prefix == 'b') ? "urn:a" : NULL;
}

/* Has no byte to spare, so that the sanitizer sees any read beyond the text. */
static char* readText(size_t length, size_t size) {
  char* text = (char*)calloc(size, 1);
  CHECK(fread(text, 1, length, stdin) == length);
  return text;
}

int main(void) {
  const CommonScope scope = { findNamespace, NULL };
  int index, length, fixedLength;
  while (scanf("%d %d %d:", &index, &length, &fixedLength) == 3) {
    char* text = readText(length, length);
    char* fixed = fixedLength < 0 ? NULL : readText(fixedLength, fixedLength + 1);
    char words[2000];
    CommonValue value;
    CommonFault fault;
    if (!common_read_value(RULES[index], text, length, &scope, &value, &fault)) {
      common_describe_fault(words, sizeof words, &fault);
    } else {
      strcpy(words, fixed == NULL ? "valid" : common_is_fixed(RULES[index], &value, &scope, fixed) ? "same" : "differs");
    }
    fwrite(words, 1, strlen(words) + 1, stdout);
    free(text);
    free(fixed);
  }
  return 0;
}

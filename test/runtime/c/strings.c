#include <time.h>

#include "check.h"

TEST(blocks_are_zeroed_also_where_they_grow) {
  char* block = allocMem(4);
  CHECK(MemOp.cmp(block, "\0\0\0\0", 4) && MemOp.getAllocCount() == 1 && MemOp.getAllocSize() == 4);
  MemOp.set(block, 'x', 4);
  block = reallocMem(block, 8);
  CHECK(MemOp.cmp(block, "xxxx\0\0\0\0", 8) && !MemOp.cmp(block, "xxxy", 4));
  MemOp.copy(block + 1, "ab", 2);
  CHECK(MemOp.chr(block, 'b', 8) == block + 2 && !MemOp.chr(block, 'b', 2));
  CHECK(!allocMem(-1) && MemOp.getFailureCount() == 0);
  /* With 32 bits in a long, that much may well be there. */
  CHECK(sizeof(long) == 4 || (!reallocMem(block, LONG_MAX) && MemOp.getFailureCount() == 1));
  freeMem(block);
  freeMem(NULL);
  freeIDMem(allocIDMem(0, RocsStrID), RocsStrID);
}

TEST(basecpy_makes_an_instance_and_freeObj_ends_one) {
  struct OList copy;
  int data;
  MemOp.basecpy(&copy, &ListOp, 0, sizeof copy, &data);
  CHECK(copy.base.data == &data && copy.add == ListOp.add);
  void* list = ListOp.inst();
  MemOp.freeObj(&list);
  CHECK(!list);
}

TEST(strings_are_compared_and_searched) {
  CHECK(StrOp.equals("a", "a") && !StrOp.equals("a", "A") && !StrOp.equals(NULL, NULL) && !StrOp.equals("", NULL));
  CHECK(StrOp.equalsi("aZ", "Az") && !StrOp.equalsi("a", "ab") && !StrOp.equalsi("[", "{") && !StrOp.equalsi("Ä", "ä"));
  CHECK(StrOp.equalsn("abc", "abd", 2) && !StrOp.equalsn("abc", "abd", 3) && StrOp.equalsni("aB", "Ab", 9));
  CHECK(StrOp.startsWith("abc", "ab") && !StrOp.startsWith("a", "ab") && StrOp.startsWithi("abc", "AB"));
  CHECK(StrOp.endsWith("abc", "bc") && !StrOp.endsWith("c", "bc") && StrOp.endsWithi("abc", "BC"));
  CHECK(!StrOp.endsWith("a", NULL) && !StrOp.startsWith(NULL, "") && StrOp.len(NULL) == 0 && StrOp.len("ä") == 2);
  SAME(StrOp.find("a.b.c", ".c"), ".c");
  SAME(StrOp.findi("xxABy", "ab"), "ABy");
  SAME(StrOp.findi("xxA", "ab"), NULL);
  SAME(StrOp.findc("a.b", '.'), ".b");
  SAME(StrOp.getExtension("a.d/plan.old.xml"), "xml");
  SAME(StrOp.getExtension("a.d/plan"), NULL);
}

TEST(strings_are_made_and_changed) {
  char buffer[16];
  char* text = StrOp.cat(StrOp.cat(NULL, "ab"), "c");
  text = StrOp.cat(text, text);
  GIVES(StrOp.cat(text, text + 4), "abcabcbc");
  GIVES(StrOp.dup(NULL), NULL);
  GIVES(StrOp.fmt("%s-%03d", "a", 7), "a-007");
  for (int width = 254; width < 258; width++) {
    text = StrOp.fmt("%*d", width, 7);
    CHECK(StrOp.len(text) == width && StrOp.endsWith(text, " 7"));
    StrOp.free(text);
  }
  SAME(StrOp.strupr(StrOp.fmtb(buffer, "%sz{", "aä")), "AäZ{");
  SAME(StrOp.strlwr(buffer), "aäz{");
  CHECK(StrOp.replaceAll(StrOp.copy(buffer, " a,b, \n"), ',', ';') == 2);
  GIVES(StrOp.trim(buffer), "a;b;");
  GIVES(StrOp.replaceAllSub("aaa-aa", "aa", "<aa>"), "<aa>a-<aa>");
  GIVES(StrOp.replaceAllSub("abc", "", "x"), "abc");
}

TEST(lines_are_counted_from_zero) {
  const char* text = "one\r\n\nthree\n";
  int number = 0;
  CHECK(StrOp.getCntLinefeeds(text) == 3);
  GIVES(StrOp.getLine(text, 0), "one");
  GIVES(StrOp.getLine(text, 1), "");
  GIVES(StrOp.getLine(text, 2), "three");
  GIVES(StrOp.getLine(text, 3), NULL);
  CHECK(StrOp.getNextLine(text, &number) == text + 5 && number == 1 && !StrOp.getNextLine("last", &number));
}

TEST(bytes_urls_and_times_become_text) {
  unsigned char* bytes = StrOp.strToByte("00fF7a");
  GIVES(StrOp.byteToStr(bytes, 3), "00FF7A");
  freeMem(bytes);
  CHECK(!StrOp.strToByte("abc") && !StrOp.strToByte("zz"));
  GIVES(StrOp.encode4URL("a b/ä%~"), "a%20b/%C3%A4%25~");
  GIVES(StrOp.decode4URL("a%20b%c3%A4%zz%00%4"), "a bä%zz%00%4");
  putenv("TZ=XXX-2");
  tzset();
  GIVES(StrOp.isoDate(1700000000), "2023-11-15");
  GIVES(StrOp.isoTime(1700000000), "00:13:20");
  char *stamp = StrOp.createStamp(), *plain = StrOp.createStampNoDots();
  CHECK(StrOp.len(stamp) == 19 && stamp[8] == '.' && stamp[15] == '.' && strspn(plain, "0123456789") == 17);
  StrOp.free(stamp);
  StrOp.free(plain);
}

/* The processor time that the wrappers take with a given number of words, children or siblings. */
#include "measure.h"
#include "m/wrapper/public/list.h"
#include "rocs/public/doc.h"

#define TIMED(name, times, statement)             \
  do {                                            \
    clock_t start = clock();                      \
    for (int i = 0; i < (times); i++) statement;  \
    report(name, (double)(clock() - start));      \
  } while (0)

static void expect(int holds) {
  if (!holds) exit(1);
}

static iONode element(const char* name) { return NodeOp.inst(name, NULL, ELEMENT_NODE); }

int main(void) {
  iONode list = DocOp.getRootNode(DocOp.load("words.xml", NULL));
  int count = NodeOp.getChildCnt(list);
  TIMED("validate_as_many_words_as_the_range_has", 1, expect(wlist.validate(list, NULL, NULL) == 0));
  wlist.setsize(list, 7);
  TIMED("a_getter_behind_the_siblings,_as_often", count, expect(wlist.getsize(list) == 7));
  for (int i = 0; i < count; i++) wlist.addother(list, element("other"));
  TIMED("getc_behind_the_siblings,_as_often", count, expect(wlist.getother(list) != NULL));
  TIMED("setc_to_replace,_as_often", count, wlist.setother(list, element("other")));
  TIMED("setc_to_remove_each", count, wlist.setother(list, NULL));
  expect(wlist.getother(list) == NULL);
  return 0;
}

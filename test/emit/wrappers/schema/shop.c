/* Writes new.xml and edited.xml with the wrappers of shop.xsd; or prints the faults of the files that it is given. */
#include <float.h>

#include "check.h"
#include "rocs/public/doc.h"
#include "shop/wrapper/public/Book.h"
#include "shop/wrapper/public/Item.h"
#include "shop/wrapper/public/Key.h"
#include "shop/wrapper/public/Shop.h"

static void print(const WrapperFault* fault, void* file) {
  printf("%s:%ld:%ld: %s: %s\n", (const char*)file, fault->line, fault->column, fault->path, fault->message);
}

static iONode key(const char* text) {
  iONode node = wKey.inst();
  NodeOp.setText(node, text);
  return node;
}

static void fill(iONode shop) {
  iONode book = wBook.inst(), nothing = wItem.inst();
  wShop.setopen(shop, True);
  wBook.setpages(book, 12);
  wBook.setserial(book, (WrapperLong)1 << 53 | 1);
  wBook.setnilprice(book);
  CHECK(wBook.isnilprice(book) && !wBook.hasprice(book));
  wBook.setprice(book, 0.125);
  CHECK(!wBook.isnilprice(book) && wBook.hasprice(book));
  wShop.additem(shop, book);
  wShop.setnilitem(nothing);
  wShop.additem(shop, nothing);
  wShop.addkey(shop, key("first"));
  wShop.addkey(shop, key("second"));
  wShop.setname(shop, " A \n shop");
  wShop.setns_owner(shop, "me");
  CHECK_TEXT(wShop.getname(shop), "A shop");
  CHECK_TEXT(wShop.getns_owner(shop), "me");
  CHECK(wShop.getitem(shop) == book && wShop.isnilitem(wShop.nextitem(shop, book)));
  CHECK(wItem.getserial(book) == ((WrapperLong)1 << 53 | 1) && wItem.getlimit(book) < -DBL_MAX);
  CHECK(wShop.validate(shop, print, (void*)"") == 0 && wShop.dump(shop));
  CHECK(wItem.validate(book, NULL, NULL) == 0 && wBook.validate(book, NULL, NULL) == 0);
  CHECK(wItem.validate(nothing, NULL, NULL) == 0 && wBook.validate(nothing, NULL, NULL) == 1);
  CHECK(wItem.validate(shop, NULL, NULL) == 1);
  wShop.unsetopen(shop);
  CHECK(!wShop.hasopen(shop));
}

int main(int argc, char** argv) {
  iODoc doc;
  int i;
  for (i = 1; i < argc; i++) {
    CHECK((doc = DocOp.load(argv[i], NULL)) != NULL);
    wShop.validate(DocOp.getRootNode(doc), print, argv[i]);
    DocOp.close(doc);
  }
  for (i = 0; argc == 1 && i < 2; i++) {
    doc = i == 0 ? DocOp.inst(wShop.inst()) : DocOp.load("prefixed.xml", NULL);
    fill(DocOp.getRootNode(doc));
    CHECK(DocOp.save(doc, i == 0 ? "new.xml" : "edited.xml", NULL));
    DocOp.close(doc);
  }
  return 0;
}

#include <stdio.h>

#include "@MODULE@/public/item.h"
#include "@MODULE@/wrapper/public/Product.h"
#include "@MODULE@/wrapper/public/Shop.h"
#include "rocs/public/doc.h"

static void printFault(const WrapperFault* fault, void* path) {
  fprintf(stderr, "%s:%ld: %s: %s: %s\n", (const char*)path, fault->line, fault->isError ? "error" : "warning",
          fault->path, fault->message);
}

/* Makes an Item of each <product>, and prints it. False if memory runs out. */
static Boolean printStock(iONode shop) {
  iONode product;
  double total = 0;
  printf("%s\n", wShop.getname(shop));
  for (product = wShop.getproduct(shop); product != NULL; product = wShop.nextproduct(shop, product)) {
    iOItem item = ItemOp.inst(wProduct.getid(product));
    if (item == NULL) return False;
    ItemOp.setCount(item, wProduct.getcount(product));
    ItemOp.setPrice(item, wProduct.getprice(product));
    printf("%4d x %-8s at %5.2f\n", ItemOp.getCount(item), ItemOp.getId(item), ItemOp.getPrice(item));
    total += ItemOp.getCount(item) * ItemOp.getPrice(item);
    item->base.del(item);
  }
  printf("The stock is worth %.2f %s.\n", total, wShop.getcurrency(shop));
  return True;
}

int main(int argc, char** argv) {
  const char* path = argc > 1 ? argv[1] : "config.xml";
  DocError error;
  iODoc doc = DocOp.load(path, &error);
  iONode shop;
  Boolean ok;
  if (doc == NULL) {
    if (error.line > 0) fprintf(stderr, "%s:%ld:%ld: error: %s\n", path, error.line, error.column, error.message);
    else fprintf(stderr, "%s: error: %s\n", path, error.message);
    return 1;
  }
  shop = DocOp.getRootNode(doc);
  ok = wShop.validate(shop, printFault, (void*)path) == 0 && printStock(shop);
  DocOp.close(doc);
  return ok ? 0 : 1;
}

#include <limits.h>
#include <stddef.h>

#include "check.h"
#include "rocs/public/mem.h"
#include "shapes/public/bare.h"
#include "shapes/public/circle.h"
#include "shapes/public/emptydata.h"
#include "shapes/public/lookuptable.h"
#include "shapes/public/nodata.h"
#include "shapes/public/nothing.h"

#define AT(member) offsetof(struct OCircle, member)

static void layout(void) {
  /* The interfaces' functions, each sorted; the constants as written; its own functions in byte order. */
  const size_t order[] = { AT(base), AT(halt), AT(version), AT(area), AT(corners), AT(pi), AT(round), AT(mark),
                           AT(label), AT(most), AT(size), AT(Zoom), AT(centre), AT(fill), AT(inst), AT(label2),
                           AT(scale), AT(spin) };
  size_t i;
  for (i = 1; i < sizeof order / sizeof *order; i++) CHECK(order[i - 1] < order[i]);
  CHECK(AT(area) == offsetof(struct IShape, area));
  CHECK(AT(version) == offsetof(struct IPlugin, version));
}

static void constants(void) {
  CHECK(CircleOp.corners == 0 && CircleOp.pi == 3.14159 && CircleOp.round == True && CircleOp.mark == 'o');
  CHECK(CircleOp.most == LONG_MAX && CircleOp.size == 8 && CIRCLE_DIAMETER(2) == 4);
  CHECK_TEXT(CircleOp.label, "a \"circle\"\n");
  CHECK(CircleOp.Zoom == CircleOp.scale && CircleOp.spin == NULL);
}

static void instances(void) {
  iOCircle circle = CircleOp.inst(1, NULL, 0);
  iONoData noData = NoDataOp.inst();
  iOEmptyData emptyData = EmptyDataOp.inst();
  iOTable table = TableOp.inst();
  CHECK(circle->base.data != NULL && circle->base.count() == 1 && circle->pi == CircleOp.pi);
  CHECK(circle->centre(circle).x == 0 && circle->area((iIShape)circle) == 0 && GeometryOp.origin().y == 0);
  CHECK_TEXT(((obj)circle)->name(), "OCircle");
  CHECK(table->inst == TableOp.inst && BareOp.base.count() == 0);
  circle->base.del(circle);
  noData->base.del(noData);
  emptyData->base.del(emptyData);
  freeMem(table);
  CHECK(CircleOp.base.count() == 0 && NoDataOp.base.count() == 0);
}

int main(void) {
  layout();
  constants();
  instances();
  puts("ok");
  return 0;
}

/* Uses the objects of fixtures/derive/shapes.xml. */
#include "check.h"
#include "rocs/public/mem.h"
#include "shapes/public/brush.h"
#include "shapes/public/canvas_mock.h"
#include "shapes/public/empty.h"
#include "shapes/public/frame.h"
#include "shapes/public/roller.h"

#define DEL(inst) ((obj)(inst))->del(inst)

static void overriding(void) {
  iORect rect = RectOp.inst(3, 2);
  iOFrame frame = FrameOp.inst();
  iOShape shape = &rect->asShape, framed = &frame->asRect.asShape;
  CHECK(shape->area(shape) == 6 && ShapeOp.area(shape) == 0 && shape->twice(shape) == 12);
  CHECK(framed->area(framed) == 19 && framed->twice(framed) == 38 && RectOp.asShape.area(framed) == 20);
  CHECK(rect->isWide(rect) && !frame->asRect.isWide(&frame->asRect) && RectOp.getHeight(&frame->asRect) == 5);
  CHECK(framed->draw == NULL && (void*)framed == (void*)frame);
  CHECK_TEXT(framed->KIND, "shape");
  CHECK_TEXT(framed->getName((iINamed)framed), "nameless");
  framed->setName((iINamed)framed, "frame");
  CHECK_TEXT(ShapeOp.getName((iINamed)framed), "frame");
  CHECK_TEXT(framed->base.name(), "OFrame");
  CHECK(ShapeOp.base.count() == 2 && shape->base.count() == 2 && framed->base.count() == 1);
  DEL(shape);
  DEL(framed);
  CHECK(ShapeOp.base.count() == 0 && RectOp.asShape.base.count() == 0 && FrameOp.asRect.asShape.base.count() == 0);
}

static void mixedFamilies(void) {
  iOBrush brush = BrushOp.inst(), back = BrushOp.inst();
  iORoller roller = RollerOp.inst();
  iOEmpty empty = EmptyOp.inst();
  obj copy = empty->base.clone(empty);
  unsigned char* bytes;
  BrushOp.setTip(brush, (iINamed)RectOp.inst(1, 2));
  bytes = ((obj)brush)->serialize(brush, NULL);
  ((obj)back)->deserialize(back, bytes);
  freeMem(bytes);
  CHECK(((obj)back)->equals(back, brush) && RectOp.getHeight((iORect)BrushOp.getTip(back)) == 2);

  /* Nothing could read a Frame back, and its clone is a stub. */
  BrushOp.setTip(brush, (iINamed)FrameOp.inst());
  CHECK(((obj)brush)->serialize(brush, NULL) == NULL && ((obj)brush)->clone(brush) == NULL);

  bytes = empty->base.serialize(empty, NULL);
  CHECK_TEXT((char*)bytes, "<Empty/>\n");
  copy->deserialize(copy, bytes);
  freeMem(bytes);
  RollerOp.setWidth(roller, 3);
  CHECK(copy->equals(copy, empty) && RollerOp.getWidth(roller) == 3 && ToolOp.base.count() == 3);
  DEL(copy);
  DEL(empty);
  DEL(roller);
  DEL(brush);
  DEL(back);
  CHECK(ToolOp.base.count() == 0);
}

static void mocks(void) {
  CanvasMock mock, other;
  iICanvas second = CanvasMock_init(&other), canvas = CanvasMock_init(&mock);
  char text[] = "hello", unended[2] = {'a', 'b'};
  int grid[2][3];
  CHECK(!canvas->text(canvas, "first", Pen_thin));
  mock.text.result = True;
  mock.centre.result.y = 4;
  mock.version.result = 2;
  CHECK(canvas->text(canvas, text, Pen_thick) && !second->text(second, NULL, Pen_thin));
  text[0] = 'j';
  CHECK_TEXT(mock.text.last.text, "hello");
  CHECK(mock.text.calls == 2 && mock.text.last.pen == Pen_thick && other.text.calls == 1 && mock.bytes.calls == 0);
  canvas->bytes(canvas, unended, 2);
  CHECK(mock.bytes.last.mock == unended && mock.bytes.last.size == 2);
  CHECK(canvas->centre(canvas, grid, exit).y == 4 && mock.centre.last.grid == grid && mock.centre.last.visit == exit);
  CHECK(canvas->version() == 2 && mock.version.calls == 1);
  canvas->print(canvas, "%d", 1);
  CHECK_TEXT(mock.print.last.format, "%d");
  DEL(canvas);
  CHECK(mock.base.del.calls == 1);
  CHECK_TEXT(canvas->base.name(), "ICanvas");
  CanvasMock_clear(&mock);
  CanvasMock_clear(&other);
}

int main(void) {
  overriding();
  mixedFamilies();
  mocks();
  CHECK(MemOp.getAllocCount() == 0);
  puts("done");
  return 0;
}

/* What the server does for each call. It runs on one thread, so it needs no lock. */

#include "@MODULE@/impl/board_impl.h"

#include "rocs/public/mem.h"

static int instCnt = 0;

/* ---- Base functions ---- */

static const char* __name(void) {
  return name;
}

static int __count(void) {
  return instCnt;
}

static const char* __id(void* inst) {
  (void)inst;
  return NULL;
}

static void* __event(void* inst, const void* event) {
  (void)inst;
  (void)event;
  return NULL;
}

/* ---- Board ---- */

static iOTask copyOf(iOTask task) {
  return (iOTask)task->base.clone(task);
}

/* POST /tasks. The argument stays the caller's, and the caller deletes the result. */
static iOTask _add(iITasks inst, iOTask task, OwError* error) {
  iOBoard board = (iOBoard)inst;
  iOTask kept = copyOf(task);
  if (kept == NULL || !Board_addTasks(board, kept)) {
    if (kept != NULL) kept->base.del(kept);
    ow_fail(error, 503, "there is no memory for another task");
    return NULL;
  }
  TaskOp.setId(kept, Board_countTasks(board));
  ow_error_clear(error);
  return copyOf(kept);
}

/* POST /tasks/{id}/finish. */
static void _finish(iITasks inst, int id, OwError* error) {
  iOTask task = id > 0 ? Board_getTasks((iOBoard)inst, id - 1) : NULL;
  if (task == NULL) {
    ow_fail(error, 404, "there is no task %d", id);
    return;
  }
  TaskOp.setDone(task, True);
  ow_error_clear(error);
}

/* GET /tasks. The caller deletes each task, and then the list. */
static iOList _list(iITasks inst, OwError* error) {
  iOBoard board = (iOBoard)inst;
  iOList all = ListOp.inst();
  for (int i = 0; i < Board_countTasks(board); i++) ListOp.add(all, (obj)copyOf(Board_getTasks(board, i)));
  ow_error_clear(error);
  return all;
}

/* The function map comes last, after all that it names. */
#include "@MODULE@/impl/board.fm"

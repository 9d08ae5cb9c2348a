/* Calls the server as if it were a local object. The argument is its URL; by default that of service.xml. */
#include <stdio.h>

#include "@MODULE@/public/tasks_client.h"

/* Gives the number of the new task, or 0 after an error. */
static int addTask(iITasks tasks, const char* title, OwError* error) {
  iOTask task = TaskOp.inst();
  TaskOp.setTitle(task, title);
  iOTask added = tasks->add(tasks, task, error);
  task->base.del(task);
  if (added == NULL) return 0;
  int id = TaskOp.getId(added);
  added->base.del(added);
  return id;
}

static bool printTasks(iITasks tasks, OwError* error) {
  iOList all = tasks->list(tasks, error);
  if (all == NULL) return error->status == OW_OK;
  for (int i = 0; i < ListOp.size(all); i++) {
    iOTask task = (iOTask)ListOp.get(all, i);
    printf("%d. [%c] %s\n", TaskOp.getId(task), TaskOp.getDone(task) ? 'x' : ' ', TaskOp.getTitle(task));
    task->base.del(task);
  }
  all->base.del(all);
  return true;
}

static bool demonstrate(iITasks tasks, OwError* error) {
  int first = addTask(tasks, "Start a service", error);
  if (first == 0 || addTask(tasks, "Add a call of my own", error) == 0) return false;
  tasks->finish(tasks, first, error);
  if (error->status != OW_OK || !printTasks(tasks, error)) return false;

  /* A failure in the server arrives with its status and its message. */
  tasks->finish(tasks, 0, error);
  if (error->status != OW_HTTP) return false;
  printf("The server refuses with %d: %s\n", error->code, error->message);
  return true;
}

int main(int argc, char** argv) {
  OwClientOptions options = {.url = argc > 1 ? argv[1] : NULL};
  OwError error;
  iITasks tasks = TasksClient_new(&options, &error);
  bool ok = tasks != NULL && demonstrate(tasks, &error);
  if (!ok) fprintf(stderr, "error: %s\n", error.message);
  if (tasks != NULL) tasks->base.del(tasks);
  return ok ? 0 : 1;
}

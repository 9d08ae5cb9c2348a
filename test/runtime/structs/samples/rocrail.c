/* Loads one of Rocrail's plans, and saves it as kept.xml and as valid.xml. Prints each fault. */
#include "check.h"
#include "rocrail/structs/rocrail.h"

static void report(const OwError* fault, void* context) { fprintf(context, "%s: %s\n", fault->path, fault->message); }

int main(int count, char** paths) {
  const OwOptions lenient = {.lenient = true, .report = report, .context = stdout};
  rocrail_Plan* plan = rocrail_Plan_load(paths[count - 1], &lenient, NULL);
  CHECK(plan && rocrail_Plan_save(plan, "kept.xml", &lenient, NULL) && rocrail_Plan_save(plan, "valid.xml", NULL, NULL));
  rocrail_Plan* valid = rocrail_Plan_load("valid.xml", NULL, NULL);
  CHECK(rocrail_Plan_equals(plan, valid));
  ow_free(valid);
  ow_free(plan);
  return 0;
}

/* Loads FILE into structs, and writes it to nowhere. The shape is a macro. */
#include "../runtime/measure.h"
#include "m/structs/m.h"

static double count, sum;

#if defined(IS_gpx)
static void tally(const m_Gpx* root) {
  const m_Trkseg* segment = root->trk[0]->trkseg[0];
  for (size_t i = 0; i < segment->trkpt_count; i++) count++, sum += segment->trkpt[i]->lat + segment->trkpt[i]->lon + segment->trkpt[i]->ele;
}
#elif defined(IS_uniprot)
static void tally(const m_Uniprot* root) {
  for (size_t i = 0; i < root->entry_count; i++) count += (double)root->entry[i]->feature_count, sum += root->entry[i]->sequence->length;
}
#else
static void tally(const m_ScorePartwise* root) {
  for (size_t i = 0; i < root->part[0]->measure_count; i++) {
    const __auto_type measure = root->part[0]->measure[i];
    for (size_t j = 0; j < measure->items_count; j++) {
      if (measure->items[j].kind == 0) count++, sum += measure->items[j].note->duration;
    }
  }
}
#endif

int main(int argc, char** argv) {
  OwError error;
  void* root;
  MEASURE_LOAD((root = ow_load(&m_schema, argv[1], NULL, &error)) || !fprintf(stderr, "%s: %s\n", error.path, error.message));
  tally(root);
  report("count", count);
  report("sum", sum);
  if (argc > 2) MEASURE("writing", ow_write(root, ow_file_sink(fopen("/dev/null", "wb")), &(OwOptions){.compact = true}, NULL));
  return 0;
}

// Loads FILE with CodeSynthesis XSD, checked against SCHEMA.
#include <iostream>

#include "../runtime/measure.h"
#include HEADER

static double count, sum;

int main(int, char** argv) try {
  xml_schema::properties schema;
#if defined(IS_gpx)
  std::unique_ptr<m::gpxType> root;
  schema.schema_location("http://www.topografix.com/GPX/1/1", argv[2]);
  MEASURE_LOAD(root = m::gpx(argv[1], 0, schema));
  for (auto& point : root->trk()[0].trkseg()[0].trkpt()) count++, sum += point.lat() + point.lon() + *point.ele();
#elif defined(IS_uniprot)
  std::unique_ptr<m::uniprot> root;
  schema.schema_location("http://uniprot.org/uniprot", argv[2]);
  MEASURE_LOAD(root = m::uniprot_(argv[1], 0, schema));
  for (auto& entry : root->entry()) count += entry.feature().size(), sum += entry.sequence().length();
#else
  std::unique_ptr<m::score_partwise> root;
  schema.no_namespace_schema_location(argv[2]);
  MEASURE_LOAD(root = m::score_partwise_(argv[1], 0, schema));
  for (auto& measure : root->part()[0].measure()) {
    for (auto& note : measure.note()) count++, sum += note.duration() ? double(*note.duration()) : 0;
  }
#endif
  report("count", count);
  report("sum", sum);
} catch (const xml_schema::exception& fault) {
  std::cerr << fault << std::endl;
  return 1;
}

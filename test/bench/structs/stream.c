/* `stream POINTS | stream` writes a track into a pipe and reads it back. Each end prints its peak memory. */
#include "../runtime/measure.h"
#include "m/structs/m.h"

static double left, points, bytes;

static const void* next(void* point) {
  ((m_Wpt*)point)->lat = (double)((long)left % 90000) / 1000;
  return left-- > 0 ? point : NULL;
}

static bool visit(const m_Wpt* point, void* context) { return (void)point, (void)context, ++points; }

static ptrdiff_t readInput(void* file, void* buffer, size_t size) {
  size = fread(buffer, 1, size, file);
  bytes += (double)size;
  return (ptrdiff_t)size;
}

int main(int argc, char** argv) {
  if (argc > 1) {
    m_Wpt point = {.lon = 13.1234567, .ele = 215.25, .has_ele = true, .has_time = true, .time = ow_time_from_unix(1608272100)};
    m_Trkseg segment = {0};
    m_Trk track = {.trkseg = (m_Trkseg*[]){&segment}, .trkseg_count = 1};
    m_Gpx root = {.version = "1.1", .creator = "bench", .trk = (m_Trk*[]){&track}, .trk_count = 1};
    left = atof(argv[1]);
    if (!m_Gpx_write(&root, ow_file_sink(stdout), &(OwOptions){.feed = {&segment.trkpt, next, &point}}, NULL)) return 1;
    fprintf(stderr, "out %.0f\n", peakBytes());
    return 0;
  }
  if (!m_Wpt_stream((OwSource){readInput, stdin}, "trkpt", visit, NULL, NULL, NULL)) return 1;
  report("in", peakBytes());
  report("points", points);
  report("bytes", bytes);
  return 0;
}

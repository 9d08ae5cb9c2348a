/* The same with gSOAP, in its strict mode. It keeps decimals as text, which is converted outside the time. */
#include <fcntl.h>

#include "../runtime/measure.h"
#include "soapH.h"
#include NAMESPACES

static double count, sum;

#if defined(IS_gpx)
#define TYPE ns1__gpxType
#define TAG "ns1:gpx"
static void tally(const struct TYPE* root) {
  const struct ns1__trksegType* segment = root->trk->trkseg;
  for (int i = 0; i < segment->__sizetrkpt; i++) {
    count++, sum += atof(segment->trkpt[i].lat) + atof(segment->trkpt[i].lon) + atof(segment->trkpt[i].ele);
  }
}
#elif defined(IS_uniprot)
#define TYPE _ns1__uniprot
#define TAG "ns1:uniprot"
static void tally(const struct TYPE* root) {
  for (int i = 0; i < root->__sizeentry; i++) count += root->entry_[i].__sizefeature, sum += root->entry_[i].sequence->length;
}
#else
#define TYPE score_partwise
#define TAG "score-partwise"
/* In its strict mode it refuses a valid <voice>. */
#undef SOAP_XML_STRICT
#define SOAP_XML_STRICT 0
static void tally(const struct TYPE* root) {
  for (int i = 0; i < root->part->__sizemeasure; i++) {
    const struct score_partwise_part_measure* measure = &root->part->measure[i];
    for (int j = 0; j < measure->__size_score_partwise_part_measure; j++) {
      const struct _union_score_partwise_part_measure* item = &measure->__union_score_partwise_part_measure[j];
      if (item->__union_score_partwise_part_measure != SOAP_UNION_union_score_partwise_part_measure_note) continue;
      const struct note* note = item->union_score_partwise_part_measure.note;
      count++, sum += atof(note->duration ? note->duration : note->duration_ ? note->duration_ : "0");
    }
  }
}
#endif

#define JOIN(a, b) a##b
#define OF(verb, type) JOIN(verb, type)

int main(int argc, char** argv) {
  struct soap* soap = soap_new1(SOAP_IO_BUFFER | SOAP_XML_TREE | SOAP_C_UTFSTRING | SOAP_XML_STRICT);
  static struct TYPE root;
  soap->maxoccurs = 100000000;
  soap->recvfd = open(argv[1], O_RDONLY);
  soap->sendfd = open("/dev/null", O_WRONLY);
  MEASURE_LOAD((!soap_begin_recv(soap) && OF(soap_get_, TYPE)(soap, &root, TAG, NULL) && !soap_end_recv(soap)) ||
               (soap_print_fault(soap, stderr), 0));
  tally(&root);
  report("count", count);
  report("sum", sum);
  if (argc > 2) MEASURE("writing", !soap_begin_send(soap) && !OF(soap_put_, TYPE)(soap, &root, TAG, "") && !soap_end_send(soap));
  return 0;
}

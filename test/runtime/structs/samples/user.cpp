// Uses structs from C++.
#include <memory>
#include <string>

#include "check.h"
#include "estate/structs/estate.h"
#include "yard/structs/yard.h"

static bool append(void* text, const void* bytes, size_t size) {
  static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  return true;
}

int main() {
  OwError error;
  std::unique_ptr<estate_Estate, void (*)(void*)> estate(estate_Estate_load("estate/rooms.xml", nullptr, &error), ow_free);
  CHECK(estate && estate->room[0]->rent->value == 12.5 && estate_Hall_cast(estate->room[1])->seats == 300);

  estate_Facts* facts = estate_Estate_add_facts(estate.get(), estate.get());
  OW_SET(facts, real, 0.1);
  OW_SET(facts, kind, OwName{"urn:k", "kind"});
  estate_Story_Item item{};
  item.kind = estate_Story_Kind_em;
  item.em = "word";
  CHECK(estate_Story_add_items(estate.get(), estate_Estate_make_story(estate.get(), estate.get()), item));

  std::string text;
  OwOptions options{};
  options.compact = true;
  CHECK(estate_Estate_write(estate.get(), OwSink{append, &text}, &options, &error));
  CHECK(text.find("real>0.1<") != std::string::npos && text.find("em>word<") != std::string::npos);

  double mass = 0;
  FILE* file = fopen("yard/plain.xml", "rb");
  auto weigh = [](const yard_Wagon* wagon, void* sum) { return *static_cast<double*>(sum) += wagon->mass, true; };
  CHECK(yard_Wagon_stream(ow_file_source(file), "wagon", weigh, &mass, nullptr, &error) && mass == 12.5);
  return fclose(file);
}

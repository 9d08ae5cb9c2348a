/* What a runtime reads and refuses that has no ability at all. The root may hold <e0> to <e119>, in that order. */
#include "check.h"
#include "m/structs/m.h"

#define XSI "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"

static void refuse(const char* xml, OwStatus status, const char* path, const char* message) {
  OwError error;
  CHECK(!m_r_parse(xml, strlen(xml), NULL, &error) && error.status == status && error.line == 1);
  CHECK_TEXT(error.path, path);
  CHECK_TEXT(error.message, message);
}

static bool append(void* text, const void* bytes, size_t size) { return strncat(text, bytes, size) != NULL; }

int main(void) {
  static const char latin[] = "<?xml version='1.0' encoding='ISO-8859-1'?><r " XSI " xsi:noNamespaceSchemaLocation='r.xsd'><e119>\xE9</e119></r>";
  static const char wide[] = "<\0r\0/\0>\0";
  char written[512] = "";
  m_r* root = m_r_parse(latin, strlen(latin), NULL, NULL);
  CHECK(root);
  CHECK_TEXT(root->e119, "\xC3\xA9");
  CHECK(m_r_write(root, (OwSink){append, written}, NULL, NULL));
  CHECK(strstr(written, "xsi:noNamespaceSchemaLocation=\"r.xsd\">\n  <e119>\xC3\xA9</e119>"));
  ow_free(root);
  CHECK((root = m_r_parse(wide, sizeof wide - 1, NULL, NULL)) != NULL);
  ow_free(root);

  refuse("<r><e119/><e0/></r>", OW_INVALID, "/r/e0", "this child cannot stand here");
  refuse("<r><E1/></r>", OW_INVALID, "/r/E1", "unknown child");
  refuse("<r " XSI " xsi:type='t'/>", OW_INVALID, "/r", "xsi:type names \"t\", which is no type that wgen --small keeps");
  refuse("<r " XSI " xsi:nil='true'/>", OW_INVALID, "/r", "this element cannot have xsi:nil");
  refuse("<!DOCTYPE r><r/>", OW_LIMIT, "", "a DOCTYPE needs OW_WITH_DOCTYPE");
  refuse("<!DOCTYPE r [<!ATTLIST r a CDATA '&unread;'>]><r/>", OW_LIMIT, "", "a DOCTYPE needs OW_WITH_DOCTYPE");
  refuse("<?xml version='1.0' encoding='KOI8-R'?><r/>", OW_SYNTAX, "", "the encoding KOI8-R is not one of UTF-8, UTF-16, US-ASCII, ISO-8859-1; more need OW_WITH_CODE_PAGES");
  return 0;
}

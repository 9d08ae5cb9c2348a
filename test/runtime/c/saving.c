#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>
#ifndef _WIN32
#include <sys/resource.h>
#include <sys/wait.h>
#endif

#include "check.h"
#include "rocs/impl/save.h"

static iODoc doc;
static iONode root;

static void begin(const char* xml) {
  doc = DocOp.parse(xml);
  root = DocOp.getRootNode(doc);
  CHECK(root);
}

#define END(wanted) (GIVES(saved(doc), wanted), DocOp.close(doc))

TEST(an_unchanged_document_is_the_same_bytes) {
  const char* samples[] = {
      "<a/>",
      "\xEF\xBB\xBF<?xml version='1.0' standalone=\"yes\" ?>\r\n<!-- before -->\r\n<a>\r\n\t<b/>\r\n</a>\r\n<?after "
      "x?>\r\n\r\n",
      "<a  x = 'it\"s'\n\ty=\"&#x41;&apos;>\" z=\"a\r\n\tb\" w=\"1>0\" ><b /><c></c\n></a>",
      "<p xmlns:n='u'>1 > 0 <n:b n:x=''>&amp;</n:b> <![CDATA[<&]]>]]<!--a\r\nb--><?p   q ?><?p?>&#10;\r</p>",
      "<!DOCTYPE a [\n<!-- c --><?p?><!ENTITY e 'é&#38;#60;'><!ENTITY none ''><!ATTLIST a d CDATA '1'>\n]><a "
      "x='&e;'>&e;&none;</a>",
      "<?xml version='1.0' encoding='windows-1252'?><!-- \x80 --><k\xE4se x='\x80&#x3B1;'>\x9F</k\xE4se>",
  };
  for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
    begin(samples[i]);
    iODoc copy = (iODoc)doc->base.clone(doc);
    CHECK(doc->base.equals(doc, copy));
    END(samples[i]);
    doc = copy;
    END(samples[i]);
  }
}

TEST(an_entity_with_markup_is_saved_as_what_it_stands_for) {
#define DOCTYPE "<!DOCTYPE a [<!ENTITY x SYSTEM 'x'><!ENTITY e '1&#38;amp;<b c=\"d\">2</b><!--3-->4'>]>"
  begin(DOCTYPE "<a>&x;&#48;&e;&e;&#53;</a>");
  END(DOCTYPE "<a>&x;&#48;1&amp;<b c=\"d\">2</b><!--3-->41&amp;<b c=\"d\">2</b><!--3-->4&#53;</a>");
#define FUSING "<!DOCTYPE a [<!ENTITY e '&#10;<b/>]]'>]>"
  begin(FUSING "<a>\r&e;></a>");
  END(FUSING "<a>\r&#10;<b/>]&#93;></a>");
}

TEST(a_changed_attribute_changes_nothing_else) {
  begin("<a>\r\n  <b x = 'old'\r\n     y='&#65;'\r\n     z='gone'\r\n  />\r\n  <t>old</t>\r\n</a>\r\n");
  iONode b = NodeOp.findNode(root, "b");
  NodeOp.setStr(b, "x", "it's \"new\"");
  NodeOp.setStr(b, "y", "A");
  NodeOp.setStr(b, "z", NULL);
  NodeOp.setInt(b, "added", 1);
  NodeOp.setText(NodeOp.findNode(root, "t"), "two\nlines");
  END("<a>\r\n  <b x = 'it&apos;s \"new\"'\r\n     y='&#65;'\r\n     added='1'\r\n  />\r\n  "
      "<t>two\r\nlines</t>\r\n</a>\r\n");
}

/* Adds <n><m/></n> to the first child of that name, or to the root. */
static void checkAdded(const char* xml, const char* parent, const char* wanted) {
  begin(xml);
  iONode added = element("n");
  NodeOp.getNode(added, "m");
  NodeOp.addChild(parent ? NodeOp.findNode(root, parent) : root, added);
  END(wanted);
}

TEST(new_nodes_are_indented_like_their_neighbours) {
  checkAdded("<a/>", NULL, "<a>\n  <n>\n    <m/>\n  </n>\n</a>");
  checkAdded("<a>\r\n\t<b/> <!--c-->\r\n</a>", NULL, "<a>\r\n\t<b/> <!--c-->\r\n\t<n>\r\n\t\t<m/>\r\n\t</n>\r\n</a>");
  checkAdded("<a>\n   <b/>\n</a>", "b", "<a>\n   <b>\n      <n>\n         <m/>\n      </n>\n   </b>\n</a>");
  checkAdded("<a>\n <b>\n </b>\n</a>", "b", "<a>\n <b>\n  <n>\n   <m/>\n  </n>\n </b>\n</a>");
  checkAdded("<a><b/></a>", NULL, "<a><b/><n><m/></n></a>");
  checkAdded("<a><b/></a>", "b", "<a><b><n><m/></n></b></a>");
  checkAdded("<a>\n  text\n</a>", NULL, "<a>\n  text\n<n><m/></n></a>");
  checkAdded("<a xml:space='preserve'/>", NULL, "<a xml:space='preserve'><n><m/></n></a>");
  doc = DocOp.inst(element("a"));
  NodeOp.setText(NodeOp.getNode(DocOp.getRootNode(doc), "b"), "ä");
  END("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>\n  <b>ä</b>\n</a>\n");
}

/* Inserts <n><m/></n> before the child at a position. */
static void checkInserted(const char* xml, int position, const char* wanted) {
  begin(xml);
  iONode added = element("n");
  NodeOp.getNode(added, "m");
  NodeOp.insertChild(root, added, NodeOp.getChild(root, position));
  END(wanted);
}

TEST(inserted_nodes_are_indented_like_their_neighbours) {
  checkInserted("<a>\n\t<b/>\n\n\t<c/>\n</a>", 1, "<a>\n\t<b/>\n\t<n>\n\t\t<m/>\n\t</n>\n\n\t<c/>\n</a>");
  checkInserted("<a>\r\n\t<b/>\r\n</a>", 0, "<a>\r\n\t<n>\r\n\t\t<m/>\r\n\t</n>\r\n\t<b/>\r\n</a>");
  checkInserted("<a>\n <b/>\n</a>", 1, "<a>\n <b/>\n <n>\n  <m/>\n </n>\n</a>");
  checkInserted("<a><b/></a>", 0, "<a><n><m/></n><b/></a>");
  checkInserted("<a>x&amp;<b/>y<c/>z</a>", 1, "<a>x&amp;<b/>y<n><m/></n><c/>z</a>");
  checkInserted("<a xml:space='preserve'>\n <b/></a>", 0, "<a xml:space='preserve'><n><m/></n>\n <b/></a>");
  begin("<a>\n   <b/>\n   <c/>\n</a>");
  iONode b = NodeOp.findNode(root, "b");
  NodeOp.insertChild(root, NodeOp.findNode(root, "c"), b);
  NodeOp.insertChild(root, b, b);
  NodeOp.insertChild(b, root, NULL);
  NodeOp.insertChild(root, element("last"), root);
  END("<a>\n   <c/>\n   <b/>\n   <last/>\n</a>");
}

TEST(removed_replaced_and_moved_nodes_keep_the_layout) {
  begin("<a>\n  <b/>\n\n  <c/>\n  <d>\n    <e>\n      <f/>\n    </e>\n  </d>\n</a>");
  iONode e = NodeOp.findNode(NodeOp.findNode(root, "d"), "e");
  GIVES(NodeOp.toEscString(e), "<e>\n  <f/>\n</e>");
  DELETE(NodeOp.findNode(root, "b"));
  iONode c = NodeOp.replaceChild(root, NodeOp.findNode(root, "c"), e);
  DELETE(c);
  END("<a>\n\n  <e>\n    <f/>\n  </e>\n  <d></d>\n</a>");
  begin("<a>]]<b/>></a>");
  DELETE(NodeOp.getChild(root, 0));
  END("<a>]]&gt;</a>");
}

TEST(a_node_from_another_document_is_spelt_for_its_new_one) {
#define LATIN1 "<?xml version='1.0' encoding='ISO-8859-1'?>"
  begin(LATIN1 "<a/>");
  NodeOp.addChild(root, parsed("<!DOCTYPE b [<!ENTITY e 'ä'>]><b x='&e;'>&e;<c y='€'><![CDATA[€]]></c></b>"));
  END(LATIN1 "<a>\n  <b x='\xE4'>\xE4<c y='&#8364;'>&#8364;</c></b>\n</a>");
}

static int filesHere(void) {
  DIR* folder = opendir(".");
  int count = -2;
  while (readdir(folder)) count++;
  closedir(folder);
  return count;
}

static void checkRefused(DocStatus status, const char* message) {
  DocError error;
  writeFile("kept.xml", "old");
  CHECK(!DocOp.save(doc, "kept.xml", &error) && error.status == status && filesHere() == 1);
  checkTrue(strstr(error.message, message) != NULL, error.message, __FILE__, __LINE__);
  GIVES(readFile("kept.xml"), "old");
  DocOp.close(doc);
}

static void checkChildRefused(nodetype type, const char* name, const char* text, const char* message) {
  begin(LATIN1 "<a/>");
  iONode child = NodeOp.inst(name, NULL, type);
  NodeOp.setText(child, text);
  NodeOp.addChild(root, child);
  checkRefused(DOC_SYNTAX, message);
}

TEST(what_cannot_be_xml_is_refused) {
  const char* names[] = {"", "1a", "a b", "a>", "\xE4"};
  const char* texts[] = {"\x01", "\xE4", "\xC0\x80", "\xED\xA0\x80", "\xEF\xBF\xBF", "\xF4\x90\x80\x80", "\xE2\x82"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    checkChildRefused(ELEMENT_NODE, names[i], NULL, "not an XML name");
    begin("<a/>");
    NodeOp.setStr(root, names[i], "");
    checkRefused(DOC_SYNTAX, "not an XML name");
  }
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
    checkChildRefused(ELEMENT_NODE, "b", texts[i], "cannot write <b>: it has a control character");
    checkChildRefused(REMARK_NODE, "b", texts[i], "it has a control character");
    begin("<a/>");
    NodeOp.setStr(root, "x", texts[i]);
    CHECK(!NodeOp.toEscString(root) && !AttrOp.getEscVal(NodeOp.getAttr(root, 0)));
    checkRefused(DOC_SYNTAX, "cannot write <a>, attribute x");
  }
  checkChildRefused(ELEMENT_NODE, "α", NULL, "encoding");
  checkChildRefused(REMARK_NODE, "remark", "€", "encoding");
  checkChildRefused(REMARK_NODE, "remark", "a--b", "end it early");
  checkChildRefused(REMARK_NODE, "remark", "a-", "end it early");
  checkChildRefused(PROPERTY_NODE, "p", "?>", "end it early");
  checkChildRefused(PROPERTY_NODE, "XML", "", "reserved");
  checkChildRefused(TEXT_NODE, "t", "", "type");
  doc = DocOp.inst(element("\xF0\x9F\x9A\x82"));
  checkRefused(DOC_SYNTAX, "expat does not read");
  doc = DocOp.inst(NULL);
  checkRefused(DOC_SYNTAX, "no root");
  begin("<a/>");
  for (int depth = 0; depth < 256; depth++) root = NodeOp.getNode(root, "a");
  checkRefused(DOC_LIMIT, "256 levels");
}

/* ../windows-save.c has the faults of Windows. */
#ifndef _WIN32
TEST(a_save_that_fails_half_way_leaves_the_old_file) {
  struct rlimit limit = {1000, 1000};
  char* xml = repeated("<a>", "text", 1000, "</a>");
  begin(xml);
  StrOp.free(xml);
  signal(SIGXFSZ, SIG_IGN);
  CHECK(setrlimit(RLIMIT_FSIZE, &limit) == 0);
  checkRefused(DOC_IO, "cannot write kept.xml: File too large");
}

TEST(a_save_keeps_the_mode_and_follows_links) {
  struct stat status;
  DocError error;
  begin("<a/>");
  CHECK(mkdir("sub", 0777) == 0 && symlink("sub/hop", "link") == 0 && symlink("../real.xml", "sub/hop") == 0);
  umask(027);
  CHECK(DocOp.save(doc, "link", NULL) && stat("real.xml", &status) == 0 && (status.st_mode & 0777) == 0640);
  CHECK(chmod("real.xml", 0764) == 0);
  NodeOp.setInt(root, "n", 2);
  CHECK(DocOp.save(doc, "link", NULL) && stat("real.xml", &status) == 0 && (status.st_mode & 0777) == 0764);
  GIVES(readFile("real.xml"), "<a n=\"2\"/>");
  CHECK(lstat("link", &status) == 0 && S_ISLNK(status.st_mode) && filesHere() == 3);
  CHECK(symlink("loop", "loop") == 0 && !DocOp.save(doc, "loop", &error) && error.systemError == ELOOP);
  CHECK(!DocOp.save(doc, "sub", &error) && error.systemError == EISDIR);
  CHECK(!DocOp.save(doc, "none/a.xml", &error) && error.status == DOC_IO && error.systemError == ENOENT);
  CHECK(mkfifo("pipe", 0666) == 0 && !DocOp.save(doc, "pipe", NULL) && !DocOp.save(NULL, "a.xml", NULL));
  DocOp.close(doc);
}
#endif

static Boolean toFile(const void* bytes, size_t size, void* file) {
  return fwrite(bytes, 1, size, file) == size && fflush(file) == 0;
}

static Boolean refuseAll(const void* bytes, size_t size, void* calls) {
  ++*(int*)calls;
  return !bytes && !size;
}

TEST(write_hands_a_sink_what_save_would_write) {
  DocError error;
  int calls = 0;
  FILE *file = fopen("out.xml", "wb"), *readOnly = fopen("out.xml", "rb");
  begin(LATIN1 "<a x='\xE4'/>");
  CHECK(DocOp.write(doc, toFile, file, &error) && error.status == DOC_OK);
  GIVES(readFile("out.xml"), LATIN1 "<a x='\xE4'/>");
  CHECK(!DocOp.write(doc, toFile, readOnly, &error) && error.status == DOC_IO && error.systemError == EBADF);
  CHECK(!DocOp.write(doc, refuseAll, &calls, &error) && error.systemError == EIO && calls == 1);
  CHECK(!DocOp.write(doc, NULL, NULL, &error) && error.systemError == EINVAL && !DocOp.write(NULL, toFile, file, NULL));
  NodeOp.setName(root, "not a name");
  CHECK(!DocOp.write(doc, refuseAll, &calls, &error) && error.status == DOC_SYNTAX && calls == 1);
  DocOp.close(doc);
  fclose(file);
  fclose(readOnly);
}

#ifndef _WIN32
TEST(a_save_clears_the_drafts_of_killed_saves_but_not_of_a_running_one) {
  CommonSave running, killed[12];
  int status;
  CHECK(rocs_save_begin(&running, "a.xml") && rocs_save_write(&running, "<running/>", 10));
  if (fork() == 0) {
    for (int i = 0; i < 12; i++) rocs_save_begin(&killed[i], "a.xml");
    raise(SIGKILL);
  }
  CHECK(wait(&status) > 0 && WIFSIGNALED(status) && filesHere() == 13);
  begin("<a/>");
  CHECK(DocOp.save(doc, "a.xml", NULL) && filesHere() == 2);
  CHECK(rocs_save_commit(&running) && filesHere() == 1);
  GIVES(readFile("a.xml"), "<running/>");
  DocOp.close(doc);
}

static void checkStdoutRefused(int descriptor, const char* cause) {
  DocError error;
  CHECK(dup2(descriptor, STDOUT_FILENO) == STDOUT_FILENO && !DocOp.save(doc, "/dev/stdout", &error));
  checkTrue(error.status == DOC_IO && strstr(error.message, cause), error.message, __FILE__, __LINE__);
}

TEST(saving_to_standard_output_names_the_cause) {
  int ends[2];
  begin("<a/>");
  CHECK(pipe(ends) == 0);
  checkStdoutRefused(ends[1], "cannot write /dev/stdout: it is a pipe, and a save replaces a regular file; use write");
  writeFile("log", "earlier lines");
  FILE* log = fopen("log", "a");
  checkStdoutRefused(fileno(log), "would replace what that already holds");
  CHECK(remove("log") == 0);
  checkStdoutRefused(fileno(log), "an open file without a name");
  fclose(log);
  DocOp.close(doc);
}
#endif

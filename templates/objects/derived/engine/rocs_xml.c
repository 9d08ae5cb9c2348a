#include "rocs_xml.h"

#include <string.h>

#include "rocs/public/str.h"
#include "text.h"

#ifndef OWGEN_RUNTIME

#define XML_SPACE " \t\r\n"

typedef struct Scanner {
  const char* at;
  Boolean isStored;
  Boolean isUtf8;
  OgenText name, value; /* the latest of each */
} Scanner;

static int take(Scanner* scanner, const char* word) {
  size_t length = strlen(word);
  if (strncmp(scanner->at, word, length) != 0) return 0;
  scanner->at += length;
  return 1;
}

static int takeSpace(Scanner* scanner) {
  size_t length = strspn(scanner->at, XML_SPACE);
  scanner->at += length;
  return length > 0;
}

static int takeThrough(Scanner* scanner, const char* end) {
  while (!take(scanner, end)) {
    if (*scanner->at == '\0') return 0;
    scanner->at++;
  }
  return 1;
}

static int isNameByte(unsigned char code, int isFirst) {
  if (code > 127 || code == '_' || code == ':' || ((code | 32) >= 'a' && (code | 32) <= 'z')) return 1;
  return !isFirst && (code == '-' || code == '.' || (code >= '0' && code <= '9'));
}

static int takeName(Scanner* scanner) {
  size_t length = 0;
  while (isNameByte((unsigned char)scanner->at[length], length == 0)) length++;
  scanner->name.length = 0;
  ogen_writeBytes(&scanner->name, scanner->at, length);
  scanner->at += length;
  return length > 0 && !scanner->name.hasFailed;
}

static void addByte(Scanner* scanner, unsigned long code) {
  unsigned char one = (unsigned char)code;
  if (scanner->isStored && (one < ' ' || one > '~' || one == '&')) ogen_writeHex(&scanner->value, "%", one);
  else ogen_writeBytes(&scanner->value, (const char*)&one, 1);
}

/* As UTF-8, if XML allows the character. */
static int addCharacter(Scanner* scanner, unsigned long code) {
  static const unsigned char LEAD[] = {0x00, 0xC0, 0xE0, 0xF0};
  int rest = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  if (code < ' ' && code != '\t' && code != '\n' && code != '\r') return 0;
  if ((code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF) return 0;
  addByte(scanner, LEAD[rest] | code >> 6 * rest);
  while (rest-- > 0) addByte(scanner, 0x80 | (code >> 6 * rest & 0x3F));
  return 1;
}

/* What follows an "&". */
static int takeReference(Scanner* scanner) {
  static const char* const ENTITIES[] = {"<lt;", ">gt;", "&amp;", "\"quot;", "'apos;"};
  const char* digits;
  int isHex;
  size_t i;
  for (i = 0; i < sizeof ENTITIES / sizeof ENTITIES[0]; i++) {
    if (take(scanner, ENTITIES[i] + 1)) return addCharacter(scanner, (unsigned char)ENTITIES[i][0]);
  }
  if (!take(scanner, "#")) return 0;
  isHex = take(scanner, "x");
  digits = scanner->at;
  scanner->at += strspn(digits, isHex ? "0123456789abcdefABCDEF" : "0123456789");
  return take(scanner, ";") && addCharacter(scanner, strtoul(digits, NULL, isHex ? 16 : 10));
}

/* Reads a value or a run of text, up to the byte `end`. */
static int takeCharacters(Scanner* scanner, char end) {
  scanner->value.length = 0;
  ogen_write(&scanner->value, "");
  while (*scanner->at != end) {
    unsigned char code = (unsigned char)*scanner->at;
    int isSpace = code == '\t' || code == '\r' || code == '\n';
    if (code == '<' || (code < ' ' && !isSpace) || (code > 127 && !scanner->isUtf8)) return 0;
    if (end == '<' && take(scanner, "]]>")) return 0;
    scanner->at++;
    if (code == '&') {
      if (!takeReference(scanner)) return 0;
    } else if (isSpace && scanner->isStored) {
      /* XML makes a space of each, and of CR LF. In the XML of a node, Rocs means them as they are. */
      if (code != '\r' || *scanner->at != '\n') addByte(scanner, ' ');
    } else {
      addByte(scanner, code);
    }
  }
  return !scanner->value.hasFailed;
}

/* Leaves the two parts of an attribute in the scanner. */
static int takeAttribute(Scanner* scanner) {
  char quote;
  if (!takeName(scanner)) return 0;
  takeSpace(scanner);
  if (!take(scanner, "=")) return 0;
  takeSpace(scanner);
  quote = *scanner->at;
  if (!(take(scanner, "\"") || take(scanner, "'")) || !takeCharacters(scanner, quote)) return 0;
  scanner->at++;
  return 1;
}

/* Rocs has one attribute for names that differ in case, and may change a value as it is set. */
static int keepAttribute(Scanner* scanner, iONode node) {
  const char *name = scanner->name.bytes, *value = scanner->value.bytes;
  if (node->findAttr(node, name) != NULL) return 0;
  node->setStr(node, name, value);
  return StrOp.equals(node->getStr(node, name, NULL), value) != False;
}

/* Passes all that may stand between two tags. */
static int skipToTag(Scanner* scanner, int isInElement) {
  for (;;) {
    int isPassed;
    takeSpace(scanner);
    if (take(scanner, "<!--")) isPassed = takeThrough(scanner, "--") && take(scanner, ">");
    else if (take(scanner, "<?")) isPassed = takeThrough(scanner, "?>");
    else if (isInElement && take(scanner, "<![CDATA[")) isPassed = takeThrough(scanner, "]]>");
    else if (isInElement && *scanner->at != '<') isPassed = takeCharacters(scanner, '<');
    else return 1;
    if (!isPassed || (isInElement && !scanner->isStored)) return 0;
  }
}

static iONode takeElement(Scanner* scanner, iONode parent, int depth);

/* All of an element that follows its name. */
static int takeRest(Scanner* scanner, iONode node, int depth) {
  while (takeSpace(scanner) && isNameByte((unsigned char)*scanner->at, 1)) {
    if (!takeAttribute(scanner) || !keepAttribute(scanner, node)) return 0;
  }
  if (take(scanner, "/>")) return 1;
  if (!take(scanner, ">")) return 0;
  for (;;) {
    int count = node->getChildCnt(node);
    iONode child;
    if (!skipToTag(scanner, 1)) return 0;
    if (take(scanner, "</")) break;
    child = takeElement(scanner, node, depth + 1);
    if (child == NULL) return 0;
    node->addChild(node, child);
    if (node->getChildCnt(node) == count) {
      child->base.del(child);
      return 0;
    }
  }
  if (!takeName(scanner) || strcmp(scanner->name.bytes, node->getName(node)) != 0) return 0;
  takeSpace(scanner);
  return take(scanner, ">");
}

static iONode takeElement(Scanner* scanner, iONode parent, int depth) {
  iONode node;
  if (depth >= OGEN_MAX_DEPTH || !take(scanner, "<") || !takeName(scanner)) return NULL;
  node = NodeOp.inst(scanner->name.bytes, parent, ELEMENT_NODE);
  if (node == NULL || takeRest(scanner, node, depth)) return node;
  node->base.del(node);
  return NULL;
}

/* Under another encoding than UTF-8, only ASCII is read. */
static int takeDeclaration(Scanner* scanner) {
  take(scanner, "\357\273\277");
  if (strncmp(scanner->at, "<?xml", 5) != 0 || strspn(scanner->at + 5, XML_SPACE) == 0) return 1;
  scanner->at += 5;
  while (takeSpace(scanner) && *scanner->at != '?') {
    if (!takeAttribute(scanner)) return 0;
    if (strcmp(scanner->name.bytes, "encoding") == 0) scanner->isUtf8 = StrOp.equalsi(scanner->value.bytes, "UTF-8");
  }
  return take(scanner, "?>");
}

COMMON_API iONode ogen_scanXml(const char* xml, Boolean isStored) {
  Scanner scanner;
  iONode root;
  memset(&scanner, 0, sizeof scanner);
  scanner.at = xml;
  scanner.isStored = isStored;
  scanner.isUtf8 = True;
  root = takeDeclaration(&scanner) && skipToTag(&scanner, 0) ? takeElement(&scanner, NULL, 0) : NULL;
  if (root != NULL && (!skipToTag(&scanner, 0) || *scanner.at != '\0')) {
    root->base.del(root);
    root = NULL;
  }
  ogen_release(scanner.name.bytes);
  ogen_release(scanner.value.bytes);
  return root;
}

#endif

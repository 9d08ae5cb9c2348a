#include "rocs/impl/writer.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"
#include "rocs/impl/layout.h"
#include "rocs/impl/markup.h"
#include "rocs/impl/platform.h"

/* What a node inherits. */
typedef struct {
  rocs_position position;
  Boolean preserve;
  int depth;
} Context;

static Boolean writeNode(rocs_writer* writer, const rocs_node* node, Context context);

static void put(rocs_writer* writer, const char* text) {
  if (text) rocs_buffer_add_string(&writer->out, text);
}

/* `attribute` is NULL if the fault is the node's own. */
static Boolean refuse(rocs_writer* writer, const rocs_node* node, const char* attribute, const char* reason) {
  rocs_format(writer->refusal, sizeof writer->refusal, "cannot write <%.60s>%s%.60s: %s", node->name,
              attribute ? ", attribute " : "", attribute ? attribute : "", reason);
  writer->refused = node;
  return False;
}

static const char notText[] = "it has a control character, or is not UTF-8";

/* Why a name cannot be written, or NULL. */
static const char* faultOfName(rocs_writer* writer, const char* name) {
  const char* c = name;
  if (!rocs_is_name(name)) return "that is not an XML name";
  while (*c && (byte)*c < 0x80) c++;
  if (!*c) return NULL;
  writer->hasWideName = True;
  return rocs_is_literal(name, writer->encoding) ? NULL : "the name does not fit the document's encoding";
}

static Boolean escape(rocs_writer* writer, const char* text, size_t length, char quote) {
  rocs_escaping style;
  style.encoding = writer->encoding;
  style.newline = writer->newline;
  style.quote = quote;
  return rocs_escape(&writer->out, text, length, &style);
}

static Boolean hasOtherDoctype(const rocs_writer* writer, const rocs_node* node) {
  return node->doctype && node->doctype != writer->doctype;
}

static Boolean fitsEncoding(const rocs_writer* writer, const char* source) {
  return writer->encoding < COMMON_ASCII || rocs_is_literal(source, writer->encoding);
}

/* A new attribute is spaced and quoted like `model`, the last loaded one before it. */
static Boolean writeAttribute(rocs_writer* writer, const rocs_node* node, unsigned position, const rocs_key* model) {
  const rocs_key* key = &ROCS_KEYS(node->shape)[position];
  const char *value = rocs_attribute_value(node, position), *source = rocs_attribute_source(node, position);
  const char *opening = model ? rocs_key_opening(model) : NULL, *fault = faultOfName(writer, key->name);
  const char* quote = opening ? opening + strlen(opening) - 1 : "\"";
  if (fault) return refuse(writer, node, key->name, fault);
  if (opening && key == model) {
    put(writer, opening);
  } else {
    rocs_buffer_add(&writer->out, opening ? opening : " ", opening ? strspn(opening, ROCS_SPACES) : 1);
    put(writer, key->name);
    put(writer, "=");
    put(writer, quote);
  }
  if (*source && key->loaded && !hasOtherDoctype(writer, node) && fitsEncoding(writer, source)) put(writer, source);
  else if (!escape(writer, value, strlen(value), *quote)) return refuse(writer, node, key->name, notText);
  put(writer, quote);
  return True;
}

/* An element's text, with its children at their places in it. */
static Boolean writeMixed(rocs_writer* writer, const rocs_node* node, Context context) {
  Boolean asLoaded = node->source && fitsEncoding(writer, node->source) &&
                     !(hasOtherDoctype(writer, node) && strchr(node->source, '&'));
  const char* text = asLoaded ? node->source : node->text;
  size_t length = strlen(text), done = 0;
  /* Between children, plain white space would load as layout. */
  Boolean needsReference = node->first && length > 0 && rocs_is_blank(text, length);
  const rocs_node* child = node->first;
  memset(&context.position, 0, sizeof context.position);
  for (;; child = child->next) {
    unsigned at = !child ? ROCS_AT_END : asLoaded ? child->sourceAt : child->textAt;
    size_t end = at == ROCS_AT_END ? length : at;
    if (needsReference && done == 0 && end > 0) {
      char reference[8];
      rocs_format(reference, sizeof reference, "&#%d;", text[done++]);
      put(writer, reference);
    }
    if (asLoaded) rocs_buffer_add(&writer->out, text + done, end - done);
    else if (!escape(writer, text + done, end - done, 0)) return refuse(writer, node, NULL, notText);
    done = end;
    if (!child) return True;
    if (!writeNode(writer, child, context)) return False;
  }
}

static Boolean writeLaidOut(rocs_writer* writer, const rocs_node* node, Context context) {
  rocs_position own = context.position;
  const rocs_node* child;
  rocs_layout layout;
  rocs_layout_init(&layout, &writer->out, writer->newline, node, &own, context.preserve);
  for (child = node->first; child; child = child->next) {
    context.position = rocs_layout_child(&layout, child);
    if (!writeNode(writer, child, context)) return False;
  }
  rocs_layout_end(&layout);
  return True;
}

static Boolean writeElement(rocs_writer* writer, const rocs_node* node, Context context) {
  const char* fault = faultOfName(writer, node->name);
  const rocs_key* model = NULL;
  unsigned position;
  if (fault) return refuse(writer, node, NULL, fault);
  writer->tooDeep = ++context.depth > COMMON_MAX_DEPTH;
  if (writer->tooDeep) return refuse(writer, node, NULL, "it is more than 256 levels deep");
  put(writer, "<");
  put(writer, node->name);
  for (position = 0; position < ROCS_KEY_COUNT(node->shape); position++) {
    const rocs_key* key = &ROCS_KEYS(node->shape)[position];
    if (key->loaded) model = key;
    if (!writeAttribute(writer, node, position, model)) return False;
    if (key->name[0] == 'x' && strcmp(key->name, "xml:space") == 0)
      context.preserve = strcmp(rocs_attribute_value(node, position), "preserve") == 0;
  }
  put(writer, node->tagSpace);
  if (!node->paired && !node->text && !node->first) {
    put(writer, "/>");
    return True;
  }
  put(writer, ">");
  if (!(node->text ? writeMixed : writeLaidOut)(writer, node, context)) return False;
  put(writer, "</");
  put(writer, node->name);
  put(writer, node->endSpace);
  put(writer, ">");
  return True;
}

/* The content of a comment or an instruction, in which nothing can be escaped. */
static Boolean writeLiteral(rocs_writer* writer, const rocs_node* node, const char* forbidden) {
  const char* text = node->text ? node->text : "";
  if (node->first) return refuse(writer, node, NULL, "only an element can have children");
  if (!rocs_is_literal(text, COMMON_UTF8) || strchr(text, '\r')) return refuse(writer, node, NULL, notText);
  if (!fitsEncoding(writer, text)) return refuse(writer, node, NULL, "its text does not fit the document's encoding");
  if (strstr(text, forbidden) || (node->type == REMARK_NODE && StrOp.endsWith(text, "-")))
    return refuse(writer, node, NULL, "its text would end it early");
  put(writer, node->source ? node->source : text);
  return True;
}

static Boolean writeComment(rocs_writer* writer, const rocs_node* node) {
  put(writer, "<!--");
  if (!writeLiteral(writer, node, "--")) return False;
  put(writer, "-->");
  return True;
}

static Boolean writeInstruction(rocs_writer* writer, const rocs_node* node) {
  const char* fault = rocs_alike(node->name, "xml") ? "that name is reserved" : faultOfName(writer, node->name);
  if (fault) return refuse(writer, node, NULL, fault);
  put(writer, "<?");
  put(writer, node->name);
  if (node->text && !node->source) put(writer, " ");
  if (!writeLiteral(writer, node, "?>")) return False;
  put(writer, "?>");
  return True;
}

static Boolean writeNode(rocs_writer* writer, const rocs_node* node, Context context) {
  switch (node->type) {
    case ELEMENT_NODE: return writeElement(writer, node, context);
    case REMARK_NODE: return writeComment(writer, node);
    case PROPERTY_NODE: return writeInstruction(writer, node);
    default: return refuse(writer, node, NULL, "XML has no nodes of that type");
  }
}

void rocs_writer_init(rocs_writer* writer) {
  memset(writer, 0, sizeof *writer);
  writer->encoding = COMMON_UTF8;
  writer->newline = "\n";
}

static Context topContext(void) {
  Context context;
  memset(&context, 0, sizeof context);
  context.position.startsLine = True;
  return context;
}

Boolean rocs_write_root(rocs_writer* writer, const rocs_node* node) {
  if (node->type != ELEMENT_NODE) return refuse(writer, node, NULL, "the root must be an element");
  return writeNode(writer, node, topContext());
}

Boolean rocs_write_fragment(rocs_writer* writer, const rocs_node* node) {
  Context context = topContext();
  rocs_layout_move(&context.position, node);
  return writeNode(writer, node, context);
}

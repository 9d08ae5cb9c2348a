#include "rocs/impl/source.h"

#include <errno.h>
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/files.h"
#include "rocs/impl/memory.h"

enum { CHUNK_SIZE = 32768 };

Boolean rocs_source_open(rocs_source* source, const char* path, DocError* error) {
  if (!path) return rocs_fail_system(error, EINVAL, "read", "a file without a name");
  source->path = path;
  source->file = rocs_open_file(path, "rb");
  return source->file || rocs_fail_system(error, errno, "read", path);
}

void rocs_source_close(rocs_source* source) {
  if (source->file) fclose(source->file);
  rocs_free(source->undecoded.bytes);
  rocs_free(source->window.bytes);
}

long rocs_source_line(rocs_source* source, size_t at) {
  const char* text = source->window.bytes;
  if (at > source->counted) {
    const char *start = text + source->counted, *end = text + at, *lineStart = start, *c;
    for (c = start; (c = memchr(c, '\n', (size_t)(end - c))) != NULL; lineStart = ++c) source->line++;
    for (c = start; source->hasReturns && (c = memchr(c, '\r', (size_t)(end - c))) != NULL; c++) {
      source->line += c + 1 == text + source->window.length || c[1] != '\n';
      if (c >= lineStart) lineStart = c + 1;
    }
    if (lineStart > start) source->column = 0;
    source->column += rocs_columns(lineStart, (size_t)(end - lineStart));
    source->counted = at;
  }
  return source->line + 1;
}

static long charactersBefore(const rocs_source* source, size_t at) {
  const char* text = source->window.bytes;
  long count = 0;
  for (; at > 0 && text[at - 1] != '\n' && text[at - 1] != '\r'; at--) count += ((byte)text[at - 1] & 0xC0) != 0x80;
  return at > 0 ? count : source->firstColumn + count;
}

void rocs_source_locate(rocs_source* source, size_t at, DocError* error) {
  if (at > source->window.length) at = source->window.length;
  error->line = rocs_source_line(source, at);
  error->column = charactersBefore(source, at) + 1;
}

static void dropStart(rocs_buffer* buffer, size_t count) {
  if (count > 0) memmove(buffer->bytes, buffer->bytes + count, buffer->length - count);
  buffer->length -= count;
}

static void slide(rocs_source* source) {
  size_t count = source->mark;
  rocs_source_line(source, count);
  source->firstColumn = charactersBefore(source, count);
  dropStart(&source->window, count);
  source->dropped += (unsigned long)count;
  source->counted -= count;
  source->mark = 0;
}

static Boolean readMore(rocs_source* source, size_t wanted, DocError* error) {
  size_t count = source->file || wanted < source->left ? wanted : source->left;
  char* place = rocs_buffer_reserve(&source->undecoded, count);
  if (!place) return rocs_fail_memory(error);
  if (source->file) {
    count = fread(place, 1, wanted, source->file);
    if (count < wanted && !feof(source->file)) return rocs_fail_system(error, errno, "read", source->path);
  } else if (count > 0) {
    memcpy(place, source->bytes, count);
    source->bytes += count;
    source->left -= count;
  }
  source->undecoded.length += count;
  source->total += (double)count;
  source->ended = count < wanted;
  return True;
}

static void detectEncoding(rocs_source* source) {
  size_t markSize = rocs_detect_encoding(source->undecoded.bytes, source->undecoded.length, &source->encoding);
  source->hasByteOrderMark = markSize > 0;
  dropStart(&source->undecoded, markSize);
}

/* Appends to the window, and gives how many bytes of the input that took. */
static size_t convert(CommonEncoding encoding, const rocs_buffer* in, rocs_buffer* window) {
  const char* next = in->bytes;
  char* place;
  if (encoding == COMMON_UTF8) {
    rocs_buffer_add(window, in->bytes, in->length);
    return in->length;
  }
  place = rocs_buffer_reserve(window, rocs_array_size(0, in->length, COMMON_DECODED_SIZE));
  if (place) window->length += rocs_decode(encoding, &next, next + in->length, place);
  return (size_t)(next - in->bytes);
}

static Boolean decode(rocs_source* source, DocError* error) {
  rocs_buffer *in = &source->undecoded, *window = &source->window;
  size_t start = window->length;
  const char* lineFeed;
  dropStart(in, convert(source->encoding, in, window));
  if (source->ended && in->length > 0) rocs_buffer_add(window, "\xFF", 1); /* half a character */
  if (!rocs_buffer_reserve(window, 0)) return rocs_fail_memory(error);
  window->bytes[window->length] = '\0';
  if (!source->hasReturns) source->hasReturns = memchr(window->bytes + start, '\r', window->length - start) != NULL;
  if (!source->hasLineFeed && (lineFeed = memchr(window->bytes + start, '\n', window->length - start)) != NULL) {
    source->hasLineFeed = True;
    source->hasCrLf = lineFeed > window->bytes && lineFeed[-1] == '\r';
  }
  return True;
}

/* Given such a start, the parser would take the window for UTF-16, whatever it is told. */
static Boolean startsAsUtf8(const rocs_buffer* window) {
  const byte* first = (const byte*)window->bytes;
  return window->length < 2 || (first[0] && first[1] && first[0] < 0xFE);
}

static Boolean failAtStart(rocs_source* source, DocError* error, DocStatus status, const char* message) {
  rocs_source_locate(source, 0, error);
  return rocs_fail(error, status, "%s", message);
}

Boolean rocs_source_fill(rocs_source* source, DocError* error) {
  Boolean first = !source->started;
  source->started = True;
  slide(source);
  if (source->window.length > ROCS_MAX_PIECE)
    return failAtStart(source, error, DOC_LIMIT, "a tag or text is over 512 MiB long");
  /* The parser scans an unfinished piece again with each chunk, so chunks grow with it. */
  if (!readMore(source, CHUNK_SIZE + source->window.length / 2, error)) return False;
  if (first) detectEncoding(source);
  if (!decode(source, error)) return False;
  return !first || startsAsUtf8(&source->window) ||
         failAtStart(source, error, DOC_SYNTAX, "this is not XML in UTF-8, UTF-16 or an encoding that it declares");
}

Boolean rocs_source_declare(rocs_source* source, const char* name, Boolean* changed, DocError* error) {
  CommonEncoding detected = source->encoding;
  char fault[COMMON_ENCODING_FAULT_SIZE];
  rocs_buffer empty;
  *changed = False;
  if (!rocs_declare_encoding(name, source->hasByteOrderMark, &source->encoding, fault))
    return rocs_fail(error, DOC_SYNTAX, "%s", fault);
  if (source->encoding == detected) return True;
  /* As UTF-8 the bytes have reached the window unchanged. */
  empty = source->undecoded;
  source->undecoded = source->window;
  source->window = empty;
  *changed = True;
  return decode(source, error);
}

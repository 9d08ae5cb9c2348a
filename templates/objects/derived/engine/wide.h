/* Values of OwTime and OwBytes. Each function takes a field of one of their kinds. */
#ifndef OGEN_WIDE_H
#define OGEN_WIDE_H

#include "text.h"

#define OGEN_IS_WIDE(field) ((field)->kind >= OGEN_TIME)

/** Whether a time is all zeros, which stands for none. */
COMMON_API int ogen_isNoTime(const OwTime* time);
/** Two times are equal if they have the same date, clock and zone. No zone counts as UTC. */
COMMON_API int ogen_equalWide(const OgenField* field, const void* a, const void* b);

/**
 * Bytes are base64. A time is as in RFC 3339, but may lack its zone or its date, and may have any year or the hour 24;
 * no time is the empty text. False if a part of the time is out of its range, or the bytes have a size but no data.
 */
COMMON_API Boolean ogen_writeWide(OgenText* text, const OgenField* field, const void* value);
/** The reverse, in place of the value before: OW_OK, OW_INVALID or OW_MEMORY. */
COMMON_API OwStatus ogen_readWide(const char* text, const OgenField* field, void* value);
/** For toString, which gives only the size of bytes. */
COMMON_API void ogen_showWide(OgenText* text, const OgenField* field, const void* value);

#endif

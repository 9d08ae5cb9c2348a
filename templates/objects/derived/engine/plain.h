/* Numbers, Booleans and enums as text, the same under any locale. */
#ifndef OGEN_PLAIN_H
#define OGEN_PLAIN_H

#include "text.h"

COMMON_API void ogen_writePlain(OgenText* text, const OgenField* field, const void* value);
/** False unless all of the text is a value that fits the field. */
COMMON_API Boolean ogen_readPlain(const char* text, const OgenField* field, void* value);

#endif

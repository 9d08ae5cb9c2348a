/* ---- Putting a child where the content of its parent wants it ---- */
#ifndef WRAPPER_ORDER_H
#define WRAPPER_ORDER_H

#include "schema.h"

/*
 * Children of one name keep their order. Others move only where the content is then complete, or can become so, and
 * would not otherwise.
 */
COMMON_API void placeChild(iONode node, const CommonType* type, iONode child, CommonName name);

#endif

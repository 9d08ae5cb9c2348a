/* What the writer and the reader of the stored format agree on. */
#ifndef OGEN_STORED_H
#define OGEN_STORED_H

/** No string holds a NUL, so its escape is free to stand for NULL. */
#define OGEN_NULL_STRING "%00"

/** Whether a field is an attribute of its object's element. Any other is a child. */
#define OGEN_IS_ATTRIBUTE(field) ((field)->shape == OGEN_SINGLE && (field)->kind != OGEN_OBJECT)

#endif

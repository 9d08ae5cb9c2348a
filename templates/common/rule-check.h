/*
 * Holds a document against a CommonSchema, event by event, and reads its values in the same pass. It has no state and
 * no memory of its own: the caller keeps a CommonFrame for each open element, and the text where that is needed.
 *
 *   frame.room = `schema->room` numbers that last until the element ends;
 *   number = common_find_element(&check, parent, &name);
 *   if (!common_open(&check, parent, &frame, number, &name, xsi or NULL)) pass over all that the element holds;
 *   for each attribute:
 *     number = common_find_attribute(&check, &frame, &name);
 *     if (common_attribute(&check, &frame, number, &name, text, length, &value) == COMMON_READ) use(number, value);
 *   common_end_attributes(&check, &frame);
 *   for each piece of text: common_text(&check, &frame, piece, length);
 *   for each child: the same, with &frame as its parent;
 *   if (common_close(&check, &frame, whole text, length, &value) == COMMON_READ) use(value);
 *
 * Each fault goes to check.report, and checking can go on after any. A writer knows its numbers, so it finds nothing
 * and passes NULL for the names. rule-words.h puts a fault into words.
 */
#ifndef COMMON_RULE_CHECK_H
#define COMMON_RULE_CHECK_H

#include "rule-attributes.h"
#include "rule-elements.h"
#include "rule-names.h"
#include "rule-text.h"

#endif

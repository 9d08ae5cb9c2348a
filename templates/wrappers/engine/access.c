/* ---- What the accessors call ---- */

#include <limits.h>
#include <string.h>

#include "tree.h"
#include "number.h"

const char* wrapper_getStr(iONode node, const WrapperVar* var, const char* fallback) {
  const char* text = valueOf(node, var);
  return text != NULL ? text : fallback;
}

Boolean wrapper_getBool(iONode node, const WrapperVar* var, Boolean fallback) {
  const char* text = valueOf(node, var);
  int faults;
  if (text == NULL) return fallback;
  return common_read_bool(text, strlen(text), var->type == WRAPPER_NUMERIC_BOOL, &faults) ? True : False;
}

static CommonWhole wholeFor(const WrapperVar* var, const char* text) {
  return common_fit_whole(common_read_whole(text, strlen(text), 0), WRAPPER_SIZE(var), WRAPPER_KIND(var) == WRAPPER_SIGNED);
}

int wrapper_getInt(iONode node, const WrapperVar* var, int fallback) {
  const char* text = valueOf(node, var);
  const char* digit;
  int value = 0;
  if (text == NULL) return fallback;
  /* Most values are a few plain digits. */
  for (digit = text; *digit >= '0' && *digit <= '9' && value < INT_MAX / 10; digit++) value = value * 10 + (*digit - '0');
  return *digit == '\0' ? value : (int)common_signed_of(wholeFor(var, text));
}

WrapperSigned wrapper_getSigned(iONode node, const WrapperVar* var, WrapperSigned fallback) {
  const char* text = valueOf(node, var);
  return text != NULL ? common_signed_of(wholeFor(var, text)) : fallback;
}

WrapperUnsigned wrapper_getUnsigned(iONode node, const WrapperVar* var, WrapperUnsigned fallback) {
  const char* text = valueOf(node, var);
  return text != NULL ? wholeFor(var, text).magnitude : fallback;
}

double wrapper_getDouble(iONode node, const WrapperVar* var, double fallback) {
  const char* text = valueOf(node, var);
  int faults;
  return text != NULL ? common_read_double(text, strlen(text), &faults) : fallback;
}

iONode wrapper_getChild(iONode node, const WrapperChild* rule) {
  return node != NULL ? firstElement(node, rule->name, rule->flags) : NULL;
}

iONode wrapper_nextChild(iONode node, const WrapperChild* rule, iONode child) {
  return node != NULL && child != NULL ? nextElement(node, child, rule->name, rule->flags) : NULL;
}

void wrapper_setStr(iONode node, const WrapperVar* var, const char* value) {
  if (node == NULL) return;
  if (var->flags & WRAPPER_FROM_TEXT) setTextOf(node, value);
  else if (var->flags & WRAPPER_FROM_ELEMENT) setSimpleChild(node, var, value);
  else if (var->flags & WRAPPER_EXACT_CASE) setExactAttribute(node, var->name, value);
  else if (value != NULL) NodeOp.setStr(node, var->name, value);
  else NodeOp.removeAttrByName(node, var->name);
}

void wrapper_setBool(iONode node, const WrapperVar* var, Boolean value) {
  wrapper_setStr(node, var, value ? "true" : "false");
}

void wrapper_setInt(iONode node, const WrapperVar* var, int value) {
  wrapper_setSigned(node, var, value);
}

void wrapper_setSigned(iONode node, const WrapperVar* var, WrapperSigned value) {
  char buffer[COMMON_NUMBER_SIZE];
  common_write_signed(buffer, value);
  wrapper_setStr(node, var, buffer);
}

void wrapper_setUnsigned(iONode node, const WrapperVar* var, WrapperUnsigned value) {
  char buffer[COMMON_NUMBER_SIZE];
  common_write_unsigned(buffer, value);
  wrapper_setStr(node, var, buffer);
}

void wrapper_setDouble(iONode node, const WrapperVar* var, double value) {
  char buffer[COMMON_NUMBER_SIZE];
  common_write_double(buffer, value);
  wrapper_setStr(node, var, buffer);
}

static iONode namedFor(const WrapperChild* rule, iONode child) {
  if (rule->flags & WRAPPER_RENAMES && !isElement(child, rule->name, WRAPPER_EXACT_CASE)) NodeOp.setName(child, rule->name);
  return child;
}

void wrapper_setChild(iONode node, const WrapperChild* rule, iONode child) {
  iONode old = wrapper_getChild(node, rule);
  if (old == NULL) wrapper_addChild(node, rule, child);
  else if (child == NULL) deleteChild(node, old);
  else if (child != old) replaceChild(node, old, namedFor(rule, child));
}

void wrapper_addChild(iONode node, const WrapperChild* rule, iONode child) {
  if (node != NULL && child != NULL) appendChild(node, namedFor(rule, child));
}

#include "rule-events.h"

COMMON_API CommonBreach common_breach(int cause, const CommonFrame* frame, const CommonName* name,
                                      const CommonMember* member) {
  CommonBreach breach = { 0, 0, NULL, NULL, NULL, "", 0, NULL, NULL, 0, 0 };
  breach.cause = cause;
  breach.frame = frame;
  breach.name = name;
  breach.member = member;
  return breach;
}

COMMON_API int common_has_default(const CommonBreach* breach) {
  if (breach->cause == COMMON_MISSING_TEXT) return (breach->variable->flags & COMMON_HAS_DEFAULT) != 0;
  return (breach->cause == COMMON_MISSING_ATTRIBUTE || breach->cause == COMMON_TOO_FEW_CHILDREN) &&
         breach->member != NULL && breach->member->flags & COMMON_HAS_DEFAULT;
}

COMMON_API void common_report(CommonCheck* check, CommonBreach* breach) {
  const int isUnknown = breach->cause == COMMON_UNKNOWN_CHILD || breach->cause == COMMON_UNKNOWN_ATTRIBUTE;
  breach->isError = isUnknown ? COMMON_IS_STRICT(check->schema) : breach->cause < COMMON_OTHER_CASE;
  if (breach->isError && check->errors + 1 != 0) check->errors++;
  if (check->report != NULL) check->report(check->context, breach);
}

COMMON_API int common_refuse(CommonCheck* check, int cause, const CommonFrame* frame, const CommonName* name,
                             const CommonMember* member) {
  CommonBreach breach = common_breach(cause, frame, name, member);
  common_report(check, &breach);
  return 0;
}

COMMON_API int common_refuse_text(CommonCheck* check, int cause, const CommonFrame* frame, CommonText text) {
  CommonBreach breach = common_breach(cause, frame, NULL, NULL);
  breach.text = text.at;
  breach.length = (size_t)(text.end - text.at);
  common_report(check, &breach);
  return 0;
}

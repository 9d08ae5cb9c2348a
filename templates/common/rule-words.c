#include "rule-words.h"

#include <string.h>

#include "rule-content.h"
#include "rule-hints.h"
#include "rule-types.h"
#include "value-fault.h"
#include "value-range.h"

enum { WORDS_MOST_LISTED = 8 };

/* A list is gone through twice: first to count its items, and then to say the first few. */
typedef struct WordList {
  CommonWords* words;
  size_t count;
  int isCounted;
} WordList;

typedef void (*ListItems)(WordList* list, const CommonSchema* schema, const CommonBreach* breach);

/* Whether the next item is to be said. */
static int startItem(WordList* list) {
  if (list->count++ >= WORDS_MOST_LISTED || !list->isCounted) return 0;
  if (list->count > 1) common_say(list->words, ", ");
  return 1;
}

static void sayList(CommonWords* words, const char* before, ListItems items, const CommonSchema* schema,
                    const CommonBreach* breach, const char* none) {
  WordList list = { NULL, 0, 0 };
  list.words = words;
  items(&list, schema, breach);
  common_say(words, before);
  common_say(words, list.count == 0 ? none : list.count > 1 ? "one of " : "");
  list.count = 0;
  list.isCounted = 1;
  items(&list, schema, breach);
  if (list.count > WORDS_MOST_LISTED) common_say_number(words, " and ", list.count - WORDS_MOST_LISTED, " more");
}

static void sayAround(CommonWords* words, const char* before, const char* text, const char* after) {
  common_say(words, before);
  common_say(words, text);
  common_say(words, after);
}

static void sayInQuotes(CommonWords* words, const char* before, const char* text, size_t length, const char* after) {
  common_say(words, before);
  common_say_quoted(words, text, length);
  common_say(words, after);
}

static void sayName(CommonWords* words, const char* before, const CommonName* name, const char* after) {
  common_say(words, before);
  if (name->prefixLength > 0) common_say_bytes(words, name->prefix, name->prefixLength), common_say(words, ":");
  common_say_bytes(words, name->local, name->localLength);
  common_say(words, after);
}

static void sayNamespace(CommonWords* words, const char* before, const char* uri) {
  sayAround(words, before, *uri != '\0' ? "the namespace " : "no namespace", uri);
}

static void sayTerm(CommonWords* words, const CommonSchema* schema, const CommonType* type, int term) {
  const CommonWildcard* wildcard = term < 0 ? &schema->wildcards[COMMON_WILD(term)] : NULL;
  int i;
  if (wildcard == NULL) sayAround(words, "<", type->elements[term].name, ">");
  else if (!wildcard->isNegated) common_say(words, "an element in ");
  else common_say(words, wildcard->namespaces[0] == NULL ? "any element" : "an element of another namespace");
  for (i = 0; wildcard != NULL && !wildcard->isNegated && wildcard->namespaces[i] != NULL; i++) {
    sayNamespace(words, i > 0 ? " or " : "", wildcard->namespaces[i]);
  }
}

/* Whether an edge that may be followed from a state has a term, before edge number `end` of the state `last`. */
static int comesEarlier(const CommonSchema* schema, const CommonFrame* frame, int from, int last, unsigned end, int term) {
  for (;; from = schema->states[from].otherwise) {
    const CommonState* state = &schema->states[from];
    unsigned i = from == last ? end : COMMON_MAY_TURN(schema, state, frame->counters) ? state->edgeCount : 0;
    while (i > 0) {
      if (schema->edges[state->edge + --i].term == term) return 1;
    }
    if (from == last) return 0;
  }
}

/* The children that could come next. Where one is required, the optional ones before it are left out. */
static void listExpected(WordList* list, const CommonSchema* schema, const CommonBreach* breach) {
  const CommonFrame* frame = breach->frame;
  const int needy = common_unfinished(schema, frame->state, frame->counters), from = needy >= 0 ? needy : frame->state;
  int at = from;
  while (at >= 0) {
    const CommonState* state = &schema->states[at];
    unsigned i;
    for (i = 0; i < state->edgeCount && COMMON_MAY_TURN(schema, state, frame->counters); i++) {
      const int term = schema->edges[state->edge + i].term;
      if (!comesEarlier(schema, frame, from, at, i, term) && startItem(list)) sayTerm(list->words, schema, frame->type, term);
    }
    at = needy >= 0 ? COMMON_NONE : COMMON_OTHERWISE(schema, state, frame->counters);
  }
}

static void listSlot(WordList* list, const CommonSchema* schema, const CommonBreach* breach) {
  const CommonType* type = breach->frame->type;
  int i;
  for (i = 0; i < type->elementCount; i++) {
    if (type->elements[i].slot == breach->slot && startItem(list)) sayTerm(list->words, schema, type, i);
  }
}

static void listRoots(WordList* list, const CommonSchema* schema, const CommonBreach* breach) {
  int i;
  (void)breach;
  for (i = 0; i < schema->rootCount; i++) {
    if (startItem(list)) sayAround(list->words, "<", schema->roots[i].name, ">");
  }
}

static void listDerivedTypes(WordList* list, const CommonSchema* schema, const CommonBreach* breach) {
  int i;
  for (i = 0; i < schema->nodeCount; i++) {
    const CommonType* type = &schema->types[i];
    const CommonMember* name = type->name >= 0 && type->identity == i ? &schema->typeNames[type->name] : NULL;
    if (name == NULL || type->flags & COMMON_ABSTRACT || !common_is_derived(schema, type, breach->frame->type, 0)) continue;
    if (startItem(list)) common_say_quoted(list->words, name->name + name->skip, name->length);
  }
}

static void sayExpected(CommonWords* words, ListItems items, const CommonSchema* schema, const CommonBreach* breach) {
  if (COMMON_HAS(HINTS)) sayList(words, "; expected ", items, schema, breach, "no further child");
}

static void sayUnknown(CommonWords* words, const CommonSchema* schema, const CommonBreach* breach) {
  const CommonType* type = breach->frame != NULL ? breach->frame->type : NULL;
  const int isAttribute = breach->cause == COMMON_UNKNOWN_ATTRIBUTE;
  const CommonMember* members = type == NULL ? schema->roots : isAttribute ? type->attributes : type->elements;
  const int count = type == NULL ? schema->rootCount : isAttribute ? type->attributeCount : type->elementCount;
  const char* uri = common_right_namespace(schema, members, count, breach->name);
  const char* meant = COMMON_HAS(HINTS) ? common_near_name(schema, members, count, breach->name) : NULL;
  if (type != NULL) sayAround(words, uri != NULL ? "this " : "unknown ", isAttribute ? "attribute" : "child", "");
  else if (uri != NULL) sayName(words, "the root <", breach->name, ">");
  else if (COMMON_IS_STRICT(schema)) sayName(words, "<", breach->name, "> cannot be the root");
  else sayName(words, "the definition has no node <", breach->name, ">");
  if (uri != NULL) sayNamespace(words, " must be in ", uri);
  else if (meant != NULL) sayInQuotes(words, "; did you mean ", meant, strlen(meant), "?");
  else if (COMMON_IS_STRICT(schema) && type == NULL) sayExpected(words, listRoots, schema, breach);
  else if (COMMON_IS_STRICT(schema) && !isAttribute && breach->frame->state >= 0) sayExpected(words, listExpected, schema, breach);
}

static void sayMisplaced(CommonWords* words, const CommonSchema* schema, const CommonBreach* breach) {
  const CommonType* type = breach->frame->type;
  const int number = breach->member != NULL ? (int)(breach->member - type->elements) : COMMON_NONE;
  const int previous = breach->frame->previous;
  if (COMMON_HAS(HINTS) && number >= 0 && number == previous) {
    sayAround(words, "another <", breach->member->name, "> cannot follow");
  } else if (!COMMON_HAS(HINTS) || number < 0 || previous < 0 || common_can_precede(schema, type, previous, number)) {
    common_say(words, "this child cannot stand here");
  } else {
    const int isLate = common_can_precede(schema, type, number, previous);
    sayAround(words, "<", breach->member->name, isLate ? "> cannot follow <" : "> cannot stand together with <");
    sayAround(words, "", type->elements[previous].name, isLate ? ">; it belongs before it" : ">");
    if (isLate) return;
  }
  sayExpected(words, listExpected, schema, breach);
}

static void sayCount(CommonWords* words, const CommonSchema* schema, const CommonBreach* breach) {
  const CommonCount* count = &schema->counts[breach->frame->type->first + breach->slot];
  if (breach->count > 0) {
    common_say_number(words, "there are ", breach->count, ", but there must be at ");
    common_say_number(words, breach->count > count->max ? "most " : "least ", breach->count > count->max ? count->max : count->min, "");
  } else {
    sayAround(words, breach->member != NULL ? "the" : "a", " required child is missing", "");
    if (breach->member == NULL) sayExpected(words, listSlot, schema, breach);
  }
}

/* What a var asks, beside a fixed value. */
static void sayBadVariable(CommonWords* words, const CommonBreach* breach) {
  static const char* const nouns[] = { "a string", "true or false", "true, false, 1 or 0", "a number" };
  const CommonVariable* variable = breach->variable;
  if (COMMON_HAS(RANGES) && breach->cause == COMMON_OUT_OF_RANGE) {
    sayInQuotes(words, "is outside the range ", variable->rangeText, strlen(variable->rangeText), "");
  } else if (COMMON_HAS(RANGES) && breach->cause == COMMON_OTHER_CASE) {
    int isSameCase;
    const char* word = common_listed_word(common_text_of(breach->text, breach->length, COMMON_PRESERVE), variable->range,
                                          variable->rangeCount, &isSameCase);
    sayInQuotes(words, "is listed as ", word != NULL ? word : breach->text, word != NULL ? strlen(word) : breach->length, "");
  } else {
    if (variable->kind < COMMON_AS_SIGNED) sayAround(words, "is not ", nouns[variable->kind], "");
    else sayAround(words, "is not a whole number that fits ", variable->typeName, "");
    if (breach->cause == COMMON_TOO_WIDE) common_say(words, ", so its getter cannot give it");
  }
}

static void sayBadValue(CommonWords* words, const CommonBreach* breach) {
  sayInQuotes(words, "", breach->text, breach->length, " ");
  if (breach->cause == COMMON_BAD_VALUE) {
    words->at += common_describe_fault(words->at, words->room, breach->fault);
  } else if (breach->cause == COMMON_NOT_FIXED) {
    sayInQuotes(words, "must be ", breach->variable->fixed, strlen(breach->variable->fixed), "");
  } else if (COMMON_HAS(VARS)) {
    sayBadVariable(words, breach);
  }
}

/* The words of an ability, which a build without it need not hold. */
#define WORDS_OF(ability, words) (COMMON_HAS(ability) ? words : "")

/* The words for a cause that has no details, or NULL. */
static const char* plainWords(const CommonBreach* breach) {
  switch (breach->cause) {
    case COMMON_CHILD_OF_NIL: return WORDS_OF(NIL, "an element with xsi:nil=\"true\" cannot have children");
    case COMMON_CHILD_OF_FIXED: return WORDS_OF(PRESETS, "an element with a fixed value cannot have children");
    case COMMON_ABSTRACT_CHILD: return WORDS_OF(STRICT_WILDCARDS, "this element is abstract; use one that stands for it");
    case COMMON_UNDECLARED_CHILD:
      return WORDS_OF(STRICT_WILDCARDS, "any element that stands here must be declared, and this one is not");
    case COMMON_NOT_NILLABLE: return "this element cannot have xsi:nil";
    case COMMON_FIXED_NIL: return WORDS_OF(NIL, "an element with a fixed value cannot be nil");
    case COMMON_TWO_NAMES: return WORDS_OF(FORMER_NAMES, "it is given under more than one of its names");
    case COMMON_MISSING_ATTRIBUTE: return "the required attribute is missing";
    case COMMON_MISSING_TEXT: return WORDS_OF(VARS, "the required text is missing");
    case COMMON_STRAY_TEXT:
      if (COMMON_IS_NIL(breach->frame)) return "an element with xsi:nil=\"true\" cannot have text";
      return breach->length == 0 ? "this element must be empty, without even white space" : NULL;
    default: return NULL;
  }
}

static void sayBadType(CommonWords* words, const CommonSchema* schema, const CommonBreach* breach) {
  if (!COMMON_HAS(XSI_TYPE) || breach->cause == COMMON_NO_SUCH_TYPE) {
    sayInQuotes(words, "xsi:type names ", breach->text, breach->length,
                COMMON_HAS(ALL) ? ", which is no known type" : ", which is no type that wgen --small keeps");
  } else if (breach->cause != COMMON_TYPE_ABSTRACT) {
    sayInQuotes(words, "the type ", breach->text, breach->length,
                breach->cause == COMMON_TYPE_BLOCKED ? " is blocked for this element" : " is not derived from that of this element");
  } else if (COMMON_HAS(HINTS)) {
    sayList(words, "its type is abstract, so xsi:type must name ", listDerivedTypes, schema, breach, "a derived type");
  } else {
    common_say(words, "its type is abstract");
  }
}

static void sayBreach(CommonWords* words, const CommonSchema* schema, const CommonBreach* breach) {
  const char* text = breach->text;
  const size_t length = breach->length;
  switch (breach->cause) {
    case COMMON_UNKNOWN_ROOT:
    case COMMON_UNKNOWN_CHILD:
    case COMMON_UNKNOWN_ATTRIBUTE: sayUnknown(words, schema, breach); break;
    case COMMON_MISPLACED_CHILD: sayMisplaced(words, schema, breach); break;
    case COMMON_SURPLUS_CHILD:
    case COMMON_TOO_FEW_CHILDREN:
      if (COMMON_HAS(SLOTS)) sayCount(words, schema, breach);
      break;
    case COMMON_CHILD_PREFIX:
    case COMMON_ATTRIBUTE_PREFIX:
      sayName(words, "the prefix of \"", breach->name, "\" is not declared; add xmlns:");
      common_say_bytes(words, breach->name->prefix, breach->name->prefixLength);
      break;
    case COMMON_REPEATED_ATTRIBUTE: sayName(words, "the attribute \"", breach->name, "\" is repeated"); break;
    case COMMON_NO_SUCH_TYPE:
    case COMMON_TYPE_NOT_DERIVED:
    case COMMON_TYPE_BLOCKED:
    case COMMON_TYPE_ABSTRACT: sayBadType(words, schema, breach); break;
    case COMMON_BAD_NIL:
      if (COMMON_HAS(NIL)) sayInQuotes(words, "xsi:nil must be true, false, 1 or 0, not ", text, length, "");
      break;
    case COMMON_STRAY_TEXT: sayInQuotes(words, "the text ", text, length, " cannot stand here"); break;
    case COMMON_MISSING_CHILD:
      common_say(words, "a required child is missing");
      sayExpected(words, listExpected, schema, breach);
      break;
    default: sayBadValue(words, breach);
  }
}

COMMON_API size_t common_describe_breach(char* buffer, size_t size, const CommonSchema* schema, const CommonBreach* breach) {
  const char* plain = plainWords(breach);
  CommonWords words;
  words.at = buffer;
  words.room = size;
  if (plain != NULL) common_say(&words, plain);
  else sayBreach(&words, schema, breach);
  return (size_t)(words.at - buffer);
}

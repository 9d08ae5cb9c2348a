#include "order.h"

#include "rule-content.h"
#include "tree.h"

/* So many children at the end vouch for all before them, which keeps appending quick. */
enum { ORDER_WINDOW = 32 };

/* The search remembers so many dead ends, and takes at most so many steps beyond a few for each child. */
enum { ORDER_MEMORY = 509, ORDER_STEPS = 20000 };

/* Where the content has got to. */
typedef struct Progress {
  int state;
  unsigned counters[COMMON_COUNTERS];
} Progress;

/* A child, in the order in which they stand. The last four members are about the place with that number instead. */
typedef struct Item {
  iONode node;
  CommonName name;
  int number;
  int kind;      /* the first item that the content cannot tell from it */
  int next;      /* the next one of its kind, or COMMON_NONE */
  int head, end; /* for the first of a kind: the first that has no place yet, and the last */
  int nextKind;
  int isPlaced;
  int tried, best;
  Progress before;
  unsigned long placed; /* a hash of the items before it */
} Item;

static int numberIn(const CommonType* type, const CommonName* name) {
  return common_find_member(&SCHEMA, type->elements, type->elementCount, 0, name);
}

/* Gives 0 for what has no place in the content. */
static int readItem(Item* item, const CommonType* type, iONode child) {
  if (NodeOp.getType(child) != ELEMENT_NODE) return 0;
  item->node = child;
  item->name = nameAt(child, NodeOp.getName(child), False);
  item->number = numberIn(type, &item->name);
  return item->number >= 0 || common_has_wildcard_for(&SCHEMA, type, &item->name);
}

static int takeItem(Progress* progress, const Item* item) {
  const CommonEdge* edge = common_step(&SCHEMA, progress->state, progress->counters, item->number, &item->name);
  if (edge != NULL) progress->state = (int)edge->target;
  return edge != NULL;
}

/* The child before which one of a rank belongs, or NULL for the end. */
static iONode placeByRank(iONode node, const CommonType* type, const int* ranks, const Item* added) {
  const int rank = ranks[added->number + 1];
  iONode child = rocs_node_last_child(node), before = NULL, same;
  Item item;
  for (; child != NULL; child = rocs_node_previous_sibling(child)) {
    if (!readItem(&item, type, child)) continue;
    if (ranks[item.number + 1] <= rank) break;
    /* A long run of later children is passed in one step. */
    same = item.number >= 0 && SCHEMA.isStrict ? rocs_node_first_ns(node, item.name.uri, item.name.local) : NULL;
    before = child = same != NULL ? same : child;
  }
  /* A comment goes with the element after it. */
  return before == NULL ? NULL : child != NULL ? rocs_node_next_sibling(child) : NodeOp.getChild(node, 0);
}

/* Whether the last children and a new one are in order, from some state on. */
static int fitsAtEnd(iONode node, const CommonType* type, const Item* added) {
  Item last[ORDER_WINDOW];
  iONode child;
  int count = 0, state, i;
  for (child = rocs_node_last_child(node); child != NULL && count < ORDER_WINDOW; child = rocs_node_previous_sibling(child)) {
    count += readItem(&last[count], type, child);
  }
  for (state = 0; child != NULL && state < type->count; state++) {
    Progress progress = { 0, { 1, 1, 1, 1 } };
    progress.state = type->first + state;
    for (i = count; i > 0 && takeItem(&progress, &last[i - 1]); i--) continue;
    if (i == 0 && takeItem(&progress, added)) return 1;
  }
  return 0;
}

static void linkKinds(Item* items, int count) {
  int i, kind, last = 0;
  for (i = 0; i < count; i++) {
    Item* item = &items[i];
    item->next = item->nextKind = COMMON_NONE;
    item->isPlaced = 0;
    for (kind = 0; kind >= 0 && kind < i; kind = items[kind].nextKind) {
      if (items[kind].number != item->number) continue;
      if (item->number >= 0 || (item->name.uri != NULL && items[kind].name.uri != NULL &&
                                strcmp(items[kind].name.uri, item->name.uri) == 0)) break;
    }
    if (kind >= 0 && kind < i) {
      items[items[kind].end].next = i;
    } else {
      if (i > 0) items[last].nextKind = i;
      item->head = last = kind = i;
    }
    item->kind = kind;
    items[kind].end = i;
  }
}

/* The earliest item after `tried` that is the first of its kind without a place; or COMMON_NONE. */
static int nextCandidate(const Item* items, int tried) {
  int kind, found = COMMON_NONE;
  for (kind = 0; kind >= 0; kind = items[kind].nextKind) {
    if (items[kind].head > tried && (found < 0 || items[kind].head < found)) found = items[kind].head;
  }
  return found;
}

static unsigned long mixHash(unsigned long hash, unsigned long number) {
  hash = (hash ^ number) * 2654435761UL + 1;
  return hash ^ hash >> 15;
}

static unsigned long hashOfPlace(const Item* place) {
  unsigned long hash = mixHash(place->placed, (unsigned long)place->before.state);
  int i;
  for (i = 0; i < COMMON_COUNTERS; i++) hash = mixHash(hash, place->before.counters[i]);
  return hash | 1;
}

/*
 * Tries the orders, nearest to the present one first, and leaves in `best` the first that is complete, or else the
 * first that may become so. Gives 0 if there is neither. There is one item more than `count`, for the end.
 */
static int searchOrder(Item* items, int count, const CommonType* type) {
  unsigned long deadEnds[ORDER_MEMORY] = { 0 };
  long steps = ORDER_STEPS + 8L * count;
  int depth = 0, isFound = 0, i;
  memset(&items[0].before, 0, sizeof(Progress));
  items[0].before.state = type->first;
  items[0].placed = 0;
  items[0].tried = COMMON_NONE;
  while (steps-- > 0) {
    Item* place = &items[depth];
    if (depth == count) {
      const int isComplete = common_unfinished(&SCHEMA, place->before.state, place->before.counters) < 0;
      for (i = 0; i < count && (isComplete || !isFound); i++) items[i].best = items[i].tried;
      if (isComplete) return 1;
      isFound = 1;
    }
    if ((i = place->tried = nextCandidate(items, place->tried)) < 0) {
      deadEnds[hashOfPlace(place) % ORDER_MEMORY] = hashOfPlace(place);
      if (depth-- == 0) break;
      items[items[items[depth].tried].kind].head = items[depth].tried;
      continue;
    }
    place[1].before = place->before;
    place[1].placed = place->placed + mixHash(mixHash(0, (unsigned long)i), 0);
    place[1].tried = COMMON_NONE;
    if (!takeItem(&place[1].before, &items[i])) continue;
    if (deadEnds[hashOfPlace(place + 1) % ORDER_MEMORY] == hashOfPlace(place + 1)) continue;
    items[items[i].kind].head = items[i].next;
    depth++;
  }
  return isFound;
}

/* The last item is the new child. */
static void applyOrder(iONode node, Item* items, int count) {
  int i, waiting = 0;
  for (i = 0; i < count; i++) {
    Item* item = &items[items[i].best];
    while (waiting < count - 1 && items[waiting].isPlaced) waiting++;
    if (waiting == count - 1) NodeOp.addChild(node, item->node);
    else if (item != &items[waiting]) NodeOp.insertChild(node, item->node, items[waiting].node);
    item->isPlaced = 1;
  }
}

/* While other children are missing: before those at the end that can only follow it. */
static iONode placeForNow(const Item* items, int count, const CommonType* type) {
  const int number = items[--count].number;
  iONode before = NULL;
  while (number >= 0 && count-- > 0 && items[count].number >= 0 && items[count].number != number &&
         !common_can_precede(&SCHEMA, type, items[count].number, number)) {
    before = items[count].node;
  }
  return before;
}

static void placeBySearch(iONode node, const CommonType* type, const Item* added) {
  Item* items = (Item*)allocMem((long)((size_t)(NodeOp.getChildCnt(node) + 2) * sizeof(Item)));
  iONode child;
  int count = 0;
  if (items == NULL) {
    NodeOp.addChild(node, added->node);
    return;
  }
  for (child = NodeOp.getChild(node, 0); child != NULL; child = rocs_node_next_sibling(child)) {
    count += readItem(&items[count], type, child);
  }
  items[count++] = *added;
  linkKinds(items, count);
  if (searchOrder(items, count, type)) applyOrder(node, items, count);
  else NodeOp.insertChild(node, added->node, placeForNow(items, count, type));
  freeMem(items);
}

COMMON_API void placeChild(iONode node, const CommonType* type, iONode child, CommonName name) {
  const int* ranks = type - SCHEMA.types < SCHEMA.nodeCount ? NODE_RANKS[type - SCHEMA.types] : NULL;
  Item added;
  memset(&added, 0, sizeof added);
  added.node = child;
  added.name = name;
  added.number = numberIn(type, &name);
  NodeOp.removeChild(node, child);
  if (!(type->flags & COMMON_ORDERED) || added.number < 0) appendChild(node, child);
  else if (ranks != NULL) NodeOp.insertChild(node, child, placeByRank(node, type, ranks, &added));
  else if (fitsAtEnd(node, type, &added)) NodeOp.addChild(node, child);
  else placeBySearch(node, type, &added);
}

#ifndef ROCS_LOOKUP_H
#define ROCS_LOOKUP_H

#ifdef __cplusplus
extern "C" {
#endif

struct ONode;

/**
 * NodeOp.getStr for generated getters, which know the name's hash beforehand.
 *
 * @param node Not NULL.
 * @param name Not NULL.
 * @param hash 32-bit FNV-1a over the bytes of `name`, with A to Z lowered.
 * @return The value, borrowed until that attribute is changed or removed, or NULL.
 */
const char* rocs_node_lookup(struct ONode* node, const char* name, unsigned long hash);

#ifdef __cplusplus
}
#endif

#endif

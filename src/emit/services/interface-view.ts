// What the calls of a service add to the header of its interface.
import { heldType } from '../../model/objects/derive/family.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import { isBorrowed, payloadsOf, type Call, type Payload } from '../../model/objects/services/model.js';
import { headerOf } from '../../model/objects/signatures.js';

/** The headers that declare the types of its own calls. */
export function serviceIncludes(type: ObjectType, project: Project): string[] {
  if (!type.service) return [];
  const payloads = type.functions.flatMap(({ call }) => (call ? payloadsOf(call) : []));
  const headers = payloads.flatMap((payload) => {
    const { holds, isList, format } = payload;
    const held = heldType(payload, project);
    return [
      held && `"${headerOf(held)}"`,
      isList && '"rocs/public/list.h"',
      format === 'xml' && '"rocs/public/node.h"',
      holds.kind === 'integer' && holds.integer.header && `<${holds.integer.header}>`,
    ];
  });
  return ['"owgen/base/base.h"', ...headers.filter((header) => typeof header === 'string')];
}

/** The sentences that say how a function travels, and who frees its result. */
export function callRemark({ verb, path, result }: Call): string {
  return [`${verb} ${path}`, result && ownership(result)].filter(Boolean).join('. ');
}

function ownership(result: Payload): string | undefined {
  if (result.isList) return `The caller deletes the list, and each ${result.type} in it.`;
  if (isBorrowed(result)) return 'The result is borrowed, until the next call of this function.';
  switch (result.holds.kind) {
    case 'object':
      return 'The caller deletes the result.';
    case 'string':
      return 'The caller frees the result with StrOp.free.';
    case 'bytes':
      return "The caller frees the result's data with freeMem.";
    default:
      return undefined;
  }
}

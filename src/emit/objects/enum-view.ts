import { docComment, historyTags } from '../../c/comments.js';
import { integerLiteral } from '../../c/numbers.js';
import type { Context } from '../context.js';
import type { Enum, EnumValue } from '../../model/objects/model.js';

export function enumView(type: Enum, describe: Context['describe']): object {
  const byNumber = new Map<number, EnumValue>();
  for (const one of type.values) if (!byNumber.has(one.value)) byNumber.set(one.value, one);
  return {
    name: type.name,
    doc: docComment([describe(type), ...historyTags(type)]),
    values: type.values.map((one) => ({
      ...one,
      doc: docComment([describe(one), ...historyTags(one)], '  '),
      literal: integerLiteral(BigInt(one.value)),
    })),
    distinct: [...byNumber.values()],
  };
}

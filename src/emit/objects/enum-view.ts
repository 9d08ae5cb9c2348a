import { docComment, historyTags } from '../../c/comments.js';
import { integerLiteral } from '../../c/numbers.js';
import type { Context } from '../context.js';
import type { Enum, EnumValue } from '../../model/objects/model.js';

export interface EnumView {
  readonly name: string;
  readonly doc: string;
  readonly values: readonly { name: string; constant: string; doc: string; literal: string }[];
  /** The first value of each number. */
  readonly distinct: readonly EnumValue[];
}

export function enumView(type: Enum, describe: Context['describe']): EnumView {
  const byNumber = new Map<number, EnumValue>();
  for (const one of type.values) if (!byNumber.has(one.value)) byNumber.set(one.value, one);
  return {
    name: type.name,
    doc: docComment([describe(type), ...historyTags(type)]),
    values: type.values.map((one) => ({
      name: one.name,
      constant: one.constant,
      doc: docComment([describe(one), ...historyTags(one)], '  '),
      literal: integerLiteral(BigInt(one.value)),
    })),
    distinct: [...byNumber.values()],
  };
}

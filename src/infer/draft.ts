// What samples or a schema say about documents, before anything has a name in C or a place in the definition.

export interface Draft {
  readonly namespace?: string;
  /** About the documents as a whole. */
  readonly remark?: string;
  /** The elements that a document may start with. */
  readonly roots: readonly DraftChild[];
}

/** The content of one or more elements. Through its children it may contain itself. */
export interface DraftNode {
  /** Names the wrapper where elements of several names share it. */
  readonly typeName?: string;
  remark?: string;
  /** No two have the same name in documents. */
  readonly members: (DraftVar | DraftChild)[];
  anyChild?: boolean;
  anyAttribute?: boolean;
}

interface DraftMember {
  /** As documents have it; empty for a node's text. */
  readonly name: string;
  readonly required?: boolean;
  readonly remark?: string;
}

export interface DraftChild extends DraftMember {
  readonly node: DraftNode;
  readonly cardinality?: string;
}

export interface DraftVar extends DraftMember {
  readonly from: 'attribute' | 'text' | 'element';
  readonly vt: string;
  readonly numeric?: boolean;
  readonly allowEmpty?: boolean;
  readonly range?: string;
  /** The value itself, free of the escapes of `defval`. */
  readonly default?: string;
  /** The values that get a constant each. */
  readonly constants?: readonly { readonly value: string; readonly remark?: string }[];
}

/** Several remarks on one thing as one, without the sentences that an earlier remark has said. */
export function joinRemarks(...remarks: (string | undefined)[]): string {
  const said = new Set<string>();
  const parts = remarks.flatMap((remark) => {
    const fresh = (remark ?? '').split(/(?<=[.!?]) /).filter((sentence) => !said.has(sentence.replace(/\.$/, '')));
    for (const sentence of fresh) said.add(sentence.replace(/\.$/, ''));
    return fresh.join(' ') || [];
  });
  return parts.map((part, index) => (index === parts.length - 1 || /[.!?:]$/.test(part) ? part : `${part}.`)).join(' ');
}

export function isChild(member: DraftVar | DraftChild): member is DraftChild {
  return 'node' in member;
}

export function sentencesOf(remark = ''): string[] {
  return remark.split(/(?<=[.!?]) /);
}

const keyOf = (sentence: string): string => sentence.replace(/\.$/, '');

/** A remark without the sentences that some others have. */
export function withoutSaid(remark: string | undefined, ...others: (string | undefined)[]): string {
  const said = new Set(others.flatMap((other) => sentencesOf(other)).map(keyOf));
  return sentencesOf(remark)
    .filter((sentence) => !said.has(keyOf(sentence)))
    .join(' ');
}

/** Several remarks on one thing as one, without the sentences that an earlier remark has said. */
export function joinRemarks(...remarks: (string | undefined)[]): string {
  const parts = remarks.flatMap((remark, index) => (remark && withoutSaid(remark, ...remarks.slice(0, index))) || []);
  return parts.map((part, index) => (index === parts.length - 1 || /[.!?:]$/.test(part) ? part : `${part}.`)).join(' ');
}

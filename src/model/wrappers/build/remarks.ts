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

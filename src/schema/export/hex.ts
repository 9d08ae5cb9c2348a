// Bounds do not apply to `0x1F`, which is no number for XSD, so a pattern has to say them.

/** Matches the hexadecimal spellings of the whole numbers from `min` to `max`. */
export function hexPattern(min: bigint, max: bigint): string {
  const side = (sign: string, low: bigint, high: bigint): string[] =>
    low > high ? [] : [`${sign}0[xX]0*(${magnitudes(low, high).join('|')})`];
  const atLeastZero = (value: bigint): bigint => (value < 0n ? 0n : value);
  return [...side(String.raw`\+?`, atLeastZero(min), max), ...side('-', atLeastZero(-max), -min)].join('|');
}

/** Each alternative is some fixed digits, one digit from a range, and some free digits. */
function magnitudes(low: bigint, high: bigint): string[] {
  const alternatives: string[] = [];
  for (let next = low; next <= high;) {
    let free = 0;
    let unit = 1n;
    for (; next > 0n && next % (unit * 16n) === 0n && next + unit * 16n - 1n <= high; unit *= 16n) free++;
    const first = (next / unit) % 16n;
    const room = (high + 1n - next) / unit;
    const count = room < 16n - first ? room : 16n - first;
    const lead = next / unit / 16n;
    const fixed = lead > 0n ? lead.toString(16).replace(/[a-f]/g, (c) => `[${c}${c.toUpperCase()}]`) : '';
    alternatives.push(fixed + digits(Number(first), Number(count)) + (free > 0 ? `${digits(0, 16)}{${free}}` : ''));
    next += count * unit;
  }
  return alternatives;
}

function digits(first: number, count: number): string {
  const some = '0123456789abcdef'.slice(first, first + count);
  const short = (run = ''): string => run.replace(/^(.).+(.)$/, '$1-$2');
  const letters = short(/[a-f]+/.exec(some)?.[0]);
  return `[${short(/\d+/.exec(some)?.[0])}${letters}${letters.toUpperCase()}]`;
}

import { read } from '../../support/files.js';
import { shared } from '../../support/suite.js';

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

/** Copies of the first locomotive of Rocrail's demonstration plan, which has 83 attributes. */
export function plan(count: number) {
  const [start] = /<lc [^>]*/.exec(read(shared, 'rocrail', 'documents', 'plan.xml'))!;
  const list = times(count, (index) => `    ${start.replace(/ id="\w+"/, ` id="L${index}"`)}/>\n`);
  return `<plan>\n  <lclist>\n${list}  </lclist>\n</plan>\n`;
}

/** A plan in which each element has its attributes in an order of its own. */
export function shuffled(text: string) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647);
  return text.replace(/(?<=<lc) .*"/g, (attributes) =>
    attributes
      .match(/ \w+="[^"]*"/g)!
      .map((attribute) => ({ attribute, rank: random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ attribute }) => attribute)
      .join(''),
  );
}

/** A track whose points have three small elements of text each. */
export function track(count: number) {
  const digits = (value: number, width: number) => String(value % 10 ** width).padStart(width, '0');
  const points = times(
    count,
    (index) => `      <trkpt lat="45.${digits(index * 7919, 7)}" lon="13.${digits(index * 104729, 7)}">
        <ele>2${digits(index, 2)}.15</ele>
        <time>2020-12-18T06:15:${digits(index % 60, 2)}Z</time>
        <desc>Point ${index} of the way, past the old mill and on along the river</desc>
      </trkpt>
`,
  );
  const root = '<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">';
  return `${root}\n  <trk>\n    <trkseg>\n${points}    </trkseg>\n  </trk>\n</gpx>\n`;
}

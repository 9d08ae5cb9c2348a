import { Parser } from 'xml2js/lib/parser.js';

/** The part of the sax parser under xml2js that the located tree is built from. */
export interface SaxParser {
  /** The offset after the last character read. */
  position: number;
  /** The offset after the last `<`. */
  readonly startTagPosition: number;
  readonly tagName: string;
  readonly ENTITIES: Readonly<Record<string, unknown>>;
  onopentag: (tag: { name: string }) => void;
  onclosetag: () => void;
  ontext: (text: string) => void;
  oncdata: (text: string) => void;
  onprocessinginstruction: (instruction: { name: string }) => void;
  onsgmldeclaration: () => void;
  onerror: (error: Error) => void;
  onend: () => void;
  resume(): void;
  write(text: string): void;
  close(): void;
}

/**
 * A new parser, since a reused one passes malformed XML. The caller sets its handlers: the objects that xml2js
 * builds have no places, and lose repeated attributes and the difference between a typed line end and `&#10;`.
 */
export function newSaxParser(): SaxParser {
  return (new Parser() as unknown as { saxParser: SaxParser }).saxParser;
}

/** A start tag, and as many of its attributes as are well-formed beyond doubt. */
const PLAIN_TAG = /(<[A-Za-z_][\w.:-]*)(?:[ \t\n]+[A-Za-z_][\w.:-]*="[^"]*"){1,1000}(?=[ \t\n/>])/g;

/**
 * Has a parser read a whole text. It is spared plain attributes, which are most of a file: it would take them a
 * character at a time, and the caller reads them from the text anyway.
 */
export function feed(sax: SaxParser, text: string): void {
  let done = 0;
  const tags = new RegExp(PLAIN_TAG);
  for (let tag; (tag = tags.exec(text));) {
    const nameEnd = tag.index + (tag[1]?.length ?? 0);
    sax.write(text.slice(done, nameEnd));
    // What looks like a tag may stand in a comment or a value.
    done = sax.startTagPosition === tag.index + 1 ? tags.lastIndex : nameEnd;
    sax.position = tags.lastIndex = done;
  }
  sax.write(text.slice(done));
  sax.close();
}

const CAUSES: Readonly<Record<string, string>> = {
  'Unquoted attribute value': 'the value of an attribute must be in straight quotes',
  'Attribute without value': 'an attribute has no value; is a quote misplaced before it?',
  'Invalid attribute name': 'this cannot be part of an attribute name; is a quote or a ">" missing before it?',
  'Forward-slash in opening tag not followed by >': '"/" must be followed by ">"',
  'Non-whitespace before first tag.': 'this is not XML: there is text before the first tag',
  'Text data outside of root node.': 'there is text outside the root element',
  'Unencoded <': 'a raw "<" must be written "&lt;"',
  'Malformed comment': 'a comment cannot hold "--"',
};

/** The first line of one of sax's errors, in our words where its own are unclear. */
export function explainSaxError(error: Error): string {
  const [cause = ''] = error.message.split('\n', 1);
  return CAUSES[cause] ?? cause.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, '');
}

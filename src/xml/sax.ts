import { Parser } from 'xml2js/lib/parser.js';

/** The part of the sax parser under xml2js that the located tree is built from. */
export interface SaxParser {
  /** The offset after the last character read. */
  position: number;
  /** The offset after the last `<`. */
  startTagPosition: number;
  /** How far it reads before it refuses a comment or a value that has passed 64 KiB. */
  bufferCheckPosition: number;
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

const NAME = String.raw`[A-Za-z_][\w.:-]*`;
const PLAIN_ATTRIBUTE = String.raw`(?:[ \t\n]+${NAME}="[^"]*")`;
/** A start tag, and as many of its attributes as are well-formed beyond doubt. */
const PLAIN_START = new RegExp(String.raw`(<${NAME})${PLAIN_ATTRIBUTE}{1,1000}(?=[ \t\n/>])`, 'g');
const TAG_END = /[ \t\n]*\/?>/y;
/** An empty element that is as plain, and the indentation before it. */
const PLAIN_EMPTY = new RegExp(String.raw`([ \t\n]*)<(${NAME})${PLAIN_ATTRIBUTE}{0,1000}[ \t\n]*/>`, 'y');

/**
 * Has a parser read a whole text. It is spared plain attributes and empty elements, which are most of a file: it would
 * take them a character at a time, and the caller reads attributes from the text anyway.
 */
export function feed(sax: SaxParser, text: string): void {
  // The limit on the size of a file bounds these already.
  sax.bufferCheckPosition = Infinity;
  let done = 0;
  const writeUpTo = (end: number): void => {
    sax.position = done;
    sax.write(text.slice(done, end));
    done = end;
  };
  for (let tag; (tag = matchAt(PLAIN_START, text, done));) {
    writeUpTo(tag.index + (tag[1]?.length ?? 0));
    // What looks like a tag may stand in a comment or a value.
    if (sax.startTagPosition !== tag.index + 1) continue;
    done = tag.index + tag[0].length;
    const end = matchAt(TAG_END, text, done);
    if (!end) continue;
    writeUpTo(done + end[0].length);
    for (let empty; (empty = matchAt(PLAIN_EMPTY, text, done)); done = sax.position) {
      const space = empty[1] ?? '';
      sax.startTagPosition = done + space.length + 1;
      sax.position = done + empty[0].length;
      sax.ontext(space);
      sax.onopentag({ name: empty[2] ?? '' });
      sax.onclosetag();
    }
  }
  writeUpTo(text.length);
  sax.close();
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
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

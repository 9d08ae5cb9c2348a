// Files as people save them give the same output as the clean file.
import * as assert from 'uvu/assert';
import { wgen } from '../../src/index.js';
import { codes, filesOf, objects, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';

const OBJECTS = `<Project name="app" title="Größe in €">
  <interface name="Shape"><fun name="area" vt="double"><param name="inst" vt="this"/></fun></interface>
  <object name="Item" interface="Shape" use="node,list" remark="Größe in €, and more">
    <const name="most" vt="int" val="10"/>
    <fun name="inst" vt="this" internal="true"><param name="id" vt="string"/></fun>
  </object>
</Project>
`;
const WRAPPERS = `<wrapper modulename="app">
  <Car remark="Größe in €, and more" cardinality="1-2" required="true">
    <var name="most" vt="int" defval="10" range="1-20"/>
    <var name="fuel" vt="string" defval="Größe in €" required="true"/>
  </Car>
</wrapper>
`;
const DESCRIPTIONS = `<descriptions>
  <description id="Car.most"><en text="Größe in €, and more"/></description>
</descriptions>
`;

const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const eightBit = (text: string, euro: string) => Buffer.from(text.replaceAll('€', euro), 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const WORDS =
  /(?<=<\/?)(?:object|interface|fun|param|const|var|description|en)\b|\b\w+(?==")|(?<==")(?:true|this|string)(?=")|(?<=(?:const|var) name="most" vt=")int/g;

const VARIANTS: Record<string, (text: string) => string | Buffer> = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'a BOM against the declaration': (text) => Buffer.from(`\ufeff${declared('ISO-8859-1')}${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${declared('UTF-16')}${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a BOM': (text) => utf16(declared('UTF-16') + text),
  'UTF-8 that still declares UTF-16': (text) => Buffer.from(declared('utf-16') + text),
  'ISO-8859-1': (text) => eightBit(declared('ISO-8859-1') + text, '&#8364;'),
  'ISO-8859-15': (text) => eightBit(declared('iso-8859-15') + text, '\xa4'),
  'windows-1252': (text) => eightBit(declared('windows-1252') + text, '\x80'),
  'blank lines and a comment before the declaration': (text) =>
    eightBit(`\n\n<!-- a > b -->\n${declared('ISO-8859-15')}${text}`, '\xa4'),
  'a long licence before the declaration': (text) =>
    eightBit(`<!-- ${'x '.repeat(9000)}-->${declared('ISO-8859-15')}${text}`, '\xa4'),
  'a long part that is commented out': (text) => text.replace('>\n', `><!--${'<old a="1"/>'.repeat(12_000)}-->\n`),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mixed line ends': (text) => text.replace('\n', '\r\n').replace(/\n$/, '\r'),
  'Ctrl-Z at the end': (text) => `${text}\x1a`,
  'single quotes': (text) => text.replaceAll('"', "'"),
  'upper case': (text) => text.replace(WORDS, (word) => word.toUpperCase()),
  'spaces around names, numbers and entries': (text) =>
    text.replace(
      /\b(name|modulename|id|vt|use|interface|val|range|cardinality|required)="(.*?)"/g,
      (_, name, value) => `${name} = " ${value.replace(',', ' , ')} "`,
    ),
  'a value over several lines': (text) => text.replace(', and', ',\r\n        and').replace('node,', 'node,\n'),
  'HTML entities': (text) => text.replaceAll('ö', '&ouml;').replaceAll('ß', '&szlig;').replaceAll('€', '&euro;'),
  'character references': (text) => text.replaceAll('ö', '&#246;').replaceAll('€', '&#x20AC;'),
  'internal entities': (text) =>
    `<!DOCTYPE x SYSTEM "absent.dtd" [<!-- it's ] --><!ENTITY e "&#8364;"><!ENTITY size 'Größe in &e;'>]>${text.replaceAll('Größe in €', '&size;')}`,
  'an entity that holds elements': (text) => {
    const [element] = /<(?:const|var|en) .*?\/>/.exec(text);
    return `<!DOCTYPE x [<!ENTITY common '${element}'>]>${text.replace(element, '&common;')}`;
  },
  'namespace attributes, comments and instructions': (text) =>
    text.replace(/>\n/, ' xmlns:xsi="urn:x" xsi:noNamespaceSchemaLocation="x.xsd"><!----><?editor on?>\n'),
};

const KINDS = {
  'an object definition': [OBJECTS, objects],
  'a wrapper definition': [WRAPPERS, wrappers],
  'a description file': [DESCRIPTIONS, (content) => wrappers(WRAPPERS, { descriptions: [{ path: 'd.xml', content }] })],
};

for (const [kind, [clean, generate]] of Object.entries(KINDS)) {
  describe(`variants of ${kind}`, (test) => {
    const assertSame = (content: string | Buffer, warnings: string[]) => {
      const result = generate(Buffer.from(content));
      assert.equal([filesOf(result), codes(result)], [filesOf(generate(clean)), warnings]);
      assert.match(Object.values(filesOf(result)).join(), 'Größe in €, and more');
    };
    for (const [name, vary] of Object.entries(VARIANTS)) test(name, () => assertSame(vary(clean), []));
    test('undeclared windows-1252', () => assertSame(eightBit(clean, '\x80'), ['guessed-encoding']));
    test('windows-1252 pasted into UTF-8', () => {
      const [before, ...after] = clean.split('€');
      assertSame(Buffer.concat([Buffer.from(before), Buffer.of(0x80), Buffer.from(after.join('€'))]), [
        'guessed-encoding',
      ]);
    });
  });
}

describe('values', (test) => {
  test('a typed line end is a space, and &#10; is a line end', () => {
    const content = '<w modulename="m"><a><var name="v" defval="a\r\n b&#10;c\td"/></a></w>';
    assert.match(filesOf(wgen({ path: 'w.xml', content }))['m/wrapper/impl/a.c'], '"a  b\\nc d"');
  });

  test('what looks like a tag in a comment or a value is none', () => {
    const content = `<w modulename="m"><!-- <b c="--><a><var name='v' defval='<d e="'/><var name="f" /></a></w>`;
    assert.match(filesOf(wrappers(content))['m/wrapper/impl/a.c'], /"<d e=\\""[^]*wa_getf/);
  });

  test('stray text is shown where it stands, also in CDATA or as an entity', () => {
    const content = '<w modulename="m">\n<a><![CDATA[ x]]></a>\n<b>&#120;</b>\n<c>x</c></w>';
    const places = wrappers(content).diagnostics.map(({ line, column }) => `${line}:${column}`);
    assert.equal(places, ['2:14', '3:4', '4:4']);
  });

  test('names that JavaScript knows are names like any other', () => {
    const content =
      '<w modulename="m"><constructor><var name="toString"/><_/><__proto__ hasOwnProperty="x"/></constructor></w>';
    const result = wrappers(content);
    assert.equal(codes(result), ['unknown-attribute']);
    assert.match(filesOf(result)['m/wrapper/public/constructor.h'], '(*next_)');
  });
});

// Documents that between them use all of XML's syntax, and seeded ways to damage them.

export const WELL_FORMED = [
  `<?xml version="1.0" encoding="UTF-8" standalone='no' ?>\r\n<!-- a - b --><?pi a?b ?>\n<a b = "1&lt;" c='"&#x20AC;'>\r\n <d.e-f/><p:q r:s="t\tu\nv">x]]&gt;&#65;ä😀</p:q ><g><![CDATA[<&]]]></g></a><!----><?z?>\n`,
  `<größe ä·="1"><名前 _="ü">\r\r\n</名前></größe>`,
  `<!DOCTYPE a [<!ENTITY e "x&#38;#60;&f;"><!ENTITY f 'y'><!ENTITY m "<b c='&f;'>&e;</b><!--c--><?p?>"><!ENTITY f "z">]><a v="&e;">&m;<c>&e;</c></a>`,
  `<!DOCTYPE a [\n<!ELEMENT a (b, (c | d+)*, e?)><!ELEMENT b EMPTY><!ELEMENT c ANY><!ELEMENT d (#PCDATA)><!ELEMENT e (#PCDATA | b | c)*>\n<!-- ] ' --><?p ]> ?>] ><a/>`,
  `<!DOCTYPE a [<!ENTITY e "1"><!ATTLIST a i ID #REQUIRED t NMTOKENS #IMPLIED c CDATA #FIXED "&e;" k (x | 1y) 'x' n NOTATION (g) #IMPLIED>]><a t=" 1  2 " c=" 1 "/>`,
  `<!DOCTYPE a PUBLIC "-//A//B 1.0//EN" 'a.dtd' [<!NOTATION g PUBLIC "g"><!NOTATION h SYSTEM "h"><!ENTITY p SYSTEM "p.gif" NDATA g><!ENTITY x PUBLIC "x" "x.xml"><!ENTITY e "1">]><a b="&e;">&e;</a>`,
  `<!DOCTYPE a [<!ENTITY % v "w"><!ENTITY % d "<!ENTITY e '1&#37;v;'><!ELEMENT a ANY>"> %d; ]><a b="&e;">&e;</a>`,
  `<!DOCTYPE a [<!ENTITY e "1"><!ENTITY % x SYSTEM "x.dtd">%x;<!ENTITY f "2"><!ATTLIST a t ID #IMPLIED>]><a t=" 1">&e;</a>`,
  `<?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY % x SYSTEM "x">%x;<!ENTITY e "1"><!ENTITY % d "<!ENTITY f '2'>">%d;]><a>&e;</a>`,
  `<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY v "1&e;"><!ATTLIST a c CDATA "&e;">]><a b="[&e;&v;]">[&e;&v;]</a>`,
  `<!DOCTYPE a [<!ENTITY % x SYSTEM "x">%x;<!ENTITY e "1">]><a>[&e;]</a>`,
];

/** Each with the code of its error. */
export const REFUSED = {
  '<!DOCTYPE a [<!ENTITY f "1">]><a>&e;</a>': 'unknown-entity',
  '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a.dtd"><a b="&e;"/>': 'unknown-entity',
  '<!DOCTYPE a SYSTEM "a.dtd"><a>&e€;</a>': 'unknown-entity',
  '<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a>&e;</a>': 'external-entity',
  '<!DOCTYPE a [<!ATTLIST a b CDATA "&e;"><!ENTITY e "1">]><a/>': 'unknown-entity',
  '<!DOCTYPE a [ nonsense ]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<!ELEMENT a (b, c | d)>]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<!ATTLIST a b CDATA "<">]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY e "a & b">]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY % p "1"><!ENTITY e "%p;">]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY % p "&#37;p;">%p;]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<![INCLUDE[ ]]>]><a/>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</b></a>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY e "</b><b>">]><a><b>&e;</b></a>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY e "&#60;">]><a b="&e;"/>': 'malformed-xml',
  '<!DOCTYPE a [<!ENTITY e "]]>">]><a>&e;</a>': 'malformed-xml',
  '<!DOCTYPE a><!DOCTYPE a><a/>': 'malformed-xml',
  '<a/><!DOCTYPE a>': 'malformed-xml',
  '<![CDATA[]]><a/>': 'malformed-xml',
  '<a\u2070/>': 'malformed-xml',
  '<a b="1" b="2"/>': 'repeated-attribute',
  '<a/><a/>': 'second-root',
  '<!-- -->': 'empty-file',
};

const INSERTS = [
  ...'<>&;%#"\'=/!?-[]()|,*+ \n\r\t:.1xä·\u2070\0\x01\uffff',
  ...[
    '--',
    ']]>',
    '&e;',
    '&f;',
    '&m;',
    '&x;',
    '&p;',
    '%d;',
    '%v;',
    '%x;',
    '&#0;',
    '&#13;',
    '&#60;',
    '&#37;',
    '<b>',
    '</b>',
    '<b/>',
    '<?xml?>',
  ],
];

/** A document with up to two small changes, the same for each seed. */
export function mutant(seed: number) {
  let state = seed;
  const below = (limit: number) => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) >>> 0;
    return (state >>> 8) % limit;
  };
  let bytes = Buffer.from(WELL_FORMED[seed % WELL_FORMED.length]);
  for (let changes = below(4) === 0 ? 2 : 1; changes > 0; changes--) {
    const [at, from] = [below(bytes.length), below(bytes.length)];
    const added = [Buffer.from(INSERTS[below(INSERTS.length)]), Buffer.of(), bytes.subarray(from, from + below(12))];
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      added[below(5) % 3],
      bytes.subarray(at + [0, 0, 1, below(8)][below(4)]),
    ]);
  }
  return bytes;
}

export const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;

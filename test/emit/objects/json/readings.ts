// Texts for the objects of fixtures/json/zoo.xml, each with a part of what it is written as, or of its error.
type Case = readonly [objectAndText: string, wanted: string];

const at = (key: string, value: string) => `Sample {"${key}":${value}}`;
const read = (key: string, value: string, written = value): Case => [at(key, value), `"${key}":${written},`];
const refused = (key: string, message: string, ...values: string[]) =>
  values.map((value): Case => [at(key, value), `OW_INVALID /${key} expected ${message}`]);
const quoted = (...texts: string[]) => texts.map((text) => JSON.stringify(text));
const link = (url: string) => `Item {"name":"a","link":${url}}`;
const nested = (depth: number) => `Cage {"x":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

export const READINGS: Record<string, readonly Case[]> = {
  'a missing key or null gives the default, unless it is required, and other keys are skipped': [
    ['Item {"name":"a"}', '{"name":"a","count":7,"label":"none","link":null}'],
    [
      'Item {"count":null,"label":null,"name":"","secret":1,"cache":[]}',
      '{"name":"","count":7,"label":"none","link":null}',
    ],
    ['Item \uFEFF {"x":[1e999,123456789012345678901234567890,"\\u0000"],"count":1.0,"name":"a"}', '"count":1,'],
    [
      'Item {"name":"\\u007f\\u0080\\u07FF\\u0800\\ud83d\\ude00\\uffff\\/\\\\u"}',
      '"\x7F\x80\u07FF\u0800😀\uFFFF/\\\\u"',
    ],
    ['Item {"Name":"a"}', 'OW_INVALID /name a value is required'],
    ['Item {"name":null}', 'OW_INVALID /name a value is required'],
    ['Item null', 'OW_INVALID  a value is required'],
    ['Item []', 'OW_INVALID  expected an object'],
    ['Cage {"outer":{},"words":[null]}', '{"items":[],"animals":{},"inner":null,"sign":null,"words":[null,"x"]}'],
    ['Seal {"mark":"AA==","by":"me"}', '{"at":null,"mark":"AA==","pair":["",""],"marks":[],"log":{},"by":"me"}'],
  ],
  'whole numbers are exact, or refused': [
    read('whole', '-9223372036854775808'),
    read('whole', '"9007199254740993"', '9007199254740993'),
    read('whole', '1e3', '1000'),
    read('huge', '18446744073709551615'),
    read('huge', '"9223372036854775808"', '9223372036854775808'),
    read('serial', '18446744073709551614', '"18446744073709551614"'),
    ...refused(
      'tiny',
      'a whole number from -128 to 127',
      '128',
      '-129',
      '1.5',
      'true',
      '[]',
      ...quoted('', ' 1', '+1', '1.0'),
    ),
    ...refused('whole', 'a whole', '9223372036854775808', '-9223372036854775809', '9007199254740993.0', '1e999'),
    ...refused('huge', 'a whole number from 0 to 18446744073709551615', '-1', '18446744073709551616', '"-1"'),
  ],
  'other numbers, truth values and enums take only their own form': [
    read('real', '0.1'),
    read('real', '-0.0'),
    read('real', '100000000000000000000', '1e+20'),
    read('real', '1E-999', '0'),
    read('narrow', '3.4028235e+38', '3.402823466e+38'),
    [at('narrow', '3.5e38'), 'OW_INVALID /narrow the number is too large for a float'],
    ...refused('real', 'a finite number', '1e999', '-1e999', '"1"', '"NaN"'),
    ...refused('flag', 'true or false', '1', '"true"'),
    ...refused('diet', 'one of plants, raw-meat', '3', ...quoted('3', 'Plants', 'Diet_plants')),
  ],
  'times are those of RFC 3339, and bytes base64': [
    ...quoted('2016-12-31T23:59:60Z', '0000-02-29T00:00:00.001-23:59').map((time) => read('when', time)),
    read('when', '"2024-02-29t12:00:00.1234567891234z"', '"2024-02-29T12:00:00.123456789Z"'),
    ...refused('when', 'a date and time', '0', ...quoted('', '2024-02-29', '12:00:00Z', '2024-02-29T12:00:00', 'T')),
    ...['2023-02-29T00:00:00Z', '2024-01-01T24:00:00Z', '2024-01-01T00:00:61Z', '12024-01-01T00:00:00Z']
      .concat(
        ['.Z', 'ZZ', '+24:00', '+01:60', '+0100', 'Z ', '.1234567891xZ'].map((end) => `2024-01-01T00:00:00${end}`),
      )
      .concat('2024-01-01ZT00:00:00Z', '-0001-01-01T00:00:00Z')
      .flatMap((time) => refused('when', 'a date and time', ...quoted(time))),
    read('blob', '"AAE\\nC"', '"AAEC"'),
    ...refused('blob', 'bytes in base64', '[1]', ...quoted('A', 'AA', 'AA=A', 'A===', '$$$$')),
  ],
  'a URL is absolute': [
    ...quoted('https://u@[::1]:80/a%20b?c#d', 'mailto:a@b.example', 'file:///a', 'http://bücher.example').map(
      (url): Case => [link(url), `"link":${url}}`],
    ),
    ...quoted('', '/a', '//a/b', 'a.example', 'http:', 'HTTP:/a', 'http://', 'http://:80', 'http://a b', ':a', '1a:b')
      .concat(quoted('http://a/%zz', 'http://a:b', 'http://a/\r\n'))
      .map((url): Case => [link(url), 'OW_INVALID /link expected an absolute URL']),
  ],
  'an error has the path of its value': [
    ['Cage {"items":[{"name":"a"},null,{"name":"b"},{"name":5}]}', 'OW_INVALID /items/3/name expected a string'],
    ['Cage {"inner":{"items":{}}}', 'OW_INVALID /inner/items expected an array'],
    ['Cage {"sign":"<a>"}', 'OW_INVALID /sign bad XML'],
    [at('blobs', '{"a/~b":1}'), 'OW_INVALID /blobs/a~1~0b expected bytes'],
    [at('blobs', `{"a${'ü'.repeat(300)}":1}`), `/blobs/a${'ü'.repeat(123)} expected`],
    [at('grid', '[[1],[2,null]]'), 'OW_INVALID /grid/1/1 expected a whole number'],
    [at('grid', '[[1,2,3,4]]'), 'OW_INVALID /grid/0 expected an array with a length of at most 3'],
    read('grid', '[[1],[2,3]]', '[[1,0,0],[2,3,0]]'),
    ['Item {"name":"a\\u0000b"}', 'OW_INVALID /name a string cannot hold U+0000'],
  ],
  'a text that is not JSON has a line and a column, and is not quoted': [
    ['Item {"count":1.25,\r "name": secret}', 'OW_SYNTAX 2:15 bad JSON: invalid token'],
    ['Item {"name":"a"', 'OW_SYNTAX 1:11 bad JSON: it ends too soon'],
    ['Item {"name":"a","name":"b"}', 'bad JSON: duplicate object key'],
    ...['', '{}x', '{"name":"\\ud800"}', '{"name":"a",}'].map((text): Case => [`Item ${text}`, 'OW_SYNTAX 1:']),
    ...['01.5', '1.', '.5', '+1.5', '1.5.5', '1e', '1.5 5', '--1.5', 'NaN'].map((n): Case => [
      at('real', n),
      'OW_SYNTAX',
    ]),
  ],
  'nesting has a limit': [
    [nested(256), '{"items":[]'],
    [nested(257), 'OW_LIMIT 1:261 arrays and objects are nested more than 256 deep'],
    [nested(200_000), 'OW_LIMIT'],
    [`Item {"name":"\\"${'['.repeat(300)}"}`, '[[[","count":7'],
    [`Cage ${'{"inner":'.repeat(254)}{}${'}'.repeat(254)}`, '"inner":null'],
  ],
  'a discriminator says which heir an object is': [
    ['Cat {"mane":true,"kind":"lion"}', '{"kind":"lion","lives":9,"mane":true}'],
    ['Cage {"animals":{"b":null,"a":{"kind":"cat"}}}', '"animals":{"a":{"kind":"cat","lives":9},"b":null}'],
    ['Lion {}', '{"kind":"lion","lives":9,"mane":false}'],
    ['Lion {"kind":"cat"}', 'OW_INVALID /kind expected one of lion'],
    ['Cat {}', 'OW_INVALID /kind expected one of cat, lion'],
    ['Cat {"kind":"cat\\u0000"}', 'OW_INVALID /kind'],
    ['Cage {"animals":{"a":{"kind":"Ghost"}}}', 'OW_INVALID /animals/a/kind expected one of cat, lion'],
  ],
  'a converter gets each value of its field': [
    [
      'Plan {"centre":[0.1,2],"corners":[[3,4]],"names":[{"say":"hi"}]}',
      '{"centre":[0.1,2.0],"corners":[[3.0,4.0],[0.0,0.0]],"names":[{"say":"HI","loud":true,"times":2}]}',
    ],
    ['Plan {"corners":[[1,2],[3]]}', 'OW_INVALID /corners/1 a point has two numbers'],
    ['Plan {"names":[{"say":""}]}', 'OW_INVALID /names/0 its converter refused the value'],
  ],
};

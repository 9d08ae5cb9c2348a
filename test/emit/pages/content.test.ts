import * as assert from 'uvu/assert';
import { ogen } from '../../../src/index.js';
import { listFiles } from '../../support/files.js';
import { codes, objects } from '../../support/generate.js';
import { describe } from '../../support/suite.js';
import {
  assertLinksResolve,
  assertShows,
  definitions,
  fixturePages,
  idsOf,
  library,
  pagesOf,
  partOf,
  rocrailPages,
  wrapperPage,
} from './pages.js';

describe('the reference of wrappers', (test) => {
  const page = () => fixturePages()['library-en.html'];

  test('says where a node may stand, and all about its members', () => {
    assertShows(page(), 'shelf', 'library 1..n', 'shelf 0..4', '#include "library/wrapper/public/Shelf.h"');
    assertShows(page(), 'shelf.height', 'height|int|30|20-60 cm|The room for a book.');
    assertShows(page(), 'book.isbn', 'isbn required read-only|string|| Size 13|');
    assertShows(page(), 'book.title', '<title> required');
    assertShows(page(), 'book.MAX_DAYS', 'MAX_DAYS since 1.2|int|28 days|The longest loan.');
    assertShows(page(), 'book.lent', 'deprecated', 'Use Volume.state.');
    assertShows(page(), 'library.catalogue', 'from another module|0..1|Kept by another program.');
    assertShows(page(), 'shelf.book', '|0..n|One copy of a book.');
  });

  test('lists the accessors that there are', () => {
    assertShows(page(), 'book', 'Boolean wVolume.islent(iONode node)', 'int wVolume.MAX_DAYS', 'wVolume.validate');
    assertShows(page(), 'book', 'void wVolume.addnote(iONode node, iONode child)');
    assert.not.match(page(), 'setisbn');
  });

  test('links a node of another module to its page, if that definition is named', () => {
    const linkDocs = [{ path: 'far.xml', content: '<w modulename="far"><b/></w>' }];
    const { html } = wrapperPage('<a><b extern="true"/></a>', '', { linkDocs });
    assert.match(partOf(html, 'a.b'), 'href="../../../far/wrapper/doc/wrapper-en.html#b"');
  });

  test('has anchors under the name of the wrapper too', () => {
    const ids = idsOf(page());
    for (const id of ['Volume', 'Volume.isbn', 'Shelf', 'Shelf.height', 'book.const.STATE'])
      assert.ok(ids.includes(id), id);
  });

  test('shows nodes that are not public with -all, but no hidden var', () => {
    const html = pagesOf(library(true))['library-en.html'];
    assertShows(html, 'secretBox', 'secretVault 0..n');
    assert.not.match(html, /secretKey/i);
  });

  test('shows a remark exactly as typed', () => {
    const { html } = wrapperPage('<a remark="a*b*c &lt;tag> __init__ [a] &amp;lt;  \\n&#10;x"/>');
    assertShows(html, 'a', 'a*b*c <tag> __init__ [a] &lt;  \\n\nx');
  });

  test('grows no faster than a definition whose nodes share and require each other', () => {
    const size = (count: number) => {
      const node = (n: number) => `<n${n} remark="${'word '.repeat(n === 0 ? count * 20 : 1)}">
        <n${n + 1} required="true"/><n${n + 2} required="true"/><n0/></n${n}>`;
      return (
        wrapperPage(Array.from({ length: count }, (_, n) => node(n)).join('')).html.length -
        wrapperPage('<a/>').html.length
      );
    };
    // Ten times the nodes have names that are one digit longer.
    assert.ok(size(1000) < 11 * size(100));
  });
});

describe('the reference of objects', (test) => {
  const page = () => fixturePages()['shapes.html'];

  test('gives each signature as it is called, with its parameters', () => {
    assertShows(page(), 'Shape', '#include "shapes/public/shape.h"');
    assertShows(page(), 'Shape.move', 'void ShapeOp.move(iOShape inst, int by)', 'How far. Range -100-100 Unit mm');
    assertShows(page(), 'Drawable.area', 'double inst->area(iIDrawable inst)', 'since 1.1');
    assertShows(page(), 'Shape.area', 'double ShapeOp.area(iIDrawable inst)');
    assertShows(page(), 'Canvas.label', 'int CanvasOp.label(const char* format, ...)', 'As for printf.');
  });

  test('shows typedefs, macros and structs, and links types to them', () => {
    assertShows(page(), 'Canvas.Painter', 'typedef void (*Painter)(int index, void* context)');
    assertShows(page(), 'Canvas.CANVAS_WIDTH', '#define CANVAS_WIDTH(n) (64 * (n))');
    assertShows(page(), 'Canvas.Pen.dashes', '|int[4]|');
    assert.match(partOf(page(), 'Canvas.each'), '<a href="#Canvas.Painter">Painter</a>');
    assert.match(partOf(page(), 'Drawable.draw'), '<a href="#Canvas.Pen">iPen</a>');
    assert.match(partOf(page(), 'Shape.getFill'), '<a href="#Color">Color</a>');
  });

  test('shows derived members, enums and inheritance', () => {
    assertShows(page(), 'Shape.getId', 'const char* ShapeOp.getId(iOShape inst)', 'derived');
    assertShows(page(), 'Shape.fill', '|Color|red|The colour of its inside.');
    assertShows(page(), 'Color.light-blue', 'Color_light_blue since 2.0|"light-blue"|2|');
    assertShows(page(), 'Color.toName', 'const char* Color_toName(Color value)');
    assertShows(page(), 'Circle', 'ExtendsShape', 'void CircleOp.asShape.move(iOShape inst, int by)');
    assertShows(page(), 'Circle.area', 'double CircleOp.asShape.area(iIDrawable inst)', 'overrides Drawable.area');
    assertShows(page(), 'Drawable', 'Implemented byShape', 'order as written');
    assertShows(page(), 'Drawable.mock.init', 'iIDrawable DrawableMock_init(DrawableMock* mock)');
  });

  test('keeps an interface of another module apart from a type of its name', () => {
    const other = '<P name="far"><interface name="Item"><fun name="run" remark="From afar."/></interface></P>';
    const own = '<P name="app"><object name="Item" interface="$far.xml:Item" remark="Ours."/></P>';
    const pages = pagesOf(objects(own, { docs: true, readFile: () => other }));
    assertShows(pages['object.html'], 'Item', 'Ours.');
    assertShows(pages['object.html'], 'Item-2', '#include "far/public/item.h"', 'From afar.');
    assert.match(partOf(pages['object.html'], 'Item-2'), 'href="../../far/doc/object.html#Item"');
    assertLinksResolve(pages);
  });

  test('a project with nothing in it has its pages', () => {
    const result = ogen({ path: 'app.xml', content: '<P name="app" docname="a #1"/>' });
    assert.equal(codes(result), []);
    assert.ok(assertLinksResolve(pagesOf(result)) > 0);
  });
});

describe('every page', (test) => {
  test('has nothing of what is hidden', () => {
    for (const [name, html] of Object.entries(fixturePages())) assert.not.match(html, /secret/i, name);
  });

  test('has only links that resolve', () => {
    assert.ok(assertLinksResolve(fixturePages()) > 500);
  });

  test('has an index with its names in order', () => {
    const names = [...fixturePages()['library-en-index.html'].matchAll(/<dt>(.*?)<\/dt>/g)].map(([, name]) => name);
    assert.is(
      names.join(' '),
      'book catalogue height isbn lent library Library MAX_DAYS name note shelf Shelf state STATE text title Tome Volume',
    );
  });
});

describe(
  "Rocrail's pages",
  (test) => {
    test('have only links that resolve, and none is above 1.5 MB', () => {
      const paths = listFiles(definitions);
      assert.is(paths.length, 9);
      for (const path of paths) {
        const pages = rocrailPages(path);
        assert.ok(assertLinksResolve(pages) > 20, path);
        for (const html of Object.values(pages)) assert.ok(Buffer.byteLength(html) <= 1_500_000, path);
      }
    });
  },
  ['shared'],
);

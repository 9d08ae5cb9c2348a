import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { wgen } from '../../../src/index.js';
import { escapeXml } from '../../../src/xml/escape.js';
import { codes } from '../../support/generate.js';
import { describe } from '../../support/suite.js';
import { fixturePages, textOf, wrapperPage } from './pages.js';

/** The HTML that a remark comes to, and the codes of the warnings. */
function rendered(text: string) {
  const vars = '<var name="type"/><var name="pin" hidden="true"/>';
  const page = wrapperPage(`<Car remark="${escapeXml(text)}">${vars}</Car>`, 'markdown="true"');
  const html = /<div class="text[^>]*>([^]*?)<\/div>\n<dl/.exec(page.html)[1];
  return { html: html.replace(/^<p>([^]*)<\/p>$/, '$1'), codes: codes(page), diagnostics: page.diagnostics };
}

const LINK = '<a href="#Car.type"><code>Car.type</code></a>';

describe('Markdown', (test) => {
  test('reads references to characters in a link before it checks the scheme', () => {
    const links = '[a](x?a&amp;amp;b&amp;#38;c "&amp;lt;") [b](javascript&amp;#58;f) &lt;https://x.org/?a&amp;amp;b>';
    const { html, diagnostics } = wrapperPage(`<a remark='${links}'/>`, 'markdown="true"');
    assert.match(html, '<a href="x?a&amp;b&amp;c" title="&lt;">a</a> b <a href="https://x.org/?a&amp;amp;b">');
    assert.equal(
      diagnostics.map(({ code }) => code),
      ['refused-link'],
    );
  });

  for (const [text, html, ...warnings] of [
    ['**a** `<b>`', '<strong>a</strong> <code>&lt;b&gt;</code>'],
    ['[Car.type] [`Car.type`]', `${LINK} ${LINK}`],
    ['[it](#car.TYPE)', '<a href="#Car.type">it</a>'],
    ['arr[i] a[b][c] \\[x] `[y]` [1]', 'arr[i] a[b][c] [x] <code>[y]</code> [1]'],
    ['[site]\n\n[site]: https://example.com/?a&b', '<a href="https://example.com/?a&amp;b">site</a>'],
    ['[a](guide.html) [b](../x)', '<a href="guide.html">a</a> <a href="../x">b</a>'],
    ['![dot](data:image/png;base64,AAAA)', '<img src="data:image/png;base64,AAAA" alt="dot">'],
    ['# Heading', '<strong>Heading</strong>'],
    ['a <code> <img/src=x onerror=f() b', 'a &lt;code&gt; &lt;img/src=x onerror=f() b'],
    ['<script>f()</script>', '&lt;script&gt;f()&lt;/script&gt;'],
    ['[Car.pin]', '[Car.pin]', 'broken-link'],
    ['[it](#Bus)', 'it', 'broken-link'],
    ['[a](JavaScript:f())', 'a', 'refused-link'],
    ['[a](<java\tscript:f()>)', 'a', 'refused-link'],
    ['[a](//example.com)', 'a', 'refused-link'],
    ['[a](data:text/html,x)', 'a', 'refused-link'],
    ['![a](https://example.com/a.png)', 'a', 'refused-link'],
    ['![a](a.png)', 'a', 'refused-link'],
  ]) {
    test(JSON.stringify(text), () => {
      const found = rendered(text);
      assert.equal([found.html, found.codes], [html, warnings]);
    });
  }

  test('suggests the name that a link may mean', () => {
    assert.match(rendered('[Car.tpye]').diagnostics[0].message, 'did you mean "Car.type"?');
  });

  test('shows as typed what is too deep or too dense', () => {
    for (const piece of ['>', '> ', '- ', '1. ', '> - ', '*a ', '[', '_a *b ', '![', '|-']) {
      const text = `${piece.repeat(5000)}x`;
      const found = rendered(text);
      assert.equal([textOf(found.html) === text, found.codes], [true, ['complex-markdown']], piece);
    }
  });

  test('survives nesting that looks like code', () => {
    assert.equal(rendered(`\`\`\`x\`\n${'>'.repeat(20000)}`).codes, ['complex-markdown']);
  });

  test('gives only harmless elements, whatever the text', () => {
    const pieces = [
      '<',
      '>',
      '"',
      '[',
      '](',
      ')',
      '![',
      '`',
      '```',
      '\n',
      '\n\n',
      ' ',
      '*',
      '|',
      '-',
      '# ',
      '\\',
      '&',
      ':',
    ];
    const words = [
      '<img src=x onerror=f()>',
      '<code>',
      '<pre>',
      'javascript:f()',
      'http://a.b/',
      'a@b.cd',
      'Car',
      '&#x3c;',
      '<!--',
    ];
    const allowed =
      /^<(?:\/?(?:p|em|strong|del|pre|code|ul|ol|li|blockquote|table|thead|tbody|tr|th|td|br|hr)|\/a|table tabindex="0"|code class="[^"]*"|a href="(?!\s*javascript:)[^"]*"(?: title="[^"]*")?)>$/;
    const property = fc.property(
      fc.array(fc.constantFrom(...pieces, ...words), { size: 'medium', maxLength: 25 }),
      (parts) => {
        for (const [tag] of rendered(`x ${parts.join('')}\n\nx\n\n---`).html.matchAll(/<[^>]*>?/g))
          assert.match(tag, allowed);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 400 });
  });
});

describe('the intro', (test) => {
  test('has its headings in the sidebar, and links to them', () => {
    const html = fixturePages()['library-en.html'];
    assert.match(html, '<h2 id="@intro.lending-a-book">Lending a book</h2>');
    assert.match(html, '<h3 id="@intro.reading-it-from-c">');
    assert.match(html, '<a href="#@intro.lending-a-book"><bdi>Lending a book</bdi></a>');
    assert.match(html, '<a href="#@intro.lending-a-book">lending</a>');
  });

  test('is read beside the definition, and its faults have their place', () => {
    const content = '<w modulename="app" intro="text/a.md"><Car/></w>';
    const readFile = (path: string) => (path === 'defs/text/a.md' ? 'One\n\nSee [Bus].' : undefined);
    const [{ file, line, column, code }] = wgen({ path: 'defs/w.xml', content }, { readFile }).diagnostics;
    assert.equal([file, line, column, code], ['defs/text/a.md', 3, 5, 'broken-link']);
  });
});

import * as assert from 'uvu/assert';
import { fixture, read } from '../../support/files.js';
import { filesOf, objects } from '../../support/generate.js';
import { openApiOf, schemaChecks } from '../../support/openapi.js';
import { describe, once } from '../../support/suite.js';
import { assertLinksResolve, assertShows, pagesOf, partOf, textOf } from './pages.js';

const gallery = read(fixture('services', 'gallery.xml'));
const pagesFor = (content: string) => pagesOf(objects(content, { docs: true }));
const page = once(() => pagesFor(gallery)['object.html']);

function samplesIn(html: string) {
  return [...html.matchAll(/<figcaption>(\w+)<\/figcaption>([^]*?)<\/pre>/g)].map(([, caption, code]) => ({
    caption,
    text: textOf(code),
  }));
}

/** The whole entry of a function, with its tables. */
const entryOf = (html: string, id: string) => html.split(` id="${id}"`)[1].split(/<div class="member"|<h3/)[0];

describe('the reference of a service', (test) => {
  test('lists servers and routes', () => {
    assertShows(page(), 'Gallery', 'web service', 'prod|https://gallery.example/api|Open to all.');
    assertShows(page(), 'Gallery.route.search', 'GET /works|search|Finds works.');
    assert.ok(assertLinksResolve(pagesFor(gallery)) > 100);
  });

  test('says how each call travels', () => {
    const search = textOf(entryOf(page(), 'Gallery.search').replaceAll('<td>', '|'));
    for (const text of ['Answer[Work | Painting]', 'Kept for5\u00a0min', 'q text required|string|query']) {
      assert.match(search, text);
    }
    assert.equal(
      samplesIn(entryOf(page(), 'Gallery.book')).map(({ text }) => text),
      [
        'POST /api/tickets HTTP/1.1\nHost: gallery.example\nX-Trace: trace\nContent-Type: application/x-www-form-urlencoded\n\nname=name&guided=true',
        'HTTP/1.1 200 OK\nContent-Type: application/json\n\n1.5',
      ],
    );
    const [request, answer] = samplesIn(entryOf(page(), 'Gallery.hang'));
    assert.match(request.text, /^PUT \/api\/rooms\/7 HTTP[^]*\n\n\{\n {2}"kind": "work",/);
    assert.is(answer.text, 'HTTP/1.1 204 No Content');
  });

  test('has the functions of both ends as their headers do', () => {
    const files = filesOf(objects(gallery));
    for (const place of ['client.new', 'server.start', 'server.route']) {
      const signature = textOf(partOf(page(), `Gallery.${place}`).split('</pre>')[0]);
      assert.match(files[`gallery/public/gallery_${place.split('.')[0]}.h`].replace(/\s+/g, ' '), `${signature};`);
    }
  });

  test("shows an object's keys, also those without accessors", () => {
    assertShows(page(), 'Work.json.boughtOn', 'bought_on|string RFC 3339|');
    assertShows(page(), 'Work.json.id', 'id|string uint64|');
    assertShows(page(), 'Work.json.medium', '|Medium|"ink"|');
    assertShows(page(), 'Painting', '"kind": "painting"', 'It also has the keys of Work.', 'size|[number] × 2 cm');
    assert.not.match(page(), 'secret');
  });

  test('has samples that fit the exported schemas', () => {
    let count = 0;
    for (const content of [gallery, read(fixture('services', 'league.xml'))]) {
      const [html, checks, { paths, components }] = [
        pagesFor(content)['object.html'],
        schemaChecks(content),
        openApiOf(content),
      ];
      for (const name of Object.keys(components.schemas).filter((one) => html.includes(` id="${one}"`))) {
        for (const { text } of samplesIn(partOf(html, name))) {
          assert.equal(checks.object(name, JSON.parse(text)), [], text);
          count++;
        }
      }
      for (const [path, item] of Object.entries(paths)) {
        for (const [verb, { tags, operationId }] of Object.entries(item)) {
          const id = operationId.includes('.') ? operationId : `${tags[0]}.${operationId}`;
          for (const { caption, text } of samplesIn(entryOf(html, id))) {
            const [head, body] = text.split('\n\n');
            if (!head.includes('application/json')) continue;
            const route = `${verb} ${path}`;
            const faults =
              caption === 'Request'
                ? checks.request(route, JSON.parse(body))
                : checks.answer(route, 200, 'application/json', body);
            assert.equal(faults, [], text);
            count++;
          }
        }
      }
    }
    assert.ok(count > 20, `only ${count}`);
  });

  test('shows keys as text, and has no sample where none can be made', () => {
    const object = (name: string, vars: string) =>
      `<object name="${name}" derive="inst,del,json"><data>${vars}</data></object>`;
    const html = pagesFor(`<P name="p">
      ${object('A', '<var name="a" vt="string" json="&lt;img src=x>&quot;" defval="&lt;img>"/>')}
      ${object('Endless', '<var name="next" vt="iOEndless" owned="true" required="true"/>')}
      ${object('Own', '<var name="a" vt="int" convert="mine" required="true"/>')}</P>`)['object.html'];
    assert.not.match(html, '<img');
    assert.equal(JSON.parse(samplesIn(partOf(html, 'A'))[0].text), { '<img src=x>"': '<img>' });
    assert.equal([samplesIn(partOf(html, 'Endless')), samplesIn(partOf(html, 'Own'))], [[], []]);
    assertShows(html, 'Own.json.a', 'as mine_toJson writes it');
  });
});

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import nunjucks from 'nunjucks';
import * as assert from 'uvu/assert';
import { templateModule } from '../../scripts/templates.js';
import { htmlTemplate, textTemplate } from '../../src/emit/render.js';
import { scratch } from '../support/files.js';
import { describe, root } from '../support/suite.js';

/** In a process of its own, since TypeScript is slow under source maps. */
function faultsOf(project: string, ...folders: string[]): string[] {
  const script = `import { checkViews } from '${pathToFileURL(join(root, 'scripts/check-views.js'))}';
    console.log(JSON.stringify(checkViews(process.argv[1], process.argv.slice(2))));`;
  const args = ['--input-type=module', '-e', script, project, ...folders];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

describe('the views of our templates', (test) => {
  test('have all that the templates use', () => {
    assert.equal(faultsOf(root, 'templates', 'docs-templates'), []);
  });

  test('are found wanting, wherever a template misspells a field or prints what may be no text', () => {
    const wrong = [
      '{{ nmae }}',
      '{% if nmae %}{% endif %}',
      '{% if name %}{% elif not nmae %}{% endif %}',
      '{% for row in rwos %}{% endfor %}',
      '{% for row in rows %}{{ row.cdoe }}{% endfor %}',
      '{% for row in rows %}{% endfor %}{{ row.code }}',
      '{{ nmae | trim }}',
      '{{ rows | trim }}',
      '{{ "a" if nmae }}',
      '{% macro line(row) %}{{ row.cdoe }}{% endmacro %}{{ line(rows[0]) }}',
      '{% set other = nmae %}',
      '{% if kind == "lsit" %}{% endif %}',
      '{{ note }}',
      '{{ rows }}',
      '{{ table.anything }}',
    ];
    const right = '{% if note %}{{ note }}{% endif %}{% for row in rows %}{{ row.code }}{{ loop.index }}{% endfor %}';
    const project = scratch({
      'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["ES2022"], "types": [] } }',
      'own/a.njk': [...wrong, right, '{% include "part.njk" %}'].join('\n'),
      'own/part.njk': '{{ name }}\n{{ nmae }}',
      'own/untyped.njk': '',
      'own/unused.njk': '',
      'a.ts': `import a from './own/a.njk';
        import untyped from './own/untyped.njk';
        interface View { name: string; note?: string; kind: 'list'; rows: { code: string }[]; table: Record<string, string> }
        textTemplate<View>(a);
        textTemplate(untyped);`,
    });
    const places = new Set(faultsOf(project, 'own').map((fault) => fault.split(': ')[0]));
    const lines = wrong.map((_, index) => `own/a.njk:${index + 1}`);
    assert.equal([...places].sort(), [...lines, 'own/part.njk:2', 'own/untyped.njk:1', 'own/unused.njk:1'].sort());
  });
});

describe('a translated template', (test) => {
  const PARTS = { 'part.njk': '<{{ name }}>\n', 'macros.njk': '{% macro pair(a, b) %}{{ a }}={{ b }}{% endmacro %}' };
  const translated = (source: string) => {
    const folder = scratch({ ...PARTS, 'main.njk': source });
    const fill = new Function(templateModule(join(folder, 'main.njk')).replace('export default', 'return'))();
    return { folder, fill };
  };

  test('gives what nunjucks gives, as text and as HTML', () => {
    const view = { name: ` A&<>"'\`\\b `, zero: 0, none: '', rows: [{ cells: ['x', 'y'] }, { cells: [] }] };
    const source = `{# a comment -#}
      {{ name }}|{{ name | safe }}|{{ name | trim | upper }}|{{ name | lower }}|{{ zero }}|{{ none or "else" }}
      {% for row in rows %}
        {% for name in row.cells %}{{ name }}{{ loop.index0 }}/{{ loop.length }}{{ "," if not loop.last }}{% endfor %}
        {%- if loop.first %} first{% elif row.absent.deeper %} never{% else %} {{ loop.index }}{% endif %}
        {% set count = row.cells | length %}
        {{ (count + 1) * 2 - 1 }} {{ count ~ count }} {{ row.cells | join("+") }} {{ "in" if "x" in row["cells"] else "out" }}
      {% endfor %}
      {% for one in absent %}never{% endfor %}
      {% if zero == 0 and (none or rows.length >= 2) %}{{ rows[0].cells | first }}{{ ["a", "b"] | last }}{% endif %}
      {% include "part.njk" %}
      {% from "macros.njk" import pair %}
      {% macro twice(name) %}{{ name }}{{ name }}{% endmacro %}
      {{ pair(name, -1) }} {{ twice(name + "!") }} {% raw %}{{0}}{% endraw %}\n`;
    const { folder, fill } = translated(source);
    for (const autoescape of [false, true]) {
      const options = { autoescape, trimBlocks: true, lstripBlocks: true };
      const expected = new nunjucks.Environment(new nunjucks.FileSystemLoader(folder), options).render(
        'main.njk',
        view,
      );
      assert.is((autoescape ? htmlTemplate : textTemplate)(fill)(view), expected);
    }
  });

  test('is refused, by its line, where it has what the translation lacks', () => {
    for (const tag of [
      '{{0}}',
      '{{ a | title }}',
      '{{ a() }}',
      '{% block a %}{% endblock %}',
      '{% include "main.njk" %}',
    ]) {
      assert.throws(() => translated(`\n${tag}`), /main\.njk:2: our templates cannot have/, tag);
    }
  });
});

// The two pages of the manual that are made from the tables which drive the checks.
import { descriptionFormat } from '../../src/model/descriptions/format.js';
import { catalogue } from '../../src/base/diagnostics/catalogue.js';
import { objectFormat } from '../../src/model/objects/format.js';
import { wrapperFormat } from '../../src/model/wrappers/format.js';
import type { AttributeRule, Format } from '../../src/xml/format.js';
import { assertRecorded, read } from '../support/files.js';
import { describe, root } from '../support/suite.js';

const MARK = '<!-- `npm run record` writes the rest of this page. -->\n';

function assertTail(page: string, tail: string) {
  const [head] = read(root, page).split(MARK);
  assertRecorded(page, head + MARK + tail);
}

function table(head: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  return `\n${[head, head.map(() => '---'), ...rows].map(line).join('')}`;
}

function valueOf({ kind, required, fallback, words }: AttributeRule) {
  const choices = kind === 'flag' ? ['true', 'false'] : (words ?? (fallback ? [fallback] : []));
  const listed = choices.map((word) => (word === fallback ? `**\`${word}\`**` : `\`${word}\``)).join(', ');
  return required ? 'required' : listed;
}

function formatSection(title: string, format: Format) {
  const elements = Object.entries(format).map(([name, { doc, attributes, children, anyName }]) => {
    const label = (key: string) => (format[key]?.anyName ? key : `\`${key}\``);
    const holds = children?.length ? ` It holds: ${children.map(label).join(', ')}.` : '';
    const rows = Object.entries(attributes).map(([key, rule]) => [`\`${key}\``, valueOf(rule), rule.doc]);
    const heading = anyName ? `The ${name}` : `\`<${name}>\``;
    return `\n### ${heading}\n\n${doc}${holds}\n${rows.length > 0 ? table(['attribute', 'value', 'meaning'], rows) : ''}`;
  });
  return `\n## ${title}\n${elements.join('')}`;
}

describe('the manual agrees with the tables', (test) => {
  test('docs/reference/diagnostics.md has every code with its cure', () => {
    const section = (title: string, wanted: string) => {
      const entries = Object.entries(catalogue).filter(([, { severity }]) => severity === wanted);
      return `\n## ${title}\n${table(['code', 'cure'], entries.map(([code, { cure }]) => [`\`${code}\``, cure]).sort())}`;
    };
    assertTail('docs/reference/diagnostics.md', section('Errors', 'error') + section('Warnings', 'warning'));
  });

  test('docs/reference/attributes.md has every element and attribute', () => {
    const formats = {
      'Object definitions': objectFormat,
      'Wrapper definitions': wrapperFormat,
      'Description files': descriptionFormat,
    };
    assertTail(
      'docs/reference/attributes.md',
      Object.entries(formats)
        .map(([title, format]) => formatSection(title, format))
        .join(''),
    );
  });
});

import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { loadWrappers } from '../../src/generate/load.js';
import { exportSchema } from '../../src/generate/schema.js';
import { compileRules } from '../../src/rules/compile.js';
import { Validator } from '../../src/rules/validate.js';
import { attempt } from '../support/commands.js';
import { scratch } from '../support/files.js';

/** The verdict of xmllint on each file, and what it said. The schema must load. */
export function lint(folder: string, schema: string, files: string[]) {
  const { stderr } = attempt(folder, ['xmllint', '--noout', '--nonet', '--schema', schema, ...files]);
  assert.not.match(stderr, /parser error|failed to compile/, stderr);
  const lines = new Set(stderr.split('\n'));
  return { stderr, verdicts: files.map((file) => lines.has(`${file} validates`)) };
}

export function lintTexts(schema: string, documents: string[]) {
  const files = Object.fromEntries(documents.map((text, index) => [`${index}.xml`, text]));
  return lint(scratch({ 'schema.xsd': schema, ...files }), 'schema.xsd', Object.keys(files)).verdicts;
}

/** What the exported schema and `validate` say of each document. Of the warnings, only `word-case` is let pass. */
export function verdicts(nodes: string, documents: string[], attributes = '') {
  const source = { path: 'w.xml', content: `<wrapper modulename="m" ${attributes}>${nodes}</wrapper>` };
  const reporter = new Reporter();
  const set = loadWrappers(source, {}, reporter)?.set;
  assert.ok(set && !reporter.failed, JSON.stringify(reporter.diagnostics));
  const bySchema = lintTexts(exportSchema(set, { describe: ({ remark }) => remark }, reporter), documents);
  const rules = compileRules(set, reporter);
  const isValid = (content: string) => {
    const found = new Reporter({ strict: true, allow: ['word-case'] });
    new Validator(rules, found).validate({ path: 'd.xml', content });
    return !found.failed;
  };
  return documents.map((content, index) => ({
    content,
    schema: bySchema[index],
    owgen: isValid(content),
  }));
}

export function assertAgreement(nodes: string, good: string[], bad: string[], attributes = '') {
  const expected = [...good, ...bad].map((content, at) => ({
    content,
    schema: at < good.length,
    owgen: at < good.length,
  }));
  assert.equal(verdicts(nodes, [...good, ...bad], attributes), expected);
}

import * as assert from 'uvu/assert';
import { inferDefinition } from '../../src/infer/infer.js';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { validate, type Source } from '../../src/index.js';
import { loadWrappers } from '../../src/generate/load.js';
import type { SchemaOptions } from '../../src/schema/read/schema.js';
import { wrappers } from '../support/generate.js';

export type Text = string | Uint8Array;

/** Runs infer in this process on the first `count` files; the others are there to be included. */
export function tryInfer(files: Record<string, Text>, options: SchemaOptions = {}, count = Infinity) {
  const reporter = new Reporter();
  const sources = Object.entries(files).map(([path, content]) => ({ path, content }));
  const definition = inferDefinition(
    sources.slice(0, count),
    { readFile: (path) => files[path], ...options },
    reporter,
  );
  const { diagnostics } = reporter;
  return { definition, diagnostics, found: diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`) };
}

/** As `tryInfer`. It must give a definition, of which wgen has nothing to say. */
export function infer(files: Record<string, Text>, options?: SchemaOptions, count?: number) {
  const { definition, ...rest } = tryInfer(files, options, count);
  assert.ok(definition, JSON.stringify(rest.diagnostics, undefined, 1));
  assert.equal(
    wrappers(definition, { strict: true, allow: ['windows-name'] }).diagnostics,
    [],
    definition.slice(0, 4000),
  );
  return { definition, ...rest };
}

/** The definition for one schema, whose model must be that which the schema itself gives. */
export function ofSchema(body: string, attributes?: string) {
  const content = schema(body, attributes);
  const { definition, diagnostics } = infer({ 'a.xsd': content });
  assertSameModel(definition, { path: 'a.xsd', content });
  return { definition, warnings: diagnostics.map(({ code }) => code) };
}

/** Asserts that a schema gives the very model that its printed definition does, but for the places. */
export function assertSameModel(definition: string, xsd: Source, options: SchemaOptions = {}) {
  const plain = (set: unknown) =>
    JSON.stringify(
      set,
      (key, value) => {
        if (/^(?:place|comment|moduleSource|vars|children)$/.test(key)) return undefined;
        if (/^(?:node|member|base|item|simpleType)$/.test(key) && value?.name) return value.name;
        if (typeof value === 'bigint') return String(value);
        if (value instanceof Map) return [...value];
        return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(byKey)) : value;
      },
      1,
    );
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);
  const [direct, printed] = [plain(loadWrappers(xsd, options, new Reporter())!.set), plain(modelOf(definition))];
  if (direct === printed) return;
  const at = [...direct].findIndex((character, index) => character !== printed[index]);
  assert.is(direct.slice(Math.max(0, at - 300), at + 100), printed.slice(Math.max(0, at - 300), at + 100));
}

/** The definition for some samples, each of which must be valid under it without a warning. */
export function fromSamples(...samples: Text[]) {
  const { definition } = infer(Object.fromEntries(samples.map((sample, index) => [`${index}.xml`, sample])));
  for (const sample of samples) assert.equal(faults(definition, sample), [], `${sample}\n${definition}`.slice(0, 4000));
  return definition;
}

export function schema(body: string, attributes = '') {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
}

/** The codes of all that is amiss in a document. */
export function faults(definition: string, document: Text) {
  const { diagnostics } = validate(
    { path: 'wrapper.xml', content: definition },
    { path: 'doc.xml', content: document },
  );
  return diagnostics.map(({ code }) => code);
}

export function modelOf(definition: string) {
  return loadWrappers({ path: 'wrapper.xml', content: definition }, {}, new Reporter())!.set;
}

/** The node with this wrapper name. */
export function nodeOf(definition: string, name: string) {
  const node = modelOf(definition).nodes.find(({ wrapperName }) => wrapperName === name);
  assert.ok(node, `no w${name} in\n${definition}`);
  return node;
}

/** The printed vars of a definition, without remarks. */
export function varsOf(definition: string) {
  return [...definition.replace(/\s+remark="[^"]*"/g, '').matchAll(/<var ([^]*?)\/>/g)].map(([, rest]) =>
    rest.replace(/\n */g, ' '),
  );
}

import * as assert from 'uvu/assert';
import { loadDefinition } from '../../src/generate/load.js';
import { diffDefinitions } from '../../src/diff/diff.js';
import { Reporter } from '../../src/base/diagnostics/reporter.js';

/** The two definitions in a text where `{old|new}` marks each difference. */
export function versions(text: string) {
  return ['$1', '$2'].map((side) => text.replace(/\{([^{}|]*)\|([^{}|]*)\}/g, side));
}

export function definitionOf(content: string, path = 'd.xml') {
  const reporter = new Reporter();
  const definition = loadDefinition({ path, content }, {}, reporter);
  assert.ok(definition, JSON.stringify(reporter.diagnostics.map(({ message }) => message)));
  return definition;
}

export function changesBetween([old, now]: string[]) {
  return diffDefinitions(definitionOf(old, 'old.xml'), definitionOf(now, 'new.xml'), new Reporter());
}

/** Each change as `ID CODE BREAKS`, sorted. */
export function verdictsOf(text: string) {
  return changesBetween(versions(text))
    .map(({ id, code, breaks }) => `${id} ${code} ${breaks.join('+') || 'safe'}`)
    .sort();
}

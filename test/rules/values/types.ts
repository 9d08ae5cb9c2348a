// Short ways to make simple types, and the two engines behind one call.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import { COMMON } from '../../../src/emit/common.js';
import { joinSources } from '../../../src/emit/join.js';
import { ValueTables } from '../../../src/emit/rules/value-tables.js';
import { builtinType } from '../../../src/model/values/builtins.js';
import type { Facets, SimpleType } from '../../../src/model/values/simple-type.js';
import { checkValue, describeFault, sameValue } from '../../../src/rules/values/check.js';
import { type ValueRule, ValueRules } from '../../../src/rules/values/compile.js';
import { SANITIZERS, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { root } from '../../support/suite.js';

export type Type = SimpleType | string;

export const typeOf = (type: Type): SimpleType => (typeof type === 'string' ? builtinType(type) : type);
export const restricted = (base: Type, facets: Facets): SimpleType => ({
  kind: 'restriction',
  base: typeOf(base),
  facets,
});
export const listOf = (item: Type): SimpleType => ({ kind: 'list', item: typeOf(item) });
export const unionOf = (...members: Type[]): SimpleType => ({ kind: 'union', members: members.map(typeOf) });

/** The rule of a type that has no fault. */
export function ruleOf(type: Type) {
  const reporter = new Reporter();
  const rule = new ValueRules(reporter).of(typeOf(type));
  assert.equal(reporter.diagnostics, []);
  return rule;
}

/** The same as in driver.c. */
export const NAMESPACES = { '': 'urn:default', a: 'urn:a', b: 'urn:a' };

export interface Question {
  readonly rule: ValueRule;
  readonly text: string;
  readonly fixed?: string;
}

/** The words for the fault; else `valid`, or with a fixed value `same` or `differs`. */
export function askTypeScript({ rule, text, fixed }: Question) {
  const scope = (prefix: string) => (Object.hasOwn(NAMESPACES, prefix) ? NAMESPACES[prefix] : undefined);
  const fault = checkValue(rule, text, scope);
  if (fault) return describeFault(fault);
  return fixed === undefined ? 'valid' : sameValue(rule, text, scope, fixed) ? 'same' : 'differs';
}

/** Builds one of the C programs of this folder, joined with the engine and the tables that stand for `TABLES`. */
export function buildWithEngine(name: string, tables: string, compiler = ['gcc', '-std=c89', ...SANITIZERS]) {
  const main = read(root, 'test/rules/values', name).replace('/* TABLES */', () => tables);
  const folder = scratch({ 'main.c': joinSources({ ...COMMON, 'main.c': main }, ['main.c']) });
  run(folder, [...compiler, ...WARNINGS, `-I${join(root, 'test/support')}`, 'main.c', '-o', 'main']);
  return join(folder, 'main');
}

/** The answers of the C engine, as `askTypeScript` gives them. */
export function askC(questions: readonly Question[], compiler?: string[]) {
  const tables = new ValueTables();
  const rules = [...new Set(questions.map(({ rule }) => rule))];
  const pointers = rules.map((rule) => tables.add(rule)).join(',\n');
  const source = `${tables.print()}static const CommonRule* const RULES[] = {\n${pointers}\n};`;
  const input = questions.map(({ rule, text, fixed }) => {
    const sizes = [Buffer.byteLength(text), fixed === undefined ? -1 : Buffer.byteLength(fixed)];
    return `${rules.indexOf(rule)} ${sizes.join(' ')}:${text}${fixed ?? ''}`;
  });
  return run(root, [buildWithEngine('driver.c', source, compiler)], { input: input.join('') }).split('\0');
}

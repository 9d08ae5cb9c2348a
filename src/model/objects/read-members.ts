import { badSignature } from '../../base/diagnostics/codes/object-causes.js';
import { checkIdentifier, freeName } from '../../c/identifiers.js';
import { checkTypeSpelling } from '../../c/type-spelling.js';
import type { Ids } from '../definition/ids.js';
import { readNotes, type FieldsOf } from '../definition/read.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { Fields } from '../../xml/fields.js';
import type { XmlElement } from '../../xml/tree.js';
import { objectFormat } from './format.js';
import type { Module } from './includes.js';
import type { Holding, Method, Variable } from './model.js';
import { reportIdleCall, withCall } from './services/read.js';

/** What the readers of one definition share. */
export interface Reading {
  readonly module: Module;
  readonly ids: Ids;
  /** Whether a typedef, macro or def of the definition mentions a name. */
  readonly declares: (name: string) => boolean;
  /** What is known of a C type. */
  readonly holding: (type: string) => Holding;
  readonly reporter: Reporter;
}

export type VarFields = Fields<keyof typeof objectFormat.var.attributes>;
export type FunFields = Fields<keyof typeof objectFormat.fun.attributes>;
export type ParamFields = Fields<keyof typeof objectFormat.param.attributes>;

/** A name with what C allows around it: `*next`, `state[2][8]`, `flag:1`, `(*callback)(int)`. */
const DECLARATOR =
  /^(\(\s*\*+\s*|\*+\s*)?(\w+)\s*((?:\[[^[\]]*\]\s*)*(?:\)\s*[([].*[)\]])?|:\s*(?:\d+|[A-Z_][A-Z\d_]+))$/;

function readType(fields: FieldsOf<{ vt: unknown }>, { reporter, declares }: Reading): string {
  const vt = fields.text('vt');
  const word = vt.toLowerCase();
  if (word === 'string') return 'const char*';
  if (word === 'this') return word;
  checkTypeSpelling(vt, fields.place('vt'), reporter, declares);
  return vt;
}

function splitDeclarator(typed: string, use: 'value' | 'parameter'): Pick<Variable, 'prefix' | 'name' | 'suffix'> {
  const match = /\W/.test(typed) ? DECLARATOR.exec(typed) : null;
  if (!match) return { prefix: '', name: typed, suffix: '' };
  const isWhole = typed.startsWith('(') === /\)\s*[([]/.test(match[3] ?? '');
  const [, prefix = '', name = typed, suffix = ''] =
    isWhole && !(use === 'parameter' && /:\s*\w+$/.test(typed)) ? match : [];
  return { prefix, name, suffix };
}

function readVariable(
  fields: FieldsOf<{ name: unknown; vt: unknown; unit: unknown }>,
  use: 'value' | 'parameter',
  { remark, since, deprecated, range }: Pick<Variable, 'remark' | 'since' | 'deprecated' | 'range'>,
  owners: readonly string[],
  reading: Reading,
  unnamed = '',
): Variable {
  const { reporter } = reading;
  const { prefix, name, suffix } = splitDeclarator(fields.optional('name') ?? unnamed, use);
  const place = fields.place('name');
  const type = readType(fields, reading);
  if (name) checkIdentifier(name, use, use === 'value' ? 'a field' : 'a parameter', place, reporter);
  if (type === 'void' && !prefix)
    reporter.report('bad-signature', fields.place('vt'), { name, cause: badSignature.isVoid });
  const ids = reading.ids.claim(owners, use === 'value' ? 'var' : 'param', name);
  const isString = fields.text('vt').toLowerCase() === 'string';
  const unit = fields.optional('unit');
  return { name, ids, place, type, isString, prefix, suffix, unit, range, remark, since, deprecated };
}

/** Reads the `var`s of a `data` or a `struct`. `complete` reads what only one of the two has. */
export function readFields<T>(
  holder: Pick<Fields<never>, 'children'>,
  owners: readonly string[],
  reading: Reading,
  complete: (variable: Variable, fields: VarFields) => T,
): T[] {
  return holder.children().map(({ element }) => {
    const fields = new Fields(element, objectFormat.var, reading.reporter);
    return complete(readVariable(fields, 'value', readNotes(fields), owners, reading), fields);
  });
}

export function readMethod(element: XmlElement, owners: readonly string[], reading: Reading, isCall: boolean): Method {
  const { reporter } = reading;
  const fields = new Fields(element, objectFormat.fun, reporter);
  const name = fields.text('name');
  const place = fields.place('name');
  const ids = reading.ids.claim(owners, 'fun', name);
  const errors = reporter.errorCount;
  if (name) checkIdentifier(name, 'call', 'a function', place, reporter);
  const implementation = fields.optional('implname') ?? (name === 'main' ? name : `_${name}`);
  if (fields.optional('implname') !== undefined) {
    if (implementation !== 'NULL')
      checkIdentifier(implementation, 'function', 'a function', fields.place('implname'), reporter);
  } else if (reporter.errorCount === errors) {
    checkIdentifier(implementation, 'function', `the function "${name}"`, place, reporter);
  }
  const all = fields.children().map((child) => new Fields(child.element, objectFormat.param, reporter));
  const type = readType(fields, reading);
  const { parameters, variadic } = readParameters(all, name, ids, reading);
  const { remark, since, deprecated } = readNotes(fields);
  const internal = fields.flag('internal');
  const method = { name, ids, place, implementation, internal, type, parameters, variadic, remark, since, deprecated };
  if (isCall) return withCall(method, fields, all, reading);
  reportIdleCall(fields, all, reporter);
  return method;
}

function readParameters(
  all: readonly ParamFields[],
  name: string,
  owners: readonly string[],
  reading: Reading,
): Pick<Method, 'parameters' | 'variadic'> {
  const { reporter } = reading;
  const parameters: Variable[] = [];
  let variadic: string | undefined;
  for (const [index, fields] of all.entries()) {
    const vt = fields.text('vt');
    if (vt === '...') {
      variadic = fields.text('remark');
      if (index === 0 || index < all.length - 1) {
        const cause = badSignature.earlyTail;
        reporter.report('bad-signature', fields.place('vt'), { name, cause });
      }
    } else if (vt !== 'void' || all.length > 1 || fields.optional('name') !== undefined) {
      if (!fields.has('name')) reporter.report('missing-attribute', fields.element, { element: 'param', name: 'name' });
      // C before C23 has no unnamed parameter in a definition.
      const unnamed =
        fields.optional('name') ??
        freeName(
          `arg${index + 1}`,
          all.map((other) => other.text('name')),
        );
      const said = { remark: fields.text('remark'), range: fields.optional('range') };
      parameters.push(readVariable(fields, 'parameter', said, owners, reading, unnamed));
    }
  }
  return { parameters, variadic };
}

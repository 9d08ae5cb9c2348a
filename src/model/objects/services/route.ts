// The `http` attribute: a verb and a path.
import { badCall } from '../../../base/diagnostics/codes/services.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import { namesInPath, VERBS, type Verb } from './model.js';

const PLAIN = String.raw`[\w\-.~!$&'()*+,;=:@]*`;
const SEGMENT = new RegExp(String.raw`^${PLAIN}(?:\{\w+\}${PLAIN})?$`);

export interface ParsedRoute {
  readonly verb: Verb;
  readonly path: string;
  /** The parameters that the path names. */
  readonly names: readonly string[];
}

export function parseRoute(http: string): ParsedRoute | { readonly fault: Cause<'bad-call'> } {
  const [, word = '', path = ''] = /^(\w+)\s+(\/.*)$/.exec(http) ?? [];
  const verb = VERBS.find((one) => one === word.toUpperCase());
  if (!verb) return { fault: badCall.route({ http }) };
  if (/[?#]/.test(path)) return { fault: badCall.query };
  if (/\/\/|\/\.\.?(?:\/|$)/.test(path)) return { fault: badCall.dots };
  const segment = path.split('/').find((one) => !SEGMENT.test(one));
  if (segment !== undefined) return { fault: badCall.segment({ segment }) };
  const names = namesInPath({ path });
  const parameter = names.find((name, index) => names.indexOf(name) < index);
  return parameter === undefined ? { verb, path, names } : { fault: badCall.repeatedParameter({ parameter }) };
}

// The functions that are the same for every struct, for the appendix.
import type { Label } from '../../../model/descriptions/labels.js';
import type { RootVerb, StructFunction, TypeVerb } from '../../../model/structs/model.js';
import { signatureOf } from '../../../model/structs/signatures.js';
import type { Explained } from '../markup.js';

type Word = Label extends infer One ? (One extends `calls.${infer Rest}` ? Exclude<Rest, 'about'> : never) : never;

function call(word: Word, result: string, name: string, parameters: string): [Word, Explained] {
  return [word, { name, ids: [`@calls.${word}`], label: `calls.${word}`, result, parameters: `(${parameters})` }];
}

function general(verb: RootVerb | TypeVerb): [Word, Explained] {
  const name = `T_${verb}`;
  const { result, parameters } = signatureOf({ name: 'T' }, { name, verb });
  return call(verb, result, name, parameters.join(', '));
}

const CALLS = Object.fromEntries([
  ...(['load', 'parse', 'read', 'new', 'root', 'save', 'write', 'stream'] as const).map(general),
  call('add', 'X*', 'T_add_x', 'void* root, T* parent'),
  call('make', 'X*', 'T_make_x', 'void* root, T* parent'),
  ...(['equals', 'copy', 'cast'] as const).map(general),
  call('set', 'void', 'OW_SET', 'T* parent, x, value'),
  call('string', 'const char*', 'ow_string', 'void* root, const char* text'),
  call('free', 'void', 'ow_free', 'void* root'),
]) as Record<Word, Explained>;

export const CALL_PLACES: readonly Explained[] = Object.values(CALLS);

export function placeOfVerb({ verb }: StructFunction): Explained {
  return CALLS[verb];
}

// What the functions of a struct take and give, in C.
import { cTypeOf, type Struct, type StructFunction } from './model.js';

export interface Signature {
  readonly result: string;
  /** Each with its name. */
  readonly parameters: readonly string[];
}

const OPTIONS = 'const OwOptions* options';
const LAST = [OPTIONS, 'OwError* error'];

export function signatureOf({ name }: Pick<Struct, 'name'>, one: StructFunction): Signature {
  const gives = (result: string, ...parameters: string[]): Signature => ({ result, parameters });
  const [pointer, value] = [`${name}*`, `const ${name}* value`];
  switch (one.verb) {
    case 'load':
      return gives(pointer, 'const char* path', ...LAST);
    case 'parse':
      return gives(pointer, 'const void* bytes', 'size_t size', ...LAST);
    case 'read':
      return gives(pointer, 'OwSource source', ...LAST);
    case 'new':
      return gives(pointer, OPTIONS);
    case 'root':
      return gives(pointer, 'void* root');
    case 'save':
      return gives('bool', value, 'const char* path', ...LAST);
    case 'write':
      return gives('bool', value, 'OwSink sink', ...LAST);
    case 'equals':
      return gives('bool', `const ${name}* a`, `const ${name}* b`);
    case 'copy':
      return gives(pointer, 'void* root', value);
    case 'cast':
      return gives(pointer, 'const void* value');
    case 'stream': {
      const visit = `bool (*visit)(const ${name}* item, void* context)`;
      return gives('bool', 'OwSource source', 'const char* element', visit, 'void* context', ...LAST);
    }
    case 'add':
    case 'make': {
      const { held } = one.choice ?? one.field;
      const first = ['void* root', `${pointer} parent`];
      if (held.kind !== 'struct') return gives('bool', ...first, `${cTypeOf(held)} value`);
      return gives(cTypeOf(held), ...first, ...(one.takesType ? [`${held.struct.tag?.type ?? 'int'} type`] : []));
    }
  }
}

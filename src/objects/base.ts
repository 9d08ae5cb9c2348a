/** A member of `struct OBase`, which every object implements as `__name`. */
export interface BaseFunction {
  readonly name: string;
  readonly result: string;
  readonly parameters: string;
}

const base = (name: string, result: string, parameters: string): BaseFunction => ({ name, result, parameters });

/** In the order of `struct OBase`, after its `data`. */
export const BASE_FUNCTIONS: readonly BaseFunction[] = [
  base('del', 'void', 'void* inst'),
  base('name', 'const char*', 'void'),
  base('serialize', 'unsigned char*', 'void* inst, long* size'),
  base('deserialize', 'void', 'void* inst, unsigned char* bytes'),
  base('toString', 'char*', 'void* inst'),
  base('count', 'int', 'void'),
  base('clone', 'struct OBase*', 'void* inst'),
  base('equals', 'Boolean', 'void* inst, void* other'),
  base('properties', 'void*', 'void* inst'),
  base('id', 'const char*', 'void* inst'),
  base('event', 'void*', 'void* inst, const void* event'),
];

import { constantAttributes, documentedAttributes, remark, rootAttributes, unit } from '../definition/format.js';
import { exact, flag, prose, token, type Format } from '../xml/format.js';

const typeAttributes = {
  name: token('The name N: the C has `iON` and `NOp`, or `iIN` for an interface.', { required: true }),
  interface: token('The interface that it implements: `Name`, or `$PATH:Name` for one in another definition.'),
  nobase: flag('Leaves out the member `base`, and with it the base functions.'),
  filename: token('The name of its files, if that is not N.'),
  use: token('[Includes](objects.md#includes) of the public header: by default from the runtime.'),
  include: token('[Includes](objects.md#includes) of the public header: by default from this module.'),
  createobject: flag('False: it is documented, and gets no C.', true),
  implements: prose('Free text for the reference.'),
  ...documentedAttributes,
};

/** The format of object definitions. */
export const objectFormat = {
  root: {
    doc: 'The root, of any name.',
    anyName: true,
    attributes: {
      name: token('The module: the folder that includes name.', { required: true }),
      docname: token('The file name of the reference.', { fallback: 'object' }),
      tolower: flag('File names and includes are in lower case.', true),
      ...rootAttributes,
    },
    children: ['object', 'interface'],
  },
  object: {
    doc: 'An object: a struct of functions, with private data for each instance.',
    attributes: typeAttributes,
    children: ['const', 'typedef', 'macro', 'def', 'fun', 'data', 'struct'],
  },
  interface: {
    doc: 'Functions that several objects share. It gets a public header only.',
    attributes: typeAttributes,
    children: ['typedef', 'macro', 'fun'],
  },
  const: { doc: 'A constant member.', attributes: constantAttributes },
  typedef: {
    doc: 'A C typedef.',
    attributes: {
      def: token('All that follows `typedef`.', { required: true }),
      implh: flag('It goes to the implementation header.'),
      remark,
    },
  },
  macro: {
    doc: 'A macro of the public header.',
    attributes: { def: token('All that follows `#define`.', { required: true }), remark },
  },
  def: {
    doc: 'A macro of the implementation header.',
    attributes: {
      name: token('The name of the macro.', { required: true }),
      vt: token('`string` puts the value in quotes; any other type leaves it as written.', { fallback: 'string' }),
      val: exact('Its value.', { required: 'present' }),
      remark,
    },
  },
  fun: {
    doc: 'A function.',
    attributes: {
      name: token('The name of the member.', { required: true }),
      vt: token('The [type](objects.md#types) of its result.', { fallback: 'void' }),
      implname: token('The C function that implements it, if that is not `_name`; `NULL` for none.'),
      internal: flag('Leaves it out of the reference.'),
      static: flag('Has no effect.'),
      ...documentedAttributes,
    },
    children: ['param'],
  },
  param: {
    doc: 'A parameter. `name="" vt="..."` is a variadic tail.',
    attributes: {
      name: token('Its name.'),
      vt: token('Its [type](objects.md#types).', { required: true }),
      range: prose('The values that it takes, for readers.'),
      unit,
      remark,
    },
  },
  data: {
    doc: 'The private fields of an instance.',
    attributes: { include: token('[Includes](objects.md#includes) of the implementation header.'), remark },
    children: ['var'],
  },
  struct: {
    doc: 'A C struct.',
    attributes: {
      name: token('Its tag.', { required: true }),
      typedef: token('A typedef for it, such as `*iQCmd`.'),
      public: flag('It goes to the public header.'),
      ...documentedAttributes,
    },
    children: ['var'],
  },
  var: {
    doc: 'A field.',
    attributes: {
      name: token('Its name, which may carry array bounds: `state[128*8]`.', { required: true }),
      vt: token('Its [type](objects.md#types).', { required: true }),
      unit,
      ...documentedAttributes,
    },
  },
} as const satisfies Format;

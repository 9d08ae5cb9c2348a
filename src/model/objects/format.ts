import { constantAttributes, documentedAttributes, remark, rootAttributes, unit } from '../definition/format.js';
import { exact, flag, prose, token, type Format } from '../../xml/format.js';

const typeAttributes = {
  name: token('The name N: the C has `iON` and `NOp`, or `iIN` for an interface.', { required: true }),
  interface: token('The interface that it implements: `Name`, or `$PATH:Name` for one in another definition.'),
  nobase: flag('Leaves out the member `base`, and with it the base functions.'),
  filename: token('The name of its files, if that is not N.'),
  use: token('[Includes](objects.md#includes) of the public header: by default from the runtime.'),
  include: token('[Includes](objects.md#includes) of the public header: by default from this module.'),
  createobject: flag(
    'False: it is documented, and gets no C. If it is `nobase` and each function is its own `implname`, they are shown as plain C functions.',
    true,
  ),
  implements: prose('Free text for the reference.'),
  order: token('`document` keeps its functions [in the order written](../how-to/plugins.md); `name` sorts them.', {
    words: ['name', 'document'],
    fallback: 'name',
  }),
  ...documentedAttributes,
};

const discriminator = token('The key in JSON that says [which subclass](json.md#subclasses) an object is.');
const list = token('In a service: it is an `iOList` of objects of its type.', { words: ['list'] });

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
    children: ['object', 'interface', 'enum'],
  },
  object: {
    doc: 'An object: a struct of functions, with private data for each instance.',
    attributes: {
      ...typeAttributes,
      derive: token(
        'The functions that [ogen writes](derive.md): a list of `inst`, `del`, `clone`, `equals`, `toString` and `serialize`, or `all` for these six; and [`json`](json.md).',
      ),
      extends: token('The object of this definition that it [inherits from](inheritance.md).'),
      discriminator,
      json: token('What the discriminator holds for it, if that is not N.'),
    },
    children: ['const', 'typedef', 'macro', 'def', 'fun', 'data', 'struct', 'enum'],
  },
  interface: {
    doc: 'Functions that several objects share. It gets a public header only.',
    attributes: {
      ...typeAttributes,
      mock: flag('Gives it a [test double](../how-to/plugins.md#mocks).'),
      service: flag('Gives it an HTTP [client and server](../how-to/services.md).'),
      discriminator,
    },
    children: ['typedef', 'macro', 'fun', 'enum', 'server'],
  },
  server: {
    doc: 'A place where a service runs. A client takes the first unless it is told otherwise.',
    attributes: {
      name: token('The name by which a client picks it.', { required: true }),
      url: token('What the path of each call follows, such as `https://heroes.example/api/v1`.', { required: true }),
      remark,
    },
  },
  enum: {
    doc: 'A C enum, with conversion to and from the names of its values.',
    attributes: {
      name: token('The name of the C type.', { required: true }),
      filename: token('The name of its header, if that is not its own.'),
      ...documentedAttributes,
    },
    children: ['value'],
  },
  value: {
    doc: 'A value of an enum.',
    attributes: {
      name: token('Its name. In C it follows that of the enum: `Color_red`.', { required: true }),
      val: token('A whole number. Without it: one more than the value before, or 0 for the first.'),
      ...documentedAttributes,
    },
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
      http: token('In a service: its [route](../how-to/services.md#calls), such as `GET /heroes/{id}`.'),
      timeout: token('In a service: how long the whole call may take.', { fallback: '8s' }),
      cache: token('In a service: how long an answer is [kept](client.md#the-cache), such as `30s`, `5m` or `1d`.'),
      cachemode: token('`offline` uses a kept answer only when the server cannot be reached.', {
        words: ['fresh', 'offline'],
        fallback: 'fresh',
      }),
      format: token('In a service: its `iONode` travels as XML, or its string is a URL.', { words: ['xml', 'url'] }),
      collection: list,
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
      in: token('In a service: where it travels. Without it: in the path if that names it, else in the query.', {
        words: ['path', 'query', 'header', 'form', 'body'],
      }),
      wire: token('In a service: its name in a query, a header or a form, if that is not its own.'),
      required: flag('In a service: the server refuses a request without it.'),
      format: token('In a service: its `iONode` travels as XML, or its string is a URL.', { words: ['xml', 'url'] }),
      collection: list,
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
      access: token('In `data`: gives it [accessors](derive.md#accessors).', { words: ['read', 'write', 'readwrite'] }),
      collection: token('In `data`: it holds any number of values of its type.', { words: ['list', 'map'] }),
      defval: exact('In `data`: its value in a new instance. After a leading `$` it is C as written.'),
      key: flag('In `data`: the derived `equals` compares only the fields that have this.'),
      owned: flag('In `data`: the object in it is cloned, compared, serialized and deleted with its owner.'),
      transient: flag('In `data`: the derived `clone`, `equals`, `toString`, `serialize` and `json` leave it out.'),
      json: token('In `data`: its key in [JSON](json.md#fields), if that is not its name; `-` leaves it out.'),
      required: flag('In `data`: JSON without it is an error.'),
      quoted: flag('In `data`: JSON has the whole number as a string.'),
      format: token('In `data`: the string in JSON must be an absolute URL.', { words: ['url'] }),
      convert: token(
        'In `data`: your [functions](json.md#converters) `NAME_toJson` and `NAME_fromJson` give its JSON.',
      ),
      ...documentedAttributes,
    },
  },
} as const satisfies Format;

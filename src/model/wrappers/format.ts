import { constantAttributes, documentedAttributes, rootAttributes, unit } from '../definition/format.js';
import { exact, flag, prose, token, type Format } from '../../xml/format.js';

/** The format of wrapper definitions. */
export const wrapperFormat = {
  root: {
    doc: 'The root, of any name.',
    anyName: true,
    attributes: {
      modulename: token('The module: the folder that includes name.', { required: true }),
      docname: token('The file name of the reference.', { fallback: 'wrapper' }),
      namespace: token(
        'The XML namespace of the documents, for the exported schema. A root in it may have any prefix.',
      ),
      ...rootAttributes,
    },
    children: ['node'],
  },
  node: {
    doc: 'A node: an element of any name but `var` and `const`, nested as it is in documents.',
    anyName: true,
    attributes: {
      wrappername: token('The name W of its wrapper `wW`, if that is not the name of the element.'),
      xmlname: token('Its name in documents, if that is not the name of the element.'),
      childname: token("The name c in this parent's `getc`, if that is not the name of the element."),
      ref: token('The element that defines this node, which here has a name of its own in documents and accessors.'),
      structname: token('A name S, which makes `wS` a second name for `wW`.'),
      title: prose('A heading for the reference.'),
      docname: token('Has no effect.'),
      cardinality: token('[How often](wrappers.md#cardinalities) it may stand in this parent.'),
      required: flag('This parent must have at least one.'),
      readonly: flag('This parent has no `set` and no `add` for it.'),
      public: flag('False hides it and its children from the reference, unless `-all` is given.', true),
      referenceonly: flag('It is defined elsewhere in this file.'),
      extern: flag('Another module defines it: it gets no files, and checks count it but do not look inside.'),
      createwrapper: flag('False: it is documented and gets no files; checks treat it as `extern`.', true),
      getname: flag('Each var `x` also gets `namex()`, which gives its name in documents.'),
      anychild: flag('Checks allow children that the definition does not name.'),
      anyattribute: flag('Checks allow attributes that the definition does not name.'),
      ...documentedAttributes,
    },
    children: ['var', 'const', 'node'],
  },
  var: {
    doc: 'A value of a node: an attribute, unless `from` says otherwise.',
    attributes: {
      name: token('Its name in documents.', { required: true }),
      wrappername: token('The name in its accessors, if that is not `name`.'),
      vt: token('Its [type](wrappers.md#types-and-defaults).', { fallback: 'string' }),
      defval: exact('What the getter gives where it is absent.'),
      range: token('The [values](wrappers.md#ranges) that it may have.'),
      from: token("`text` is the node's own text; `element` is the text of a child of this name.", {
        words: ['attribute', 'text', 'element'],
        fallback: 'attribute',
      }),
      numeric: flag('A `bool` that documents may also give as `1` or `0`.'),
      allowempty: flag('With `from="element"`: an empty child is valid, and the getter gives the default for it.'),
      unit,
      required: flag('Documents must have it.'),
      readonly: flag('It has no setter.'),
      hidden: flag('Leaves it out of the reference.'),
      size: token('Shown in the reference.'),
      ...documentedAttributes,
    },
  },
  const: {
    doc: 'A constant member of the wrapper.',
    attributes: { ...constantAttributes, unit, defval: exact('Has no effect.'), range: token('Has no effect.') },
  },
} as const satisfies Format;

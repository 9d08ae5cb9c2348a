import { constantAttributes, documentedAttributes, rootAttributes, unit } from '../definition/format.js';
import { exact, flag, prose, token, type Format } from '../../xml/format.js';

const elementAttributes = {
  qualified: token(
    'Whether its name, which has no prefix, is in the `namespace` of the root. By default an element is and an attribute is not.',
    { words: ['true', 'false'] },
  ),
  nillable: flag('The element may have `xsi:nil="true"` in place of its content.'),
  block: token('The derivations that `xsi:type` may not choose for this element: `extension`, `restriction` or both.'),
  derived: flag('Only types that are derived from the node have it. The node gets its accessors, and no rule.'),
};

const facetAttributes = {
  pattern: exact('A regular expression of XML Schema, which the whole value must match.'),
  enumeration: exact("All values that it may have, as a comma list. A value in `'single quotes'` may hold commas."),
  length: token('How many characters, list items or bytes it must have.'),
  minlength: token('The least number of characters, list items or bytes.'),
  maxlength: token('The greatest number of characters, list items or bytes.'),
  mininclusive: token('The least value.'),
  minexclusive: token('It must be above this value.'),
  maxinclusive: token('The greatest value.'),
  maxexclusive: token('It must be below this value.'),
  totaldigits: token('The greatest number of digits.'),
  fractiondigits: token('The greatest number of digits after the point. A setter rounds to it.'),
  whitespace: token('`replace` reads tabs and line ends as spaces; `collapse` also trims and joins spaces.', {
    words: ['preserve', 'replace', 'collapse'],
  }),
};

/** The format of wrapper definitions. */
export const wrapperFormat = {
  root: {
    doc: 'The root, of any name.',
    anyName: true,
    attributes: {
      modulename: token('The module: the folder that includes name.', { required: true }),
      docname: token('The file name of the reference.', { fallback: 'wrapper' }),
      namespace: token(
        'The [namespace](schemas.md#namespaces) of the documents. `xmlns:p` declares the prefix `p` for another.',
      ),
      qualified: flag('False: elements without a prefix are in no namespace, unless they say otherwise.', true),
      rules: token('With `xsd`, case counts, and an unknown name, stray text or a wrong root is an error.', {
        words: ['rocs', 'xsd'],
        fallback: 'rocs',
      }),
      presence: flag('Each var `x` also gets `hasx` and `unsetx`.'),
      abstract: token('A comma list of elements that no document may have, even where a wildcard allows them.'),
      ...rootAttributes,
    },
    children: ['node', 'var'],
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
      content: token('The [order and the choices](schemas.md#the-order-of-children) of its children.'),
      mixed: flag('Text may stand between its children.'),
      attributewildcard: token('The other attributes that it may have, as a [wildcard](schemas.md#wildcards).'),
      root: flag('At the top, under `rules="xsd"`: false if no document may start with it.', true),
      typename: token('Its name for `xsi:type`. `{}name` is a name in no namespace.'),
      derivedfrom: token('The node or the simple type that it is [derived](schemas.md#derived-types) from.'),
      derivation: token('How it is derived. With `derivedfrom` the default is `extension`.', {
        words: ['extension', 'restriction'],
      }),
      abstract: flag('Documents must choose a type that is derived from it, by `xsi:type`.'),
      blocktypes: token('As `block`, for every element of this type.'),
      ...elementAttributes,
      ...documentedAttributes,
    },
    children: ['var', 'const', 'node'],
  },
  var: {
    doc: 'A value of a node: an attribute, unless `from` says otherwise.',
    attributes: {
      name: token('Its name in documents.', { required: true }),
      wrappername: token('The name in its accessors, if that is not `name`.'),
      formerly: token(
        'Its [former names](../how-to/changing-a-format.md#renaming-a-value), which documents may still use: a comma list, the newest first.',
      ),
      vt: token('Its [type](wrappers.md#types-and-defaults).', { fallback: 'string' }),
      defval: exact('What the getter gives where it is absent.'),
      range: token('The [values](wrappers.md#ranges) that it may have.'),
      from: token("`text` is the node's own text; `element` is the text of a child of this name.", {
        words: ['attribute', 'text', 'element'],
        fallback: 'attribute',
      }),
      numeric: flag('A `bool` that documents may also give as `1` or `0`.'),
      allowempty: flag('For the text of an element: it may be empty, and the getter then gives the default.'),
      hex: flag('An integer that documents may also give as `0x1F`. A setter keeps the base that it finds.'),
      type: token('Its [spelling](schemas.md#values): a built-in type of XML Schema, or the name of a `typedef`.'),
      itemtype: token('It is a list of values of this type, with spaces between them.'),
      membertypes: token('It is a value of any one of these types: a comma list.'),
      ...facetAttributes,
      fixed: exact('The one value that it may have, which is also its default.'),
      typedef: flag('At the top: it gives its `name` to a simple type, for the `type` of other vars.'),
      typename: exact('For a `typedef`: its name for `xsi:type`, if that is not `name`. Empty for none.'),
      global: flag('At the top: wildcards find this attribute or element, and a document may start with the element.'),
      ...elementAttributes,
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

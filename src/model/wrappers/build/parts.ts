// The parts of a model as a schema or a sample gives them. `Assembler` names them once all are known.
import { ownC } from '../../../c/constants.js';
import { pathEscape, readEscapedText, stringLiteral } from '../../../c/strings.js';
import type { Child, Open, Var, Wrapper } from '../model.js';

type Given<Part, Needed extends keyof Part> = Pick<Part, Needed> & Partial<Part>;

const UNNAMED = { ids: [], remark: '', accessorName: '', exactCase: false, readonly: false };
const ELEMENT = { nillable: false, block: [], isDerived: false };

export function newNode(given: Given<Wrapper, 'place'>): Open<Wrapper> {
  return {
    name: '',
    ids: [],
    remark: '',
    wrapperName: '',
    xmlName: '',
    qname: { namespace: '', local: '' },
    generated: true,
    isPublic: true,
    hasNameGetters: false,
    anyChild: false,
    anyAttribute: false,
    required: false,
    members: [],
    vars: [],
    constants: [],
    children: [],
    derivation: 'restriction',
    isAbstract: false,
    blockTypes: [],
    ...given,
  };
}

/** `xmlName` has the prefix that its accessors are to be named by. */
export function newChild(given: Given<Child, 'place' | 'xmlName' | 'qname' | 'node'>): Open<Child> {
  return {
    ...UNNAMED,
    ...ELEMENT,
    name: '',
    isDefinition: false,
    min: 0,
    max: Infinity,
    isPublic: true,
    isRoot: false,
    ...given,
  };
}

/** `name` is as for a child, and empty for the text of a node. */
export function newVar(given: Given<Var, 'place' | 'name' | 'qname' | 'from' | 'type'>): Open<Var> {
  const flags = { required: false, hidden: false, allowEmpty: false, hex: false };
  return { ...UNNAMED, ...ELEMENT, ...flags, default: { kind: 'null' }, constants: [], ...given };
}

/** The `defval` or `val` that means this very text: there `\` escapes, `$` starts C, and NULL is no string. */
export function escapeValue(value: string): string {
  let text = value.replaceAll('\\', '\\\\');
  if (ownC(text) !== undefined || /^null$/i.test(text.trim())) {
    text = text.replace(/\S/, (first) => `\\${first.charCodeAt(0).toString(8).padStart(3, '0')}`);
  }
  return pathEscape(text, readEscapedText(text)) ? `$${stringLiteral(value)}` : text;
}

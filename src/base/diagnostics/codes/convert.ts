import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

const NOT_TEXT = { list: 'a list', object: 'an object', function: 'a function' };

/** The variable or field that an expression reads, if it is just that. */
interface Read {
  readonly name: string | undefined;
}

const what = ({ name }: Read): string => (name === undefined ? 'this' : quote(name));
const forOwner = (owner: string | undefined): string => (owner === undefined ? '' : ` (for ${owner})`);

export const badTemplate = causes('bad-template', {
  incomplete: 'this tag is incomplete',
  unknown: (d: { kind: 'filter' | 'test'; name: string }) => `there is no ${d.kind} ${quote(d.name)}`,
  unfilled: 'it cannot be filled',
  undefined: (d: Read) => `${what(d)} is not defined`,
  null: (d: Read) => `${what(d)} is null: test it with "if", or give it a default with "or"`,
  fieldOfNull: (d: Read) => `${what(d)} is asked of a value that is null`,
  notText: (d: Read & { kind: keyof typeof NOT_TEXT }) => `${what(d)} is ${NOT_TEXT[d.kind]}, not text`,
  outside: (d: { path: string }) => `${quote(d.path)} is outside the folder of the templates`,
  noFile: (d: { path: string }) => `the folder of the templates has no file ${quote(d.path)}`,
  endless: 'templates or macros call each other without end',
  frozen: 'the model cannot be changed',
  fromNunjucks: (d: { message: string }) => d.message,
});

export const templatePath = causes('template-path', {
  unknownPlaceholder: (d: { word: string; near: string | undefined }) =>
    `${quote(`{${d.word}}`)} stands for nothing` +
    (d.near ? hint(`{${d.near}}`) : '; there are {object}, {interface}, {node} and {module}'),
  twoScopes: (d: { one: string; other: string }) => `a path cannot have both {${d.one}} and {${d.other}}`,
  unfit: (d: { path: string; cause: Cause<'bad-path'> }) => `${quote(d.path)} cannot be the path of a file: ${d.cause}`,
  taken: (d: { path: string; template?: string; owner?: string }) =>
    `${quote(d.path)} is in the way of a file from ${d.template ?? 'the generator itself'}${forOwner(d.owner)}`,
  linkOut: 'this is a link that leads out of the folder of the templates',
  noFolder: (d: { cause?: Cause<'system'> }) =>
    `cannot take templates from here: ${d.cause ?? 'it is not a folder with files that end in .njk'}`,
});

export const looseSchema = causes('loose-schema', {
  namespace: (d: { namespace: string }) =>
    `a schema has one namespace, so it does not declare the names in ${d.namespace ? quote(d.namespace) : 'no namespace'}`,
  xmlAttribute: (d: { name: string }) => `without --xml-xsd it allows any xml: attribute beside ${d.name}, unchecked`,
  ownXmlRule: (d: { name: string }) => `${d.name} has the type that xml.xsd gives it`,
  name: (d: { name: string }) => `it cannot declare the name ${quote(d.name)}`,
  ambiguous: (d: { name: string; child: string }) =>
    `${d.child} fits the content of <${d.name}> in two places, which XSD forbids, so order and counts are not checked`,
  counts: (d: { name: string }) => `the children of <${d.name}> come in any order, so their counts are not checked`,
  anyChild: (d: { name: string }) => `<${d.name}> allows any child, so none is checked`,
  text: (d: { name: string }) => `<${d.name}> may have children, so its text is not checked`,
  wildcard: 'a wildcard can shut out only the namespace of the schema together with none, so this one allows more',
  derivation: (d: { name: string; base: string; derivation: string }) =>
    `<${d.name}> is no ${d.derivation} of ${quote(d.base)} by the rules of XSD, so xsi:type cannot choose it there`,
  range: (d: { range: string }) => `the range ${quote(d.range)} does not fit the type in documents, and is left out`,
  hex: 'a pattern is not held against hexadecimal numbers',
  preset: (d: { value: string }) => `it cannot give the value ${quote(d.value)} as a default or as fixed`,
  formerNames: (d: { name: string }) => `it allows ${quote(d.name)} under all of its names at once, or under none`,
  twoRoots: (d: { name: string }) => `several nodes have the name <${d.name}>, so it is not checked as a root`,
});

export const noOpenApi = causes('no-openapi', {
  nothing: 'it has no interface with service="true", and no object that derives json',
  unknownService: (d: { name: string }) => `it has no service ${quote(d.name)}`,
  sharedRoute: (d: { route: string; first: string; second: string }) =>
    `${d.first} and ${d.second} both have the route ${quote(d.route)}; choose one of them with --service`,
});

/** Faults in exporting and comparing definitions, and in the user's templates. */
export const convertCodes = {
  'unfit-definition': error(
    (d: { found: Cause<'file-kind'>; wanted: Cause<'file-kind'> }) => `this is ${d.found}, but ${d.wanted} is needed`,
    '`owgen export xsd` takes a wrapper definition, `owgen export openapi` an object definition, and `owgen diff` two definitions of the same kind.',
  ),
  'no-openapi': error(
    (d: { cause: Cause<'no-openapi'>; suggestion?: Suggestion }) =>
      `OpenAPI cannot describe this definition: ${d.cause}${hint(d.suggestion)}`,
    'An [OpenAPI document](openapi.md) needs a service or an object with JSON, and has each route only once.',
  ),
  'loose-schema': warning(
    (d: { cause: Cause<'loose-schema'> }) => `the schema cannot say all of this: ${d.cause}`,
    'The exported schema and `owgen validate` [differ here](export.md#what-a-schema-cannot-say). Change the rule, or allow the warning.',
  ),
  'bad-template': error(
    (d: { cause: Cause<'bad-template'>; suggestion?: Suggestion; owner?: string }) =>
      d.cause + hint(d.suggestion) + forOwner(d.owner),
    'One of your [templates](templates.md#faults) cannot be read or filled. Mend it at the place given.',
  ),
  'template-path': error(
    (d: { cause: Cause<'template-path'> }) => d.cause,
    'The [path of a template](templates.md#which-files-are-written) gives the paths of its files. Rename the template.',
  ),
};

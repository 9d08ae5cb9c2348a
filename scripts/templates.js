// Translates our own nunjucks templates to TypeScript, from the tree that nunjucks's parser gives. The bundle runs
// that code, so the commands load no template engine, and check-views.js holds it against the type of the view.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import nunjucks from 'nunjucks';

const OPERATORS = { And: '&&', Or: '||', Add: '+', Sub: '-', Mul: '*', Div: '/', Mod: '%', Concat: '+ "" +' };

const FILTERS = {
  trim: (value) => `${value}.trim()`,
  upper: (value) => `${value}.toUpperCase()`,
  lower: (value) => `${value}.toLowerCase()`,
  length: (value) => `${value}.length`,
  join: (value, separator = '""') => `${value}.join(${separator})`,
  first: (value) => `${value}[0]`,
  last: (value) => `${value}.at(-1)`,
};

/**
 * The body of a function of `view`, `show` and `showSafe` (see src/emit/render.ts), and the files that it is made from.
 * A comment `[[FILE:LINE]]` stands before the code of each tag. What it cannot translate is an error.
 */
export function translate(path) {
  const whole = { files: new Set(), variables: 0 };
  const body = statements(parse(path, whole), { path, whole, names: new Map(), macros: new Map(), open: [path] });
  return { body: `let out = "";\n${body}return out;`, files: [...whole.files] };
}

/** A template as a module in TypeScript. */
export function templateModule(path) {
  return `export default (view, show, showSafe) => {\n${translate(path).body}\n};`;
}

function parse(path, { files }) {
  files.add(path);
  try {
    return nunjucks.parser.parse(readFileSync(path, 'utf8'), [], { trimBlocks: true, lstripBlocks: true });
  } catch (error) {
    throw new Error(`${path}:${error.lineno ?? 1}: ${error.message}`, { cause: error });
  }
}

const placeOf = (node, scope) => `${scope.path}:${node.lineno + 1}`;

function refuse(node, scope, what) {
  throw new Error(`${placeOf(node, scope)}: our templates cannot have ${what}; see scripts/templates.js`);
}

/** `scope.names` has the code for each local name. A name that is not there is a field of the view. */
function inner(scope, changes) {
  return { ...scope, names: new Map(scope.names), macros: new Map(scope.macros), ...changes };
}

function declare(name, scope) {
  // The number keeps it apart from JavaScript's words, and from an outer name that its value may use.
  const variable = `${name}$${++scope.whole.variables}`;
  scope.names.set(name, variable);
  return variable;
}

function statements(node, scope) {
  if (['Root', 'NodeList', 'Output'].includes(node.typename)) {
    const each = node.typename === 'Output' ? output : statements;
    return node.children.map((child) => each(child, scope)).join('');
  }
  const tag = TAGS[node.typename] ?? refuse(node, scope, `the tag ${node.typename}`);
  return `/* [[${placeOf(node, scope)}]] */ ${tag(node, scope)}\n`;
}

const block = (node, scope) => `{\n${statements(node, inner(scope))}}`;

const TAGS = {
  If: (node, scope) =>
    `if (${expression(node.cond, scope)}) ${block(node.body, scope)}` +
    (node.else_ ? ` else ${block(node.else_, scope)}` : ''),

  For(node, scope) {
    if (node.name.typename !== 'Symbol' || node.else_) refuse(node, scope, 'a "for" with two names or an "else"');
    const within = inner(scope);
    const [loop, item] = [declare('loop', within), declare(node.name.value, within)];
    const isField = ['Symbol', 'LookupVal'].includes(node.arr.typename);
    const head = `const ${loop}_all = ${expression(node.arr, scope)}${isField ? ' ?? []' : ''}; let ${loop} = 0;`;
    return `{ ${head} for (const ${item} of ${loop}_all) {\n${statements(node.body, within)}${loop}++; } }`;
  },

  Set(node, scope) {
    const [{ value: name }, second] = node.targets;
    if (second || !node.value || scope.names.has(name)) refuse(node, scope, 'a "set" but of one new name to a value');
    const value = expression(node.value, scope);
    return `const ${declare(name, scope)} = ${value};`;
  },

  Macro(node, scope) {
    scope.macros.set(node.name.value, { node, scope });
    return '';
  },

  Include(node, scope) {
    const other = otherFile(node, scope);
    return `{\n${statements(parse(other.path, scope.whole), other)}}`;
  },

  FromImport(node, scope) {
    const other = { ...otherFile(node, scope), names: new Map(), macros: new Map() };
    statements(parse(other.path, scope.whole), other);
    for (const name of node.names.children) {
      scope.macros.set(name.value, other.macros.get(name.value) ?? refuse(node, scope, 'an import but of a macro'));
    }
    return '';
  },
};

/** The scope for the file that a tag names, by a path from the folder of its own. */
function otherFile(node, scope) {
  if (node.template.typename !== 'Literal') refuse(node, scope, 'a computed file name');
  const path = resolve(dirname(scope.path), node.template.value);
  if (scope.open.includes(path)) refuse(node, scope, 'a file that includes itself');
  return inner(scope, { path, open: [...scope.open, path] });
}

function output(node, scope) {
  if (node.typename === 'TemplateData') return node.value ? `out += ${JSON.stringify(node.value)};\n` : '';
  if (typeof node.value === 'number') refuse(node, scope, `{{${node.value}}}, which loses the braces of C`);
  const isSafe = node.typename === 'Filter' && node.name.value === 'safe';
  const value = expression(isSafe ? node.args.children[0] : node, scope);
  const shown = node.typename === 'FunCall' ? value : `${isSafe ? 'showSafe' : 'show'}(${value})`;
  return `/* [[${placeOf(node, scope)}]] */ out += ${shown};\n`;
}

function expression(node, scope) {
  const code = (child) => expression(child, scope);
  switch (node.typename) {
    case 'Literal':
      return JSON.stringify(node.value);
    case 'Symbol':
      return scope.names.get(node.value) ?? `view.${node.value}`;
    case 'LookupVal':
      return lookup(node, scope);
    case 'Group':
      return `(${node.children.map(code).join(', ')})`;
    case 'Array':
      return `[${node.children.map(code).join(', ')}]`;
    case 'Not':
      return `!(${code(node.target)})`;
    case 'Neg':
      return `-(${code(node.target)})`;
    case 'Compare':
      return code(node.expr) + node.ops.map(({ type, expr }) => ` ${type} ${code(expr)}`).join('');
    case 'In':
      return `(${code(node.right)}).includes(${code(node.left)})`;
    case 'InlineIf':
      return `(${code(node.cond)} ? ${code(node.body)} : ${node.else_ ? code(node.else_) : '""'})`;
    case 'Filter': {
      const { value: name } = node.name;
      if (!Object.hasOwn(FILTERS, name)) refuse(node, scope, `the filter "${name}" here`);
      return FILTERS[name](...node.args.children.map((child) => `(${code(child)})`));
    }
    case 'FunCall':
      return macroCall(node, scope);
    default:
      if (!OPERATORS[node.typename]) refuse(node, scope, `the expression ${node.typename}`);
      return `${code(node.left)} ${OPERATORS[node.typename]} ${code(node.right)}`;
  }
}

function lookup(node, scope) {
  const { target, val: key } = node;
  const holder = expression(target, scope);
  if (target.typename === 'Symbol' && target.value === 'loop' && scope.names.has('loop')) {
    const [index, length] = [holder, `${holder}_all.length`];
    const facts = { index0: index, index: `${index} + 1`, first: `${index} === 0`, last: `${index} + 1 === ${length}` };
    return `(${{ ...facts, length }[key.value] ?? refuse(node, scope, `loop.${key.value}`)})`;
  }
  const isName = key.typename === 'Literal' && /^[A-Za-z_]\w*$/.test(key.value);
  return `${holder}?.${isName ? key.value : `[${expression(key, scope)}]`}`;
}

/** A macro is written out at each call, so that its parameters have the types of the arguments there. */
function macroCall(call, scope) {
  const macro = scope.macros.get(call.name.value) ?? refuse(call, scope, 'a call but of a macro above it');
  if (scope.open.includes(macro)) refuse(call, scope, 'a macro that calls itself');
  const [parameters, values] = [macro.node.args.children, call.args.children];
  if (parameters.length !== values.length || parameters.some(({ typename }) => typename !== 'Symbol')) {
    refuse(call, scope, 'a call but with one plain argument for each parameter');
  }
  const within = inner(macro.scope, { open: [...scope.open, macro] });
  const names = parameters.map(({ value }) => declare(value, within));
  const body = `let out = "";\n${statements(macro.node.body, within)}return out; /* [[${placeOf(call, scope)}]] */`;
  return `((${names.join(', ')}) => { ${body} })(${values.map((value) => expression(value, scope)).join(', ')})`;
}

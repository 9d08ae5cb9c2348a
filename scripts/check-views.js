// Holds each template against the type of its view: the template's TypeScript is put at the end of the module that
// takes it up, where that type is in scope, and the compiler checks it there.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { translate } from './templates.js';

const TAKES_UP = /^(?:text|html)Template$/;
const SHOW = '(value: string | number) => string';

/** The faults of the templates in some folders of a project, each as `FILE:LINE: message`. */
export function checkViews(root, folders) {
  const config = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config;
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const faults = [];
  const reached = new Set();
  const extended = new Map();
  for (const file of fileNames) {
    const text = readFileSync(file, 'utf8');
    const checks = usesIn(file, text).map(({ path, view }) => {
      const { body, files } = translate(path);
      for (const one of files) reached.add(one);
      if (view) return `\n((view: ${view}, show: ${SHOW}, showSafe: ${SHOW}) => { /* [[${path}:1]] */ ${body} });`;
      faults.push(`${path}:1: ${relative(root, file)} does not name the type of its view`);
      return '';
    });
    if (checks.length > 0) extended.set(file, { start: text.length, text: text + checks.join('') });
  }

  // A view with an index signature would have every field.
  const strict = { ...options, noPropertyAccessFromIndexSignature: true };
  const host = { ...ts.createCompilerHost(strict), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  host.getSourceFile = (file, version) =>
    ts.createSourceFile(file, extended.get(file)?.text ?? readFileSync(file, 'utf8'), version);
  const roots = fileNames.filter((file) => extended.has(file) || file.endsWith('.d.ts'));
  const program = ts.createProgram(roots, strict, host);
  for (const [file, { start, text }] of extended) {
    const source = program.getSourceFile(file);
    for (const found of [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]) {
      if (found.start < start) continue;
      const [, place] = /\[\[(.*?)\]\]/.exec(text.slice(Math.max(start, text.lastIndexOf('/* [[', found.start))));
      faults.push(`${place}: ${ts.flattenDiagnosticMessageText(found.messageText, ' ')}`);
    }
  }

  const all = folders.flatMap((one) =>
    readdirSync(join(root, one), { recursive: true }).map((name) => join(root, one, name)),
  );
  const unused = all.filter((path) => path.endsWith('.njk') && !reached.has(path));
  faults.push(...unused.map((path) => `${path}:1: no textTemplate or htmlTemplate takes this template up`));
  return [...new Set(faults)].map((fault) => fault.slice(join(root, '/').length));
}

/** Each template that a module takes up, with the type that it names for the view. */
function usesIn(file, text) {
  if (!text.includes(".njk';")) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const imports = new Map(
    source.statements
      .filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text.endsWith('.njk'))
      .map((node) => [node.importClause.name.text, resolve(dirname(file), node.moduleSpecifier.text)]),
  );
  const uses = [];
  (function visit(node) {
    const path =
      ts.isCallExpression(node) && TAKES_UP.test(node.expression.getText()) && imports.get(node.arguments[0].getText());
    if (path) uses.push({ path, view: node.typeArguments?.[0].getText() });
    ts.forEachChild(node, visit);
  })(source);
  return uses;
}

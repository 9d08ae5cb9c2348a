import { checkIdentifier } from '../c/identifiers.js';
import { checkFileName } from '../definition/paths.js';
import { Scope } from '../definition/scope.js';
import type { Place } from '../diagnostics/place.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { childAccessors, isExtra, NODE_ACCESSORS, varAccessors, type Accessor } from './members.js';
import type { Wrapper, WrapperSet } from './model.js';

/** Reports names that meet: in the folder, among the wrappers, in one wrapper, and in a document. */
export function checkWrappers({ nodes }: WrapperSet, reporter: Reporter): void {
  const files = Scope.ofFiles(reporter).reserve('the code that all wrappers share', 'wrapper.h');
  const symbols = new Scope(reporter);
  const generated = nodes.filter((node) => node.generated);
  for (const { name, wrapperName, alias, place } of generated) {
    if (/\W/.test(wrapperName)) continue;
    const what = `the node <${name}>`;
    checkFileName(wrapperName, 'wrappername', place, reporter);
    if (!files.has(`${wrapperName}.h`)) symbols.claim(`w${wrapperName}`, what, place);
    files.claim(`${wrapperName}.h`, what, place);
    checkIdentifier(`w${wrapperName}`, 'function', what, place, reporter);
    if (alias === undefined || /\W/.test(alias)) continue;
    symbols.claim(`w${alias}`, `the structname of <${name}>`, place);
    checkIdentifier(`w${alias}`, 'function', `the structname of <${name}>`, place, reporter);
  }
  for (const node of generated) checkMembers(node, reporter);
}

function checkMembers(node: Wrapper, reporter: Reporter): void {
  const members = new Scope(reporter, (name) => `the member "${name}"`);
  members.reserve('a function of every wrapper', ...NODE_ACCESSORS.map(({ name }) => name));
  const inDocuments = new Scope(reporter, (name) => name);
  const claim = (accessors: readonly Accessor[], inDocument: string, what: string, place: Place): void => {
    const errors = reporter.errorCount;
    for (const { name } of accessors) members.claim(name, what, place);
    if (reporter.errorCount > errors) return;
    inDocuments.claim(inDocument, what, place);
    const getter = accessors[0]?.name ?? '';
    if (!/\W/.test(getter)) checkIdentifier(getter, 'call', what, place, reporter);
  };

  for (const variable of node.vars.filter(({ name }) => name !== '')) {
    const { name, from, place } = variable;
    const inDocument =
      from === 'text' ? "the node's text" : from === 'element' ? `the child <${name}>` : `the attribute "${name}"`;
    claim(varAccessors(variable, node), inDocument, `the var "${name}"`, place);
  }
  for (const child of node.children) {
    const accessors = childAccessors(child).filter((accessor) => !isExtra(accessor));
    claim(accessors, `the child <${child.xmlName}>`, `the child <${child.name}>`, child.place);
  }
  for (const { name, place } of node.constants) if (name) members.claim(name, `the constant "${name}"`, place);
}

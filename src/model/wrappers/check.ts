import { checkIdentifier } from '../../c/identifiers.js';
import { checkFileName } from '../definition/paths.js';
import { Scope } from '../definition/scope.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { checkFormerNames } from './formers.js';
import { accessorsOf, isExtra, ownerOf } from './members.js';
import { expandedName } from '../../xml/namespaces.js';
import { isElement, isVar, xmlNameOf, type Member, type Wrapper, type WrapperSet } from './model.js';

/** Reports names that meet: in the folder, among the wrappers, in one wrapper, and in a document. */
export function checkWrappers({ nodes, isStrict }: WrapperSet, reporter: Reporter): void {
  const files = Scope.ofFiles(reporter).reserve('the code that all wrappers share', 'wrapper.h');
  const symbols = new Scope(reporter);
  const generated = nodes.filter((node) => node.generated);
  for (const { name, wrapperName, alias, place } of generated) {
    if (/\W/.test(wrapperName)) continue;
    const what = `the node <${name}>`;
    checkFileName(wrapperName, 'wrappername', place, reporter);
    if (files.claim(`${wrapperName}.h`, what, place)) symbols.claim(`w${wrapperName}`, what, place);
    checkIdentifier(`w${wrapperName}`, 'global', what, place, reporter);
    if (alias === undefined || /\W/.test(alias)) continue;
    symbols.claim(`w${alias}`, `the structname of <${name}>`, place);
    checkIdentifier(`w${alias}`, 'function', `the structname of <${name}>`, place, reporter);
  }
  for (const node of generated) checkMembers(node, isStrict, reporter);
  for (const node of nodes) checkFormerNames(node, isStrict, reporter);
}

function checkMembers(node: Wrapper, isStrict: boolean, reporter: Reporter): void {
  const members = new Scope(reporter, (name) => `the member "${name}"`);
  const inDocuments = new Scope(reporter, (name) => name);
  accessorsOf(node).forEach((accessor) => {
    const { name, role } = accessor;
    const owner = ownerOf(accessor);
    if (isExtra(accessor) || owner?.name === '') return;
    if (!owner) {
      members.reserve('a function of every wrapper', name);
      return;
    }
    const what = 'from' in owner ? `the var "${owner.name}"` : `the child <${owner.name}>`;
    const isNew = members.claim(name, what, owner.place);
    if (!isNew || (role !== 'get' && role !== 'first')) return;
    inDocuments.claim(placeInDocuments(owner, isStrict), what, owner.place);
    if (!/\W/.test(name)) checkIdentifier(name, 'call', what, owner.place, reporter);
  });
  for (const { name, place } of node.constants) if (name) members.claim(name, `the constant "${name}"`, place);
}

/** Without `rules="xsd"` a name matches as typed first, so `a` and `p:a` may be two members of one namespace. */
function placeInDocuments(member: Member, isStrict: boolean): string {
  if (isVar(member) && member.from === 'text') return "the node's text";
  const name = isStrict && member.qname.namespace ? expandedName(member.qname) : xmlNameOf(member);
  return isElement(member) ? `the child <${name}>` : `the attribute "${name}"`;
}

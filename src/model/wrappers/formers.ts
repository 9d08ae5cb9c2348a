// The names that a var had before it was renamed.
import { badRule } from '../../base/diagnostics/codes/rules.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { localName, prefixOf } from '../../xml/namespaces.js';
import { asciiLower } from '../../xml/tree.js';
import { isElement, isVar, xmlNameOf, type Member, type Var, type Wrapper } from './model.js';
import { checkXmlName } from './names.js';
import type { VarFields } from './read-types.js';

const NONE: readonly Var[] = [];
const known = new WeakMap<Var, readonly Var[]>();

/** A copy of a var under each of its former names, always the same ones. None is required. */
export function formersOf(member: Member): readonly Var[] {
  if (!isVar(member) || !member.formerNames) return NONE;
  const { name: own, qname } = member;
  const formers =
    known.get(member) ??
    member.formerNames.map((name) => ({
      ...member,
      name,
      qname: { namespace: qname.namespace, local: qname.local === own ? name : localName(name) },
      required: false,
      presentName: own,
      formerNames: undefined,
    }));
  known.set(member, formers);
  return formers;
}

/** Reads `formerly`. Only an attribute or an element of a node can have it. */
export function readFormerNames(fields: VarFields, reporter: Reporter): Pick<Var, 'formerNames'> {
  const formerNames = fields.list('formerly');
  if (formerNames.length === 0) return {};
  const place = fields.place('formerly');
  if (fields.text('from') === 'text' || fields.flag('global')) {
    reporter.report('bad-rule', place, { cause: badRule.formerKind });
    return {};
  }
  for (const name of formerNames) {
    checkXmlName({ name, what: 'a var', place }, reporter);
    if (prefixOf(name) !== prefixOf(fields.text('name')) || !/^[^:]+(?::[^:]+)?$/.test(name)) {
      reporter.report('bad-rule', place, { cause: badRule.formerPrefix({ name }) });
    }
  }
  return { formerNames };
}

/** Reports each former name that a document could not tell from another name of the node. */
export function checkFormerNames({ members, vars }: Wrapper, isStrict: boolean, reporter: Reporter): void {
  const formers = vars.filter(({ formerNames }) => formerNames).flatMap(formersOf);
  if (formers.length === 0) return;
  const keyOf = (member: Member): string => {
    const { namespace, local } = member.qname;
    return `${isElement(member)} ${namespace} ${isStrict ? local : asciiLower(local)}`;
  };
  const taken = new Map(members.filter((one) => !isVar(one) || one.from !== 'text').map((one) => [keyOf(one), one]));
  for (const former of formers) {
    const other = taken.get(keyOf(former));
    if (!other) taken.set(keyOf(former), former);
    else {
      const cause = badRule.formerTaken({ name: former.name, other: xmlNameOf(other) });
      reporter.report('bad-rule', former.place, { cause });
    }
  }
}

import { docComment, historyTags } from '../../c/comments.js';
import { deprecationLiteral } from '../../c/strings.js';
import type { Constant, Documented } from '../../model/definition/model.js';
import type { Context } from '../context.js';
import { ownerOf, type Accessor } from '../../model/wrappers/members.js';
import type { Child, Var, Wrapper, WrapperSet } from '../../model/wrappers/model.js';
import { contentFacts, typeFacts } from './schema-facts.js';
import { portable, portableConstants } from './widths.js';

type Describe = Context['describe'];

const INDENT = '  ';

/** What header.njk gets. A `doc` is a whole comment with its line end, and a `mark` starts a declaration. */
export interface HeaderView {
  readonly name: string;
  readonly alias?: string;
  readonly module: string;
  /** The standard headers that the members' types need. */
  readonly headers: readonly string[];
  readonly needsText: boolean;
  readonly doc: string;
  readonly mark: string;
  readonly members: readonly {
    readonly doc: string;
    readonly mark: string;
    readonly code: string;
    readonly startsGroup: boolean;
  }[];
}

export function headerView(
  node: Wrapper,
  accessors: readonly Accessor[],
  set: WrapperSet,
  describe: Describe,
  warnsOfDeprecated: boolean,
): HeaderView {
  const mark = (item: Documented | undefined): string => (warnsOfDeprecated ? deprecation(item) : '');
  const headers = new Set([
    ...node.vars.map(({ type }) => (type.kind === 'integer' ? type.integer.header : undefined)),
    ...node.constants.map(({ header }) => header),
  ]);
  let doc = '';
  const functions = accessors.map((accessor) => {
    const { role, name } = accessor;
    const { result, parameters } = portable(accessor);
    if (!repeatsGetter(accessor)) doc = docComment(explain(accessor, node, describe), INDENT);
    return {
      doc,
      mark: warnsOfDeprecated ? deprecation(historyOf(accessor)) : '',
      code: `${result} (*${name})(${parameters})`,
      startsGroup: role === 'get' || role === 'first',
    };
  });
  const constants = portableConstants(node).map((constant, index) => ({
    doc: docComment(explainConstant(constant, describe), INDENT),
    mark: mark(constant),
    code: `${constant.type} ${constant.name}`,
    startsGroup: index === 0,
  }));
  return {
    name: node.wrapperName,
    alias: node.alias,
    module: set.module,
    headers: [...headers].filter((header) => header !== undefined).sort(),
    needsText: node.vars.some(({ from }) => from !== 'attribute'),
    doc: docComment([`The node <${node.xmlName}>.`, describe(node), contentFacts(node, set), ...historyTags(node)]),
    mark: mark(node),
    members: functions.concat(constants),
  };
}

/** A setter follows its getter, and only that of a string has more to say. */
function repeatsGetter(accessor: Accessor): boolean {
  return accessor.role === 'set' && accessor.variable.type.kind !== 'string';
}

/** What says whether a function is deprecated. A child is so with its node. */
function historyOf(accessor: Accessor): Documented | undefined {
  const owner = ownerOf(accessor);
  return owner && 'node' in owner && owner.deprecated === undefined ? (owner.node ?? owner) : owner;
}

function deprecation(item: Documented | undefined): string {
  if (item?.deprecated === undefined) return '';
  return `WRAPPER_DEPRECATED(${deprecationLiteral(item.deprecated)}) `;
}

type Lines = (string | undefined)[];

function explain(accessor: Accessor, node: Wrapper, describe: Describe): Lines {
  if ('variable' in accessor) {
    const { variable, role } = accessor;
    if (role === 'nameOf') return [`The name of ${variable.name} in documents.`];
    if (role === 'has') return [`Whether the node gives ${variable.name} a value.`];
    if (role === 'unset') return [`Removes ${variable.name}.`];
    if (role === 'isNil') return [`Whether <${variable.name}> has xsi:nil="true".`];
    if (role === 'setNil') return [`Gives <${variable.name}> xsi:nil="true" in place of a value.`];
    const removal = role === 'set' && variable.type.kind === 'string' ? ' NULL removes it.' : '';
    return [describe(variable), facts(variable) + removal, typeFacts(variable), ...historyTags(variable)];
  }
  if ('child' in accessor) {
    const { child, role } = accessor;
    const tag = `<${child.xmlName}>`;
    if (role === 'isNilChild') return [`Whether a ${tag} has xsi:nil="true".`];
    if (role === 'setNilChild') return [`Gives a ${tag} xsi:nil="true", and frees its children and its text.`];
    const text = {
      first: `The first ${tag}, or NULL. ${count(child)}`.trimEnd(),
      next: `The ${tag} after child, or NULL.`,
      replace: `Puts child, which node then owns, in place of the first ${tag} and frees that. NULL only removes.`,
      add: node.content
        ? `Adds a ${tag} where the content wants it. The node then owns it.`
        : `Appends a ${tag}, which node then owns.`,
    }[role];
    const about = role === 'first' ? describe(child) || (child.node && describe(child.node)) : undefined;
    const wrapper = child.node?.xmlName === child.xmlName ? undefined : child.node?.wrapperName;
    const sharing = role === 'first' ? `Read it with w${wrapper ?? ''}.` : `The child is renamed to ${tag}.`;
    return [
      about,
      wrapper === undefined || role === 'next' ? text : `${text} ${sharing}`,
      ...historyTags(historyOf(accessor) ?? child),
    ];
  }
  const text = {
    name: 'The name of the node in documents.',
    remark: 'What the definition says of the node.',
    required: 'Whether the node is required.',
    cardinality: 'How often the node may occur.',
    dump: 'Checks one node, tracing its faults and resetting optional values that are out of range. True if acceptable.',
    inst: `A new, empty <${node.xmlName}>. Add it to a parent, or delete it with base.del.`,
    setType: 'Makes xsi:type say that a node is of this type.',
    validate: 'Checks the whole subtree and changes nothing. Gives the number of errors; report may be NULL.',
  };
  return [text[accessor.role]];
}

function showDefault({ default: fallback, type }: Var): string {
  if (fallback.kind !== 'value') return fallback.kind === 'code' ? fallback.code : 'NULL';
  return type.kind === 'string' ? `"${fallback.text}"` : fallback.text;
}

function facts(variable: Var): string {
  const { name, from, required, rangeText, unit, formerNames } = variable;
  const where = from === 'attribute' ? `attribute ${name}` : from === 'element' ? `child <${name}>` : "node's text";
  return (
    `The ${where}${required ? ', required' : ''}.` +
    (formerNames ? ` Formerly: ${formerNames.join(', ')}.` : '') +
    ` Default${variable.allowEmpty ? ', also where it is empty' : ''}: ${showDefault(variable)}.` +
    (rangeText ? ` Range: ${rangeText}.` : '') +
    (unit ? ` Unit: ${unit}.` : '')
  );
}

function count({ min, max }: Child): string {
  if (max === Infinity) return min > 0 ? `There must be at least ${min}.` : '';
  return min === 0 ? `There may be at most ${max}.` : `There must be ${min === max ? min : `${min} to ${max}`}.`;
}

function explainConstant(constant: Constant, describe: Describe): Lines {
  const unit = constant.unit ? ` Unit: ${constant.unit}.` : '';
  return [describe(constant), `Value: ${constant.literal}.${unit}`, ...historyTags(constant)];
}

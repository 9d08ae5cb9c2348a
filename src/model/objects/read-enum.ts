import { badConstant, badName } from '../../base/diagnostics/codes/c-causes.js';
import { checkIdentifier, cName } from '../../c/identifiers.js';
import { checkFileName } from '../definition/paths.js';
import { readNotes } from '../definition/read.js';
import { Fields } from '../../xml/fields.js';
import type { XmlElement } from '../../xml/tree.js';
import { objectFormat } from './format.js';
import type { Enum, EnumValue } from './model.js';
import { attributeOf, mentionedWords } from './outline.js';
import type { Reading } from './read-members.js';
import { subject } from '../../base/diagnostics/codes/subjects.js';

type EnumReading = Omit<Reading, 'holding'>;

/** Reads the enums among the children of the root, and those inside its objects and interfaces. */
export function readEnums(children: readonly { kind: string; element: XmlElement }[], reading: EnumReading): Enum[] {
  return children.flatMap(({ kind, element }) =>
    kind === 'enum'
      ? [readEnum(element, reading)]
      : element.children.filter(isEnum).map((inner) => readEnum(inner, reading, attributeOf(element, 'name'))),
  );
}

/** Tells which enums the element of an object or an interface holds or mentions. */
export function enumFinder(enums: readonly Enum[]): (element: XmlElement) => Enum[] {
  const byWord = new Map(
    enums.flatMap((one) =>
      [one.name, ...one.values.map(({ constant }) => constant)].map((word) => [word, one] as const),
    ),
  );
  return (element) => {
    if (enums.length === 0) return [];
    const held = element.children.filter(isEnum).map((child) => attributeOf(child, 'name'));
    return [...new Set([...held, ...mentionedWords(element)].flatMap((word) => byWord.get(word) ?? []))];
  };
}

function isEnum({ name }: XmlElement): boolean {
  return name.toLowerCase() === 'enum';
}

function readEnum(element: XmlElement, reading: EnumReading, owner?: string): Enum {
  const { module, reporter } = reading;
  const fields = new Fields(element, objectFormat.enum, reporter);
  const name = fields.text('name');
  const place = fields.place('name');
  const ids = reading.ids.claim([], 'enum', name);
  const filename = fields.optional('filename') ?? name;
  const errors = reporter.errorCount;
  if (name) checkIdentifier(name, 'global', 'an enum', place, reporter);
  if (reporter.errorCount === errors) checkFileName(filename, 'filename', fields.place('filename'), reporter);
  const values: EnumValue[] = [];
  for (const child of fields.children()) {
    values.push(readValue(child.element, { name, ids }, (values.at(-1)?.value ?? -1) + 1, reading));
  }
  if (values.length === 0) reporter.report('empty-enum', place, { name });
  const file = { filename: module.tolower ? filename.toLowerCase() : filename, module: module.name };
  return { kind: 'enum', name, ids, place, ...readNotes(fields), ...file, owner, values };
}

function readValue(
  element: XmlElement,
  owner: Pick<Enum, 'name' | 'ids'>,
  next: number,
  { ids, reporter }: EnumReading,
): EnumValue {
  const fields = new Fields(element, objectFormat.value, reporter);
  const name = fields.text('name');
  const place = fields.place('name');
  const constant = `${owner.name}_${cName(name)}`;
  if (name && !/^[A-Za-z_][-.:\w]*$/.test(name)) {
    const cause = badName.noValue;
    reporter.report('bad-name', place, { name, what: subject.value, cause });
  } else if (name && /^[A-Za-z_]\w*$/.test(owner.name)) {
    checkIdentifier(constant, 'global', `the value "${name}"`, place, reporter);
  }
  const typed = fields.optional('val') ?? String(next);
  const [, sign, digits] = /^([+-]?)(0[xX][\da-fA-F]+|0|[1-9]\d*)$/.exec(typed) ?? [];
  const value = sign === '-' ? 0 - Number(digits) : Number(digits);
  const fits = value >= -(2 ** 31) && value < 2 ** 31;
  if (!fits) {
    const cause = digits ? badConstant.enumRange : badConstant.enumSyntax;
    reporter.report('bad-constant', fields.place('val'), { value: typed, type: subject.enum, cause });
  }
  return {
    name,
    ids: ids.claim(owner.ids, 'value', name),
    place,
    ...readNotes(fields),
    constant,
    value: fits ? value : 0,
  };
}

import { descriptionFormat } from '../../model/descriptions/format.js';
import { objectFormat } from '../../model/objects/format.js';
import { wrapperFormat } from '../../model/wrappers/format.js';
import type { AttributeRule, ElementRule, Format } from '../../xml/format.js';
import xmlSchema from '../read/xml.xsd?text';
import {
  annotation,
  anyCaseOf,
  declare,
  named,
  occurs,
  restricted,
  schemaText,
  union,
  xs,
  type SimpleType,
  type Tag,
} from './tags.js';

/** The schemas that the package ships, by file name. A schema must name its roots, so it has the usual names. */
export function formatSchemas(): Record<string, string> {
  return {
    'objects.xsd': formatSchema(objectFormat, ['Project', 'project'], 'Object definitions, for ogen.'),
    'wrappers.xsd': formatSchema(
      wrapperFormat,
      ['wrapper', 'wrappers', 'Wrapper', 'Wrappers'],
      'Wrapper definitions, for wgen.',
    ),
    'descriptions.xsd': formatSchema(descriptionFormat, ['descriptions'], 'Description files, for -desc.'),
    'xml.xsd': xmlSchema,
  };
}

const BLANK = restricted('xs:token', [['length', '0']]);
const ANY_NUMBER = occurs(0, Infinity);

/**
 * An element of any name can only be a wildcard. It is checked laxly: against the global declarations, which
 * therefore are its attributes and its children with fixed names.
 */
function formatSchema(format: Format, roots: readonly string[], title: string): string {
  const rules = Object.entries(format);
  const fixed = rules.filter(([key, { anyName }]) => key === 'root' || !anyName);
  const free = rules.filter(([key, { anyName }]) => key !== 'root' && anyName).map(([, rule]) => rule);
  const isFixed = (key: string): boolean => !format[key]?.anyName;
  const element = (name: string, type = name): Tag => declare('element', { name }, type, note(format[type]?.doc));
  const content = ({ children = [] }: ElementRule): Tag | undefined => {
    if (!children.every(isFixed)) return xs('sequence', {}, xs('any', { processContents: 'lax', ...ANY_NUMBER }));
    const choices = children.map((key) => element(key));
    return choices.length > 0 ? xs('choice', ANY_NUMBER, choices) : undefined;
  };
  return schemaText(
    {},
    annotation(title),
    roots.map((name) => element(name, 'root')),
    free.flatMap(({ children = [] }) => children.filter(isFixed).map((key) => element(key))),
    free.flatMap(attributesOf),
    fixed.map(([name, rule]) =>
      xs(
        'complexType',
        // Stray text does no harm, and without `mixed` an element without children could not even hold a line end.
        { name, mixed: 'true' },
        content(rule),
        attributesOf(rule),
        xs('anyAttribute', { namespace: 'http://www.w3.org/XML/1998/namespace', processContents: 'skip' }),
      ),
    ),
    named('flag', union([anyCaseOf('xs:token', ['true', 'false']), BLANK])),
    named('filled', restricted('xs:token', [['minLength', '1']])),
  );
}

function attributesOf({ attributes }: ElementRule): Tag[] {
  return Object.entries(attributes).flatMap(([name, rule]) => {
    const { doc, fallback, required, alias } = rule;
    const said = note(doc, fallback && `Default: ${fallback}.`);
    return [name, ...(alias ? [alias] : [])].map((one) =>
      declare('attribute', { name: one, use: required && !alias ? 'required' : undefined }, typeOf(rule), said),
    );
  });
}

function typeOf({ kind, words, required }: AttributeRule): SimpleType {
  if (words) return union([anyCaseOf('xs:token', words), BLANK]);
  return kind === 'flag' ? 'flag' : required === true ? 'filled' : 'xs:string';
}

/** The links of the tables lead into the manual, which an editor does not have. */
function note(doc = '', fact?: string): Tag | undefined {
  return annotation(doc.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1'), fact);
}

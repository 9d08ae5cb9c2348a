import functionsTemplate from '../../../templates/objects/derived/functions.njk';
import keysTemplate from '../../../templates/objects/derived/json.njk';
import { hasLongString } from '../../c/strings.js';
import { textTemplate } from '../render.js';
import { BASE_FUNCTIONS, derivedBaseFunctions } from '../../model/objects/base.js';
import { derivedBaseName, inheritedName } from '../../model/objects/generated-names.js';
import { functionsView, type FunctionsView } from './derive/functions-view.js';
import { keysView, type KeysView } from './json/keys-view.js';
import { derivesJson } from '../../model/objects/json/model.js';
import { isDescribed } from '../../model/objects/derive/read.js';
import { fieldsOf, lineage, type ObjectType, type Project } from '../../model/objects/model.js';
import { implementationOf, membersOf } from '../../model/objects/signatures.js';

export interface FunctionMapView {
  readonly name: string;
  readonly file: string;
  readonly derived: string;
  readonly entries: string;
  readonly hasLongString: boolean;
}

const renderFunctions = textTemplate<FunctionsView>(functionsTemplate);
const renderKeys = textTemplate<KeysView>(keysTemplate);

export function functionMapView(type: ObjectType, project: Project): FunctionMapView {
  const lines = entriesOf(type, type);
  const constants = lineage(type).flatMap((one) => one.constants.map(({ literal }) => literal));
  const defaults = fieldsOf(type).flatMap(({ defval }) => (defval ? [defval.literal] : []));
  return {
    name: type.name,
    file: type.filename,
    derived:
      (isDescribed(type) ? renderFunctions(functionsView(type, project)) : '') +
      (derivesJson(type) ? renderKeys(keysView(type, project)) : ''),
    entries: (lines.length > 0 ? lines : ['0,']).map((line) => `  ${line}\n`).join(''),
    hasLongString: hasLongString([...constants, ...defaults]),
  };
}

function braced(lines: readonly string[], comment = ''): string[] {
  return [`{${comment}`, ...lines.map((line) => `  ${line}`), '},'];
}

/** The lines that fill the struct of `part`, which is `type` or one that it extends. */
function entriesOf(part: ObjectType, type: ObjectType): string[] {
  return membersOf(part).flatMap((member) => {
    switch (member.kind) {
      case 'base': {
        const derived = derivedBaseFunctions(type).map(({ name }) => name);
        const names = BASE_FUNCTIONS.map(({ name }) =>
          derived.includes(name) ? derivedBaseName(type, name) : `__${name}`,
        );
        return braced(['NULL', ...names].map((name) => `${name},`));
      }
      case 'parent':
        return braced(entriesOf(member.parent, type), ` /* ${member.name} */`);
      case 'constant':
        return `/* ${member.name} */ ${member.constant.literal},`;
      case 'function': {
        const { method, home } = implementationOf(type, member);
        return `${home === type || method.implementation === 'NULL' ? method.implementation : inheritedName(member)},`;
      }
    }
  });
}

import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Place } from '../../base/place.js';
import { localName, prefixOf, XML_NAMESPACE, XSD_NAMESPACE, type QName } from '../../xml/namespaces.js';
import type { XmlElement } from '../../xml/tree.js';

/** The prefixes that a definition may use without declaring them. */
export const BUILT_IN_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['xml', XML_NAMESPACE],
  ['xs', XSD_NAMESPACE],
]);

/** What the root of a definition says about names. */
interface Naming {
  readonly namespace: string;
  readonly isQualified: boolean;
  readonly isStrict: boolean;
}

/** Finds the namespaces of the names that a definition gives. */
export class XmlNames {
  readonly prefixes = new Map<string, string>();

  constructor(
    root: XmlElement,
    readonly naming: Naming,
    private readonly reporter: Reporter,
  ) {
    for (const { name, value } of root.attributes) {
      if (name.startsWith('xmlns:') && value !== '') this.prefixes.set(localName(name), value);
    }
  }

  /** `qualified` is the attribute of that name, if it is given. */
  ofMember(name: string, isElement: boolean, qualified: string | undefined, place: Place): QName {
    const isQualified = qualified === undefined ? isElement && this.naming.isQualified : qualified === 'true';
    return this.resolve(name, isQualified ? this.naming.namespace : '', place);
  }

  /** A type, or a value that is a name. It may be given as `{namespace}local` too. */
  ofReference(name: string, place: Place): QName {
    const [, namespace, local = ''] = /^\{(.*)\}(.*)$/.exec(name) ?? [];
    return namespace === undefined ? this.resolve(name, this.naming.namespace, place) : { namespace, local };
  }

  private resolve(name: string, usual: string, place: Place): QName {
    if (!name.includes(':')) return { namespace: usual, local: name };
    const prefix = prefixOf(name);
    const namespace = this.prefixes.get(prefix) ?? BUILT_IN_PREFIXES.get(prefix);
    if (namespace !== undefined) return { namespace, local: localName(name) };
    if (this.naming.isStrict) this.reporter.report('undeclared-prefix', place, { name, prefix });
    return { namespace: '', local: name };
  }
}

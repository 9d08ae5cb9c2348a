// templates/wrappers/engine/validate.c gives the same verdicts in C.
import type { Place } from '../base/place.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import { suggest } from '../base/diagnostics/suggest.js';
import type { Source } from '../base/source.js';
import { declaredNamespace, localName } from '../xml/namespaces.js';
import { parseDocument } from '../xml/parse.js';
import { asciiLower, isNamespaceAttribute, type XmlAttribute, type XmlElement } from '../xml/tree.js';
import { boundsOf, rulesOf, type Child, type Var, type Wrapper, type WrapperSet } from '../model/wrappers/model.js';
import { describeType, isInRange, isOfType, listedWord, trimXmlSpace } from '../model/values/values.js';

/** Holds a document against a definition. Its root may be any node; of several with its name, the best fit counts. */
export function validateDocument(document: Source, set: WrapperSet, reporter: Reporter): void {
  const root = parseDocument(document, reporter);
  if (!root) return;
  const named = (isIt: (name: string) => boolean): Wrapper[] => [
    ...new Set(
      [...set.roots, ...set.nodes.flatMap(({ children }) => children)].flatMap(({ xmlName, node }) =>
        node && isIt(xmlName) ? [node] : [],
      ),
    ),
  ];
  const isInNamespace = set.namespace !== undefined && declaredNamespace(root) === set.namespace;
  const candidates =
    [
      named((name) => name === root.name),
      named((name) => asciiLower(name) === asciiLower(root.name)),
      named((name) => isInNamespace && localName(name) === localName(root.name)),
    ].find((nodes) => nodes.length > 0) ?? [];
  const [node] = candidates.length > 1 ? byFit(candidates, root) : candidates;
  if (node) {
    new Validator(reporter).checkNode(root, node, `/${root.name}`);
  } else {
    const suggestion = suggest(
      root.name,
      set.nodes.map(({ xmlName }) => xmlName),
    );
    reporter.report('unknown-root', root, { name: root.name, suggestion });
  }
}

function byFit(nodes: readonly Wrapper[], root: XmlElement): Wrapper[] {
  const tried = nodes.map((node) => {
    const trial = new Reporter();
    new Validator(trial).checkNode(root, node, '');
    return { node, errors: trial.errorCount, faults: trial.counts.warning };
  });
  return tried.sort((a, b) => a.errors - b.errors || a.faults - b.faults).map(({ node }) => node);
}

/** Finds what a name in a document stands for, without regard to case unless the definition needs it. */
class Names<Rule extends Var | Child> {
  readonly #exact = new Map<string, Rule>();
  readonly #loose = new Map<string, Rule>();
  /** Long documents repeat their slips, and each search for a suggestion is slow. */
  readonly #near = new Map<string, string | undefined>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      this.#exact.set(xmlNameOf(rule), rule);
      if (!rule.exactCase) this.#loose.set(asciiLower(xmlNameOf(rule)), rule);
    }
  }

  find(name: string): Rule | undefined {
    return this.#exact.get(name) ?? this.#loose.get(asciiLower(name));
  }

  near(name: string): string | undefined {
    if (!this.#near.has(name)) this.#near.set(name, suggest(name, this.#exact.keys()));
    return this.#near.get(name);
  }
}

function xmlNameOf(rule: Var | Child): string {
  return 'xmlName' in rule ? rule.xmlName : rule.name;
}

interface NodeRules {
  readonly attributes: Names<Var>;
  readonly children: Names<Var | Child>;
  readonly requiredAttributes: readonly Var[];
  readonly childRules: readonly (Var | Child)[];
  readonly text?: Var;
  readonly anyChild: boolean;
  readonly anyAttribute: boolean;
}

function prepare({
  vars,
  children,
  anyChild,
  anyAttribute,
}: Pick<Wrapper, 'vars' | 'children' | 'anyChild' | 'anyAttribute'>): NodeRules {
  const attributes = vars.filter(({ from }) => from === 'attribute');
  const childRules = [...vars.filter(({ from }) => from === 'element'), ...children];
  return {
    attributes: new Names(attributes),
    children: new Names(childRules),
    requiredAttributes: attributes.filter(({ required }) => required),
    childRules,
    text: vars.find(({ from }) => from === 'text'),
    anyChild,
    anyAttribute,
  };
}

class Validator {
  readonly #rules = new Map<Wrapper, NodeRules>();
  readonly #simpleChild = prepare({ vars: [], children: [], anyChild: false, anyAttribute: false });

  constructor(private readonly reporter: Reporter) {}

  checkNode(element: XmlElement, node: Wrapper, path: string): void {
    const rules = this.#rules.get(node) ?? prepare(node);
    this.#rules.set(node, rules);
    this.checkAttributes(element, rules, path);
    if (rules.text && trimXmlSpace(element.text) !== '') this.checkValue(element.text, rules.text, element, path);
    else if (rules.text?.required) this.reporter.report('missing-value', element, { path, what: 'text' });
    this.checkChildren(element, rules, path);
  }

  private checkAttributes(element: XmlElement, rules: NodeRules, path: string): void {
    const found = new Map<Var, XmlAttribute>();
    for (const attribute of element.attributes) {
      const { name } = attribute;
      const variable = rules.attributes.find(name);
      if (variable) {
        // As for a getter, the exact name wins, and then the first.
        if (name === variable.name || !found.has(variable)) found.set(variable, attribute);
      } else if (!rules.anyAttribute && !isNamespaceAttribute(name)) {
        const suggestion = rules.attributes.near(name);
        this.reporter.report('undeclared-attribute', attribute, { path: `${path}/@${name}`, suggestion });
      }
    }
    for (const [variable, attribute] of found) {
      this.checkValue(attribute.value, variable, attribute, `${path}/@${variable.name}`);
    }
    for (const variable of rules.requiredAttributes) {
      if (found.has(variable)) continue;
      this.reporter.report('missing-value', element, { path: `${path}/@${variable.name}`, what: 'attribute' });
    }
  }

  private checkValue(value: string, { type, range }: Var, place: Place, path: string): void {
    if (!isOfType(value, type)) {
      this.reporter.report('wrong-type', place, { path, value, type: describeType(type) });
    } else if (range && !isInRange(value, type, range)) {
      this.reporter.report('out-of-range', place, { path, value, range: range.text });
    } else if (range?.kind === 'words' && type.kind === 'string') {
      const word = listedWord(value, range.words) ?? value;
      if (word !== value) this.reporter.report('word-case', place, { path, value, word });
    }
  }

  private checkChildren(element: XmlElement, rules: NodeRules, path: string): void {
    const found = new Map<Var | Child, XmlElement[]>();
    for (const child of element.children) {
      const rule = rules.children.find(child.name);
      if (rule) {
        const alike = found.get(rule);
        if (alike) alike.push(child);
        else found.set(rule, [child]);
      } else if (!rules.anyChild) {
        const suggestion = rules.children.near(child.name);
        this.reporter.report('undeclared-child', child, { path: `${path}/${child.name}`, suggestion });
      }
    }
    for (const rule of rules.childRules)
      this.checkAlike(found.get(rule) ?? [], rule, element, `${path}/${xmlNameOf(rule)}`);
  }

  /** Checks all the children that one rule is for. */
  private checkAlike(children: readonly XmlElement[], rule: Var | Child, parent: XmlElement, path: string): void {
    const { min, max } = boundsOf(rule);
    const count = children.length;
    if (count === 0 && min > 0) this.reporter.report('missing-value', parent, { path, what: 'child' });
    else if (count < min) this.reporter.report('child-count', parent, { path, count, bound: `at least ${min}` });
    for (const [index, child] of children.entries()) {
      const at = count > 1 ? `${path}[${index + 1}]` : path;
      if (index === max) this.reporter.report('child-count', child, { path: at, count, bound: `at most ${max}` });
      if ('min' in rule) {
        const node = rulesOf(rule);
        if (node) this.checkNode(child, node, at);
      } else {
        if (!rule.allowEmpty || trimXmlSpace(child.text) !== '') this.checkValue(child.text, rule, child, at);
        this.checkAttributes(child, this.#simpleChild, at);
        this.checkChildren(child, this.#simpleChild, at);
      }
    }
  }
}

import type { Child, Var, Wrapper } from '../../../model/wrappers/model.js';
import { escapeXml } from '../../../xml/escape.js';
import { sampleOf } from './sample.js';
import type { Shown, ShownNode } from './shown.js';

/** How much an example shows beyond what it must. */
const OPTIONAL_VALUES = 5;
const OPTIONAL_CHILDREN = 4;
/** In a child, and in a child of that. */
const NESTED_VALUES = 2;

/**
 * Each example may spend this much on its children: one for a character of a name or value, and more for an element.
 * So the work is bounded for each node, even where required children multiply or contain each other.
 */
const BUDGET = 3000;
const ELEMENT_COST = 40;
const LINE_WIDTH = 88;

/** Var names are only held to what C and most of XML allow. */
const XML_NAME = /^[A-Za-z_:\xc0-\uffff]/;

interface Value {
  readonly variable: Pick<Var, 'name' | 'from'>;
  readonly text: string;
}

interface Element {
  readonly name: string;
  readonly values: readonly Value[];
  readonly children: readonly Element[];
}

/** What every element of a node must hold, and the first that it may. */
interface Needs {
  readonly values: readonly Value[];
  /** Undefined where a required value cannot be written. */
  readonly required: readonly Value[] | undefined;
  readonly children: readonly Child[];
}

/** Makes a valid document for each node. What is required is in it even if it is hidden. */
export class Examples {
  readonly #needs = new Map<Wrapper, Needs>();
  readonly #made = new Map<Wrapper, string>();
  #budget = 0;

  constructor(
    private readonly shown: Shown,
    private readonly namespace?: string,
  ) {}

  /** As HTML. Empty for a node that only groups constants, and for one that no short document satisfies. */
  of({ node, vars, children }: ShownNode): string {
    if (vars.length + children.length === 0 && node.constants.length > 0) return '';
    let html = this.#made.get(node);
    if (html === undefined) {
      const root = this.root(node, children);
      html = root ? lines(root, '').join('\n') : '';
      this.#made.set(node, html);
    }
    return html;
  }

  private root(node: Wrapper, shownChildren: readonly Child[]): Element | undefined {
    const needs = this.needsOf(node);
    this.#budget = BUDGET;
    const children = this.requiredChildren(needs);
    if (!children || !needs.required) return undefined;
    const optional = shownChildren.filter(
      (child) => child.min === 0 && child.max > 0 && (child.deprecated ?? child.node?.deprecated) === undefined,
    );
    for (const child of optional.slice(0, OPTIONAL_CHILDREN)) {
      const before = this.#budget;
      const element = this.child(child);
      if (element) children.push(element);
      else this.#budget = before;
    }
    const values = fillUp(needs.required, needs.values, OPTIONAL_VALUES);
    if (this.namespace && !values.some(({ variable }) => variable.name === 'xmlns')) {
      values.unshift({ variable: { name: 'xmlns', from: 'attribute' }, text: this.namespace });
    }
    return { name: node.xmlName, values, children };
  }

  private child({ xmlName: name, node, isPublic }: Child): Element | undefined {
    this.#budget -= ELEMENT_COST + name.length;
    if (this.#budget < 0) return undefined;
    if (!node) return { name, values: [], children: [] };
    const needs = this.needsOf(node);
    if (!needs.required || needs.required.length > this.#budget) return undefined;
    const isShown = isPublic || this.shown.nodes.has(node);
    const values = fillUp(needs.required, needs.values, isShown ? NESTED_VALUES : 0);
    for (const { variable, text } of values) this.#budget -= variable.name.length + text.length;
    const children = this.#budget < 0 ? undefined : this.requiredChildren(needs);
    return children && { name, values, children };
  }

  private requiredChildren({ children }: Needs): Element[] | undefined {
    const elements: Element[] = [];
    for (const child of children) {
      for (let count = 0; count < child.min; count++) {
        const element = this.child(child);
        if (!element) return undefined;
        elements.push(element);
      }
    }
    return elements;
  }

  private needsOf(node: Wrapper): Needs {
    let needs = this.#needs.get(node);
    if (!needs) {
      const wanted = node.vars.filter(({ required }) => required);
      const required = wanted.flatMap(valueOf);
      const offered = node.vars.filter((one) => !one.required && !one.hidden && one.deprecated === undefined);
      needs = {
        required: required.length === wanted.length ? required : undefined,
        values: offered.slice(0, OPTIONAL_VALUES).flatMap(valueOf),
        children: node.children.filter(({ min }) => min > 0),
      };
      this.#needs.set(node, needs);
    }
    return needs;
  }
}

function valueOf(variable: Var): Value[] {
  const text = variable.from === 'text' || XML_NAME.test(variable.name) ? sampleOf(variable) : undefined;
  return text === undefined ? [] : [{ variable, text }];
}

/** The required values, and as many optional ones as make `count`. */
function fillUp(required: readonly Value[], optional: readonly Value[], count: number): Value[] {
  return [...required, ...optional.slice(0, Math.max(0, count - required.length))];
}

/** A text as XML has it, and that as HTML has it. */
function quoted(text: string): string {
  return escapeXml(escapeXml(text));
}

function lines({ name, values, children }: Element, indent: string): string[] {
  const from = (wanted: Var['from']): Value[] => values.filter(({ variable }) => variable.from === wanted);
  const tag = `<b>${escapeXml(name)}</b>`;
  let open = `${indent}&lt;${tag}`;
  const margin = indent.length + name.length + 1;
  let column = margin;
  for (const { variable, text } of from('attribute')) {
    const width = variable.name.length + text.length + 4;
    if (column > margin && column + width > LINE_WIDTH) [open, column] = [`${open}\n${indent}   `, indent.length + 3];
    open += ` <i>${escapeXml(variable.name)}</i>=<u>&quot;${quoted(text)}&quot;</u>`;
    column += width;
  }
  const [own] = from('text');
  const inner = (deeper: string): string[] => [
    ...from('element').map(({ variable, text }) => {
      const simple = `<b>${escapeXml(variable.name)}</b>`;
      return `${deeper}&lt;${simple}&gt;${quoted(text)}&lt;/${simple}&gt;`;
    }),
    ...children.flatMap((child) => lines(child, deeper)),
  ];
  // Indentation would become part of the node's own text.
  if (own) return [`${open}&gt;${quoted(own.text)}${inner('').join('')}&lt;/${tag}&gt;`];
  const content = inner(`${indent}  `);
  return content.length > 0 ? [`${open}&gt;`, ...content, `${indent}&lt;/${tag}&gt;`] : [`${open}/&gt;`];
}

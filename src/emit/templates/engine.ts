import { posix } from 'node:path';
import nunjucks, { type Template } from 'nunjucks/src/environment.js';
import type { SourceText } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { compileTemplate, type Linkage, type Site } from './compile.js';
import { badTemplate } from '../../base/diagnostics/codes/convert.js';
import type { Cause, Suggestion } from '../../base/diagnostics/entry.js';

/** The user's folder of templates. */
export interface TemplateFolder {
  /** The paths of all its files, relative to it, with `/` between their parts. */
  readonly names: readonly string[];
  /** Undefined, with an error reported, if the file cannot be read. */
  readonly read: (name: string) => SourceText | undefined;
}

/** Ends the filling of a template whose fault has been reported. */
class Stop extends Error {}

/** What is wrong with the value of a site. */
class Fault extends Error {
  constructor(
    readonly reason: Cause<'bad-template'>,
    readonly suggestion?: Suggestion,
  ) {
    super(reason);
  }
}

/** Fills users' templates. It has no loader: a template reaches another only through `guard`. */
export class Engine extends nunjucks.Environment {
  readonly #linkage: Linkage;
  readonly #names: ReadonlySet<string>;
  readonly #loaded = new Map<string, { source: SourceText; template: Template } | undefined>();
  readonly #faulty = new Set<Site>();
  #context: object = {};
  #owner: string | undefined;
  #hasStopped = false;
  #lastSite: Site | undefined;
  #lastValue: unknown;

  constructor(
    private readonly folder: TemplateFolder,
    private readonly reporter: Reporter,
  ) {
    super([], { autoescape: false });
    // The same input must give the same bytes.
    const filters = Object.keys(this.filters).filter((name) => name !== 'random');
    this.#linkage = { filters, tests: Object.keys(this.tests), sites: [], reporter };
    this.#names = new Set(folder.names);
  }

  /** Reads and compiles a file of the folder, once. Undefined after an error. */
  load(name: string): { source: SourceText; template: Template } | undefined {
    if (!this.#loaded.has(name)) {
      const source = this.folder.read(name);
      const obj = source && compileTemplate(name, source, this.#linkage);
      const template = obj === undefined ? undefined : new nunjucks.Template({ type: 'code', obj }, this, name);
      this.#loaded.set(name, source && template && { source, template });
    }
    return this.#loaded.get(name);
  }

  /** Undefined after an error, whose message names `owner`. */
  fill(name: string, context: object, owner: string | undefined): string | undefined {
    const loaded = this.load(name);
    if (!loaded) return undefined;
    [this.#context, this.#owner, this.#hasStopped, this.#lastSite] = [context, owner, false, undefined];
    let fault: Fault | undefined;
    try {
      const text = loaded.template.render(context);
      if (text !== null) return text;
    } catch (error) {
      fault = faultOf(error);
    }
    this.fault(this.#lastSite, fault ?? new Fault(badTemplate.unfilled), loaded.source);
    return undefined;
  }

  /** Compiled templates call this for the value of a site. */
  guard(number: number, evaluate: () => unknown): unknown {
    const site = this.#linkage.sites[number];
    if (!site || this.#hasStopped) throw new Stop();
    try {
      const value = this.checked(evaluate(), site);
      [this.#lastSite, this.#lastValue] = [site, value];
      return value;
    } catch (error) {
      this.fault(site, faultOf(error), site.place.source);
      throw new Stop();
    }
  }

  /** nunjucks wraps and repeats an error on its way out, so only the first counts. A site is reported once. */
  private fault(site: Site | undefined, { reason, suggestion }: Fault, source: SourceText): void {
    if (!this.#hasStopped && !(site && this.#faulty.has(site))) {
      const place = site?.place ?? { source, offset: 0, length: 1 };
      this.reporter.report('bad-template', place, { cause: reason, suggestion, owner: this.#owner });
      if (site) this.#faulty.add(site);
    }
    this.#hasStopped = true;
  }

  private checked(value: unknown, site: Site): unknown {
    const { need, name } = site;
    if (need === 'anything') return value;
    if (value === undefined) throw this.whyUndefined(site);
    if (need === 'defined') return value;
    if (value === null) throw new Fault(badTemplate.null({ name }));
    // What a macro gives is an object that inherits from String.
    const text = value instanceof String ? value.toString() : value;
    if (typeof text !== 'string' && typeof text !== 'number' && typeof text !== 'boolean') {
      const kind = Array.isArray(text) ? 'list' : typeof text === 'object' ? 'object' : 'function';
      throw new Fault(badTemplate.notText({ name, kind }));
    }
    return need === 'text' ? text : this.included(String(text), site);
  }

  private whyUndefined({ name, isField }: Site): Fault {
    const holder = isField ? this.#lastValue : this.#context;
    if (holder === null) return new Fault(badTemplate.fieldOfNull({ name }));
    return new Fault(badTemplate.undefined({ name }), () => suggest(name ?? '', Object.keys(holder ?? {})));
  }

  /** A name that starts with a dot is relative to the template that has it, any other to the folder. */
  private included(typed: string, { template: from, need }: Site): Template {
    const name = posix.normalize(/^\.\.?\//.test(typed) ? posix.join(posix.dirname(from), typed) : typed);
    if (/^(?:\/|\.\.(?:\/|$))/.test(name)) throw new Fault(badTemplate.outside({ path: typed }));
    if (!this.#names.has(name)) {
      if (need === 'optional template') return new nunjucks.Template('', this);
      throw new Fault(badTemplate.noFile({ path: name }), () => suggest(name, this.#names));
    }
    const loaded = this.load(name);
    if (loaded) return loaded.template;
    this.#hasStopped = true;
    throw new Stop();
  }
}

/** An error as a fault, without the trail of templates that nunjucks puts before it. */
function faultOf(error: unknown): Fault {
  if (error instanceof Fault) return error;
  const message = error instanceof Error ? error.message : String(error);
  if (message.includes('Maximum call stack')) return new Fault(badTemplate.endless);
  if (/not extensible|read only property|Cannot delete property/.test(message)) return new Fault(badTemplate.frozen);
  const last = (message.split('\n').at(-1) ?? '').trim().replace(/^(?:\w*Error: )+/, '');
  return new Fault(badTemplate.fromNunjucks({ message: last }));
}

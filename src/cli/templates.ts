// --templates. This module brings in all of nunjucks, so it is loaded only where the flag is given.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import type { Definition } from '../model/definition/either.js';
import { jsonModel } from '../emit/json/model.js';
import type { TemplateFolder } from '../emit/templates/engine.js';
import { renderTemplates } from '../emit/templates/render.js';
import { isEntry } from '../emit/templates/targets.js';
import type { Generation } from '../emit/context.js';
import { accountFor } from '../output/ledger.js';
import { destination, type Output } from '../output/plan.js';
import { explainSystemError } from '../output/system-error.js';
import { decode } from '../xml/decode.js';
import type { Run } from './run.js';
import { templatePath } from '../base/diagnostics/codes/convert.js';
import type { Cause } from '../base/diagnostics/entry.js';

/** An output with the files from the templates in `folder`. Undefined after an error. */
export function withTemplates(run: Run, folder: string, output: Output & Generation<Definition>): Output | undefined {
  const { args, reporter } = run;
  const depfile = args.all('depfile');
  const templates = openFolder(run, folder, [output.root, ...depfile.map(dirname)]);
  if (!templates) return undefined;
  const own = [...output.files.map((file) => destination(file, output)), ...depfile];
  const taken = own.map((path) => relative(output.root, path).replaceAll(sep, '/'));
  const model = jsonModel(output.model, output.describe);
  const files = renderTemplates(templates, model, [...taken, ...output.folders.map((one) => `${one}/`)], reporter);
  if (reporter.failed) return undefined;
  const extras = accountFor(
    files,
    taken,
    { ...output, variant: args.has('structs') ? 'structs' : undefined },
    reporter,
  );
  return { ...output, files: [...output.files, ...extras.files], stale: extras.stale };
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep, 1)[0] !== '..' && !isAbsolute(way);
}

/** Its folders count as inputs too, so that a build notices a new template; but not one that the run writes into. */
function openFolder({ inputs, reporter }: Run, folder: string, written: string[]): TemplateFolder | undefined {
  const list = (inner: string): string[] => {
    const path = join(folder, inner);
    const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
    if (!written.some((other) => isWithin(path, other))) inputs.paths.push(path);
    return entries.flatMap((entry) => {
      const name = posix.join(inner, entry.name);
      return entry.isDirectory() ? list(name) : [name];
    });
  };
  const read: TemplateFolder['read'] = (name) => {
    const path = join(folder, name);
    const source = inputs.source(path);
    if (!source) return undefined;
    if (isWithin(realpathSync(folder), realpathSync(path))) return decode(source, reporter);
    reporter.report('template-path', path, { cause: templatePath.linkOut });
    return undefined;
  };
  let cause: Cause<'system'> | undefined;
  try {
    const names = statSync(folder).isDirectory() ? list('.').sort() : [];
    if (names.some(isEntry)) return { names, read };
  } catch (error) {
    cause = explainSystemError(error);
  }
  reporter.report('template-path', folder, { cause: templatePath.noFolder({ cause }) });
  return undefined;
}

import * as assert from 'uvu/assert';
import { ogen, wgen, type GeneratorResult, type OgenOptions, type WgenOptions } from '../../src/index.js';
import { writeFiles } from './files.js';

/** Runs ogen in this process, by default without the pages. */
export function objects(content: string | Uint8Array, options: OgenOptions = {}) {
  return ogen({ path: 'app.xml', content }, { docs: false, ...options });
}

/** Runs wgen in this process, by default without the pages. */
export function wrappers(content: string | Uint8Array, options: WgenOptions = {}) {
  return wgen({ path: 'wrapper.xml', content }, { docs: false, ...options });
}

/** The files of a run that must have worked, by their path below the include folder. */
export function filesOf({ ok, module, files, diagnostics }: GeneratorResult) {
  assert.ok(ok, JSON.stringify(diagnostics, undefined, 1));
  return Object.fromEntries(files.map(({ path, content }) => [`${module}/${path}`, content]));
}

/** Puts the files of runs that must have worked into a folder, as `--out` would. */
export function install(folder: string, ...results: GeneratorResult[]) {
  for (const result of results) writeFiles(folder, filesOf(result));
  return folder;
}

export function codes({ diagnostics }: Pick<GeneratorResult, 'diagnostics'>) {
  return diagnostics.map(({ code }) => code);
}

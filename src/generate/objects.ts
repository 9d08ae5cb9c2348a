import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { createContext, finishGeneration, type Generation } from '../emit/context.js';
import type { OgenOptions } from '../emit/options.js';
import { objectPages } from '../emit/pages/object-pages.js';
import type { Source } from '../base/source.js';
import { parseDefinition } from '../xml/parse.js';
import { documentedItems, type Project } from '../model/objects/model.js';
import { readProject } from '../model/objects/read.js';
import { withShields } from '../emit/objects/shields.js';
import { withPortableNames } from '../emit/portable.js';
import { objectSources } from '../emit/objects/sources.js';
import { linksOf } from './links.js';

/** All of ogen but the disk. Undefined if the run has failed. */
export function generateObjects(
  source: Source,
  options: OgenOptions,
  reporter: Reporter,
): Generation<Project> | undefined {
  const root = parseDefinition(source, reporter);
  const project = root && readProject(root, options, reporter);
  if (!project) return undefined;
  const context = createContext('ogen', project, documentedItems(project), options, reporter);
  if (reporter.errorCount > 0) return undefined;
  const pages = options.docs === false ? [] : objectPages(project, context, linksOf(project, options, reporter));
  const sources = withShields(objectSources(project, context), project, reporter);
  const placeOf = (owner?: string): Place =>
    ([...project.types, ...project.enums].find(({ name }) => name === owner) ?? project).place;
  return finishGeneration(project, context, withPortableNames([...sources, ...pages], context, placeOf), [
    'public',
    'impl',
  ]);
}

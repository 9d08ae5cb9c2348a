import type { Context } from '../generation.js';
import type { Project } from '../objects/model.js';
import type { GeneratedFile } from '../output/file.js';
import { namePages } from './name-pages.js';

/** The reference of a sound project. */
export function objectPages(project: Project, context: Context): GeneratedFile[] {
  return namePages(`doc/${project.docname}`, project, project.types, context);
}

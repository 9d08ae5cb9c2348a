// The files of the two ends of a service. A build compiles only those of the end that it wants.
import type { ObjectType, Project } from '../../model/objects/model.js';
import { endPaths } from '../../model/objects/services/model.js';
import { clientFiles } from './client-view.js';
import { serverFiles } from './server-view.js';

/** The C of one end, without its banner. */
export interface EndFiles {
  readonly header: string;
  readonly source: string;
}

type End = readonly [name: 'client' | 'server', emit: (type: ObjectType, project: Project) => EndFiles];

const ENDS: readonly End[] = [
  ['client', clientFiles],
  ['server', serverFiles],
];

/** By path. None for a type that is no service. */
export function serviceFiles(type: ObjectType, project: Project): [string, string][] {
  return (type.service ? ENDS : []).flatMap(([end, emit]): [string, string][] => {
    const [paths, files] = [endPaths(type, end), emit(type, project)];
    return [
      [paths.header, files.header],
      [paths.source, files.source],
    ];
  });
}

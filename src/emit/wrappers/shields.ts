import type { GeneratedFile } from '../../base/file.js';
import { mayBeTaken } from '../../c/library.js';
import { shielded } from '../../c/shield.js';
import type { WrapperSet } from '../../model/wrappers/model.js';

/** The files of a module, with each header so that it compiles where a macro has the name of a constant. */
export function withShields(files: readonly GeneratedFile[], { nodes }: WrapperSet): GeneratedFile[] {
  const constants = new Map(
    nodes.filter(({ generated }) => generated).map((node) => [`wrapper/public/${node.wrapperName}.h`, node.constants]),
  );
  return files.map((file) => {
    const names =
      constants
        .get(file.path)
        ?.map(({ name }) => name)
        .filter(mayBeTaken) ?? [];
    return names.length > 0 ? { ...file, content: shielded(file.content, names) } : file;
  });
}

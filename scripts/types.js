import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** Writes dist/types: the declarations of src/index.ts, and of those modules alone that they name. */
export function writeTypes() {
  const modules = new Set(['index']);
  for (const module of modules) {
    const fileName = `src/${module}.ts`;
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
    if (diagnostics.length > 0)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, ' ')}`);
    mkdirSync(posix.dirname(`dist/types/${module}`), { recursive: true });
    writeFileSync(`dist/types/${module}.d.ts`, outputText);
    for (const [, path] of outputText.matchAll(/ from '(\..*)\.js';/g))
      modules.add(posix.join(posix.dirname(module), path));
  }
}

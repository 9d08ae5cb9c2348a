/** A path as make and Ninja both read it in a rule. */
function escapePath(path: string): string {
  return path
    .replace(/(\\*)([ \t])/g, '$1$1\\$2')
    .replace(/[#]|:(?![\\/])/g, '\\$&')
    .replaceAll('$', '$$$$');
}

/**
 * A make rule that has `target` depend on `inputs`. As with `gcc -MP`, each input is a target of its own too,
 * so that a build goes on when one of them is no longer there.
 */
export function depfileText(target: string, inputs: readonly string[]): string {
  const paths = [...new Set(inputs)].map(escapePath);
  return `${escapePath(target)}:${paths.map((path) => ` \\\n  ${path}`).join('')}\n\n${paths.map((path) => `${path}:\n`).join('')}`;
}

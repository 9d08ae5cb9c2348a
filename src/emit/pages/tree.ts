/** One box of a picture, with the boxes below it. */
export interface Branch {
  readonly html: string;
  readonly branches: readonly Branch[];
}

/** More leaves than this in a row stand side by side, so that a wide tree stays short. */
const MAX_STACKED = 6;

/** Trees as nested lists, which the style sheet draws. The largest come first, and those that are only a root last. */
export function picture(roots: readonly Branch[]): string {
  const trees = roots
    .filter(({ branches }) => branches.length > 0)
    .map((root) => ({ root, size: sizeOf(root) }))
    .sort((a, b) => b.size - a.size)
    .map(({ root }) => branchHtml(root));
  const single = roots.filter(({ branches }) => branches.length === 0).map(branchHtml);
  return (
    (trees.length > 0 ? `<ul class="trees">\n${trees.join('')}</ul>` : '') +
    (single.length > 0 ? `<ul class="singles">\n${single.join('')}</ul>` : '')
  );
}

function sizeOf({ branches }: Branch): number {
  return branches.reduce((size, branch) => size + sizeOf(branch), 1);
}

function branchHtml({ html, branches }: Branch): string {
  if (branches.length === 0) return `<li><span class="box">${html}</span></li>\n`;
  const leaves = branches.filter((branch) => branch.branches.length === 0);
  const below =
    leaves.length > MAX_STACKED
      ? `<li><ul class="leaves">${leaves.map(branchHtml).join('')}</ul></li>` +
        branches.map((branch) => (branch.branches.length > 0 ? branchHtml(branch) : '')).join('')
      : branches.map(branchHtml).join('');
  return `<li><span class="box">${html}</span><ul class="branches">\n${below}</ul></li>\n`;
}

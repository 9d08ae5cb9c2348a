// One depfile for make and Ninja, which share few escapes. test/build/depfile.test.ts holds each rule against both.
import { depfilePath } from '../base/diagnostics/codes/output.js';
import type { Reporter } from '../base/diagnostics/reporter.js';

/** make has no escape for these that holds on both sides of a rule. It expands the wildcard `?` in their place. */
const NO_ESCAPE = /[^ -~\x80-\uffff]|[;|]|\\(?=[#:]|$)|[ :&]$|^~(?=\/|$)/g;
/** make reads these in a prerequisite, but not in a target. Ninja reads them anywhere, and knows no wildcard. */
const NO_TARGET = /[%=]/g;
const ARCHIVE_MEMBER = /^[^(]+\(.+\)$/s;
const DIRECTIVE =
  /^(?:define|undefine|export|unexport|override|private|[-s]?include|ifn?(?:def|eq)|else|endif|vpath|-?load)(?: |$)/;
const UNKNOWN_TO_NINJA = /["&'*<>?^`]|\\\$/;

/** A path as it stands in a rule. */
function spell(path: string, isForMake: boolean): string {
  let text = path.replace(NO_ESCAPE, '?');
  if (isForMake) text = text.replace(NO_TARGET, '?');
  // In a wildcard a backslash is an escape, and a bracket opens a set.
  if (text !== path) text = text.replace(/[\\[]/g, '?');
  return (DIRECTIVE.test(text) ? `./${text}` : text)
    .replace(/(\\*) /g, '$1$1\\ ')
    .replace(/#|(?<!^[A-Za-z]):|:(?!\/)/g, '\\$&')
    .replaceAll('$', '$$$$');
}

/**
 * A make rule that has `target` depend on `inputs`. As with `gcc -MP`, each input is a target of its own too,
 * so that a build goes on when one of them is no longer there. It warns of each path that a tool cannot read.
 * With `isForMake`, make is known to run the build, and Ninja's needs come second.
 */
export function depfileText(target: string, inputs: readonly string[], isForMake: boolean, reporter: Reporter): string {
  const word = (path: string): string => {
    const text = spell(path, isForMake);
    if (ARCHIVE_MEMBER.test(text) || (path === target && /[%=]/.test(text))) {
      reporter.report('depfile-path', path, { cause: depfilePath.make });
    }
    if (!isForMake && UNKNOWN_TO_NINJA.test(text)) reporter.report('depfile-path', path, { cause: depfilePath.ninja });
    return text;
  };
  const words = [...new Set(inputs)].map(word);
  // Ninja skips `#` and `$^`. To make, the first starts a comment that runs to the end of the rule, and the second is
  // an empty word, which keeps a path with `=` from being an assignment.
  const listed = [
    ...words.filter((one) => !ARCHIVE_MEMBER.test(one)).map((one) => (one.includes('=') ? `$^ ${one}` : one)),
    ...words.filter((one) => ARCHIVE_MEMBER.test(one)).map((one) => `# ${one}`),
  ];
  return `${word(target)}:${listed.map((one) => ` \\\n  ${one}`).join('')}\n\n${listed.map((one) => `${one}:\n`).join('')}`;
}

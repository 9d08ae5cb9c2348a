import { basename } from 'node:path';
import nunjucks from 'nunjucks';

const env = new nunjucks.Environment([], { trimBlocks: true, lstripBlocks: true, throwOnUndefined: true });

/** A nunjucks template as an ES module. */
export function precompile(source, path) {
  const wrapper = ([{ template }]) => `export default (function () {\n${template}\n})();`;
  const code = nunjucks.precompileString(source, { name: basename(path), env, wrapper });
  // Each turn of a loop stores its variable and seven `loop.` values, for other templates to look up. That takes
  // most of the time of a rendering, and ours include none, so only what the template itself names is kept.
  if (/\{%-?\s*(?:include|import|from|macro|call|set|block)\b/.test(source)) return code;
  return code.replace(/^frame\.set\("([\w.]+)", .*\);\n/gm, (statement, name) =>
    name.startsWith('loop.') && source.includes(name) ? statement : '',
  );
}

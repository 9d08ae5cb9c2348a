import { basename } from 'node:path';
import nunjucks from 'nunjucks';

const env = new nunjucks.Environment([], { trimBlocks: true, lstripBlocks: true, throwOnUndefined: true });

/** A nunjucks template as an ES module. */
export function precompile(source, path) {
  const wrapper = ([{ template }]) => `export default (function () {\n${template}\n})();`;
  const code = nunjucks.precompileString(source, { name: basename(path), env, wrapper });
  return inlineLookups(
    /\{%-?\s*(?:include|import|from|macro|call|set|block)\b/.test(source) ? code : dropStores(code, source),
  );
}

/**
 * Each turn of a loop stores its variable and seven `loop.` values, for other templates to look up. That takes most of
 * the time of a rendering, so a template that stands alone keeps only what it names.
 */
function dropStores(code, source) {
  return code.replace(/^frame\.set\("([\w.]+)", .*\);\n/gm, (statement, name) =>
    name.startsWith('loop.') && source.includes(name) ? statement : '',
  );
}

/** Reads a field of a loop's variable in place, and not through a helper that binds methods: views have none. */
function inlineLookups(code) {
  return code.replace(/runtime\.memberLookup\(\((t_\d+)\),"(\w+)"\)/g, '$1?.$2');
}

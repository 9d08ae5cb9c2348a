// scripts/bundle.js gives these imports their meaning.

declare module '*.njk' {
  const precompiled: object;
  export default precompiled;
}

declare module '*?text' {
  const text: string;
  export default text;
}

declare module 'marked?lazy' {
  export default function load(): typeof import('marked');
}

// Parts of libraries, imported alone because they load faster than the whole.

declare module 'nunjucks/browser/nunjucks-slim.js' {
  import nunjucks from 'nunjucks';
  export default nunjucks;
}

declare module 'xml2js/lib/parser.js' {
  export { Parser } from 'xml2js';
}

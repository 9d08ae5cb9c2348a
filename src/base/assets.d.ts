// scripts/bundle.js gives these imports their meaning.

declare module '*.njk' {
  type Show = (value: string | number | undefined) => string;
  export default function fill(view: object, show: Show, showSafe: Show): string;
}

declare module '*?text' {
  const text: string;
  export default text;
}

declare module 'marked?lazy' {
  export default function load(): typeof import('marked');
}

// Parts of libraries, imported alone because they load faster than the whole.

declare module 'xml2js/lib/parser.js' {
  export { Parser } from 'xml2js';
}

// Larger inputs, made by repeating the content of real ones under new names.

function repeatContent(xml: string, times: number, copy: (content: string, suffix: string) => string) {
  const [, open, content, close] = /^([^]*?<[A-Za-z][^>]*>)([^]*)(<\/[^>]*>\s*)$/.exec(
    xml.replace(/<!--[^]*?-->/g, ''),
  );
  return open + Array.from({ length: times }, (_, i) => (i === 0 ? content : copy(content, `X${i}`))).join('') + close;
}

export function timesWrappers(xml: string, times: number) {
  return repeatContent(xml, times, (content, suffix) =>
    content.replace(/<\/?(?!var\b|const\b)[A-Za-z]\w*|\b(?:wrappername|structname)="\w+/g, `$&${suffix}`),
  );
}

export function timesObjects(xml: string, times: number) {
  return repeatContent(xml, times, (content, suffix) =>
    content.replace(/<(?:object|interface) name="\w+|\binterface="\w+/g, `$&${suffix}`),
  );
}

/** A plan with each element of its lists repeated. */
export function timesPlan(xml: string, times: number) {
  return xml.replace(
    /(<(\w+list)>)([^]*?)(<\/\2>)/g,
    (_, open, __, items, close) => open + items.repeat(times) + close,
  );
}

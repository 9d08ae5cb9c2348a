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

const repeat = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** A node with `count` attributes, and an intro in the file `intro`. */
export function manyAttributes(count: number, intro?: string) {
  const vars = repeat(count, (index) => `<var name="attribute${index}" vt="int"/>`);
  return `<wrapper modulename="app"${intro ? ` intro="${intro}"` : ''}><Car>\n${vars}\n</Car></wrapper>`;
}

/** A text that misspells each of those attributes in a link. */
export function brokenLinks(count: number) {
  return repeat(count, (index) => `See [Car.atribute${index}].\n`);
}

/** A document that misspells each of them. */
export function misspeltDocument(count: number) {
  return `<Car\n${repeat(count, (index) => `atribute${index}="1"`)}/>`;
}

/** A definition that misspells an attribute of its own in each var. */
export function misspeltDefinition(count: number) {
  return manyAttributes(count).replaceAll(' vt=', ' defvla="1" vt=');
}

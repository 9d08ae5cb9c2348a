import nunjucks from 'nunjucks/browser/nunjucks-slim.js';

/** Fills a template with the fields of a view. */
export type Renderer = (view: object) => string;

type Environment = InstanceType<typeof nunjucks.Environment>;

const environments = new Map<boolean, Environment>();

function environment(autoescape: boolean): Environment {
  const known = environments.get(autoescape) ?? new nunjucks.Environment([], { autoescape, throwOnUndefined: true });
  environments.set(autoescape, known);
  return known;
}

/** V8 keeps a string that was built by `+=` as a tree of its pieces, which each garbage collection has to copy. */
function flattened(text: string): string {
  // Any search joins them.
  text.search(/^/);
  return text;
}

function renderer(precompiled: object, autoescape: boolean): Renderer {
  let template: InstanceType<typeof nunjucks.Template> | undefined;
  return (view) => {
    template ??= new nunjucks.Template(
      // nunjucks takes precompiled code here too, though its types say otherwise.
      { type: 'code', obj: precompiled } as unknown as string,
      environment(autoescape),
    );
    return flattened(template.render(view));
  };
}

/** For C and other plain text: values go in as they are, so the view must have made them safe. */
export function textTemplate(precompiled: object): Renderer {
  return renderer(precompiled, false);
}

/** For HTML: values are escaped unless the template marks them `safe`. */
export function htmlTemplate(precompiled: object): Renderer {
  return renderer(precompiled, true);
}

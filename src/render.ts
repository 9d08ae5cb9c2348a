import nunjucks from 'nunjucks/browser/nunjucks-slim.js';

/** Fills a template with the fields of a view. */
export type Renderer = (view: object) => string;

function renderer(precompiled: object, autoescape: boolean): Renderer {
  let template: InstanceType<typeof nunjucks.Template> | undefined;
  return (view) => {
    template ??= new nunjucks.Template(
      // nunjucks takes precompiled code here too, though its types say otherwise.
      { type: 'code', obj: precompiled } as unknown as string,
      new nunjucks.Environment([], { autoescape, throwOnUndefined: true }),
    );
    return template.render(view);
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

import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv8/dist/2020.js';
import * as assert from 'uvu/assert';
import { openapi, type OpenApiOptions } from '../../src/index.js';

/** The OpenAPI of a definition that must have one. */
export function openApiOf(content: string, options: OpenApiOptions = {}) {
  const { ok, text, diagnostics } = openapi({ path: 'app.xml', content }, options);
  assert.ok(ok, JSON.stringify(diagnostics.map(({ message }) => message)));
  return JSON.parse(text);
}

/** Holds values against the schemas of a definition's OpenAPI. Each function gives the faults: none if it fits. */
export function schemaChecks(content: string) {
  const document = openApiOf(content);
  const ajv = new Ajv2020({ strict: false, allErrors: true, formats: { uint64: true } });
  formats.default(ajv).addSchema(document, 'api');
  const faults = (steps: string[], value: unknown) => {
    const pointer = steps.map((step) => encodeURIComponent(step.replaceAll('~', '~0').replaceAll('/', '~1')));
    const check = ajv.getSchema(`api#/${pointer.join('/')}`);
    if (!check) return [`the document has no ${steps.join(' ')}`];
    return check(value) ? [] : check.errors.map(({ instancePath, message }) => `${instancePath} ${message}`.trim());
  };
  const operation = (route: string) => {
    const [verb, path] = route.split(' ');
    return ['paths', path, verb.toLowerCase()];
  };
  return {
    object: (name: string, value: unknown) => faults(['components', 'schemas', name], value),
    /** `route` is such as `POST /heroes`. */
    request: (route: string, value: unknown) =>
      faults([...operation(route), 'requestBody', 'content', 'application/json', 'schema'], value),
    /** `route` is such as `GET /heroes/{id}`, and `type` the Content-Type of the answer. */
    answer(route: string, status: number, type: string | null, body: string) {
      const { responses } = operation(route).reduce((part, step) => part[step], document);
      const key = status in responses || status < 400 ? String(status) : 'default';
      if (status === 204 && key in responses) return body === '' ? [] : ['204 has a body'];
      const steps = [...operation(route), 'responses', key, 'content', type?.split(';')[0] ?? '', 'schema'];
      return faults(steps, JSON.parse(body));
    },
  };
}

// One call of a service, as an operation of OpenAPI.
import { canBeNull, payloadShape } from '../../model/objects/json/shape.js';
import type { Project } from '../../model/objects/model.js';
import type { Call, Input, Payload } from '../../model/objects/services/model.js';
import type { Notes, Part, Schemas } from './schemas.js';

export interface Tools {
  readonly project: Project;
  readonly schemas: Schemas;
  readonly notes: Notes;
}

export const FORM_TYPE = 'application/x-www-form-urlencoded';

export function mediaTypeOf({ format }: Payload): string {
  return format === 'xml' ? 'application/xml' : 'application/json';
}

/** OpenAPI ignores a parameter of this name, and wants a security scheme in its place. */
export function isCredential(input: Input): boolean {
  return input.in === 'header' && input.key.toLowerCase() === 'authorization';
}

/** `nameInPath` gives the name that the document's path has for a parameter. */
export function operationOf(call: Call, nameInPath: (key: string) => string, tools: Tools): Part {
  const { project, schemas, notes } = tools;
  const parameters = call.inputs
    .filter((input) => input.in !== 'body' && input.in !== 'form' && !isCredential(input))
    .map((input) => ({
      name: input.in === 'path' ? nameInPath(input.key) : input.key,
      in: input.in,
      ...notes(input.parameter),
      required: input.isRequired || undefined,
      schema: schemas.of(payloadShape(input, project)),
    }));
  const credential = call.inputs.find(isCredential);
  return {
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: requestBodyOf(call, tools),
    responses: responsesOf(call, tools),
    security: credential && [{ Authorization: [] }, ...(credential.isRequired ? [] : [{}])],
  };
}

function contentOf(payload: Payload, { project, schemas }: Tools): Part {
  return {
    [mediaTypeOf(payload)]: payload.format === 'xml' ? {} : { schema: schemas.of(payloadShape(payload, project)) },
  };
}

function requestBodyOf({ inputs }: Call, tools: Tools): Part | undefined {
  const { project, schemas, notes } = tools;
  const body = inputs.find((input) => input.in === 'body');
  if (body) return { description: notes(body.parameter).description, required: true, content: contentOf(body, tools) };
  const form = inputs.filter((input) => input.in === 'form');
  if (form.length === 0) return undefined;
  const required = form.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  const properties = Object.fromEntries(
    form.map((input) => [input.key, { ...schemas.of(payloadShape(input, project)), ...notes(input.parameter) }]),
  );
  const schema = { type: 'object', required: required.length > 0 ? required : undefined, properties };
  return { required: required.length > 0 || undefined, content: { [FORM_TYPE]: { schema } } };
}

function responsesOf({ inputs, result }: Call, tools: Tools): Part {
  const problem = (description: string): Part => ({
    description,
    content: { 'application/problem+json': { schema: tools.schemas.problem() } },
  });
  const hasBody = inputs.some((input) => input.in === 'body' || input.in === 'form');
  const canBeEmpty = !result || result.isList || canBeNull(payloadShape(result, tools.project));
  return {
    200: result && { description: 'The result.', content: contentOf(result, tools) },
    204: canBeEmpty ? { description: result ? 'There is no result.' : 'The call succeeded.' } : undefined,
    400: inputs.length > 0 ? problem('A value of the request is missing or wrong.') : undefined,
    413: hasBody ? problem('The body is too large.') : undefined,
    415: hasBody ? problem('The body has another media type.') : undefined,
    default: problem('The call failed.'),
  };
}

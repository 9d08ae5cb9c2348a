// What the JSON model says of JSON and of services.
import type { Field, ObjectType } from '../../model/objects/model.js';
import type { Call, Payload } from '../../model/objects/services/model.js';
import type { ModelCall, ModelField, ModelPayload, ModelType } from './schema.js';

export function holdsJson({ holds }: Pick<Field, 'holds'>): ModelField['holds'] {
  const kinds = { boolean: 'bool', real: 'double' } as const;
  return holds.kind === 'boolean' || holds.kind === 'real' ? kinds[holds.kind] : holds.kind;
}

export function formJson({ json }: Field): ModelField['json'] {
  if (!json) return null;
  const { key, isRequired, isQuoted, format = null, convert = null } = json;
  return { key, required: isRequired, quoted: isQuoted, format, convert };
}

export function serviceJson({ service }: ObjectType): ModelType['service'] {
  return service ? { servers: service.servers.map(({ name, url, remark }) => ({ name, url, remark })) } : null;
}

export function callJson({ verb, path, inputs, result, timeoutMs, cache }: Call): ModelCall {
  return {
    verb,
    path,
    inputs: inputs.map((input) => ({
      parameter: input.parameter.name,
      in: input.in,
      key: input.key,
      required: input.isRequired,
      ...payloadJson(input),
    })),
    result: result ? payloadJson(result) : null,
    timeoutMs,
    cache: cache ?? null,
  };
}

function payloadJson(payload: Payload): ModelPayload {
  return { holds: holdsJson(payload), cType: payload.type, list: payload.isList, format: payload.format ?? null };
}

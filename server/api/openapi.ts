import * as v from 'valibot';
import { API_ROOT } from '../../client/domain/paths';
import { Id } from '../../client/domain/values/schemas';
import { toJsonSchema } from '../http/jsonSchema';
import { Reason } from './commands';
import { MAX_KEY_LENGTH } from './idempotency';
import { jsonReply, reading, type Operation } from './operation';

const Problem = v.object({ type: v.string(), title: v.string(), ...Reason.entries });
const FILE_BODY = {
  required: true,
  description: 'The file itself, or a form with the file',
  content: { '*/*': {} },
};
const PATH_PARAMETER = /:(\w+)/g;

export function openApiOperation(others: Operation[], basePath: string): Operation {
  const operation: Operation = reading(
    {
      id: 'readOpenApi',
      summary: 'Read this document',
      methods: ['get'],
      path: '/openapi.json',
      reply: v.looseObject({}),
    },
    () => Promise.resolve(reply),
  );
  const reply = jsonReply(documentFor([...others, operation], basePath));
  return operation;
}

function documentFor(operations: Operation[], basePath: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of operations) {
    const item = (paths[operation.path.replace(PATH_PARAMETER, '{$1}')] ??= {});
    for (const method of operation.methods) item[method] = describe(operation, method);
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Lockstep', version: '2', license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: basePath + API_ROOT }],
    // The empty entry is for an instance without accounts, which needs no token.
    security: [{ token: [] }, {}],
    paths,
    components: {
      schemas: { Problem: toJsonSchema(Problem) },
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}

function describe(operation: Operation, method: string): object {
  const { id, summary, body, reply, replyType, status = 200 } = operation;
  const json = (schema: v.GenericSchema, type = 'application/json') => ({
    [type]: { schema: toJsonSchema(schema) },
  });
  return {
    operationId: method === 'put' ? `${id}ByPut` : id,
    summary,
    parameters: parametersOf(operation),
    requestBody: operation.takesFile ? FILE_BODY : body && { required: true, content: json(body) },
    security: operation.isKeyed && [],
    responses: {
      [status]: { description: 'Done', content: json(reply, replyType) },
      ...(isTaggedRead(operation) && { 304: { description: 'Unchanged since If-None-Match' } }),
      default: {
        description: 'Refused or failed',
        content: {
          'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
        },
      },
    },
  };
}

function parametersOf(operation: Operation): object[] {
  const { path, query } = operation;
  const header = (name: string, limits = {}) => ({
    name,
    in: 'header',
    schema: { type: 'string', ...limits },
  });
  const ids = Array.from(path.matchAll(PATH_PARAMETER), ([, name]) => name);
  const filters = Object.entries((query && toJsonSchema(query).properties) ?? {});
  return [
    ...ids.map((name) => ({ name, in: 'path', required: true, schema: toJsonSchema(Id) })),
    ...filters.map(([name, schema]) => ({ name, in: 'query', schema })),
    ...(isTaggedRead(operation) ? [header('If-None-Match')] : []),
    ...(operation.tagOf ? [header('If-Match')] : []),
    ...(operation.access === 'write' || operation.takesFile
      ? [header('Idempotency-Key', { maxLength: MAX_KEY_LENGTH })]
      : []),
  ];
}

function isTaggedRead(operation: Operation): boolean {
  return operation.access === 'read' && operation.target !== undefined;
}

import { type ErrorCode, IdclawError } from '@idclaw/error-envelope';
import { oauthFailure } from '@idclaw/rodit-oauth';
import { z } from 'zod';
import { parameterNames } from '../http/parameters.js';
import { type AccessLevel, allowsBody, type ReplyShape, type Route } from '../http/route.js';
import { projectVersion } from '../project-files.js';

const SESSION_ERRORS: ErrorCode[] = [
  'MISSING_TOKEN',
  'INVALID_TOKEN',
  'INVALIDATED_TOKEN',
  'RODIT_SUSPENDED',
  'ADDRESS_NOT_ALLOWED',
  'RATE_LIMIT_EXCEEDED',
  'SERVICE_UNAVAILABLE',
];
const ACCESS_ERRORS: Record<AccessLevel, ErrorCode[]> = {
  storeless: ['RATE_LIMIT_EXCEEDED'],
  public: ['RATE_LIMIT_EXCEEDED', 'SERVICE_UNAVAILABLE'],
  bearer: [
    'MISSING_TOKEN',
    'INVALID_TOKEN',
    'INVALIDATED_TOKEN',
    'RATE_LIMIT_EXCEEDED',
    'SERVICE_UNAVAILABLE',
  ],
  optional: SESSION_ERRORS,
  session: SESSION_ERRORS,
  admin: [...SESSION_ERRORS, 'PERMISSION_DENIED'],
};
const PROOF_ERRORS: ErrorCode[] = [
  'SUBAGENT_PROOF_INVALID',
  'SUBAGENT_NOT_DELEGATED',
  'LOGIN_AUDIENCE_MISMATCH',
  'LOGIN_CHALLENGE_TIMESTAMP_INVALID',
  'LOGIN_NONCE_REPLAY',
];
const BODY_ERRORS: ErrorCode[] = [
  'INVALID_JSON',
  'REQUEST_HEADER_TOO_LARGE',
  'UNSUPPORTED_MEDIA_TYPE',
];

const oauthError = z.object({ error: z.string(), error_description: z.string() });

const errorResponse = z.object({
  error: z.object({
    code: z.string().describe('Stable. Branch on this.'),
    message: z.string().describe('For people. It is fixed on a 5xx, whose cause is in the log.'),
    details: z.looseObject({}).optional(),
  }),
  requestId: z.string(),
  timestamp: z.iso.datetime(),
});

// The input side leaves objects open, so that a later field breaks no generated client.
const jsonSchema = (schema: z.ZodType) =>
  z.toJSONSchema(schema, {
    target: 'openapi-3.0',
    io: 'input',
    override: ({ jsonSchema: converted }) => {
      if (converted.format) delete converted.pattern;
    },
  });

const PROOF_HEADER = {
  name: 'Subagent-Proof',
  in: 'header',
  required: false,
  description: "In place of a bearer: a subagent's signature on this request, for this server.",
  schema: { type: 'string' },
};

function parametersOf({ path, query, admitsSubagents }: Route) {
  const inPath = parameterNames(path).map((name) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const { properties = {}, required = [] } = query ? jsonSchema(query) : {};
  const inQuery = Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = Object(property);
    const shown = name === 'limit' ? { type: 'integer', minimum: 1 } : schema;
    return { name, in: 'query', required: required.includes(name), description, schema: shown };
  });
  return [...inPath, ...inQuery, ...(admitsSubagents ? [PROOF_HEADER] : [])];
}

function replyOf(shape: ReplyShape) {
  if (shape instanceof z.ZodType) {
    const { description = 'Success.', ...schema } = jsonSchema(shape);
    const properties = { ...schema.properties, requestId: { type: 'string' } };
    const required = [...(schema.required ?? []), 'requestId'];
    const content = { 'application/json': { schema: { ...schema, properties, required } } };
    return { description, content };
  }
  const types = Object.entries(shape.types ?? {});
  const content = types.map(([type, schema]) => [type, { schema: jsonSchema(schema) }]);
  const body = types.length > 0 && { content: Object.fromEntries(content) };
  return { description: shape.description, ...body };
}

function failureOf(code: ErrorCode, { speaksOAuth }: Route) {
  const error = new IdclawError(code, '');
  if (!speaksOAuth) return { status: error.status, name: code };
  const { status, body } = oauthFailure(error);
  return { status, name: body.error };
}

function responsesOf(route: Route) {
  const codes = new Set([
    ...(route.errors ?? []),
    ...ACCESS_ERRORS[route.access],
    ...(route.admitsSubagents ? PROOF_ERRORS : []),
    ...(allowsBody(route) ? BODY_ERRORS : []),
    ...(route.query || route.path.includes('{') ? (['INVALID_PARAMETER'] as const) : []),
  ]);
  const $ref = `#/components/schemas/${route.speaksOAuth ? 'OAuthError' : 'ErrorResponse'}`;
  const failure = (description: string) => ({
    description,
    content: { 'application/json': { schema: { $ref } } },
  });
  const responses: Record<string, object> = { default: failure('Any other failure.') };
  const failures = [...codes].map((code) => failureOf(code, route));
  for (const status of new Set(failures.map(({ status }) => status))) {
    const names = failures.filter((one) => one.status === status).map(({ name }) => `\`${name}\``);
    responses[status] = failure([...new Set(names)].join(', '));
  }
  for (const [status, shape] of Object.entries(route.replies)) responses[status] = replyOf(shape);
  return responses;
}

function securityOf(access: AccessLevel) {
  if (access === 'storeless' || access === 'public') return [];
  return access === 'optional' ? [{ BearerAuth: [] }, {}] : [{ BearerAuth: [] }];
}

function operationOf(route: Route) {
  const { method, path, tag, summary, description, deprecated, body, access } = route;
  const words = path.split(/\W+/).filter(Boolean).join('_') || 'root';
  const bodyType = route.speaksOAuth ? 'application/x-www-form-urlencoded' : 'application/json';
  return {
    operationId: `${method.toLowerCase()}_${words}`,
    tags: [tag],
    summary,
    description,
    deprecated,
    security: securityOf(access),
    parameters: parametersOf(route),
    requestBody: body && {
      required: !route.isBodyOptional,
      content: { [bodyType]: { schema: jsonSchema(body) } },
    },
    responses: responsesOf(route),
  };
}

/** Describes this deployment's routes in OpenAPI 3.0. */
export function openApiDocument(routes: readonly Route[], url: string): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route) };
  }
  const document = {
    openapi: '3.0.3',
    info: {
      title: 'idclaw',
      version: projectVersion(),
      description:
        'Passports, login and signed HOLA greetings for AI agents. An independent implementation of the IdClawPassport API. Send `X-Request-Id` to find a request in the log.',
      license: { name: 'MIT' },
    },
    servers: [{ url }],
    paths,
    components: {
      schemas: { ErrorResponse: jsonSchema(errorResponse), OAuthError: jsonSchema(oauthError) },
      securitySchemes: {
        BearerAuth: {
          type: 'http',
          scheme: 'bearer',
          bearerFormat: 'JWT',
          description: 'The `jwt_token` of a login. Replace it whenever a reply has `New-Token`.',
        },
      },
    },
  };
  // Drops the members that are undefined.
  return JSON.parse(JSON.stringify(document));
}

import Ajv from 'ajv';
import addFormats from 'ajv-formats';

/** Each operation of an OpenAPI document, under a name such as `GET /health`. */
export const operationsOf = ({ paths }) =>
  new Map(
    Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => [
        `${method.toUpperCase()} ${path}`,
        operation,
      ]),
    ),
  );

/** Gives the function that lists the ways in which a reply departs from a document. */
export function contractOf(document) {
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
  const operations = operationsOf(document);
  const validators = new Map();

  function faultsOfBody(schema, body) {
    if (!validators.has(schema)) {
      validators.set(schema, ajv.compile({ ...schema, components: document.components }));
    }
    const validate = validators.get(schema);
    return validate(body) ? [] : [ajv.errorsText(validate.errors)];
  }

  return (name, { status, headers, json, text }) => {
    const promised = operations.get(name)?.responses[status];
    if (!promised) return [`${name} lists no ${status}`];
    const faults = Object.keys(promised.headers ?? {})
      .filter((header) => !headers.has(header))
      .map((header) => `there is no ${header} header`);
    if (!promised.content) return faults;
    const type = headers.get('content-type')?.split(';')[0];
    const schema = promised.content[type]?.schema;
    return [
      ...faults,
      ...(schema ? faultsOfBody(schema, json ?? text) : [`${type} is not listed`]),
    ];
  };
}

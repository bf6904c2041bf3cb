import type { z } from 'zod';
import { firstFault } from '../contract/read-arguments.js';

/** A JSON-RPC error as a NEAR node words it, with the HTTP status that goes with it. */
export class RpcError extends Error {
  readonly status: number;
  readonly wire: object;

  constructor(status: number, wire: object) {
    super('The request was refused.');
    this.status = status;
    this.wire = wire;
  }
}

const SERVER_ERROR = { code: -32000, message: 'Server error' };

export function handlerError(name: string, info: object, data: unknown): RpcError {
  return new RpcError(200, { name: 'HANDLER_ERROR', cause: { name, info }, ...SERVER_ERROR, data });
}

/** A transaction that is not taken at all: it changes nothing, not even its key's nonce. */
export function invalidTransaction(InvalidTxError: string | object): RpcError {
  return handlerError('INVALID_TRANSACTION', {}, { TxExecutionError: { InvalidTxError } });
}

export function internalError(error_message: string): RpcError {
  const cause = { name: 'INTERNAL_ERROR', info: { error_message } };
  return new RpcError(500, { name: cause.name, cause, ...SERVER_ERROR, data: error_message });
}

export function parseError(error_message: string): RpcError {
  return new RpcError(400, {
    name: 'REQUEST_VALIDATION_ERROR',
    cause: { name: 'PARSE_ERROR', info: { error_message } },
    code: -32700,
    message: 'Parse error',
    data: error_message,
  });
}

export function methodNotFound(method_name: string): RpcError {
  return new RpcError(400, {
    name: 'REQUEST_VALIDATION_ERROR',
    cause: { name: 'METHOD_NOT_FOUND', info: { method_name } },
    code: -32601,
    message: 'Method not found',
    data: method_name,
  });
}

export function readParams<Schema extends z.ZodType>(
  schema: Schema,
  params: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(params);
  if (!parsed.success) throw parseError(firstFault(parsed.error));
  return parsed.data;
}

export { ERROR_STATUS, type ErrorCode } from './codes.js';
export { type ConnectionFailure, connectionFailureOf } from './connection-failure.js';
export { type ErrorEnvelope, fromEnvelope, toEnvelope } from './envelope.js';
export { IdclawError, type IdclawErrorOptions, isIdclawError } from './idclaw-error.js';
export { isJsonObject } from './json-object.js';
export { newUlid, requestIdFrom } from './request-id.js';

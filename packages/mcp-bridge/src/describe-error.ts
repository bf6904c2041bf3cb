import { connectionFailureOf, IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { SdkHttpError } from '@modelcontextprotocol/client';
import { withoutTokens } from './without-tokens.js';

/** JSON-RPC's "internal error". The SDKs give the codes from -32000 down meanings of their own. */
const BRIDGE_ERROR = -32603;
const MOST_SHOWN = 500;

export interface RpcError {
  code: number;
  message: string;
  data?: unknown;
}

export const bridgeError = (message: string, data?: object): RpcError => ({
  code: BRIDGE_ERROR,
  message: withoutTokens(message).slice(0, MOST_SHOWN),
  ...(data && { data }),
});

function bodyOf({ data }: SdkHttpError): Record<string, unknown> {
  try {
    const body: unknown = JSON.parse(String(data.text));
    return isJsonObject(body) ? body : {};
  } catch {
    return {};
  }
}

function httpError(failure: SdkHttpError, url: string): RpcError {
  const { error, error_description: description } = bodyOf(failure);
  if (isJsonObject(error) && Number.isInteger(error.code) && typeof error.message === 'string') {
    return { code: Number(error.code), message: error.message, data: error.data };
  }
  const { status } = failure;
  const advice =
    status === 401 &&
    "Its metadata must name this agent's server as the issuer, and this URL or a parent of it as the resource.";
  const parts = [`${url} answered with HTTP ${status}.`, description, advice];
  return bridgeError(parts.filter((part) => typeof part === 'string').join(' '), { status });
}

/** Why a message did not reach the server, as a JSON-RPC error. The server's own is passed on. */
export function describeError(error: unknown, { origin, pathname }: URL): RpcError {
  const url = origin + pathname;
  if (error instanceof SdkHttpError) return httpError(error, url);
  if (error instanceof IdclawError) return bridgeError(error.message, { code: error.code });
  const failure = connectionFailureOf(error);
  if (!failure) return bridgeError(error instanceof Error ? error.message : String(error));
  const message = `The request to ${url} failed: ${failure.description}. ${failure.hint ?? ''}`;
  return bridgeError(message.trim(), { code: 'SERVER_UNREACHABLE', reason: failure.reason });
}

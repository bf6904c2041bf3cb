import { isJsonObject } from '@idclaw/error-envelope';

/**
 * Takes `"arguments": null` out of a JSON-RPC message. Some hosts send that for a tool that needs
 * none, and the MCP SDK would refuse the call.
 *
 * @example
 * handler.fetch(request, { parsedBody: withoutNullArguments(body) });
 */
export function withoutNullArguments<Message>(message: Message): Message {
  const params = isJsonObject(message) && message.params;
  if (!isJsonObject(params) || params.arguments !== null) return message;
  const { arguments: _, ...others } = params;
  return { ...message, params: others };
}

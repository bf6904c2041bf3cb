import { invalidReply } from '../reply.js';
import type { Transport } from '../transport.js';
import { oauthJsonOf } from './oauth-reply.js';

const isLoopback = ({ hostname }: URL) => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

export const originIn = (text: unknown): string | undefined =>
  typeof text === 'string' && /^https?:\/\/[^/?#@]+\/?$/i.test(text) && URL.canParse(text)
    ? new URL(text).origin
    : undefined;

/** Asks a server for its public origin, which an assertion must name. */
export async function findIssuer(server: Transport): Promise<string> {
  const path = '/.well-known/oauth-authorization-server';
  const reply = await server.send({ method: 'GET', path });
  if (reply.status === 404) throw invalidReply(`${server.url} issues no access tokens.`);
  const issuer = originIn(oauthJsonOf(reply, server.url).issuer);
  if (!issuer) throw invalidReply("The server's OAuth metadata names no origin as its issuer.");
  const [named, dialled] = [new URL(issuer), new URL(server.url)];
  const isDowngrade = dialled.protocol === 'https:' && named.protocol !== 'https:';
  if (isDowngrade || (isLoopback(named) && !isLoopback(dialled))) {
    throw invalidReply(
      `The server at ${server.url} calls itself ${issuer}. Its operator must set PUBLIC_URL to the address that agents dial.`,
    );
  }
  return issuer;
}

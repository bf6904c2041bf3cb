import { type ErrorCode, IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { implicitAccountId } from '@idclaw/near-keys';
import { authenticateServer, type LoginChallenge, signLogin } from '@idclaw/rodit-auth';
import { createTrust, isTokenId } from '@idclaw/rodit-passport';
import { decodeJwt } from 'jose';
import type { ClientOptions } from './client-options.js';
import { invalidReply, jsonOf, type Reply } from './reply.js';
import type { Transport } from './transport.js';

const MAX_CLOCK_LEAD_SECONDS = 3600;

export interface Login {
  jwt: string;
  tokenId: string;
}

/** Anything else would make `fetch` throw an error that quotes it. */
export const isJwt = (text: unknown): text is string =>
  typeof text === 'string' && /^[\w-]+\.[\w-]+\.[\w-]+$/.test(text);

async function serverTime(transport: Transport): Promise<number> {
  const reply = await transport.send({ method: 'GET', path: '/api/login/timestamp' });
  const { timestamp } = jsonOf<LoginChallenge>(reply);
  if (!Number.isSafeInteger(timestamp) || timestamp < 0) {
    throw invalidReply("The server's timestamp is not whole Unix seconds.");
  }
  // A server could otherwise collect logins for any day to come.
  if (timestamp - Date.now() / 1000 > MAX_CLOCK_LEAD_SECONDS) {
    throw invalidReply("The server's clock is over an hour ahead of this machine's.");
  }
  return timestamp;
}

function subjectOf(jwt: string): string | undefined {
  try {
    return decodeJwt(jwt).sub?.split(';sub=').at(-1);
  } catch {
    return undefined;
  }
}

/** An unknown passport or issuer mostly means the wrong server, so that refusal names it. */
function loginJsonOf(reply: Reply, serverUrl: string): Record<string, unknown> {
  try {
    return jsonOf(reply);
  } catch (error) {
    if (!isIdclawError(error) || !/^RODIT_(NOT_FOUND|FAMILY_MISMATCH)$/.test(error.code))
      throw error;
    const { code, message, status, details, requestId } = error;
    const named = `The server at ${serverUrl} refused the login. ${message}`;
    throw new IdclawError(code as ErrorCode, named, { status, details, requestId });
  }
}

export async function logIn(transport: Transport, options: ClientOptions): Promise<Login> {
  const { credentials, registry, serverTokenId, useLocalClock } = options;
  if (serverTokenId !== undefined && !registry) {
    throw new TypeError('serverTokenId needs a registry, since any server can claim any id.');
  }
  if (!credentials || credentials.delegation) {
    const reason = credentials ? 'a subagent cannot log in' : 'there are no credentials';
    throw new IdclawError('MISSING_TOKEN', `This needs a passport's login, and ${reason}.`);
  }
  const accountId = credentials.accountId ?? implicitAccountId(credentials.signer.publicKey);
  const timestamp = useLocalClock ? undefined : await serverTime(transport);
  const body = await signLogin(
    { ...credentials, accountId },
    { host: transport.hostname, timestamp },
  );
  const reply = await transport.send({ method: 'POST', path: '/api/login', body });

  const { jwt_token: jwt, roditid } = loginJsonOf(reply, transport.url);
  if (!isJwt(jwt)) throw invalidReply('The reply to the login holds no JWT.');
  const tokenId = credentials.tokenId ?? roditid ?? subjectOf(jwt);
  if (!isTokenId(tokenId)) throw invalidReply('The reply to the login names no passport.');
  if (registry) {
    const trust = createTrust({ registry, holder: { accountId, tokenId } });
    await authenticateServer(jwt, { url: transport.url, registry, trust, serverTokenId });
    // An impostor could pass on a JWT that the real server gave to the impostor's own passport.
    if (subjectOf(jwt) !== tokenId) {
      throw new IdclawError('SERVER_NOT_AUTHENTIC', "The server's JWT is for another passport.");
    }
  }
  return { jwt, tokenId };
}

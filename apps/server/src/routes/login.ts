import { z } from 'zod';
import { callerNoter } from '../http/admit.js';
import { type Route, route } from '../http/route.js';
import { claimedId } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';

const loginBody = z
  .object({
    roditid: z.string().describe('The passport id. Send this or `accountid`.'),
    accountid: z.string().describe('A NEAR account, whose first passport that passes is used.'),
    timestamp: z.int().describe('Unix seconds. Send this or `timestamp_iso`.'),
    timestamp_iso: z.string(),
    nonce: z.string().describe('8 to 128 of `A-Za-z0-9_-`. The login then works only once.'),
    base64url_signature: z.string().describe('Over the identifier, the ISO time and the nonce.'),
    roditid_base64url_signature: z.string().describe('Another name for `base64url_signature`.'),
  })
  .partial();

export function loginRoutes({ auth }: Services): Route[] {
  const logout = (path: string) =>
    route({
      method: 'POST',
      path,
      access: 'bearer',
      audit: { event: 'logout' },
      tag: 'Login',
      summary: "End the bearer's session, on every instance",
      replies: {
        200: z.object({ success: z.boolean(), message: z.string(), sessionClosed: z.boolean() }),
      },
      handle: ({ context }) =>
        auth.logout(context.get('Authorization'), { onSession: callerNoter(context) }),
    });

  return [
    route({
      method: 'GET',
      path: '/api/login/timestamp',
      access: 'public',
      tag: 'Login',
      summary: "The server's time and a random nonce, to sign a login with",
      replies: {
        200: z.object({ timestamp: z.int(), timestamp_iso: z.iso.datetime(), nonce: z.string() }),
      },
      handle: () => auth.challenge(),
    }),
    route({
      method: 'POST',
      path: '/api/login',
      access: 'public',
      audit: { event: 'login' },
      tag: 'Login',
      summary: 'Trade a signature for a JWT',
      description:
        'Sign the UTF-8 of the identifier, the time as ISO text ending `.000Z` and the nonce, with nothing between them. The header `New-Token` repeats the JWT.',
      body: loginBody,
      replies: { 200: z.object({ jwt_token: z.string(), roditid: z.string() }) },
      errors: [
        'LOGIN_PAYLOAD_DEPRECATED',
        'INVALID_LOGIN_NONCE',
        'LOGIN_IDENTIFIER_AMBIGUOUS',
        'MISSING_LOGIN_IDENTIFIER',
        'LOGIN_TIMESTAMP_AMBIGUOUS',
        'INVALID_LOGIN_TIMESTAMP',
        'MISSING_BASE64URL_SIGNATURE',
        'LOGIN_CHALLENGE_TIMESTAMP_INVALID',
        'LOGIN_AUDIENCE_MISMATCH',
        'SERVER_CONFIG_INCOMPLETE',
        'RODIT_NOT_FOUND',
        'RODIT_MISSING_METADATA',
        'LOGIN_BASE64URL_SIGNATURE_INVALID',
        'INVALID_CREDENTIALS',
        'RODIT_FAMILY_MISMATCH',
        'LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER',
        'LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P',
        'RODIT_NOT_LIVE',
        'RODIT_REVOKED',
        'RODIT_SUSPENDED',
        'SMART_CONTRACT_NOT_TRUSTED',
        'LOGIN_NONCE_REPLAY',
        'ADDRESS_NOT_ALLOWED',
      ],
      async handle({ context, body }) {
        const { audit } = context.state;
        if (audit) audit.facts = { claimed: claimedId(body.roditid) };
        const login = await auth.login(body, { address: context.state.address });
        context.state.tokenId = login.roditid;
        context.set('New-Token', login.jwt_token);
        return login;
      },
    }),
    logout('/api/logout'),
    logout('/api/sessions/logout'),
  ];
}

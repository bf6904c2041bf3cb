import { setTimeout as sleep } from 'node:timers/promises';
import { authorizeSigner, type DelegationSummary, openDelegationBook } from '@idclaw/hola-codec';
import type { Caller } from '@idclaw/rodit-auth';
import { registerGrant } from '@idclaw/rodit-oauth';
import { z } from 'zod';
import { pageQuery } from '../http/parameters.js';
import { type Route, route } from '../http/route.js';
import { members } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { checks, delegationRecord, delegationStatus, nextCursor } from './shapes.js';

const RECORD_ERRORS = (
  ['TOKEN_ID', 'HASH_OR_DELEGATE_ID', 'TIMESTAMP', 'PUBLIC_KEY', 'SIGNATURE'] as const
).flatMap(
  (field) =>
    [`ISAUTHORIZEDSIGNER_${field}_MISSING`, `ISAUTHORIZEDSIGNER_${field}_INVALID`] as const,
);

const standing = { status: delegationStatus, expiresAt: z.iso.datetime().nullable() };
const grant = z.object({
  jwt: z.string().describe('The signed grant.'),
  grantId: z.string(),
  publicKey: z.string(),
  resources: z.array(z.string()),
  scopes: z.array(z.string()),
  issuedAt: z.iso.datetime(),
  ...standing,
});
const summary = z.object({
  delegateId: z.string().describe('In upper case.'),
  ...standing,
  revokedAt: z.iso.datetime().nullable(),
  records: z.array(delegationRecord.extend(standing)).describe('One for each key.'),
  grants: z.array(grant).optional().describe('Up to 8 registered grants, the newest last.'),
});

/**
 * Within one second a key signs the same record byte for byte, and that lifts nothing. The
 * revocation already holds: only its reply waits, so that the caller's next record is a new one.
 */
async function afterItsSecond(revoked: DelegationSummary): Promise<DelegationSummary> {
  const now = Date.now();
  if (revoked.records.some(({ unixTimestamp }) => unixTimestamp === Math.floor(now / 1000))) {
    // A timer may fire a millisecond early.
    await sleep(1002 - (now % 1000));
  }
  return revoked;
}

export function delegationRoutes({ verifierFor }: Services): Route[] {
  const bookOf = (caller: Caller) => openDelegationBook(caller.passport, verifierFor(caller));
  return [
    route({
      method: 'POST',
      path: '/api/isauthorizedsigner',
      access: 'session',
      audit: {
        event: 'delegation_check',
        facts: members('tokenId', 'base64HashOrDelegateSignerId', 'authorized', 'failureReasons'),
      },
      tag: 'Subagents',
      summary: "Check a delegation record against the passport's owner, and keep it if it holds",
      body: delegationRecord,
      replies: {
        200: z.object({
          authorized: z.boolean(),
          tokenId: z.string(),
          base64HashOrDelegateSignerId: z.string(),
          checks: checks('tokenExists', 'tokenActive', 'publicKeyAuthorized'),
          failureReasons: z.array(z.string()),
          delegation: z.object({ status: delegationStatus }),
        }),
      },
      errors: [...RECORD_ERRORS, 'TOKEN_NOT_FOUND'],
      handle: ({ body, caller }) => authorizeSigner(body, verifierFor(caller)),
    }),
    route({
      method: 'GET',
      path: '/api/delegations',
      access: 'session',
      tag: 'Subagents',
      summary: "The caller's delegations, a page at a time",
      query: pageQuery({ usual: 100, most: 1000 }),
      replies: { 200: z.object({ delegations: z.array(summary), nextCursor }) },
      handle: ({ query, caller }) => bookOf(caller).list(query),
    }),
    route({
      method: 'POST',
      path: '/api/delegations',
      access: 'session',
      audit: { event: 'delegation', facts: members('delegateId', 'expiresAt') },
      tag: 'Subagents',
      summary: "Register a record of the caller's own, with an expiry if one is wanted, or a grant",
      body: z.union([
        delegationRecord.extend({ expiresAt: z.iso.datetime({ offset: true }).optional() }),
        z.object({ grant: z.string().describe('A JWT of type `idclaw-grant+jwt`.') }),
      ]),
      replies: { 201: summary },
      errors: [
        ...RECORD_ERRORS,
        'DELEGATION_INVALID',
        'INVALID_PARAMETER',
        'PERMISSION_DENIED',
        'DELEGATION_LIMIT_REACHED',
      ],
      handle: ({ body, caller }) =>
        body.grant === undefined
          ? bookOf(caller).register(body)
          : registerGrant(body.grant, caller.passport, verifierFor(caller)),
    }),
    route({
      method: 'DELETE',
      path: '/api/delegations/{delegateId}',
      access: 'session',
      unmetered: true,
      audit: { event: 'delegation_revoked', facts: members('delegateId') },
      tag: 'Subagents',
      summary:
        'Revoke every record and grant of this id so far, even one that the server has never seen',
      replies: { 200: summary },
      handle: ({ params, caller }) => bookOf(caller).revoke(params.delegateId).then(afterItsSecond),
    }),
  ];
}

import { existsSync } from 'node:fs';
import { isIdclawError } from '@idclaw/error-envelope';
import { type Credentials, formatPublicKey, sameKey } from '@idclaw/near-keys';
import { readSubagent } from '@idclaw/rodit-login-client';
import {
  type ExpiryNotice,
  expiryNotice,
  isLive,
  type Passport,
  passportHeldBy,
  readPassport,
} from '@idclaw/rodit-passport';
import { clientFor } from '../../agent/client.js';
import {
  AS_OPTION,
  type AsOption,
  ownKeyPath,
  requireCredentials,
} from '../../agent/credentials.js';
import type { Command, Outcome, Shell } from '../../shell/command.js';
import { bad, facts, warning } from '../../shell/output.js';
import { describeGrant } from '../subagents/describe-grant.js';
import { describePassport } from './describe-passport.js';
import { expiredError, expiryOnServer } from './expiry-on-server.js';
import { openChain } from './open-chain.js';

interface Standing {
  passport: Passport | null;
  isAccountKey: boolean;
  isSuspended?: boolean;
  expiry?: ExpiryNotice;
}

async function askServer(shell: Shell, credentials: Credentials): Promise<Standing> {
  try {
    const { tokenId, ownerAccountId, metadata } = await clientFor(shell, credentials).me();
    const token = { token_id: tokenId, owner_id: ownerAccountId, metadata };
    const passport = readPassport(token);
    const expiry = await expiryOnServer(shell, tokenId).catch(() => undefined);
    return { passport, isAccountKey: true, expiry };
  } catch (error) {
    if (isIdclawError(error, 'RODIT_NOT_FOUND')) return { passport: null, isAccountKey: true };
    if (!isIdclawError(error, 'RODIT_NOT_LIVE') || !credentials.tokenId) throw error;
    const expiry = await expiryOnServer(shell, credentials.tokenId).catch(() => undefined);
    throw expiry?.hasExpired ? expiredError(expiry) : error;
  }
}

/** No registry knows of a suspension. Settings that name a registry and no server ask none. */
async function isSuspendedOnServer(shell: Shell, { tokenId }: Passport): Promise<boolean> {
  const namesRegistry =
    shell.setting('NEAR_RPC_URL').length > 0 && shell.setting('NEAR_CONTRACT_ID');
  if (namesRegistry && !shell.setting('IDENTYCLAW_BASE_URL')) return false;
  const { state } = await clientFor(shell)
    .publicProfile(tokenId)
    .catch(() => ({ state: 'unknown' }));
  if (state === 'unknown') {
    shell.tell(warning('warning: The server could not say whether this passport is suspended.'));
  }
  return state === 'suspended';
}

/** The registry also knows passports that cannot log in, so it is asked if it can be. */
async function standingOf(shell: Shell, credentials: Credentials): Promise<Standing> {
  const chain = await openChain(shell).catch((error) => {
    if (!isIdclawError(error) || !error.details?.needsRpcUrl) throw error;
  });
  if (!chain) return askServer(shell, credentials);
  const keys = await chain.registry.ownerKeys(credentials.accountId);
  const passport = await passportHeldBy(chain.registry, credentials);
  return {
    passport,
    expiry: passport ? expiryNotice(passport, chain.registry) : undefined,
    isSuspended: passport !== null && (await isSuspendedOnServer(shell, passport)),
    isAccountKey: keys.some((key) => sameKey(key, credentials.signer.publicKey)),
  };
}

function problemOf({ passport, isAccountKey, isSuspended }: Standing, { tokenId }: Credentials) {
  if (!isAccountKey) return 'This key is not, or no longer, a key of its account.';
  if (!passport && tokenId) return `Its file names ${tokenId}, which its account does not hold.`;
  if (isSuspended) return 'An administrator has suspended this passport.';
  if (passport && !isLive(passport, Date.now()))
    return 'This passport has expired or is not valid yet.';
  return null;
}

function describeSubagent(delegation: object, publicKey: string): Outcome {
  const { tokenId, delegateId, grant } = readSubagent(delegation);
  const json = { kind: 'subagent', delegateId, parentTokenId: tokenId, publicKey };
  if (grant) {
    const { json: terms, limits } = describeGrant(grant);
    const refused = grant.expiresAt <= Date.now();
    const lines = [
      refused
        ? bad('A subagent whose grant has expired.')
        : 'A subagent with a grant. It gets access tokens, and signs no lines.',
      ...facts({ Name: delegateId, 'Acts for': tokenId, ...limits, Key: publicKey }),
    ];
    return { json: { ...json, grant: terms }, lines, refused };
  }
  const lines = [
    'A subagent. Its parent\'s "idclaw delegate list" tells whether it may still sign.',
    ...facts({ Name: delegateId, 'Signs for': tokenId, Key: publicKey }),
  ];
  return { json, lines };
}

export const command: Command<AsOption> = {
  details: 'It exits with 1 if the key cannot use its passport.',
  options: AS_OPTION,
  examples: ['idclaw whoami --as scout'],
  async run(shell, options) {
    const credentials = await requireCredentials(shell, options);
    const { accountId, delegation } = credentials;
    const publicKey = formatPublicKey(credentials.signer.publicKey);
    if (delegation) return describeSubagent(delegation, publicKey);

    const path = ownKeyPath(shell, options);
    if (path && existsSync(`${path}.next`)) {
      shell.tell(warning('warning: A rotation is unfinished. Run "idclaw key rotate" again.'));
    }
    const standing = await standingOf(shell, credentials);
    const problem = problemOf(standing, credentials);
    const { expiry } = standing;
    if (expiry) shell.tell(warning(`warning: ${expiry.message} ${expiry.fix}`));
    const held = standing.passport && describePassport(standing.passport);
    const lines = held?.lines ?? [
      'A key without a passport. "idclaw enroll" gets it one.',
      ...facts({ Account: accountId, Key: publicKey }),
    ];
    return {
      json: { kind: held ? 'passport' : 'key', ...held?.json, accountId, publicKey, problem },
      lines: problem ? [bad(problem), ...lines] : lines,
      refused: problem !== null,
    };
  },
};

import {
  authorizeSigner,
  openDelegationBook,
  signDelegation,
  signHola,
  verifyHola,
} from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createTrust } from '@idclaw/rodit-passport';
import { createMemoryStore } from '@idclaw/state-store';
import { createTestRegistry } from '../../../test-support/passports.js';
import { HOLDER, NOW, seedOf } from './lines.js';

export const OUTAGE = { code: 'SERVICE_UNAVAILABLE', status: 503 };
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** A verifier with a clock to move. Scout holds the passport of the vectors, and scribe verifies. */
export async function createWorld(settings = {}) {
  const registry = createTestRegistry();
  const scout = await registry.enrol({ tokenId: HOLDER.tokenId, seed: seedOf('holder') });
  const scribe = await registry.enrol({ tokenId: 'lnchzksqcnzv' });
  const server = await registry.enrol({ subjectuniqueidentifier_url: 'https://example.test' });
  const txtRecords = new Set();
  const trust = createTrust({
    registry,
    holder: server,
    hasTxtRecord: async (name) => txtRecords.has(name),
  });
  const { nonces, delegations } = createMemoryStore();
  const verifier = { registry, trust, nonces, delegations, clock: () => world.now, ...settings };

  const world = {
    now: NOW,
    registry,
    verifier,
    scout,
    scribe,
    server,
    revokeInDns: ({ tokenId }) => txtRecords.add(`${tokenId}.revoked.example.test`),
    sign: (sender = scout, options = {}) => signHola(sender, { now: world.now, ...options }),
    verify: (line, options = {}) =>
      verifyHola(line, verifier, { self: scribe.tokenId, ...options }),
    reasons: async (line, options) => (await world.verify(line, options)).failureReasons,
    authorize: (record) => authorizeSigner(record, verifier),
    bookOf: ({ tokenId } = scout) => openDelegationBook(registry.passports.get(tokenId), verifier),
    inSeconds: (seconds) => new Date(world.now + seconds * 1000).toISOString(),
    async delegate({
      parent = scout,
      delegateId = 'Worker',
      signer = signerFromSeed(randomSeed()),
      now = world.now,
    } = {}) {
      const { publicKey } = signer;
      return { signer, delegation: await signDelegation(parent, { delegateId, publicKey, now }) };
    },
    /** The status of a new line from a subagent, which must verify exactly when that is `valid`. */
    async statusOf(subagent, presented) {
      const result = await world.verify(await world.sign(subagent), { delegation: presented });
      const { status } = result.delegation;
      const reasons = status === 'valid' ? '' : 'public_key_unavailable';
      const isConsistent = result.failureReasons.join() === reasons && result.verified === !reasons;
      return isConsistent ? status : result;
    },
  };
  return world;
}

import { IdclawError } from '@idclaw/error-envelope';
import { type HolaVerifier, type NonceStore, verifyHola } from '@idclaw/hola-codec';
import { implicitAccountId } from '@idclaw/near-keys';
import {
  createTrust,
  passportHeldBy,
  publicProfile,
  requirePassport,
  type TxtLookup,
} from '@idclaw/rodit-passport';
import { type Backend, namedPassportId, type OwnCredentials } from './backend.js';
import { lazily } from './lazily.js';

/** What verifying takes where there is no server. Issuers are judged from the agent's own passport. */
export interface DirectOptions extends Omit<HolaVerifier, 'nonces' | 'trust'> {
  /** Where used lines are remembered, or a function that opens it at the first verification. */
  nonces: NonceStore | (() => Promise<NonceStore>);
  /** Turns the DNS checks on. */
  hasTxtRecord?: TxtLookup;
  /** Called when the agent closes. */
  close?(): Promise<void>;
}

export function directBackend(direct: DirectOptions, own?: OwnCredentials): Backend {
  const { registry, nonces, hasTxtRecord } = direct;
  const named = own && namedPassportId(own);

  async function ownPassport() {
    if (!own) return null;
    if (named) return registry.passport(named);
    const accountId = own.accountId ?? implicitAccountId(own.signer.publicKey);
    return passportHeldBy(registry, { accountId });
  }

  const prepare = lazily(async () => {
    // The registry is asked first, so that each try during an outage does not open one more store.
    const passport = await ownPassport();
    const holder = passport && { accountId: passport.ownerId, tokenId: passport.tokenId };
    const verifier: HolaVerifier = {
      ...direct,
      nonces: typeof nonces === 'function' ? await nonces() : nonces,
      trust: holder ? createTrust({ registry, holder, hasTxtRecord }) : undefined,
    };
    return { verifier, self: named ?? passport?.tokenId };
  });

  return {
    async verifyLine(line, options) {
      const { verifier, self } = await prepare();
      return verifyHola(line, verifier, { ...options, self });
    },
    profile: async (tokenId) => publicProfile(await requirePassport(registry, tokenId)),
    async lookUpPassportId() {
      const passport = await ownPassport();
      if (passport) return passport.tokenId;
      throw new IdclawError('RODIT_NOT_FOUND', 'The account holds no passport.');
    },
  };
}

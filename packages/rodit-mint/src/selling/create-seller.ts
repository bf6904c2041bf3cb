import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { encodeBase64Url } from '@idclaw/near-keys';
import type { MintingOffer, SignedTerms } from '@idclaw/rodit-login-client';
import {
  createTrust,
  type FeeData,
  issuerDigest,
  type Registry,
  readPassport,
  type Terms,
} from '@idclaw/rodit-passport';
import {
  DEFAULT_PRICES,
  ENTERPRISE_FEE_PER_YEAR,
  MINIMUM_FEE,
  type Prices,
  TIERS,
} from '../pricing.js';
import { asIssued, signaturesOver } from '../signatures.js';
import type { SignedIdStore } from '../signed-id-store.js';
import { drawUnusedId, idRefusal } from '../unused-id.js';
import { grantableRoutes } from './permissions.js';
import { lowestFee, readOrder } from './read-order.js';
import type { TermsSigner } from './terms-signer.js';

const MOST_RANDOM_IDS = 3;

export interface SellerOptions extends Prices {
  registry: Registry;
  /** The seller's own passport, whose fields and routes new ones inherit. Credentials fit here. */
  holder: { accountId: string; tokenId?: string };
  /** Without one, a sound request gets `SERVICE_UNAVAILABLE`. */
  signer?: TermsSigner;
  signedIds: SignedIdStore;
  feeAccount: string;
  clock?: () => number;
}

export interface Seller {
  offer(): Promise<Omit<MintingOffer, 'registry' | 'rpcUrl'>>;
  /** Answers `POST /api/signclient`. `admit` runs once all checks have passed, and may throw. */
  sign(body: Record<string, unknown>, admit?: () => unknown): Promise<SignedTerms>;
}

const unavailable = (reason: string) =>
  new IdclawError('SERVICE_UNAVAILABLE', `This server signs no passports: ${reason}.`);

const failure = (cause: unknown) =>
  new IdclawError('SIGNCLIENT_FAILED', 'The passport could not be signed.', { cause });

/**
 * Sets up the side that checks, prices and signs requests for passports.
 *
 * @example
 * const seller = createSeller({ registry, holder, signer, signedIds, feeAccount });
 * const signed = await seller.sign(body, () => limitAddress(address));
 */
export function createSeller(options: SellerOptions): Seller {
  const { registry, holder, signer, signedIds, feeAccount, clock = Date.now } = options;
  const { baseFee = DEFAULT_PRICES.baseFee, collectibleFee = DEFAULT_PRICES.collectibleFee } =
    options;
  const trust = createTrust({ registry, holder });

  async function ownPassport() {
    const own = await trust.ownPassport();
    if (own) return own;
    throw unavailable('it has none of its own');
  }

  /** A buyer pays for these signatures, so none leaves that a login here would refuse. */
  async function signChecked(sign: TermsSigner, asked: Terms, fee_data: FeeData) {
    const reply = await sign(asked, fee_data).catch((cause) => {
      throw isIdclawError(cause, 'SIGNCLIENT_PORTAL_AUTH_FAILED') ? cause : failure(cause);
    });
    const terms = asIssued(asked);
    const signatures = signaturesOver(terms, fee_data, reply);
    if (!signatures) throw failure(new Error('The signer did not sign what it was asked to.'));
    const metadata = { ...terms, ...signatures };
    const passport = readPassport({ token_id: terms.token_id, owner_id: '', metadata });
    if ((await trust.kinship(passport)) === 'stranger') {
      throw failure(new Error("The signer's key owns no root token of this server's family."));
    }
    return { signed: { ...metadata, fee_data }, fingerprint: encodeBase64Url(issuerDigest(terms)) };
  }

  return {
    async offer() {
      const own = await trust.ownPassport();
      const lowest = await lowestFee({ registry, prices: options }, own);
      return {
        available: signer !== undefined && own !== null,
        contractId: registry.contractId,
        feeAccount,
        baseFee: String(baseFee),
        minimumFee: String(Math.max(MINIMUM_FEE, lowest)),
        tiers: {
          personal: { ...TIERS.personal },
          enterprise: { ...TIERS.enterprise, feePerYear: String(ENTERPRISE_FEE_PER_YEAR) },
          collectible: { ...TIERS.collectible, fee: String(Math.max(collectibleFee, lowest)) },
        },
        grantableRoutes: grantableRoutes(own),
      };
    },

    async sign(body, admit) {
      const counter = { registry, prices: options, now: clock(), ownPassport };
      const { chosenId, fee, termsFor } = await readOrder(body, counter);
      if (!signer) throw unavailable('it has neither an issuer key nor a portal');
      await admit?.();

      for (let tries = chosenId ? 1 : MOST_RANDOM_IDS; tries > 0; tries--) {
        const token_id = chosenId ?? (await drawUnusedId(registry));
        const feeData = { token_id, mintingfee: fee, mintingfeeaccount: feeAccount };
        const { signed, fingerprint } = await signChecked(signer, termsFor(token_id), feeData);
        // Last, so that a failure ties nothing. Signatures that lose the tie never leave.
        if (await signedIds.tie(token_id, fingerprint)) return signed;
      }
      throw idRefusal('This id was signed before on other terms. Choose another.', 'signed');
    },
  };
}

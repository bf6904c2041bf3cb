import type { FeeData, Terms } from '@idclaw/rodit-passport';
import type { Connection } from '../connection.js';

export type Tier = 'personal' | 'enterprise' | 'collectible';

/** What a client needs to price a passport and to mint it. Amounts are NEAR. */
export interface MintingOffer {
  /** False if the server has no signer, or no passport of its own. */
  available: boolean;
  registry: 'local' | 'near';
  contractId: string;
  /** Null if the server publishes none. */
  rpcUrl: string | null;
  feeAccount: string;
  baseFee: string;
  minimumFee: string;
  tiers: {
    personal: { maxRequests: number; windowSeconds: number };
    enterprise: { maxRequests: number; windowSeconds: number; feePerYear: string };
    collectible: { maxRequests: number; windowSeconds: number; fee: string };
  };
  grantableRoutes: string[];
}

export interface EnrollmentInfo {
  title: string;
  enrollment: { url: string; description: string };
  enrollmentSteps: { step: number; title: string; description: string; details?: object }[];
  support: { faq?: string; contact?: string; documentation?: string; examples?: string };
  /** Other implementations leave it out. */
  minting?: MintingOffer;
  requestId: string;
  timestamp: string;
}

export interface SignClientRequest {
  /** What the tier sets may be left out. */
  tobesignedValues: {
    permissioned_routes: string;
    not_after?: string;
    max_requests?: string | number;
    maxrq_window?: string | number;
  };
  mintingfee: string;
  /** Default: a random unused one. */
  token_id?: string;
  tier?: Tier;
}

/** A passport's terms and its fee, each with the issuer's signature. Nothing is minted yet. */
export interface SignedTerms extends Terms {
  serviceprovider_signature: string;
  serviceprovider_public_key_base64url: string;
  fee_signature_base64url: string;
  fee_data: FeeData;
}

export interface InvitationInfo {
  /** The passport that it gives, and the name in it. */
  tokenId: string;
  name: string;
  expiresAt: string;
  /** Who used it. Null until then. */
  ownerAccountId: string | null;
}

export interface Redemption {
  tokenId: string;
  ownerAccountId: string;
  metadata: Record<string, string>;
  /** False if an earlier request for this owner minted it. */
  isNew: boolean;
}

export interface EnrolmentMethods {
  /** `POST /api/invitations/inspect`. `acceptInvitation` in rodit-mint makes this and the next. */
  inspectInvitation(request: { invitationKey: string }): Promise<InvitationInfo>;
  /** `POST /api/invitations/redeem` */
  redeemInvitation(request: {
    invitationKey: string;
    ownerAccountId: string;
    signature: string;
  }): Promise<Redemption>;
  /** `GET /.well-known/enrollment` */
  enrollmentInfo(): Promise<EnrollmentInfo>;
  /** `POST /api/signclient`. Check the reply before paying, as `enrol` in rodit-mint does. */
  signClient(request: SignClientRequest): Promise<SignedTerms & { requestId: string }>;
}

export function enrolmentMethods({ open }: Connection): EnrolmentMethods {
  return {
    enrollmentInfo: () => open({ method: 'GET', path: '/.well-known/enrollment' }),
    inspectInvitation: (body) => open({ method: 'POST', path: '/api/invitations/inspect', body }),
    redeemInvitation: (body) => open({ method: 'POST', path: '/api/invitations/redeem', body }),
    signClient: (body) => open({ method: 'POST', path: '/api/signclient', body }),
  };
}

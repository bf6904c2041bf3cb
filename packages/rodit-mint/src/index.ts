export { type Enrolment, enrol } from './buying/enrol.js';
export type { Journal } from './buying/journal.js';
export type { Purchase, Quote } from './buying/purchase.js';
export { checkWish, type Wish } from './buying/wish.js';
export type { AccountKey, Chain, Wallet } from './chain.js';
export { type MintingObstacle, mintingObstacles } from './contract/state.js';
export { type Rotation, rotateKey } from './holding/rotate-key.js';
export { type Transfer, transferPassport } from './holding/transfer-passport.js';
export { type Acceptance, acceptInvitation } from './inviting/accept-invitation.js';
export {
  createInvitationDesk,
  type InvitationDesk,
  type InvitationDeskOptions,
} from './inviting/invitation-desk.js';
export { type Invitation, parseInvitation } from './inviting/invitation-text.js';
export { type Inviting, invite, reopenInvitation, withdrawInvitation } from './inviting/invite.js';
export { type Renewal, renamePassport, renewPassport } from './issuing/amend-passport.js';
export { type Issue, issuePassport } from './issuing/issue-passport.js';
export { type Issuing, type Operation, requireLocalRegistry } from './issuing/operate.js';
export { type Allowances, checkOwnTerms, type OwnTerms } from './issuing/own-terms.js';
export { type IssuerReplacement, replaceIssuer } from './issuing/replace-issuer.js';
export { type Price, type PriceRequest, type Prices, pricePassport } from './pricing.js';
export { createSeller, type Seller, type SellerOptions } from './selling/create-seller.js';
export { currentIssuerSigner } from './selling/current-issuer-signer.js';
export { type PortalOptions, portalSigner } from './selling/portal-signer.js';
export { issuerSigner, type TermsSigner } from './selling/terms-signer.js';
export type { SignedIdStore } from './signed-id-store.js';

export { type Price, type PriceRequest, type Prices, pricePassport } from './pricing.js';
export { createSeller, type Seller, type SellerOptions } from './selling/create-seller.js';
export { type PortalOptions, portalSigner } from './selling/portal-signer.js';
export { issuerSigner, type TermsSigner } from './selling/terms-signer.js';
export type { SignedIdStore } from './signed-id-store.js';

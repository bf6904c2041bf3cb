import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';

/**
 * What a local registry keeps of an invitation: SHA-256 of its one-time public key, in hex.
 *
 * @example
 * const hash = invitationHash(signer.publicKey);
 */
export const invitationHash = (publicKey: Uint8Array): string => hex.encode(sha256(publicKey));

/**
 * The bytes that an invitation's key signs to give its passport to an account.
 *
 * @example
 * const signature = await signer.sign(redemptionText(accountId));
 */
export const redemptionText = (ownerId: string): Uint8Array =>
  new TextEncoder().encode(`idclaw-invitation-v1:${ownerId}`);

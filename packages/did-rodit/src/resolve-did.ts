import { base58 } from '@scure/base';
import { buildDocument } from './build-document.js';
import type { DidDocument } from './document.js';
import { findSubject, type ResolveOptions } from './subject.js';

const ED25519_MULTICODEC = [0xed, 0x01];

/**
 * Resolves a DID to its DID Core document, which is fit for anyone to see. An expired passport
 * resolves too. It throws `INVALID_DID`, `DID_NOT_FOUND` or, in an outage, `DID_RESOLUTION_FAILED`.
 *
 * @example
 * const { verificationMethod } = await resolveDid('did:rodit:cdcqsfbrsncj', { registry });
 */
export async function resolveDid(did: unknown, options: ResolveOptions): Promise<DidDocument> {
  const subject = await findSubject(did, options);
  // Only what a verifier needs: the DN may hold tax and address fields.
  const { not_before, not_after, serviceprovider_id } = subject.passport.metadata;
  return buildDocument(subject, {
    keyContexts: ['https://w3id.org/security/suites/ed25519-2020/v1'],
    controller: subject.did,
    encodeKey: (key) => ({
      publicKeyMultibase: `z${base58.encode(Uint8Array.of(...ED25519_MULTICODEC, ...key))}`,
    }),
    metadata: { not_before, not_after, serviceprovider_id },
  });
}

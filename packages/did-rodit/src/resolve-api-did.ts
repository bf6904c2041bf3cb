import { base58 } from '@scure/base';
import { buildDocument } from './build-document.js';
import type { ApiDidDocument } from './document.js';
import { findSubject, type ResolveOptions } from './subject.js';

/**
 * Resolves a DID to the document of the API's `/.well-known/did` routes, less its `requestId`. It
 * holds the raw DN, tax and address fields included, unless `withoutDn` is set. It throws as
 * `resolveDid` does.
 *
 * @example
 * const { controller } = await resolveApiDid(did, { registry, origin: 'https://id.example.com' });
 */
export async function resolveApiDid(
  did: unknown,
  options: Required<ResolveOptions> & { withoutDn?: boolean },
): Promise<ApiDidDocument> {
  const subject = await findSubject(did, options);
  const { metadata } = subject.passport;
  const { userselected_dn: _, ...allButDn } = metadata;
  return buildDocument(subject, {
    keyContexts: [],
    controller: subject.passport.ownerId,
    encodeKey: (key) => ({ publicKeyBase58: base58.encode(key) }),
    metadata: options.withoutDn ? allButDn : { ...metadata },
  });
}

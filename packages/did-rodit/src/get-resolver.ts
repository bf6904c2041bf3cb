import { isIdclawError } from '@idclaw/error-envelope';
import type { DidDocument } from './document.js';
import { resolveDid } from './resolve-did.js';
import type { ResolveOptions } from './subject.js';
import { originUrl } from './syntax.js';

/** A result as the `did-resolver` package expects it. */
export interface DidResolution {
  // did-resolver 4 types a context as text only, though DID Core allows objects in it.
  didDocument: Omit<DidDocument, '@context'> | null;
  didDocumentMetadata: Record<string, never>;
  didResolutionMetadata: {
    contentType?: string;
    error?: 'invalidDid' | 'notFound' | 'internalError';
    message?: string;
  };
}

const ERRORS = new Map<string, 'invalidDid' | 'notFound'>([
  ['INVALID_DID', 'invalidDid'],
  ['DID_NOT_FOUND', 'notFound'],
]);

/**
 * Gives the `rodit` method for the `did-resolver` package. An outage is `internalError`, never
 * `notFound`. It does not claim `web`, which would shut out the DIDs of every other host.
 *
 * @example
 * const resolver = new Resolver(getResolver({ registry }));
 */
export function getResolver(options: ResolveOptions): {
  rodit: (did: string) => Promise<DidResolution>;
} {
  // A wrong origin should fail at set-up, and not at the first DID.
  if (options.origin !== undefined) originUrl(options.origin);

  async function rodit(did: string): Promise<DidResolution> {
    try {
      return {
        didDocument: await resolveDid(did, options),
        didDocumentMetadata: {},
        didResolutionMetadata: { contentType: 'application/did+ld+json' },
      };
    } catch (thrown) {
      if (!isIdclawError(thrown)) throw thrown;
      const error = ERRORS.get(thrown.code) ?? 'internalError';
      return {
        didDocument: null,
        didDocumentMetadata: {},
        didResolutionMetadata: { error, message: thrown.message },
      };
    }
  }
  return { rodit };
}

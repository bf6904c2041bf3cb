import type { Metadata } from '@idclaw/rodit-passport';
import type { DidService, DocumentWith } from './document.js';
import type { Subject } from './subject.js';

/** The members in which the two shapes of document differ. */
interface Shape<Key> {
  keyContexts: string[];
  controller: string;
  encodeKey(key: Uint8Array): Key;
  metadata: Partial<Metadata>;
}

function servicesOf({ did, origin, passport }: Subject, metadata: Partial<Metadata>): DidService[] {
  const { tokenId, ownerId: ownerAccountId } = passport;
  const token = {
    id: `${did}#metadata`,
    type: 'RoditTokenMetadata',
    serviceEndpoint: { type: 'RODiTMetadataDocument', tokenId, ownerAccountId, metadata },
  };
  if (!origin) return [token];
  const serviceEndpoint = `${origin}/api/mcp/resources`;
  return [token, { id: `${did}#mcp-discovery`, type: 'MCPDiscoveryService', serviceEndpoint }];
}

export function buildDocument<Key>(subject: Subject, shape: Shape<Key>): DocumentWith<Key> {
  const { did, alsoKnownAs, keys } = subject;
  const verificationMethod = keys.map((key, index) => ({
    id: index === 0 ? `${did}#controller` : `${did}#key-${index + 1}`,
    type: 'Ed25519VerificationKey2020' as const,
    controller: did,
    ...shape.encodeKey(key),
  }));
  const service = servicesOf(subject, shape.metadata);
  const terms = service.map(({ type }) => [type, `https://identyclaw.com/ns/services#${type}`]);
  return {
    '@context': [
      'https://www.w3.org/ns/did/v1',
      ...shape.keyContexts,
      { rodit: 'https://identyclaw.com/ns/rodit#', ...Object.fromEntries(terms) },
    ],
    id: did,
    alsoKnownAs,
    controller: shape.controller,
    verificationMethod,
    authentication: verificationMethod.map(({ id }) => id),
    assertionMethod: verificationMethod.map(({ id }) => id),
    service,
  };
}

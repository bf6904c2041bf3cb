/** Something that a document points to: the passport's metadata, or the server's MCP resources. */
export interface DidService {
  id: string;
  type: string;
  serviceEndpoint: string | Record<string, unknown>;
}

interface VerificationMethod {
  id: string;
  type: 'Ed25519VerificationKey2020';
  controller: string;
}

export interface DocumentWith<Key> {
  '@context': (string | Record<string, string>)[];
  id: string;
  /** The DID's other form. It is empty when no origin is known. */
  alsoKnownAs: string[];
  controller: string;
  verificationMethod: (VerificationMethod & Key)[];
  authentication: string[];
  assertionMethod: string[];
  service: DidService[];
}

/** A DID Core document. It controls itself, and holds nothing of the passport's DN. */
export type DidDocument = DocumentWith<{ publicKeyMultibase: string }>;

/** The IdentyClaw API's document. Its controller is a NEAR account, and it holds all metadata. */
export type ApiDidDocument = DocumentWith<{ publicKeyBase58: string }>;

import { resolveApiDid, roditDid } from '@idclaw/did-rodit';
import type { Services } from '../wiring/services.js';
import type { Visitor } from './visitor.js';

export const DID_TEMPLATE = 'did:resolve:{tokenId}';

export const tokenIdIn = (uri: string) => /^did:resolve:([a-z]{12})$/.exec(uri.toLowerCase())?.[1];

/** The DN may hold tax and address fields, so only a caller with a session gets it. */
export async function readDid({ registry, url }: Services, tokenId: string, visitor: Visitor) {
  const caller = await visitor.admitToDid();
  const options = { registry: caller ? registry : registry.anonymous, origin: url };
  return resolveApiDid(roditDid(tokenId), { ...options, withoutDn: !caller });
}

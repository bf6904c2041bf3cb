import { type DidService, resolveApiDid, roditDid } from '@idclaw/did-rodit';
import { isJsonObject } from '@idclaw/error-envelope';
import type { Services } from '../wiring/services.js';
import type { Visitor } from './visitor.js';

export const DID_TEMPLATE = 'did:resolve:{tokenId}';

export const tokenIdIn = (uri: string) => /^did:resolve:([a-z]{12})$/.exec(uri.toLowerCase())?.[1];

function withoutDn(service: DidService): DidService {
  const endpoint = service.serviceEndpoint;
  if (!isJsonObject(endpoint) || !isJsonObject(endpoint.metadata)) return service;
  const { userselected_dn: _, ...metadata } = endpoint.metadata;
  return { ...service, serviceEndpoint: { ...endpoint, metadata } };
}

/** The DN may hold tax and address fields, so only a caller with a session gets it. */
export async function readDid({ registry, url }: Services, tokenId: string, visitor: Visitor) {
  const caller = await visitor.admitToDid();
  const options = { registry: caller ? registry : registry.anonymous, origin: url };
  const document = await resolveApiDid(roditDid(tokenId), options);
  return caller ? document : { ...document, service: document.service.map(withoutDn) };
}

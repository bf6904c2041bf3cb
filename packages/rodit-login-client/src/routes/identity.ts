import type { ApiDidDocument, DidDocument } from '@idclaw/did-rodit';
import type { OwnIdentity, PassportState, PublicProfile } from '@idclaw/rodit-passport';
import type { Connection } from '../connection.js';
import { everyItem, type Paged, type PageRequest, type Replied } from '../paging.js';
import { segment } from '../transport.js';

/** An entry of the public list. Only idclaw servers give `displayName`, `notAfter` and `state`. */
export type AgentSummary = Pick<PublicProfile, 'tokenId' | 'creature' | 'face'> & {
  displayName?: string | null;
  notAfter?: string | null;
  state?: PassportState;
};

type Disclaimed = Replied & { disclaimer: string };

/** Older servers leave `metadata` out. */
type PeerIdentity = Omit<OwnIdentity, 'metadata'> & { metadata?: { webhook_url: string | null } };

export interface IdentityMethods {
  me(): Promise<OwnIdentity & Replied>;
  /** A passport's whole DN. It needs a session. */
  identity(tokenId: string): Promise<PeerIdentity & Disclaimed>;
  publicProfile(tokenId: string): Promise<PublicProfile & { state?: PassportState } & Disclaimed>;
  faceSvg(tokenId: string): Promise<string>;
  agents(page?: PageRequest): Promise<{ agents: AgentSummary[] } & Paged & Disclaimed>;
  allAgents(from?: PageRequest): AsyncIterable<AgentSummary>;
  /** Takes a `did:rodit`, or a `did:web` of the server's own host. */
  resolveDid(did: string): Promise<ApiDidDocument & Replied>;
  /** @param form - Which of the three routes to ask. Default `rodit`. */
  didDocument(
    tokenId: string,
    form?: 'rodit' | 'web' | 'web-json',
  ): Promise<ApiDidDocument & Replied>;
  /** The document in the shape of DID Core. It needs no session. */
  publicDidDocument(tokenId: string): Promise<DidDocument>;
}

export function identityMethods({ open, openText, withBearer }: Connection): IdentityMethods {
  const about = (tokenId: string, part: string) => ({
    method: 'GET',
    path: `/api/identity/token/${segment(tokenId)}/${part}`,
  });
  const agents: IdentityMethods['agents'] = (query) =>
    open({ method: 'GET', path: '/api/agents', query });
  return {
    me: () => withBearer({ method: 'GET', path: '/api/me/identity' }),
    identity: async (tokenId) => withBearer(about(tokenId, 'full')),
    publicProfile: async (tokenId) => open(about(tokenId, 'public')),
    faceSvg: async (tokenId) =>
      openText({ ...about(tokenId, 'face.svg'), accept: 'image/svg+xml' }),
    agents,
    allAgents: (from) => everyItem(agents, (page) => page.agents, { limit: 100, ...from }),
    resolveDid: (did) =>
      withBearer({ method: 'GET', path: '/.well-known/did/resolve', query: { did } }),
    async didDocument(tokenId, form = 'rodit') {
      const id = segment(tokenId);
      const ends = {
        rodit: `rodit/${id}`,
        web: `web/token/${id}`,
        'web-json': `web/token/${id}/did.json`,
      };
      return withBearer({ method: 'GET', path: `/.well-known/did/${ends[form]}` });
    },
    publicDidDocument: async (tokenId) =>
      open({ method: 'GET', path: `/token/${segment(tokenId)}/did.json` }),
  };
}

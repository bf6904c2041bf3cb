import { randomTokenId } from '@idclaw/facial-tokenid';
import { implicitAccountId, randomSeed, type Signer } from '@idclaw/near-keys';
import {
  ADMIN_ROUTES,
  formatProviderId,
  formatRoutes,
  type Metadata,
  SESSION_ROUTES,
  signAsIssuer,
  type Token,
  termsOf,
} from '@idclaw/rodit-passport';
import { sodium } from './sodium.js';

export const CONTRACT_ID = 'passports.test';
const ROOT_ID = formatProviderId({ contractId: CONTRACT_ID, ids: ['bfbdbdbdbdbf'] });

export interface Agent {
  tokenId: string;
  accountId: string;
  seed: Uint8Array;
  signer: Signer;
  token: Token;
}

export interface Issuer {
  signer: Signer;
  rootTokenId: string;
}

export interface Population {
  issuer: Issuer;
  server: Agent;
  admin: Agent;
  senders: Agent[];
  /** One for each connection. */
  callers: Agent[];
  tokens: Token[];
}

/** Keeps its expanded key, because every round signs thousands of lines before it starts. */
function quickSigner(seed: Uint8Array): Signer {
  const [publicKey, secretKey] = [new Uint8Array(32), new Uint8Array(64)];
  sodium.crypto_sign_seed_keypair(publicKey, secretKey, seed);
  return {
    publicKey,
    async sign(message) {
      const signature = new Uint8Array(64);
      sodium.crypto_sign_detached(signature, message, secretKey);
      return signature;
    },
  };
}

async function issue(issuer: Issuer, routes: readonly string[]): Promise<Agent> {
  const seed = randomSeed();
  const signer = quickSigner(seed);
  const [tokenId, accountId] = [randomTokenId(), implicitAccountId(signer.publicKey)];
  const metadata: Metadata = {
    openapijson_url: 'http://127.0.0.1/openapi.json',
    not_after: '2999-01-01',
    not_before: '2020-01-01',
    // A quota that is counted, and never reached.
    max_requests: '100000000',
    maxrq_window: '60',
    webhook_url: '',
    webhook_cidr: '0.0.0.0/0',
    userselected_dn: 'NNSWF=Bench,Creature=Load generator',
    allowed_cidr: '0.0.0.0/0',
    allowed_iso3166list: '{"allow":["WLD"]}',
    jwt_duration: '3600',
    permissioned_routes: formatRoutes(routes),
    subjectuniqueidentifier_url: 'http://127.0.0.1',
    serviceprovider_id: issuer.rootTokenId,
    serviceprovider_signature: '',
  };
  metadata.serviceprovider_signature = await signAsIssuer(
    termsOf(tokenId, metadata),
    issuer.signer,
  );
  const token = { token_id: tokenId, owner_id: accountId, metadata };
  return { tokenId, accountId, seed, signer, token };
}

export const issueAgents = (issuer: Issuer, length: number) =>
  Promise.all(Array.from({ length }, () => issue(issuer, SESSION_ROUTES)));

export async function createPopulation(
  issuer: Issuer = { signer: quickSigner(randomSeed()), rootTokenId: ROOT_ID },
): Promise<Population> {
  const server = await issue(issuer, SESSION_ROUTES);
  const admin = await issue(issuer, ADMIN_ROUTES);
  const [senders, callers] = [await issueAgents(issuer, 100), await issueAgents(issuer, 32)];
  const root = {
    token_id: issuer.rootTokenId,
    owner_id: implicitAccountId(issuer.signer.publicKey),
  };
  const tokens = [root, ...[server, admin, ...senders, ...callers].map(({ token }) => token)];
  return { issuer, server, admin, senders, callers, tokens };
}

/** Makes `count` things, from each agent in turn. */
export async function fromEach<Made>(
  agents: readonly Agent[],
  count: number,
  make: (agent: Agent) => Promise<Made>,
): Promise<Made[]> {
  const made: Made[] = [];
  while (made.length < count) made.push(await make(agents[made.length % agents.length] as Agent));
  return made;
}

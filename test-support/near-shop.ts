import { join } from 'node:path';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import { scratchFolder } from './scratch.js';
import { startTestChain, startTestServer } from './server.js';

/** A server that sells passports on a stand-in NEAR node, whose contract accepts its issuer. */
export async function startNearShop(serverFields = {}, moreSettings = {}) {
  const chain = await startTestChain({
    openapijson_url: 'https://api.example.com/openapi.json',
    ...serverFields,
  });
  const { near, issuer } = chain;
  near.contract.signers.push(issuer.root.owner_id);
  const issuerFile = join(scratchFolder(), 'issuer.json');
  await createCredentialsFile(issuerFile, { seed: issuer.seed });
  const settings = {
    ...chain.settings,
    NEAR_RPC_CACHE_TTL: '0',
    ISSUER_CREDENTIALS_FILE_PATH: issuerFile,
    ...moreSettings,
  };
  const server = await startTestServer(settings);
  return { ...chain, ...server, settings, close: () => server.close().then(chain.close) };
}

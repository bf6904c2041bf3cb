import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { openLocalRegistry } from '@idclaw/local-registry';
import { formatCredentials, parseCredentials, randomSeed } from '@idclaw/near-keys';
import { nearToYocto, signAsIssuer, termsOf } from '@idclaw/rodit-passport';
import Libsql from 'libsql';
import { Account, JsonRpcProvider } from 'near-api-js';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';

export const NEAR = 10n ** 24n;
export const PUBLIC_URL = 'http://127.0.0.1:3000';

export const newKey = () => JSON.parse(formatCredentials({ seed: randomSeed() }));

/** Runs SQL on a ledger's file, beside the registry. */
export function sql(dataDir, statement) {
  const database = new Libsql(`${dataDir}/registry.sqlite`);
  try {
    return database.prepare(statement).all();
  } finally {
    database.close();
  }
}

async function serve(registry) {
  const server = createServer(async (request, response) => {
    const { status, body } = registry.answer(await json(request));
    response.writeHead(status).end(JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A registry behind HTTP, with unmodified near-api-js in front of it. */
export async function startNetwork({ dataDir = scratchFolder(), ...options } = {}) {
  const registry = await openLocalRegistry({ dataDir, publicUrl: PUBLIC_URL, ...options });
  onTestFinished(() => registry.close());
  const { contractId } = registry;
  const provider = new JsonRpcProvider({ url: await serve(registry) }, { retries: 1 });

  const saved = (name) => JSON.parse(readFileSync(registry.credentialsPath(name), 'utf8'));
  const accountOf = (key) => new Account(key.account_id, provider, key.private_key);
  const view = (method, args = {}) => provider.callFunction({ contractId, method, args });
  const call = (account, methodName, args, deposit) =>
    account.callFunction({ contractId, methodName, args, deposit });
  const operator = accountOf(saved('operator'));

  async function fund(amount = 10n * NEAR, key = newKey()) {
    await operator.transfer({ receiverId: key.account_id, amount });
    return accountOf(key);
  }

  /** The arguments of `rodit_mint`, signed as a server would sign them. */
  async function offer(ownerId, { tokenId = randomTokenId(), fee = '0.28', ...fields } = {}) {
    const issuer = parseCredentials(JSON.stringify(saved('issuer'))).signer;
    const [root] = await view('rodit_tokens', { limit: 1 });
    const metadata = { ...root.metadata, userselected_dn: 'NNSWF=Ada', ...fields };
    metadata.serviceprovider_signature = await signAsIssuer(termsOf(tokenId, metadata), issuer);
    const feeData = { token_id: tokenId, mintingfee: fee, mintingfeeaccount: operator.accountId };
    return {
      token_id: tokenId,
      metadata,
      owneraccount_id: ownerId,
      mintingfee_account: operator.accountId,
      mintingfee_value: fee,
      fee_signature_base64url: await signAsIssuer(feeData, issuer),
      fee_data_json: JSON.stringify(feeData),
    };
  }

  return {
    dataDir,
    registry,
    provider,
    operator,
    saved,
    accountOf,
    view,
    call,
    fund,
    offer,
    rpc: (method, params) => registry.answer({ jsonrpc: '2.0', id: 1, method, params }).body,
    token: (token_id) => view('rodit_token', { token_id }),
    mint: (account, args, deposit = nearToYocto(args.mintingfee_value)) =>
      call(account, 'rodit_mint', args, deposit),
    burn: (token_id) => call(operator, 'rodit_burn', { token_id }, 1n),
    give: (account, token_id, receiver_id, deposit = NEAR / 100n) =>
      call(account, 'rodit_transfer', { token_id, receiver_id }, deposit),
    balance: async (accountId) => (await provider.viewAccount({ accountId })).amount,
    balances: () => sql(dataDir, 'SELECT account_id, balance FROM accounts'),
  };
}

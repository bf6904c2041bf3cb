import { type Credentials, sameKey } from '@idclaw/near-keys';
import { isLive, type Registry } from '@idclaw/rodit-passport';
import type { Settings } from '../settings/definitions.js';
import { trustFor } from '../wiring/trust.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, failed, skipped } = findingsOf('passport');

const NOTICE_MS = 30 * 86_400_000;
const GET_ANOTHER =
  "Enrol a new passport for the server, and put its id in the key file's token_id.";

async function judge(settings: Settings, registry: Registry, holder: Credentials) {
  const trust = trustFor(settings, { registry, holder });
  const own = await trust.ownPassport();
  if (!own) {
    const which = holder.tokenId ? `the passport ${holder.tokenId}` : 'any passport';
    const fix = settings.NEAR_CONTRACT_ID
      ? GET_ANOTHER
      : 'Move credentials/server.json out of the data folder. The next start makes a new one.';
    return failed(`${holder.accountId} does not hold ${which}, so nobody can log in.`, fix);
  }
  const { tokenId, ownerId } = own;
  if (!isLive(own, Date.now())) {
    return failed(`${tokenId} has expired, or is not valid yet.`, GET_ANOTHER);
  }
  if (!(await registry.ownerKeys(ownerId)).some((key) => sameKey(key, holder.signer.publicKey))) {
    const fix = 'Add the key to that account, or use one of its keys.';
    return failed(`The server's key is not a full-access key of ${ownerId}.`, fix);
  }
  if ((await trust.kinship(own)) === 'stranger') {
    return failed(`${tokenId} is not signed by the issuer that it names.`, GET_ANOTHER);
  }
  if (!(await trust.isContractTrusted())) {
    const fix =
      "Add its TXT record under the passport's domain (docs/login.md), or set DNS_CHECKS=false.";
    return failed(`DNS does not vouch for ${registry.contractId}, so nobody can log in.`, fix);
  }
  return isLive(own, Date.now() + NOTICE_MS)
    ? ok(`The server holds ${tokenId}, which is valid.`)
    : warning(`${tokenId} expires within 30 days, and logins end with it.`, GET_ANOTHER);
}

export async function checkPassport(
  settings: Settings,
  registry?: Registry,
  holder?: Credentials,
): Promise<Finding> {
  if (!registry || !holder) return skipped("It needs the registry and the server's key.");
  return judge(settings, registry, holder).catch((error) =>
    failed(error, 'Check NEAR_RPC_URL and DNS_SERVERS, and try again.'),
  );
}

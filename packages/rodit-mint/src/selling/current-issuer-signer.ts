import { implicitAccountId, type Signer } from '@idclaw/near-keys';
import type { Registry } from '@idclaw/rodit-passport';
import { issuersOf } from '../contract/state.js';
import { issuerSigner, type TermsSigner } from './terms-signer.js';

/**
 * Signs with whichever of the keys at hand is an issuer now, or else with the first. So a seller
 * goes on through a replacement of the issuer's key, even one that was cut short.
 *
 * @example
 * const signer = currentIssuerSigner(registry, async () => [await readKey(), await readNextKey()]);
 */
export function currentIssuerSigner(
  registry: Registry,
  readKeys: () => Promise<[Signer, ...Signer[]]>,
): TermsSigner {
  return async (terms, fee) => {
    const keys = await readKeys();
    let [chosen] = keys;
    if (keys.length > 1) {
      for await (const ownerId of issuersOf(registry, terms.serviceprovider_id)) {
        chosen = keys.find(({ publicKey }) => implicitAccountId(publicKey) === ownerId) ?? chosen;
      }
    }
    return issuerSigner(chosen)(terms, fee);
  };
}

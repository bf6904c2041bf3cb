/** A `serviceprovider_id`: the contract, and the ids of the family's root tokens. */
export interface ProviderId {
  contractId: string;
  ids: string[];
}

/**
 * Reads `bc=near.org;sc=<contract>;id=<A>;id=<B>`, or gives `undefined`.
 *
 * @example
 * parseProviderId('bc=near.org;sc=example.near;id=a')?.ids; // ['a']
 */
export function parseProviderId(text: string): ProviderId | undefined {
  const [, contractId, ids] = /^bc=near\.org;sc=([^;]+)((?:;id=[^;]+)+)$/.exec(text) ?? [];
  return contractId && ids ? { contractId, ids: ids.split(';id=').slice(1) } : undefined;
}

/**
 * Writes a `serviceprovider_id`. With one id, that is also the `token_id` of the id's root token.
 *
 * @example
 * formatProviderId({ contractId: 'example.near', ids: ['a'] });
 */
export function formatProviderId({ contractId, ids }: ProviderId): string {
  return `bc=near.org;sc=${contractId}${ids.map((id) => `;id=${id}`).join('')}`;
}

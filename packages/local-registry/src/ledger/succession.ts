import type { Database } from './connection.js';

/** The signatures of an issuer to be. They do not fit into one transaction, so they wait here. */
export function createSuccession({ rows, run }: Database) {
  return {
    stage(tokenId: string, issuerId: string, signature: string): void {
      run('INSERT OR REPLACE INTO next_signatures VALUES (?, ?, ?)', tokenId, issuerId, signature);
    },
    unstage: (tokenId: string) => run('DELETE FROM next_signatures WHERE token_id = ?', tokenId),
    isComplete: (issuerId: string) =>
      rows(
        `SELECT 1 FROM tokens WHERE token_id NOT IN
         (SELECT token_id FROM next_signatures WHERE issuer_id = ?) LIMIT 1`,
        issuerId,
      ).length === 0,
    /** Puts every waiting signature in its token, and lets minting go on. */
    apply(): void {
      run(`UPDATE tokens SET metadata = json_set(metadata, '$.serviceprovider_signature',
           (SELECT signature FROM next_signatures WHERE token_id = tokens.token_id))`);
      run('DELETE FROM next_signatures');
      run('DELETE FROM mint_pause');
    },
    pauseMinting: (until: number) => run('INSERT OR REPLACE INTO mint_pause VALUES (1, ?)', until),
    isMintingPaused: (now: number) =>
      rows('SELECT 1 FROM mint_pause WHERE until_ms > ?', now).length > 0,
  };
}
